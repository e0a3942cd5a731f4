import { mkdirSync, renameSync, rmdirSync, rmSync } from "node:fs";
import { posix } from "node:path";
import { disk } from "../project/file-system.ts";
import { ancestors, isInside } from "../project/paths.ts";

/** One file's move from the last output to the new one. Both versions wait in a scratch folder on the same disk. */
export interface Change {
  readonly path: string;
  readonly before: string | undefined;
  readonly after: string | undefined;
}

/** With nothing to put there, removes the file, and the folders that this empties. */
export function move(from: string | undefined, to: string, directory: string): void {
  if (from !== undefined) {
    mkdirSync(posix.dirname(to), { recursive: true });
    renameSync(from, to);
    return;
  }
  rmSync(to, { force: true });
  for (const folder of ancestors(posix.dirname(to))) {
    if (!isInside(posix.dirname(directory), folder) || disk.list(folder).length > 0) return;
    rmdirSync(folder);
  }
}
