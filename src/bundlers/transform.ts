import type { UnpluginBuildContext, UnpluginContext, UnpluginOptions } from "unplugin";
import { sourceMapOf } from "../preprocess/expanded-text.ts";
import { failureOf } from "../preprocess/failure.ts";
import { type Defaults, type Expander, type ModuleExpansion, SOURCE_ID } from "./expander.ts";

export type TransformContext = UnpluginBuildContext & UnpluginContext;

/** The little that differs between bundlers. */
export interface Adapter {
  defaultsOf(context: TransformContext): Defaults;
  watch(context: TransformContext, expansion: ModuleExpansion): void;
}

/** Gives TypeScript without directives, ahead of whatever compiles TypeScript in the bundler. */
export function transformingPlugin(expander: Expander, adapter: Adapter): UnpluginOptions {
  return {
    name: "sempiler",
    enforce: "pre",
    transform: {
      filter: { id: SOURCE_ID },
      async handler(code, id) {
        const expansion = await expander.expand(id, code, adapter.defaultsOf(this));
        if (expansion === undefined) return undefined;
        const { expanded, errors, warnings } = expansion;
        // Before any error, which a change to one of these files may mend.
        adapter.watch(this, expansion);
        if (warnings) this.warn(warnings);
        if (errors) throw failureOf(errors);
        return expanded && { code: expanded.text, map: sourceMapOf(expanded) };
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
