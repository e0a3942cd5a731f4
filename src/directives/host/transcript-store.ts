import { createHash, randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import * as z from "zod/mini";
import { installedPath } from "../../project/installation.ts";
import type { Transcript } from "./replay.ts";

const transcript = z.array(z.union([z.object({ sent: z.string() }), z.object({ received: z.string() })]));

export interface TranscriptStore {
  load(): Transcript;
  save(transcript: Transcript): void;
}

/** Keeps the last conversation about `subject`. A store that is damaged or cannot be written only costs time. */
export function openTranscriptStore(directory: string, subject: string): TranscriptStore {
  const folder = `${directory}/build-logic`;
  const path = `${folder}/${digest(subject)}.json`;
  /** The first line of the file: it vouches both for the rest and for the surroundings that it was made in. */
  const seal = (body: string): string => digest(surroundings() + body);
  return {
    load: () => {
      try {
        const [first, body = ""] = readFileSync(path, "utf8").split("\n");
        return first === seal(body) ? transcript.parse(JSON.parse(body)) : [];
      } catch {
        return [];
      }
    },
    save: (entries) => {
      const body = JSON.stringify(entries);
      const draft = `${path}.${randomUUID()}`;
      try {
        mkdirSync(folder, { recursive: true });
        writeFileSync(`${directory}/.gitignore`, "*\n");
        writeFileSync(draft, `${seal(body)}\n${body}`);
        renameSync(draft, path);
      } catch {
        if (existsSync(draft)) rmSync(draft);
      }
    },
  };
}

/** What JavaScript's own functions depend on, and the version of the program that runs build logic. */
function surroundings(): string {
  const { TZ, LANG, LC_ALL, LC_MESSAGES, NODE_OPTIONS } = process.env;
  const offsets = [0, 1.7e12, 1.72e12].map((time) => new Date(time).toString());
  const program = statSync(installedPath("dist/build-time/main.js")).mtimeMs;
  return JSON.stringify([
    process.versions,
    process.arch,
    TZ,
    LANG,
    LC_ALL,
    LC_MESSAGES,
    NODE_OPTIONS,
    offsets,
    program,
  ]);
}

function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}
