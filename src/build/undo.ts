// What a guardian runs once its build has died: puts the last output back.
import { readFileSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { disk } from "../project/file-system.ts";
import { move } from "./changes.ts";
import type { Journal } from "./guardian.ts";

const [, , journal = ""] = process.argv;
const { directory, lock, changes }: Journal = JSON.parse(readFileSync(journal, "utf8"));
const isFile = (path: string): boolean => disk.kindOf(path) === "file";
try {
  for (const { path, before, after } of changes.toReversed()) {
    const wasMade = after === undefined ? disk.kindOf(path) === undefined : !isFile(after);
    const canBeUndone = isFile(before ?? path);
    if (wasMade && canBeUndone) move(before, path, directory);
  }
  rmSync(dirname(journal), { recursive: true, force: true });
} finally {
  rmSync(lock, { force: true });
}
