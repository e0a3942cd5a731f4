import { posix } from "node:path";
import type { FileSystem } from "../project/file-system.ts";
import { installedPath } from "../project/installation.ts";
import { readJsonObject } from "../project/json-file.ts";
import { ENTRY_POINTS } from "./conventions.ts";
import { findSupplied, folderOf, SUPPLIED } from "./packages.ts";

/** The types of all that a build would supply, as `paths`, since an editor cannot know what will be imported next. */
export function suppliedAliases(files: FileSystem, root: string, sources: readonly string[]): Record<string, string[]> {
  if (!sources.some((path) => /^src\/[^/]+\/(?:services|routes)\//.test(posix.relative(root, path)))) return {};
  const ours = [...ENTRY_POINTS].map((specifier) => {
    const file = specifier === "sempiler/services" ? "index" : posix.basename(specifier);
    return [specifier, [installedPath(`runtime-shims/typescript/services/${file}.ts`)]];
  });
  const packages = SUPPLIED.flatMap((name) => {
    const folder = folderOf(files, name, installedPath("."));
    const subpaths = Object.keys(readJsonObject(files, `${folder}/package.json`)?.exports ?? {});
    return subpaths.flatMap((subpath) => {
      const specifier = posix.join(name, subpath);
      const found = findSupplied(files, root, specifier);
      return found ? [[specifier, [found.types]]] : [];
    });
  });
  return Object.fromEntries([...ours, ...packages]);
}
