import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { isRunning, isSystemError } from "./scratch.ts";

const RETRY_MS = 25;
/** A lock is created and then filled. One that stays empty for this long lost its owner in between. */
const UNSIGNED_MS = 2000;
/** Process ids are reused, so even a lock whose owner seems alive expires. */
const EXPIRY_MS = 15 * 60 * 1000;

/** Runs `work` while no other build holds the lock file. A killed build's lock is taken over at once. */
export async function withLock<Result>(
  path: string,
  signal: AbortSignal,
  work: () => Promise<Result>,
): Promise<Result> {
  while (!tryLock(path)) await sleep(RETRY_MS, undefined, { signal });
  try {
    return await work();
  } finally {
    rmSync(path, { force: true });
  }
}

/** Hands a lock that this process holds to another, or takes it back. */
export function signLock(path: string, owner: number): void {
  try {
    // In place, since that needs no space on a full disk.
    writeFileSync(path, String(owner).padEnd(10), { flag: "r+" });
  } catch (error) {
    if (!isSystemError(error)) throw error;
  }
}

function tryLock(path: string): boolean {
  try {
    writeFileSync(path, String(process.pid), { flag: "wx" });
    return true;
  } catch (error) {
    if (!isSystemError(error) || error.code !== "EEXIST") throw error;
    if (isAbandoned(path)) rmSync(path, { force: true });
    return false;
  }
}

function isAbandoned(path: string): boolean {
  try {
    const owner = Number(readFileSync(path, "utf8"));
    const age = Date.now() - statSync(path).mtimeMs;
    return owner > 0 ? !isRunning(owner) || age > EXPIRY_MS : age > UNSIGNED_MS;
  } catch (error) {
    if (isSystemError(error) && error.code === "ENOENT") return false;
    throw error;
  }
}
