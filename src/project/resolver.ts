import { isBuiltin } from "node:module";
import { isAbsolute, posix } from "node:path";
import { resolve as resolveMapped } from "resolve.exports";
import type { FileSystem } from "./file-system.ts";
import { type JsonObject, readJsonObject, stringsIn } from "./json-file.ts";
import { absolutePath, ancestors, isDeclarationFile, isSourceFile } from "./paths.ts";
import type { TsConfig } from "./tsconfig.ts";

export type Resolution =
  /** TypeScript to compile, in the project or in a package that ships its source. */
  | { readonly kind: "source"; readonly path: string }
  /** A `.d.ts` file with no code beside it. */
  | { readonly kind: "declaration"; readonly path: string }
  /** A file of the project that is not TypeScript, such as JSON or JavaScript. */
  | { readonly kind: "asset"; readonly path: string }
  /** An installed package that has only JavaScript or declarations. */
  | { readonly kind: "package"; readonly name: string; readonly version: string | undefined }
  | { readonly kind: "node" }
  | { readonly kind: "java"; readonly package: string }
  | { readonly kind: "swift"; readonly module: string }
  | { readonly kind: "missing" };

/** `importer` is the absolute path of the file that holds the import. */
export type Resolver = (specifier: string, importer: string) => Resolution;

/** What TypeScript tries in place of each JavaScript extension. A path without one is treated as `.js`. */
const standIns: Readonly<Record<string, readonly string[]>> = {
  ".js": [".ts", ".tsx", ".js", ".jsx", ".d.ts"],
  ".jsx": [".tsx", ".ts", ".jsx", ".d.ts"],
  ".mjs": [".mts", ".mjs", ".d.mts"],
  ".cjs": [".cts", ".cjs", ".d.cts"],
};

/** Follows TypeScript's `bundler` resolution, which accepts all that its `node` modes do. */
export function createResolver(files: FileSystem, tsconfig: TsConfig | undefined): Resolver {
  const conditions = ["types", ...stringsIn(tsconfig?.compilerOptions.customConditions)];
  const known = new Map<string, Resolution>();

  function resolve(specifier: string, folder: string): Resolution {
    if (specifier.startsWith("java:")) return { kind: "java", package: specifier.slice("java:".length) };
    if (specifier.startsWith("swift:")) return { kind: "swift", module: specifier.slice("swift:".length) };
    if (specifier.startsWith("node:")) return { kind: "node" };
    if (/^\.\.?(?:\/|$)/.test(specifier) || isAbsolute(specifier)) {
      const path = absolutePath(folder, specifier);
      return classify(/(?:^|\/)\.{0,2}$/.test(specifier) ? findInFolder(path) : find(path));
    }
    const local = findFirst(aliasesOf(specifier, tsconfig)) ?? findInOwnPackage(specifier, folder);
    if (local !== undefined) return classify(local);
    return isBuiltin(specifier) ? { kind: "node" } : resolvePackage(specifier, folder);
  }

  function classify(found: string | undefined): Resolution {
    if (found === undefined) return { kind: "missing" };
    const path = files.realPath(found);
    if (isSourceFile(path)) return { kind: "source", path };
    return { kind: isDeclarationFile(path) ? "declaration" : "asset", path };
  }

  function findFile(path: string): string | undefined {
    const extension = posix.extname(path);
    const swapped = standIns[extension]?.map((other) => path.slice(0, -extension.length) + other);
    const appended = standIns[".js"]?.map((other) => path + other) ?? [];
    const written = isSourceFile(path) ? [path, ...appended] : [...appended, path];
    return [...(swapped ?? []), ...written].find((candidate) => files.kindOf(candidate) === "file");
  }

  function findInFolder(folder: string): string | undefined {
    if (files.kindOf(folder) !== "directory") return undefined;
    const manifest = readJsonObject(files, `${folder}/package.json`);
    const entries = [...stringsIn([manifest?.types, manifest?.typings, manifest?.main]), "index"];
    return entries.map((entry) => findFile(absolutePath(folder, entry))).find((found) => found !== undefined);
  }

  function find(path: string): string | undefined {
    return findFile(path) ?? findInFolder(path);
  }

  function findFirst(paths: readonly string[]): string | undefined {
    return paths.map(find).find((found) => found !== undefined);
  }

  function findMapped(folder: string, manifest: JsonObject, specifier: string): string | undefined {
    const named = { ...manifest, name: stringsIn(manifest.name)[0] ?? "" };
    try {
      const targets = resolveMapped(named, specifier, { conditions }) ?? [];
      return findFirst(targets.map((target) => absolutePath(folder, target)));
    } catch {
      // The library throws for a path that the package does not export.
      return undefined;
    }
  }

  /** `#internal` imports, and a package that imports itself by name. */
  function findInOwnPackage(specifier: string, from: string): string | undefined {
    const folder = [...ancestors(from)].find((above) => files.kindOf(absolutePath(above, "package.json")) === "file");
    const manifest = folder && readJsonObject(files, absolutePath(folder, "package.json"));
    if (!folder || !manifest) return undefined;
    const isOwn = specifier.startsWith("#") || packageNameOf(specifier) === manifest.name;
    return isOwn ? findMapped(folder, manifest, specifier) : undefined;
  }

  function resolvePackage(specifier: string, from: string): Resolution {
    const name = packageNameOf(specifier);
    const subpath = `.${specifier.slice(name.length)}`;
    for (const above of ancestors(from)) {
      const folder = absolutePath(above, "node_modules", name);
      if (files.kindOf(folder) !== "directory") continue;
      const manifest = readJsonObject(files, `${folder}/package.json`) ?? {};
      const inFolder = (): string | undefined =>
        subpath === "." ? findInFolder(folder) : find(absolutePath(folder, subpath));
      const found = classify(manifest.exports ? findMapped(folder, manifest, subpath) : inFolder());
      return found.kind === "source" ? found : { kind: "package", name, version: stringsIn(manifest.version)[0] };
    }
    return { kind: "missing" };
  }

  return (specifier, importer) => {
    const folder = posix.dirname(importer);
    const key = `${folder}\0${specifier}`;
    const resolution = known.get(key) ?? resolve(specifier, folder);
    known.set(key, resolution);
    return resolution;
  };
}

function packageNameOf(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

/** Where `paths` and `baseUrl` send a specifier. An exact pattern wins, then the one with the longest prefix. */
function aliasesOf(specifier: string, tsconfig: TsConfig | undefined): readonly string[] {
  if (tsconfig === undefined) return [];
  let best = { prefixLength: -1, targets: tsconfig.baseUrl ? [absolutePath(tsconfig.baseUrl, specifier)] : [] };
  for (const [pattern, targets] of tsconfig.paths) {
    if (pattern === specifier) return targets;
    const [prefix = "", suffix] = pattern.split("*");
    if (suffix === undefined || prefix.length <= best.prefixLength) continue;
    if (!specifier.startsWith(prefix) || !specifier.slice(prefix.length).endsWith(suffix)) continue;
    const matched = specifier.slice(prefix.length, specifier.length - suffix.length);
    best = { prefixLength: prefix.length, targets: targets.map((target) => target.replace("*", () => matched)) };
  }
  return best.targets;
}
