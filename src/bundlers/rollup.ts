import type { Plugin } from "rollup";
import { createUnplugin } from "unplugin";
import { stripTypes } from "../preprocess/strip-types.ts";
import { disk } from "../project/file-system.ts";
import { absolutePath } from "../project/paths.ts";
import { createResolver } from "../project/resolver.ts";
import { loadTsConfig } from "../project/tsconfig.ts";
import { Expander, type PluginOptions, pathOf, SOURCE_ID } from "./expander.ts";
import { transformingPlugin, watchAll } from "./transform.ts";

export type { PluginOptions };

export default function sempiler(options: PluginOptions = {}): Plugin[] {
  const expander = new Expander(options);
  const root = absolutePath(options.root ?? ".");
  const adapter = { defaultsOf: () => ({ root, platform: "node" }), watch: watchAll };
  const transforming = createUnplugin<undefined, false>(() => transformingPlugin(expander, adapter)).rollup();
  const expanding: Plugin = {
    ...transforming,
    shouldTransformCachedModule: ({ id }) => expander.mustRunAgain(id) || null,
  };
  return [expanding, compilingTypeScript(root)];
}

/** Rollup knows no TypeScript. These hooks come last, so they do only what no other plugin has done. */
function compilingTypeScript(root: string): Plugin {
  const tsconfig = loadTsConfig(disk, root);
  return {
    name: "sempiler-typescript",
    resolveId: {
      order: "post",
      handler: (specifier, importer) => {
        if (importer === undefined || !SOURCE_ID.test(importer)) return null;
        const found = createResolver(disk, tsconfig)(specifier, pathOf(importer));
        return found.kind === "source" ? found.path : null;
      },
    },
    transform: {
      order: "post",
      handler: (code, id) =>
        SOURCE_ID.test(id) ? stripTypes(code, { path: pathOf(id), tsconfig, sourcemap: "external" }) : null,
    },
  };
}
