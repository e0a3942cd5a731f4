import { type Hover, MarkupKind, type Position } from "vscode-languageserver/node.js";
import type { Evaluated } from "../directives/build-logic.ts";
import type { DirectiveResult } from "../directives/expansion.ts";
import { contains, type Span } from "./rewritten-text.ts";
import type { SourceFile } from "./source-file.ts";

const LONGEST_RESULT = 2000;

/** On the keyword of a `#run`, an `#if` or an `#insert`: what it left, for each artifact. */
export function directiveHover(file: SourceFile, position: Position, isTrusted: boolean): Hover | undefined {
  const { start } = file.spanOf({ start: position, end: position });
  const directive = file.directives.find((candidate) => contains(keywordOf(candidate), start));
  if (directive === undefined || directive.kind === "AssertDirective" || directive.kind === "CompilerDirective") {
    return undefined;
  }
  const artifactsByResult = new Map<string, string[]>();
  for (const { artifact, result } of file.findingsOn(directive)) {
    const shown = codeBlockOf(result);
    artifactsByResult.set(shown, [...(artifactsByResult.get(shown) ?? []), ...(artifact ? [artifact] : [])]);
  }
  const sections = [...artifactsByResult].map(([shown, artifacts]) =>
    artifactsByResult.size > 1 && artifacts.length > 0 ? `For ${artifacts.join(", ")}:\n${shown}` : shown,
  );
  const absence = isTrusted
    ? "No result yet. Build logic runs when the file is saved."
    : "No result, since build logic runs only in a trusted workspace.";
  const value = sections.join("\n") || absence;
  return { contents: { kind: MarkupKind.Markdown, value }, range: file.rangeOf(keywordOf(directive)) };
}

function keywordOf({ origin: { source, start } }: Evaluated): Span {
  const keyword = /#?\w*/y;
  keyword.lastIndex = start;
  return { start, end: start + (keyword.exec(source.text)?.[0].length ?? 0) };
}

function codeBlockOf(result: DirectiveResult): string {
  const whole = result.kind === "branch" ? String(result.isTrue) : result.text;
  const text = whole.length > LONGEST_RESULT ? `${whole.slice(0, LONGEST_RESULT)}…` : whole;
  // A fence is longer than any run of backticks in what it holds.
  const fence = "`".repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `${fence}typescript\n${text}\n${fence}`;
}
