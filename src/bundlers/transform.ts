import type { UnpluginBuildContext, UnpluginContext, UnpluginOptions } from "unplugin";
import { type ExpandedText, sourceMapOf } from "../preprocess/expanded-text.ts";
import { failureOf } from "../preprocess/failure.ts";
import { type Defaults, type Expander, type ModuleExpansion, SOURCE_ID } from "./expander.ts";

export type TransformContext = UnpluginBuildContext & UnpluginContext;

const IN_AN_ARTIFACT = /^[^\0?]*[\\/]src[\\/][^\\/?]+[\\/][^?]+\.(?:[cm]?ts|tsx)(?:\?|$)/;

/** The little that differs between bundlers. */
export interface Adapter {
  defaultsOf(context: TransformContext): Defaults;
  watch(context: TransformContext, expansion: ModuleExpansion): void;
}

/** Gives TypeScript without directives, ahead of whatever compiles TypeScript in the bundler. */
export function transformingPlugin(expander: Expander, adapter: Adapter): UnpluginOptions {
  const textOf = (context: TransformContext, expansion: ModuleExpansion | undefined): ExpandedText | undefined => {
    if (expansion === undefined) return undefined;
    const { expanded, errors, warnings } = expansion;
    // Before any error, which a change to one of these files may mend.
    adapter.watch(context, expansion);
    if (warnings) context.warn(warnings);
    if (errors) throw failureOf(errors);
    return expanded;
  };
  return {
    name: "sempiler",
    enforce: "pre",
    load: {
      filter: { id: IN_AN_ARTIFACT },
      async handler(id) {
        return textOf(this, await expander.load(id, adapter.defaultsOf(this)))?.text;
      },
    },
    transform: {
      filter: { id: SOURCE_ID },
      async handler(code, id) {
        const expanded = textOf(this, await expander.expand(id, code, adapter.defaultsOf(this)));
        return expanded && expanded.text !== code ? { code: expanded.text, map: sourceMapOf(expanded) } : undefined;
      },
    },
  };
}

export function watchAll(
  context: TransformContext,
  { dependencies: { files, folders, missing } }: ModuleExpansion,
): void {
  for (const path of [...files, ...folders, ...missing]) context.addWatchFile(path);
}
