import { type FSWatcher, watch } from "node:fs";
import { posix } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { disk } from "../project/file-system.ts";
import { isInPackage } from "../project/paths.ts";
import { type Observation, pathsIn, stillHold } from "./observations.ts";

/** An editor's save is often several events. */
const SETTLE_MS = 30;
/** Finds what events miss: changes in packages, in folders that did not exist, and on network disks. */
const POLL_MS = 1000;

/**
 * Resolves once something that a build observed is no longer so, which may already be the case.
 * Events only say when to look, so the build's own writes and saves that change nothing start no build.
 */
export async function nextChange(observations: readonly Observation[], signal: AbortSignal): Promise<void> {
  let stirred = new AbortController();
  const paths = pathsIn(observations).filter((path) => !isInPackage(path));
  const folders = new Set(paths.map((path) => (disk.kindOf(path) === "directory" ? path : posix.dirname(path))));
  const stir = (): void => stirred.abort();
  const watchers = [...folders].flatMap((folder) => tryWatch(folder, stir) ?? []);
  // `AbortSignal.any` would leave an entry in the caller's signal for each turn.
  signal.addEventListener("abort", stir);
  try {
    while (stillHold(observations)) {
      await sleep(POLL_MS, undefined, { signal: stirred.signal }).catch(() => {});
      stirred = new AbortController();
      await sleep(SETTLE_MS, undefined, { signal });
    }
  } finally {
    signal.removeEventListener("abort", stir);
    for (const watcher of watchers) watcher.close();
  }
}

function tryWatch(folder: string, onEvent: () => void): FSWatcher | undefined {
  try {
    return watch(folder, onEvent).on("error", onEvent);
  } catch {
    return undefined;
  }
}
