import { isBuiltin } from "node:module";
import { posix } from "node:path";
import type { BuildOptions, Message, Plugin } from "esbuild";
import { Facade, importThroughFacades } from "../../emitters/typescript/dependencies.ts";
import { specifierBetween } from "../../emitters/typescript/paths.ts";
import { isSpecifier, specifierText } from "../../emitters/typescript/specifiers.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { ExpandedModule } from "../directives/expansion.ts";
import { absolutePath, ancestors, isInPackage } from "../project/paths.ts";
import type { Origin } from "../syntax/origin.ts";
import { findAll } from "../syntax/traversal.ts";
import { cannotBundle } from "./diagnostics.ts";
import type { OutputFile } from "./emission.ts";
import type { Workspace } from "./workspace.ts";

const FOLDER = "dist/_dependencies";
const EMBEDDED = ["png", "jpg", "jpeg", "gif", "svg", "webp", "avif", "ico", "woff", "woff2", "ttf", "otf", "eot"];

/** The platforms that cannot load from `node_modules`, each with the variants of a package that it prefers. */
const CONDITIONS: ReadonlyMap<string, readonly string[]> = new Map([
  ["web", ["module"]],
  ["cloudflare", ["workerd", "worker", "module"]],
]);

export interface UnbundledProgram {
  readonly platform: string;
  /** The artifact's folder, to which the keys below are relative. */
  readonly directory: string;
  readonly modules: readonly ExpandedModule[];
  /** The program's own JavaScript. */
  readonly scripts: ReadonlyMap<string, string>;
  /** The user's file that each script or copied asset comes from. */
  readonly originals: ReadonlyMap<string, string>;
}

