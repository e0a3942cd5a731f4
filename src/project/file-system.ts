import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { posix } from "node:path";
import { absolutePath } from "./paths.ts";

export type EntryKind = "file" | "directory";

/** Everything that a build reads goes through here, so that it can come from memory and be tracked. Paths are absolute. */
export interface FileSystem {
  /** Gives `undefined` for what is missing or cannot be read. */
  readBytes(path: string): Uint8Array | undefined;
  kindOf(path: string): EntryKind | undefined;
  /** The names in a folder, sorted; none if it is missing. */
  list(directory: string): readonly string[];
  realPath(path: string): string;
  /** The files that exist in memory alone, for tools that read the disk by themselves. */
  readonly inMemory: ReadonlyMap<string, string>;
}

export const disk: FileSystem = {
  readBytes: (path) => unlessFailing(() => readFileSync(path)),
  kindOf: (path) => {
    const stats = unlessFailing(() => statSync(path, { throwIfNoEntry: false }));
    if (stats?.isDirectory()) return "directory";
    return stats?.isFile() ? "file" : undefined;
  },
  list: (directory) => unlessFailing(() => readdirSync(directory).sort()) ?? [],
  realPath: (path) => absolutePath(unlessFailing(() => realpathSync.native(path)) ?? path),
  inMemory: new Map(),
};

function unlessFailing<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Lays texts, keyed by absolute path, over another file system. */
export function withOverlay(base: FileSystem, files: ReadonlyMap<string, string>): FileSystem {
  if (files.size === 0) return base;
  const folders = new Map<string, Set<string>>();
  for (const file of files.keys()) {
    for (let path = file; path !== posix.dirname(path); path = posix.dirname(path)) {
      const parent = posix.dirname(path);
      folders.set(parent, (folders.get(parent) ?? new Set<string>()).add(posix.basename(path)));
    }
  }
  return {
    readBytes: (path) => {
      const text = files.get(path);
      return text === undefined ? base.readBytes(path) : new TextEncoder().encode(text);
    },
    kindOf: (path) => {
      if (files.has(path)) return "file";
      return folders.has(path) ? "directory" : base.kindOf(path);
    },
    list: (directory) => [...new Set([...base.list(directory), ...(folders.get(directory) ?? [])])].sort(),
    realPath: (path) => (files.has(path) ? path : base.realPath(path)),
    inMemory: new Map([...base.inMemory, ...files]),
  };
}
