import { relativePath } from "../project/paths.ts";
import type { Diagnostic, Severity } from "./diagnostic.ts";
import { LineIndex } from "./line-index.ts";

/** A diagnostic as plain data, as the API and `--json` give it. Lines and columns start at 1. */
export interface LocatedDiagnostic {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  /** Relative to the current folder. Null, like the line and column, when no file is at fault. */
  readonly file: string | null;
  readonly line: number | null;
  readonly column: number | null;
  readonly help?: string | undefined;
  readonly notes?: readonly string[] | undefined;
  readonly excerpt?: Excerpt | undefined;
}

/** The line at fault, or the part of it that fits a screen, with the range to underline. */
export interface Excerpt {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const EXCERPT_REACH = 100;

/** Finds each diagnostic's line, and drops those that several artifacts reported alike. */
export function locateAll(diagnostics: readonly Diagnostic[], cwd: string): LocatedDiagnostic[] {
  const indexes = new Map<string, LineIndex>();
  const located = diagnostics.map(({ origin, ...wording }): LocatedDiagnostic => {
    if (origin === undefined) return { ...wording, file: null, line: null, column: null };
    const { path, text } = origin.source;
    const index = indexes.get(text) ?? new LineIndex(text);
    indexes.set(text, index);
    const { line, column } = index.positionOf(origin.start);
    const excerpt = excerptOf(index.textOf(line), column, origin.end - origin.start);
    return { ...wording, file: relativePath(cwd, path), line: line + 1, column: column + 1, excerpt };
  });
  return withoutRepeats(located);
}

export function withoutRepeats(diagnostics: readonly LocatedDiagnostic[]): LocatedDiagnostic[] {
  const keyOf = ({ code, message, file, line, column, notes }: LocatedDiagnostic): string =>
    JSON.stringify([code, message, file, line, column, notes]);
  return [...new Map(diagnostics.map((diagnostic) => [keyOf(diagnostic), diagnostic])).values()];
}

function excerptOf(line: string, column: number, length: number): Excerpt {
  const from = Math.max(0, column - EXCERPT_REACH);
  const to = Math.min(line.length, column + EXCERPT_REACH);
  const lead = from > 0 ? "…" : "";
  const text = lead + line.slice(from, to) + (to < line.length ? "…" : "");
  const start = lead.length + column - from;
  return { text, start, end: start + Math.max(0, Math.min(length, to - column)) };
}
