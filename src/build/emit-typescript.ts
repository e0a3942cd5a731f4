import { placeFiles } from "../../emitters/placement.ts";
import {
  type ModuleFormat,
  type Package,
  printEntryPoint,
  printPackageJson,
} from "../../emitters/typescript/manifests/package.ts";
import { asJavaScript } from "../../emitters/typescript/paths.ts";
import { traceToOrigins } from "../../emitters/typescript/source-map.ts";
import { isJson, printSources, staysInPlace } from "../../emitters/typescript/sources.ts";
import { hasErrors } from "../diagnostics/diagnostic.ts";
import type { Expansion } from "../directives/expansion.ts";
import { jsonMistakeIn, readJsonObject } from "../project/json-file.ts";
import type { Recipe } from "../project/recipe.ts";
import type { Resolution } from "../project/resolver.ts";
import { bundleDependencies } from "./bundle-dependencies.ts";
import { type Emission, failedEmission, type OutputFile } from "./emission.ts";
import type { Workspace } from "./workspace.ts";

/** An npm package: the expanded sources in `src/`, and their JavaScript in `dist/`. */
export async function emitTypeScript(recipe: Recipe, expansion: Expansion, workspace: Workspace): Promise<Emission> {
  const { artifact, directory } = recipe;
  const { modules, roots, resources, manifest } = expansion;
  const imports = modules.flatMap((module) => [...module.imports.values()]);
  const assets = imports.flatMap((found) => (found.kind === "asset" && !staysInPlace(found.path) ? found.path : []));
  // A module in another syntax has, from its parser, a name that ends in `.ts`.
  const sourcePaths = new Map(modules.map(({ path, component }) => [path, component.origin.source.path]));
  const placement = placeFiles(workspace.root, [...sourcePaths.values(), ...assets, ...resources]);
  const place = (path: string): string => placement(sourcePaths.get(path) ?? path);

  const json = new Map<string, string>();
  for (const path of new Set(assets.filter(isJson))) {
    const source = workspace.readSource(path, undefined);
    if ("code" in source) return failedEmission([source]);
    const mistake = jsonMistakeIn(source, { disallowComments: true });
    if (mistake !== undefined) return failedEmission([mistake]);
    json.set(path, source.text);
  }
  const folder = `${directory}/src`;
  // What follows the trailing roots is a generated server, which a worker must export.
  const exporting = roots.slice(roots.findIndex((path) => recipe.trailing.includes(path)));
  const printed = printSources({ folder, place, modules, roots, exporting, json });
  if (hasErrors(printed.diagnostics)) return failedEmission(printed.diagnostics);

  const described: Package = {
    artifact,
    manifest,
    format: artifact.platform === "node" ? formatOf(workspace) : "module",
    program: `dist/${asJavaScript(printed.program)}`,
    imported: versionsOf(imports),
  };
  const packageJson = ["package.json", printPackageJson(described)] as const;
  const typeScript = printed.files.map(([path, { text }]) => [`src/${path}`, text] as const);
  const userOptions = workspace.tsconfig?.compilerOptions ?? {};
  const transpiled = workspace.build.checker().transpile(directory, new Map([...typeScript, packageJson]), userOptions);

  const javaScript: OutputFile[] = [];
  const scripts = new Map<string, string>();
  const sourceMaps = printed.files.map(([source, tree]): OutputFile => {
    const path = `dist/${asJavaScript(source)}`;
    const [code, map] = [transpiled.get(path), transpiled.get(`${path}.map`)];
    if (code === undefined || map === undefined) throw new Error(`TypeScript emitted nothing for ${source}`);
    javaScript.push([`src/${asJavaScript(source)}`, code.slice(0, code.lastIndexOf("//# sourceMappingURL="))]);
    scripts.set(path, code);
    return [`${path}.map`, traceToOrigins(map, tree, `${directory}/${path}`)];
  });
  const copied = [...new Set([...assets.filter((path) => !isJson(path)), ...resources])];
  const originals = new Map(
    [...sourcePaths.keys(), ...copied].map((path) => [`dist/${asJavaScript(place(path))}`, path]),
  );
  const dist = await bundleDependencies(
    { platform: artifact.platform, directory, modules, scripts, originals },
    workspace,
  );
  return {
    sources: artifact.language === "javascript" ? javaScript : typeScript,
    others: [
      packageJson,
      printEntryPoint(described, dist.stylesheets),
      ...dist.files,
      ...sourceMaps,
      ...workspace.copy(copied, (path) => `dist/${place(path)}`),
    ],
    diagnostics: [...printed.diagnostics, ...dist.diagnostics],
  };
}

function versionsOf(imports: readonly Resolution[]): Map<string, string> {
  const packages = imports.filter((found) => found.kind === "package");
  return new Map(packages.map(({ name, version }) => [name, version === undefined ? "*" : `^${version}`]));
}

/** A project that tsc would compile to CommonJS may rely on `require` and `__dirname`. */
function formatOf({ files, root, tsconfig }: Workspace): ModuleFormat {
  const module = String(tsconfig?.compilerOptions.module).toLowerCase();
  if (module.startsWith("node") && readJsonObject(files, `${root}/package.json`)?.type !== "module") return "commonjs";
  return module === "commonjs" ? "commonjs" : "module";
}
