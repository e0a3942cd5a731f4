import { mkdirSync, rmSync } from "node:fs";
import { writeWithFolders } from "../build/scratch.ts";
import { type FileSystem, withOverlay } from "../project/file-system.ts";
import { decode } from "../syntax/decode.ts";

/** A file system that can be written too. Paths are absolute. */
export interface Volume {
  readonly files: FileSystem;
  /** Every path that has been written or removed. */
  readonly touched: ReadonlySet<string>;
  write(path: string, text: string): void;
  makeFolder(path: string): void;
  remove(path: string): void;
}

export function diskVolume(files: FileSystem): Volume {
  const touched = new Set<string>();
  return {
    files,
    touched,
    write: (path, text) => {
      touched.add(path);
      writeWithFolders(path, text);
    },
    makeFolder: (path) => void mkdirSync(path, { recursive: true }),
    remove: (path) => {
      touched.add(path);
      rmSync(path, { force: true });
    },
  };
}

/** Reads fall through to `base`, which is never changed. A folder exists for as long as it holds a file. */
export function memoryVolume(base: FileSystem): Volume {
  const texts = new Map<string, string>();
  const touched = new Set<string>();
  let view: FileSystem | undefined;
  const change = (path: string, text: string | undefined): void => {
    if (text === undefined) texts.delete(path);
    else texts.set(path, text);
    touched.add(path);
    view = undefined;
  };
  return {
    get files(): FileSystem {
      view ??= withOverlay(base, new Map(texts));
      return view;
    },
    touched,
    write: change,
    makeFolder: () => {},
    remove: (path) => change(path, undefined),
  };
}

/** Lenient, as tsc is. Gives nothing for a file that is missing. */
export function readText(files: FileSystem, path: string): string | undefined {
  const bytes = files.readBytes(path);
  return bytes && (decode(bytes, path).source?.text ?? new TextDecoder().decode(bytes));
}
