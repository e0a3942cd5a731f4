import { createUnplugin } from "unplugin";
import type { Environment, Plugin, ViteDevServer } from "vite";
import forEsbuild from "./esbuild.ts";
import { Expander, type PluginOptions } from "./expander.ts";
import { type Adapter, type TransformContext, transformingPlugin, watchAll } from "./transform.ts";

export type { PluginOptions };

export default function sempiler(options: PluginOptions = {}): Plugin {
  const expander = new Expander(options);
  let root = process.cwd();
  let isTesting = false;
  let server: ViteDevServer | undefined;
  const adapter: Adapter = {
    defaultsOf: (context) => ({ root, platform: isForServer(context) ? "node" : "web", writesNothing: isTesting }),
    watch: (context, expansion) => {
      if (server === undefined) return watchAll(context, expansion);
      // The dev server takes a watched path for an import, so it accepts only files. `hotUpdate` sees to the rest.
      const { files, folders, missing } = expansion.dependencies;
      for (const path of files) context.addWatchFile(path);
      server.watcher.add([...folders, ...missing]);
    },
  };
  const transforming = (by: Expander, through: Adapter): Plugin =>
    createUnplugin<undefined, false>(() => transformingPlugin(by, through)).vite();
  const scanning = (): Plugin => transforming(new Expander(options), { ...adapter, watch: () => {} });

  const plugin: Plugin & { shouldTransformCachedModule: unknown } = {
    ...transforming(expander, adapter),
    config() {
      // Vite looks for the packages to prebundle by parsing the sources, and bundles workers, without its plugins.
      const optimizeDeps = this?.meta.rolldownVersion
        ? { rolldownOptions: { plugins: [scanning()] } }
        : { esbuildOptions: { plugins: [forEsbuild({ root, platform: "web", ...options })] } };
      return { optimizeDeps, worker: { plugins: () => [sempiler(options)] } };
    },
    configResolved: (config) => {
      root = config.root;
      isTesting = config.plugins.some(({ name }) => name.startsWith("vitest"));
    },
    configureServer: (started) => {
      server = started;
    },
    shouldTransformCachedModule: ({ id }: { id: string }) => expander.mustRunAgain(id) || undefined,
    hotUpdate({ modules }) {
      const outdated = expander.outdated().flatMap((id) => this.environment.moduleGraph.getModuleById(id) ?? []);
      for (const module of outdated) this.environment.moduleGraph.invalidateModule(module);
      return outdated.length > 0 ? [...new Set([...modules, ...outdated])] : undefined;
    },
  };
  return plugin;
}

function isForServer(context: TransformContext): boolean {
  const { environment }: { environment?: Environment } = Object(context);
  return environment?.config.consumer === "server";
}
