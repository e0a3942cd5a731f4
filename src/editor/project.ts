import { posix } from "node:path";
import { LEDGER } from "../build/output-folder.ts";
import { CONFIG_NAME, CONVENTIONAL_ENTRIES } from "../build/plan.ts";
import { disk } from "../project/file-system.ts";
import { filesUnder } from "../project/glob.ts";
import { ancestors, isDeclarationFile, isInPackage, isInside, isSourceFile } from "../project/paths.ts";
import { decode } from "../syntax/decode.ts";

export interface Project {
  readonly root: string;
  /** A file from outside the workspace is not trusted, and its folder may be too large to search. */
  readonly isInWorkspace: boolean;
}

/** What marks a project's root, surest first. */
const ROOT_MARKS = [[CONFIG_NAME], ["package.json", "tsconfig.json", "src/index.ts"], CONVENTIONAL_ENTRIES];

/** Nothing for a file that is only ever read as part of another's project. */
export function projectOf(path: string, workspaceFolders: readonly string[]): Project | undefined {
  if (!isSourceFile(path) || isInPackage(path)) return undefined;
  const folder = posix.dirname(path);
  const candidates = [...ancestors(folder)].filter((above) =>
    workspaceFolders.some((top) => top === above || isInside(top, above)),
  );
  if (candidates.length === 0) return { root: folder, isInWorkspace: false };
  const marked = ROOT_MARKS.map((marks) =>
    candidates.find((above) => marks.some((mark) => disk.kindOf(`${above}/${mark}`) === "file")),
  );
  return { root: marked.find((root) => root !== undefined) ?? candidates.at(-1) ?? folder, isInWorkspace: true };
}

/** The project's TypeScript files, without those that a build wrote. */
export function sourcesOf({ root, isInWorkspace }: Project): string[] {
  const paths = filesUnder(disk, root, isInWorkspace ? Number.POSITIVE_INFINITY : 1);
  const outputs = paths.filter((path) => posix.basename(path) === LEDGER).map(posix.dirname);
  return paths
    .filter((path) => isSourceFile(path) || isDeclarationFile(path))
    .filter((path) => !outputs.some((output) => isInside(output, path)))
    .map(disk.realPath);
}

export function textOnDisk(path: string): string | undefined {
  const bytes = disk.readBytes(path);
  return bytes && decode(bytes, path).source?.text;
}
