import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { disk } from "../project/file-system.ts";
import { absolutePath } from "../project/paths.ts";

export type Content = string | Uint8Array;

/** A name holds its owner's process id, so that a later build can tell what a killed one left behind. */
const SCRATCH_NAME = /^\.sempiler-(\d+)-\w{6}$/;

/** Lends a new folder inside `parent`, and removes it afterwards. */
export async function withScratch<Result>(parent: string, use: (folder: string) => Promise<Result>): Promise<Result> {
  mkdirSync(parent, { recursive: true });
  for (const name of disk.list(parent)) {
    const owner = SCRATCH_NAME.exec(name)?.[1];
    if (owner !== undefined && !isRunning(Number(owner))) discard(`${parent}/${name}`);
  }
  const folder = absolutePath(mkdtempSync(`${parent}/.sempiler-${process.pid}-`));
  try {
    return await use(folder);
  } finally {
    discard(folder);
  }
}

function discard(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch {
    // It is another user's, or still in use: a later build tries again.
  }
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return isSystemError(error) && error.code === "EPERM";
  }
}

export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && "syscall" in error;
}

export function writeWithFolders(path: string, content: Content, mode: number = 0o666): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content, { mode });
}
