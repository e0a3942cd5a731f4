import { hash } from "node:crypto";
import { readdirSync, statSync } from "node:fs";
import { fingerprintOf } from "../../consumers/toolchain.ts";
import { disk, type FileSystem } from "../project/file-system.ts";
import { isDeclarationFile, isSearched, isSourceFile } from "../project/paths.ts";

const digest = (content: string | Uint8Array | undefined): string =>
  content === undefined ? "missing" : hash("sha1", content, "base64");

function statusOf(path: string): string {
  try {
    const { size, mtimeMs, ctimeMs, ino } = statSync(path);
    return `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
  } catch {
    return "missing";
  }
}

function filesBelow(folder: string, isWanted: (path: string) => boolean): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      if (!entry.isDirectory()) return isWanted(path) ? path : [];
      return isSearched(entry.name) ? filesBelow(path, isWanted) : [];
    });
  } catch {
    return [];
  }
}

/** Each question that a build can ask of the world around it. */
const probes = {
  content: (path: string) => digest(disk.readBytes(path)),
  /** Cheaper than `content`, for files that nobody edits by hand. */
  status: statusOf,
  kind: (path: string) => disk.kindOf(path) ?? "missing",
  listing: (path: string) => digest(disk.list(path).join("/")),
  realPath: (path: string) => disk.realPath(path),
  /** A new `.d.ts` file can change what a program means without being imported. */
  declarationsIn: (folder: string) => digest(disk.list(folder).filter(isDeclarationFile).join("/")),
  declarationsBelow: (folder: string) => digest(filesBelow(folder, isDeclarationFile).join("\n")),
  sourcesBelow: (folder: string) => digest(filesBelow(folder, isSourceFile).join("\n")),
  /** Kept as a digest, since a variable may hold a secret. */
  variable: (name: string) => digest(process.env[name]),
  tool: fingerprintOf,
} satisfies Record<string, (subject: string) => string>;

export type Probe = keyof typeof probes;
export type Observation = readonly [probe: Probe, subject: string, answer: string];

export function answerTo(probe: Probe, subject: string): string {
  return probes[probe](subject);
}

/** A result may be reused for as long as everything that was observed in making it still holds. */
export function stillHold(observations: readonly Observation[]): boolean {
  return observations.every(([probe, subject, answer]) => answerTo(probe, subject) === answer);
}

export function pathsIn(observations: readonly Observation[]): string[] {
  return observations.filter(([probe]) => probe !== "variable" && probe !== "tool").map(([, subject]) => subject);
}

export class Observer {
  readonly #seen = new Map<string, Observation>();

  /** Cleared when something runs that may read anything at all, such as build logic that imports `node:fs`. */
  isComplete = true;

  /** The disk, with every answer noted. */
  readonly files: FileSystem = {
    readBytes: (path) => this.#noting("content", path, disk.readBytes(path), digest),
    kindOf: (path) => this.#noting("kind", path, disk.kindOf(path), (kind) => kind ?? "missing"),
    list: (path) => this.#noting("listing", path, disk.list(path), (names) => digest(names.join("/"))),
    realPath: (path) => this.#noting("realPath", path, disk.realPath(path), (real) => real),
    inMemory: disk.inMemory,
  };

  get observations(): Observation[] {
    return [...this.#seen.values()];
  }

  observe(probe: Probe, subject: string): string {
    const known = this.#seen.get(`${probe} ${subject}`)?.[2];
    return known ?? this.#noting(probe, subject, answerTo(probe, subject), (answer) => answer);
  }

  /** For a file that the build has written, which must not start another. */
  forget(path: string): void {
    for (const [key, [, subject]] of this.#seen) if (subject === path) this.#seen.delete(key);
  }

  /** The first answer stays, so a file that changes during the build makes the result stale. */
  #noting<Value>(probe: Probe, subject: string, value: Value, answerOf: (value: Value) => string): Value {
    const key = `${probe} ${subject}`;
    if (!this.#seen.has(key)) this.#seen.set(key, [probe, subject, answerOf(value)]);
    return value;
  }
}
