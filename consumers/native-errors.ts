/** What javac or swiftc says about generated code, moved to the TypeScript that it came from. */
import { posix } from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { Diagnostic } from "../src/diagnostics/diagnostic.ts";
import type { Origin } from "../src/syntax/origin.ts";
import { nativeError } from "./diagnostics.ts";

/** For each generated file, where its statements came from, by ascending line. Lines count from 0. */
export type LineOrigins = ReadonlyMap<string, readonly { readonly line: number; readonly origin: Origin }[]>;

const ERROR_LINE = /^(.+\.(?:java|swift)):(\d+)(?::\d+)?: error: (.*)$/;
/** The lines in which javac goes on to explain, as against those that quote the generated code. */
const DETAIL_LINE = /^\s+((?:symbol|location|required|found|reason):.*)$/;

/** The first error, with the others as notes. Undefined unless each has a place in the TypeScript. */
export function locatedError(command: string, output: string, origins: LineOrigins): Diagnostic | undefined {
  const errors: { origin: Origin; message: string; notes: string[] }[] = [];
  for (const text of stripVTControlCharacters(output).split(/\r?\n/)) {
    const [, path = "", line, message = ""] = ERROR_LINE.exec(text) ?? [];
    const [, detail] = DETAIL_LINE.exec(text) ?? [];
    if (detail) errors.at(-1)?.notes.push(detail.replace(/\s+/g, " "));
    if (line === undefined) continue;
    const file = path.replaceAll("\\", "/");
    const [, marks] = [...origins].find(([name]) => file === name || file.endsWith(`/${name}`)) ?? [];
    const origin = marks?.findLast((mark) => mark.line < Number(line))?.origin;
    if (!origin) return undefined;
    errors.push({ origin, message, notes: [] });
  }
  const [first, ...others] = errors;
  const further = others
    .filter(({ origin }) => origin !== first?.origin)
    .map(({ origin, message }) => `${placeOf(origin)}: ${message}`);
  return first && nativeError(first.origin, command, first.message, [...first.notes, ...new Set(further)]);
}

function placeOf({ source, start }: Origin): string {
  return `${posix.basename(source.path)}:${source.text.slice(0, start).split(/\r\n?|\n/).length}`;
}
