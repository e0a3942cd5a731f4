/** Node cannot swap two folders in one step. So another process stands by, to undo the renames of a build that dies. */
import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { installedPath } from "../project/installation.ts";
import type { Change } from "./changes.ts";
import { signLock } from "./lock.ts";

export interface Journal {
  readonly directory: string;
  readonly lock: string;
  readonly changes: readonly Change[];
}

/** A shell starts in a moment, where Node would not. Its input ends when this process does. */
const STAND_BY = 'read -r _; exec "$@"';

/** Gives what dismisses it. Until then it holds the lock, so that the next build waits for its work. */
export function startGuardian(journal: Journal, scratch: string): () => void {
  if (process.platform === "win32") return () => {};
  const path = `${scratch}/journal.json`;
  writeFileSync(path, JSON.stringify(journal));
  const command = [process.execPath, installedPath("dist/undo.js"), path];
  // A group of its own keeps it from a signal that is sent to ours.
  const guardian = spawn("/bin/sh", ["-c", STAND_BY, "sh", ...command], {
    stdio: ["pipe", "ignore", "ignore"],
    detached: true,
    env: {},
  });
  // A system with no shell builds without one.
  guardian.on("error", () => {});
  const dismiss = (): void => {
    guardian.kill("SIGKILL");
    signLock(journal.lock, process.pid);
  };
  if (guardian.pid !== undefined) signLock(journal.lock, guardian.pid);
  return dismiss;
}
