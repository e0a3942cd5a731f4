import { posix } from "node:path";
import { readText } from "../addons/volume.ts";
import type { FileSystem } from "../project/file-system.ts";
import { filesUnder } from "../project/glob.ts";
import { absolutePath } from "../project/paths.ts";

export interface ProjectFile {
  getPath(): string;
  getContent(): string | undefined;
}

export interface ProjectFiles extends Array<ProjectFile> {
  /** Each from where `from` first appears in it, if that is given. */
  getPaths(from?: string): string[];
  getContents(): string[];
}

export function projectFilesUnder(fileSystem: FileSystem, folder: string): ProjectFiles {
  const paths = filesUnder(fileSystem, folder);
  const files = paths.map((path) => ({ getPath: () => path, getContent: () => readText(fileSystem, path) }));
  return Object.assign(files, {
    getPaths: (from: string = "") => paths.map((path) => path.slice(Math.max(0, path.indexOf(from)))),
    getContents: () => files.map((file) => file.getContent() ?? ""),
  });
}

/** By its whole path, its path within the folder, or failing those the end of its path. */
export function projectFileUnder(fileSystem: FileSystem, folder: string, path: string): ProjectFile | undefined {
  const files = projectFilesUnder(fileSystem, folder);
  const exact = absolutePath(folder, path);
  const ending = posix.join("/", path);
  return files.find((file) => file.getPath() === exact) ?? files.find((file) => file.getPath().endsWith(ending));
}
