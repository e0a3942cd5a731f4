import { disk } from "../project/file-system.ts";
import { answerTo, type Observation, stillHold } from "./observations.ts";

/** What to watch after each of a series of builds. */
export class WatchedInputs {
  #last: readonly Observation[] = [];
  readonly #reads = new Map<string, Observation>();
  #changedLastTime: ReadonlySet<string> = new Set();

  /** For what build logic read by itself. The system's own files, such as devices, have no lasting content. */
  noteRead(path: string): void {
    const probe = disk.kindOf(path) === "directory" ? "listing" : "status";
    if (!this.#reads.has(path) && !/^\/(?:dev|proc|sys)\//.test(path)) {
      this.#reads.set(path, [probe, path, answerTo(probe, path)]);
    }
  }

  /** A build that a fault ended has no inputs, so those of the one before it serve. */
  after(inputs: readonly Observation[]): readonly Observation[] {
    const reads = [...this.#reads.values()];
    this.#reads.clear();
    const changed = new Set(reads.flatMap((read) => (stillHold([read]) ? [] : read[1])));
    // What changes during two builds in a row is written by the build, and would start one after another for ever.
    const settled = reads.map((read) => (this.#changedLastTime.has(read[1]) ? renewed(read) : read));
    this.#changedLastTime = changed;
    this.#last = inputs.length > 0 ? [...inputs, ...settled] : this.#last.map(renewed);
    return this.#last;
  }
}

function renewed([probe, subject]: Observation): Observation {
  return [probe, subject, answerTo(probe, subject)];
}
