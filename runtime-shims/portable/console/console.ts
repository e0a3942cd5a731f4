import { format } from "./format.ts";
import { DEFAULT_DEPTH, inspect } from "./inspect.ts";
import { indentLines } from "./layout.ts";

/** The indentation of each group that is open. */
const GROUPS: string[] = [];

function grouped(text: string): string {
  const indentation = GROUPS.join("");
  return indentation === "" ? text : indentation + indentLines(text, indentation);
}

export function printLine(text: string): void {
  Runtime.print(grouped(text));
}

export function printErrorLine(text: string): void {
  Runtime.printError(grouped(text));
}

export function log(...values: unknown[]): void {
  printLine(format(values));
}

export function error(...values: unknown[]): void {
  printErrorLine(format(values));
}

export function trace(...values: unknown[]): void {
  printErrorLine(values.length === 0 ? "Trace" : `Trace: ${format(values)}`);
}

export function assert(condition?: unknown, ...values: unknown[]): void {
  if (!condition) printErrorLine(values.length === 0 ? "Assertion failed" : `Assertion failed: ${format(values)}`);
}

export function dir(value?: unknown, options?: { readonly depth?: number | null; readonly colors?: boolean }): void {
  for (const name of Object.keys(options ?? {})) {
    if (name !== "depth" && (name !== "colors" || options?.colors)) {
      Runtime.fault(`console.dir does not support the option \`${name}\``);
    }
  }
  const depth = options?.depth;
  printLine(inspect(value, depth === null ? Number.POSITIVE_INFINITY : (depth ?? DEFAULT_DEPTH)));
}

export function group(...labels: unknown[]): void {
  if (labels.length > 0) printLine(format(labels));
  GROUPS.push("  ");
}

export function groupEnd(): void {
  GROUPS.pop();
}