export interface Bundled {
  /** The scripts, and all that they import. */
  readonly files: readonly OutputFile[];
  readonly stylesheets: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Makes `dist/` complete in itself, where the platform needs that. Elsewhere it bundles only what Sempiler supplies. */
export async function bundleDependencies(program: UnbundledProgram, workspace: Workspace): Promise<Bundled> {
  const conditions = CONDITIONS.get(program.platform);
  const isNeeded = conditions !== undefined || workspace.supplied.size > 0;
  const { scripts, facades } = isNeeded ? redirect(program, workspace) : { scripts: program.scripts, facades: [] };
  if (facades.length === 0) return { files: [...scripts], stylesheets: [], diagnostics: [] };

  const { build } = await import("esbuild");
  try {
    const { outputFiles, metafile } = await build({
      ...bundlingOptions(conditions ?? []),
      ...(conditions === undefined && { platform: "node" }),
      entryPoints: facades.map(({ name }) => ({ in: `facade:${name}`, out: name })),
      absWorkingDir: workspace.root,
      outdir: `${program.directory}/${FOLDER}`,
      plugins: [facadeLoader(facades), ...(program.platform === "cloudflare" ? [workerBuiltIns()] : [])],
      metafile: true,
      write: false,
    });
    for (const input of Object.keys(metafile.inputs)) {
      const path = absolutePath(workspace.root, input);
      workspace.observer.observe(isInPackage(path) ? "status" : "content", path);
    }
    const bundles = new Map(
      outputFiles.map(({ path, contents }) => [posix.relative(program.directory, absolutePath(path)), contents]),
    );
    const stylesheets = facades.map(({ name }) => `${FOLDER}/${name}.css`).filter((path) => bundles.has(path));
    // The bundles are ES modules even in a CommonJS package.
    const scope = [`${FOLDER}/package.json`, '{ "type": "module" }\n'] as const;
    return { files: [...scripts, ...bundles, scope], stylesheets, diagnostics: [] };
  } catch (error) {
    const [first]: Message[] =
      error instanceof Error && "errors" in error && Array.isArray(error.errors) ? error.errors : [];
    if (first === undefined) throw error;
    const file = first.location?.file ?? "";
    const facade = facades.find(({ name }) => file === `facade:${name}`);
    const reason = facade ? first.text : `${first.text}, in ${file}`;
    const origin = importToBlame(program.modules, facade?.specifier, file);
    return { files: [], stylesheets: [], diagnostics: [cannotBundle(origin, program.platform, reason)] };
  }
}

function redirect(
  { platform, directory, scripts, originals }: UnbundledProgram,
  { root, files, supplied }: Workspace,
): { scripts: Map<string, string>; facades: Facade[] } {
  const facades: Facade[] = [];
  const facadeOf = (specifier: string, folder: string): Facade => {
    const known = facades.find((each) => each.specifier === specifier && each.folder === folder);
    if (known !== undefined) return known;
    const stem = specifier
      .toLowerCase()
      .replace(/^[^a-z\d]+/, "")
      .replace(/[^a-z\d]+/g, "-");
    const name = facades.some((each) => each.name === stem) ? `${stem}_${facades.length}` : stem;
    const facade = new Facade(name, specifier, folder);
    facades.push(facade);
    return facade;
  };
  const dependencyOf = (script: string, specifier: string): Facade | undefined => {
    const searchFrom = supplied.get(specifier)?.searchFrom;
    if (searchFrom !== undefined) return facadeOf(specifier, searchFrom);
    if (!CONDITIONS.has(platform)) return undefined;
    // What has a scheme, like `https:` or `cloudflare:`, is the platform's to load.
    if (/^[a-z]+:/.test(specifier)) return undefined;
    if (!specifier.startsWith(".")) {
      const folders = [...ancestors(posix.dirname(originals.get(script) ?? `${root}/${script}`))];
      return facadeOf(specifier, folders.find((above) => files.kindOf(absolutePath(above, "node_modules"))) ?? root);
    }
    const target = posix.join(posix.dirname(script), specifier);
    if (scripts.has(target)) return undefined;
    const original = originals.get(target) ?? absolutePath(directory, target);
    return facadeOf(`./${posix.basename(original)}`, posix.dirname(original));
  };
  const redirected = [...scripts].map(([script, code]): [string, string] => [
    script,
    importThroughFacades(code, (specifier) => {
      const facade = dependencyOf(script, specifier);
      return facade && { facade, specifier: specifierBetween(`/${script}`, `/${FOLDER}/${facade.name}.js`) };
    }),
  ]);
  return { scripts: new Map(redirected), facades };
}

function bundlingOptions(conditions: readonly string[]): BuildOptions {
  return {
    bundle: true,
    // A package that two others import must still run once.
    splitting: true,
    chunkNames: "shared/[hash]",
    format: "esm",
    platform: "browser",
    conditions: [...conditions],
    define: { "process.env.NODE_ENV": '"production"' },
    external: ["cloudflare:*"],
    loader: Object.fromEntries(EMBEDDED.map((extension) => [`.${extension}`, "dataurl"])),
    jsx: "automatic",
    logLevel: "silent",
  };
}

function facadeLoader(facades: readonly Facade[]): Plugin {
  return {
    name: "facades",
    setup: (build) => {
      build.onResolve({ filter: /^facade:/ }, ({ path }) => ({
        namespace: "facade",
        path: path.slice("facade:".length),
      }));
      build.onLoad({ filter: /./, namespace: "facade" }, ({ path }) => {
        const facade = facades.find(({ name }) => name === path);
        return facade && { contents: facade.text, resolveDir: facade.folder };
      });
    },
  };
}

/** A worker has Node's modules, but only by `import`, so a `require` goes through a module that imports. */
function workerBuiltIns(): Plugin {
  return {
    name: "built-ins",
    setup: (build) => {
      build.onResolve({ filter: /^[a-z]/ }, ({ path: specifier, kind }) => {
        if (!isBuiltin(specifier)) return undefined;
        const path = specifier.replace(/^(?:node:)?/, "node:");
        return kind === "require-call" ? { path, namespace: "required" } : { path, external: true };
      });
      build.onLoad({ filter: /./, namespace: "required" }, ({ path }) => ({
        contents: `import builtIn from ${JSON.stringify(path)}; module.exports = builtIn;`,
      }));
    },
  };
}

/** The import of `specifier`, or of what holds `file`, or else the first of any dependency. */
function importToBlame(
  modules: readonly ExpandedModule[],
  specifier: string | undefined,
  file: string,
): Origin | undefined {
  const candidates = modules.flatMap(({ component, imports }) =>
    findAll(component, isSpecifier).flatMap((node) => {
      const text = specifierText(node);
      const found = imports.get(text);
      if (found?.kind === "source" || found?.kind === "declaration") return [];
      const holdsFile = found?.kind === "package" && file.includes(`node_modules/${found.name}/`);
      return { origin: node.origin, isAtFault: holdsFile || text === specifier };
    }),
  );
  return (candidates.find(({ isAtFault }) => isAtFault) ?? candidates[0])?.origin;
}
