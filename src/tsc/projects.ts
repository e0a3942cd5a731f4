import { posix } from "node:path";
import type { Profile } from "../addons/selection.ts";
import type { CompilerOptions, TscCompiler, TscProject } from "../check/tsc/compiler.ts";
import type { FileSystem } from "../project/file-system.ts";
import { absolutePath, ancestors } from "../project/paths.ts";

export function findTsConfig(files: FileSystem, folder: string): string | undefined {
  return [...ancestors(folder)].map((above) => absolutePath(above, "tsconfig.json")).find((path) => files.kindOf(path));
}

/** `--project` and references may name the folder. */
export function configAt(files: FileSystem, path: string): string {
  return files.kindOf(path) === "directory" ? `${path}/tsconfig.json` : path;
}

/** A profile's options, where a number is one of TypeScript's own enumerations and needs no parsing. */
export function optionsOf(compiler: TscCompiler, written: CompilerOptions, folder: string): TscProject {
  const entries = Object.entries(written).filter(([, value]) => value !== undefined);
  const numeric = Object.fromEntries(entries.filter(([, value]) => typeof value === "number"));
  const parsed = compiler.parseOptions(Object.fromEntries(entries.filter(([name]) => !(name in numeric))), folder);
  return { ...parsed, options: { ...parsed.options, ...numeric } };
}

/** The options of `given` lie over the profile's, and those over the config's. Without a config, its files count. */
export function readProject(
  compiler: TscCompiler,
  config: string | undefined,
  profile: Profile,
  given: TscProject,
): TscProject {
  const fromProfile = optionsOf(compiler, profile.compilerOptions, profile.folder);
  const options = { ...fromProfile.options, ...given.options };
  const project = config === undefined ? { ...given, options, errors: [] } : compiler.readConfig(config, options);
  return { ...project, errors: [...fromProfile.errors, ...given.errors, ...project.errors] };
}

/** For `--build`: each config after those that it references. Nothing if one is missing, or they form a cycle. */
export function buildOrder(compiler: TscCompiler, files: FileSystem, roots: readonly string[]): string[] | undefined {
  const order = new Set<string>();
  const visit = (path: string, dependents: readonly string[]): boolean => {
    const config = configAt(files, path);
    if (order.has(config)) return true;
    if (dependents.includes(config) || files.kindOf(config) !== "file") return false;
    const { references } = compiler.readConfig(config, {});
    if (!references.every((each) => visit(absolutePath(posix.dirname(config), each), [...dependents, config])))
      return false;
    order.add(config);
    return true;
  };
  return roots.every((root) => visit(root, [])) ? [...order] : undefined;
}
