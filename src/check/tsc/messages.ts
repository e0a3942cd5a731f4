import { toRootedDirectoryPath, toRootedFilePath } from "typescript/path";
import {
  type Diagnostic,
  DiagnosticCategory,
  formatDiagnostics,
  formatDiagnosticsWithColorAndContext,
} from "typescript/sync";
import { LineIndex } from "../../diagnostics/line-index.ts";
import type { Origin } from "../../syntax/origin.ts";

/** One of TypeScript's own diagnostics, in the form that TypeScript 7 gives. */
export type TscMessage = Diagnostic;

export function isTscError({ category }: TscMessage): boolean {
  return category === DiagnosticCategory.Error;
}

/** Of a longer range, tsc shows two lines at each end. */
const LINES_AT_EACH_END = 2;

export function placedAt(message: TscMessage, { source, start, end }: Origin): TscMessage {
  const index = new LineIndex(source.text);
  const [first, last] = [index.positionOf(start), index.positionOf(end)];
  const lines = Array.from({ length: last.line - first.line + 1 }, (_, offset) => first.line + offset);
  return {
    ...message,
    fileName: toRootedFilePath(source.path, toRootedDirectoryPath(process.cwd(), undefined)),
    pos: start,
    end,
    startPosition: { line: first.line, character: first.column },
    endPosition: { line: last.line, character: last.column },
    sourceLines: lines
      .filter((line) => line < first.line + LINES_AT_EACH_END || line > last.line - LINES_AT_EACH_END)
      .map((line) => ({ line, text: index.textOf(line) })),
  };
}

export function formatMessages(messages: readonly TscMessage[], cwd: string, isPretty: boolean): string {
  const host = {
    getCurrentDirectory: () => toRootedDirectoryPath(cwd, undefined),
    getCanonicalFileName: (name: string) => name,
    getNewLine: () => "\n",
  };
  if (!isPretty) return formatDiagnostics(messages, host);
  return messages.map((message) => `${formatDiagnosticsWithColorAndContext([message], host)}\n`).join("");
}
