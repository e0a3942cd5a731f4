import { posix } from "node:path";
import type { FileSystem } from "./file-system.ts";
import { isJsonObject, type JsonObject, readJsonObject, stringsIn } from "./json-file.ts";
import { absolutePath, ancestors } from "./paths.ts";

/** A `tsconfig.json` with all that it extends merged in. */
export interface TsConfig {
  readonly path: string;
  /** As written, so any path in it is relative to an unknown file: use `baseUrl` and `paths` below. */
  readonly compilerOptions: JsonObject;
  readonly baseUrl: string | undefined;
  /** Each pattern with its substitutions, made absolute. */
  readonly paths: ReadonlyMap<string, readonly string[]>;
}

interface Layer {
  readonly folder: string;
  readonly options: JsonObject;
}

/** The `tsconfig.json` in the project's root, or the one at `path`, if there is one. */
export function loadTsConfig(
  files: FileSystem,
  root: string,
  path: string = `${root}/tsconfig.json`,
): TsConfig | undefined {
  if (files.kindOf(path) !== "file") return undefined;
  const layers = layersOf(files, path, []);
  const lastWith = (option: string): Layer | undefined => layers.findLast(({ options }) => option in options);
  const locate = (folder: string, written: string): string =>
    absolutePath(
      folder,
      written.replace(/^\$\{configDir\}/, () => posix.dirname(path)),
    );

  const withBase = lastWith("baseUrl");
  const writtenBase = withBase?.options.baseUrl;
  const baseUrl = withBase && typeof writtenBase === "string" ? locate(withBase.folder, writtenBase) : undefined;

  const withPaths = lastWith("paths");
  const paths = new Map<string, string[]>();
  if (withPaths && isJsonObject(withPaths.options.paths)) {
    for (const [pattern, targets] of Object.entries(withPaths.options.paths)) {
      const substitutions = stringsIn(targets).map((target) => locate(baseUrl ?? withPaths.folder, target));
      paths.set(pattern, substitutions);
    }
  }
  const compilerOptions = Object.fromEntries(layers.flatMap(({ options }) => Object.entries(options)));
  return { path, compilerOptions, baseUrl, paths };
}

/** The most basic file first. */
function layersOf(files: FileSystem, path: string, extending: readonly string[]): Layer[] {
  const json = extending.includes(path) ? undefined : readJsonObject(files, path);
  if (json === undefined) return [];
  const folder = posix.dirname(path);
  const bases = stringsIn(json.extends).flatMap((name) => findBase(files, folder, name) ?? []);
  return [
    ...bases.flatMap((base) => layersOf(files, base, [...extending, path])),
    { folder, options: isJsonObject(json.compilerOptions) ? json.compilerOptions : {} },
  ];
}

function findBase(files: FileSystem, folder: string, name: string): string | undefined {
  const places = /^[./]/.test(name)
    ? [absolutePath(folder, name)]
    : [...ancestors(folder)].map((above) => absolutePath(above, "node_modules", name));
  const found = places
    .flatMap((place) => [place, `${place}.json`, `${place}/tsconfig.json`])
    .find((candidate) => files.kindOf(candidate) === "file");
  return found && files.realPath(found);
}
