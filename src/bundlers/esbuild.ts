import { readFile } from "node:fs/promises";
import { dirname } from "node:path";
import type { OnLoadResult, Plugin } from "esbuild";
import { withInlineMap } from "../preprocess/expanded-text.ts";
import { type Defaults, Expander, type PluginOptions } from "./expander.ts";

export type { PluginOptions };

/** Written against esbuild itself: unplugin has no way to make it watch a folder, which `Sempiler.glob` needs. */
export default function sempiler(options: PluginOptions = {}): Plugin {
  return {
    name: "sempiler",
    setup: (build) => {
      const expander = new Expander(options);
      const { absWorkingDir = process.cwd(), platform = "browser" } = build.initialOptions;
      const defaults = { root: absWorkingDir, platform: platform === "browser" ? "web" : "node" };
      build.onLoad({ filter: /\.(?:[cm]?ts|tsx)$/, namespace: "file" }, ({ path }) => load(path, expander, defaults));
    },
  };
}

async function load(path: string, expander: Expander, defaults: Defaults): Promise<OnLoadResult | undefined> {
  const expansion = await expander.expand(path, await readFile(path, "utf8"), defaults);
  if (expansion === undefined) return undefined;
  const { expanded, errors, warnings, dependencies } = expansion;
  return {
    contents: expanded && withInlineMap(expanded),
    loader: path.endsWith(".tsx") ? "tsx" : "ts",
    errors: errors ? [{ text: errors }] : [],
    warnings: warnings ? [{ text: warnings }] : [],
    watchFiles: [path, ...dependencies.files, ...dependencies.missing],
    // What is missing may appear as a folder.
    watchDirs: [...dependencies.folders, ...dependencies.missing.map((each) => dirname(each))],
  };
}

// What `require` gives.
export { sempiler as "module.exports" };
