import { pathToFileURL } from "node:url";
import {
  type Diagnostic,
  DiagnosticSeverity,
  DiagnosticTag,
  type FullDocumentDiagnosticReport,
  type Range,
} from "vscode-languageserver/node.js";
import { isLabels } from "../check/native-syntax.ts";
import type { Wording } from "../diagnostics/diagnostic.ts";
import { LineIndex } from "../diagnostics/line-index.ts";
import type { Node } from "../syntax/ast.ts";
import { findAll } from "../syntax/traversal.ts";
import { isIf } from "./branches.ts";
import { contains, type Span } from "./rewritten-text.ts";
import type { SourceFile } from "./source-file.ts";
import { translate } from "./translation.ts";
import type { EditorWorkspace } from "./workspace.ts";

/** TypeScript's numbers for a name, a member, an export or a module that it cannot find. */
const NOT_FOUND = [2304, 2305, 2307, 2339, 2503, 2551, 2552, 2584, 2614, 2724, 2882];
/** For a misplaced `await`, a computed name, and an enum's member that is no constant. Directives allow them. */
const ALLOWED_IN_DIRECTIVES = [1103, 1169, 1170, 1308, 2311, 18033, 18037];
/** For unreachable code and a second default export, which come of keeping both branches. */
const CAUSED_BY_BRANCHES = [2528, 7027];

/** Our parser's errors if there are any, and otherwise TypeScript's, with those of the last check. */
export async function problemsOf(file: SourceFile, workspace: EditorWorkspace): Promise<Diagnostic[]> {
  if (file.parsed.diagnostics.length > 0) {
    return file.parsed.diagnostics.map((error) => problemAt(file.rangeOf(error.origin ?? { start: 0, end: 0 }), error));
  }
  const live = await typeProblemsOf(file, workspace);
  const isRepeat = ({ range, message }: Diagnostic): boolean =>
    live.some((other) => other.range.start.line === range.start.line && message.includes(`(TS${other.code})`));
  const dimmed = file.droppedSpans().map(
    (span): Diagnostic => ({
      range: file.rangeOf(span),
      severity: DiagnosticSeverity.Hint,
      tags: [DiagnosticTag.Unnecessary],
      source: "sempiler",
      message: "No artifact keeps this branch.",
    }),
  );
  return [...live, ...checkedProblemsOf(file).filter((problem) => !isRepeat(problem)), ...dimmed];
}

/** Those of the last check, where the text has not changed since. */
export function checkedProblemsOf(file: SourceFile): Diagnostic[] {
  const lines = new LineIndex(file.verdict?.text ?? "");
  return (file.verdict?.diagnostics ?? []).flatMap((diagnostic) => {
    const { line, column, excerpt } = diagnostic;
    const start = lines.offsetOf({ line: (line ?? 1) - 1, column: (column ?? 1) - 1 });
    const span = file.follow({ start, end: start + (excerpt ? excerpt.end - excerpt.start : 0) });
    return span ? [problemAt(file.rangeOf(span), diagnostic)] : [];
  });
}

function problemAt(
  range: Range,
  { severity, code, ...wording }: Wording & { severity: string; code: string },
): Diagnostic {
  return {
    range,
    severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: "sempiler",
    code,
    message: describe(wording),
  };
}

export function describe({ message, notes = [], help }: Wording): string {
  return [message, ...notes, ...(help ? [`help: ${help}`] : [])].join("\n");
}

async function typeProblemsOf(file: SourceFile, workspace: EditorWorkspace): Promise<Diagnostic[]> {
  const { items } = await workspace.service.ask<FullDocumentDiagnosticReport>("textDocument/diagnostic", {
    textDocument: { uri: pathToFileURL(file.path).href },
  });
  const written = items.filter(({ range }) => !file.isGenerated(range));
  const isDoubtful = doubtsAbout(file, workspace);
  return translate(written, "written", file, workspace).filter((problem) => !isDoubtful(problem));
}

/** TypeScript sees every branch at once, and only the inserted code that is known. What may come of that is left to a check. */
function doubtsAbout(file: SourceFile, workspace: EditorWorkspace): (problem: Diagnostic) => boolean {
  const spansOf = (nodes: readonly Node[]): Span[] => nodes.map(({ origin }) => origin);
  const unchecked = [...file.droppedSpans(), ...spansOf(findAll(file.parsed.component, hasArgumentLabels))];
  const branches = spansOf(file.directives.filter(isIf).flatMap((node) => [...node.whenTrue, ...node.whenFalse]));
  const twinNames = new Set(file.twins.flat().map(({ name }) => name));
  const mayLackNames = workspace.files.some(hasUnknownInsertion);
  const lines = file.text.split(/\r\n?|\n/);

  return ({ range, code }) => {
    const { start } = file.spanOf(range);
    const isIn = (spans: readonly Span[]): boolean => spans.some((span) => contains(span, start));
    const isOneOf = (codes: readonly number[]): boolean => codes.includes(Number(code));
    return (
      isIn(unchecked) ||
      (isOneOf(NOT_FOUND) && (mayLackNames || isIn(branches))) ||
      (isOneOf(ALLOWED_IN_DIRECTIVES) && isIn(spansOf(file.directives))) ||
      (isOneOf(CAUSED_BY_BRANCHES) && branches.length > 0) ||
      (lines[range.start.line] ?? "").split(/[^\p{ID_Continue}$]+/u).some((word) => twinNames.has(word))
    );
  };
}

function hasUnknownInsertion(file: SourceFile): boolean {
  return file.directives.some(
    (node) => node.kind === "InsertDirective" && node.position !== "expression" && file.findingsOn(node).length === 0,
  );
}

/** Swift's labels are written as a spread object, which TypeScript takes for a mistake. */
function hasArgumentLabels(node: Node): node is Node {
  return node.children.some(isLabels);
}
