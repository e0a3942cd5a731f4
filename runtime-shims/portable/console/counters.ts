/** The counts and stopwatches that `console` keeps by label. */
import { zeroPadded } from "../digits.ts";
import { log, printErrorLine, printLine } from "./console.ts";

const COUNTS = new Map<string, number>();
const START_TIMES = new Map<string, number>();

export function count(label = "default"): void {
  const total = (COUNTS.get(`${label}`) ?? 0) + 1;
  COUNTS.set(`${label}`, total);
  printLine(`${label}: ${total}`);
}

export function countReset(label = "default"): void {
  if (!COUNTS.delete(`${label}`)) printErrorLine(`Warning: Count for '${label}' does not exist`);
}

export function time(label = "default"): void {
  if (START_TIMES.has(label)) printErrorLine(`Warning: Label '${label}' already exists for console.time()`);
  else START_TIMES.set(label, Runtime.elapsed());
}

export function timeLog(label = "default", ...values: unknown[]): void {
  const start = START_TIMES.get(label);
  if (start === undefined) printErrorLine(`Warning: No such label '${label}'`);
  else log("%s: %s", label, durationText(Runtime.elapsed() - start), ...values);
}

export function timeEnd(label = "default"): void {
  timeLog(label);
  START_TIMES.delete(label);
}

function durationText(milliseconds: number): string {
  if (milliseconds < 1000) return `${Number(milliseconds.toFixed(3))}ms`;
  const seconds = ((milliseconds % 60000) / 1000).toFixed(3);
  const minutes = Math.floor(milliseconds / 60000);
  if (minutes === 0) return `${seconds}s`;
  if (minutes < 60) return `${minutes}:${seconds.padStart(6, "0")} (m:ss.mmm)`;
  return `${Math.floor(minutes / 60)}:${zeroPadded(minutes % 60, 2)}:${seconds.padStart(6, "0")} (h:mm:ss.mmm)`;
}
