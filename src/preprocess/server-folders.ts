import { posix } from "node:path";
import { disk } from "../project/file-system.ts";
import { absolutePath, ancestors } from "../project/paths.ts";

/**
 * The folders at or above these that have a `src/<name>/services`. Only the artifacts that such a project declares can
 * tell whether that is a server, but all other projects are spared the question.
 */
export function projectsAbove(folders: readonly string[]): string[] {
  const hasServices = (root: string): boolean => {
    const src = absolutePath(root, "src");
    return disk.list(src).some((name) => disk.kindOf(`${src}/${name}/services`) === "directory");
  };
  return [...new Set([...new Set(folders)].flatMap((folder) => [...ancestors(folder)]))].filter(hasServices);
}

export function foldersOf(paths: readonly string[]): string[] {
  return paths.map((path) => posix.dirname(path));
}
