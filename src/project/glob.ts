import picomatch from "picomatch";
import type { FileSystem } from "./file-system.ts";
import { absolutePath, isSearched } from "./paths.ts";

/** Every file below a folder, sorted by path. */
export function filesUnder(files: FileSystem, folder: string, depth: number = Number.POSITIVE_INFINITY): string[] {
  const found: string[] = [];
  const visit = (directory: string, remaining: number, above: readonly string[]): void => {
    const real = files.realPath(directory);
    if (above.includes(real)) return;
    for (const name of files.list(directory)) {
      const path = `${directory}/${name}`;
      const kind = files.kindOf(path);
      if (kind === "file") found.push(path);
      if (kind === "directory" && remaining > 1 && isSearched(name)) visit(path, remaining - 1, [...above, real]);
    }
  };
  visit(folder, depth, []);
  return found.sort();
}

/** The absolute paths of the files that match a pattern, which is relative to `folder`. Sorted. */
export function glob(files: FileSystem, folder: string, pattern: string): string[] {
  const { base, glob: rest } = picomatch.scan(pattern, { unescape: true });
  const start = absolutePath(folder, base);
  if (rest === "") return files.kindOf(start) === "file" ? [start] : [];
  const matches = picomatch(rest);
  const depth = rest.includes("**") ? Number.POSITIVE_INFINITY : rest.split("/").length;
  return filesUnder(files, start, depth).filter((path) => matches(path.slice(start.length + 1)));
}
