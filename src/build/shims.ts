/** The shims as a build finds them. `npm run build` gathers them in `dist/shims`, with an index. */
import { readFileSync } from "node:fs";
import { neededShims, type ShimEntry } from "../../emitters/shims.ts";
import { installedPath } from "../project/installation.ts";

export type NativeLanguage = "java" | "swift";

export const SHIM_INDEX = "index.json";

export function shimFolder(language: NativeLanguage): string {
  return installedPath(`dist/shims/${language}`);
}

/** By path, the shims that code which uses `names` needs; or all of them. */
export function readShims(language: NativeLanguage, names?: Iterable<string>): Map<string, string> {
  const folder = shimFolder(language);
  const read = (path: string): string => readFileSync(`${folder}/${path}`, "utf8");
  const index: ShimEntry[] = JSON.parse(read(SHIM_INDEX));
  const paths = names ? neededShims(index, names) : index.map(({ path }) => path);
  return new Map(paths.map((path) => [path, read(path)]));
}
