import { pathToFileURL } from "node:url";
import type { Position, Range } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { type Evaluated, isEvaluated } from "../directives/build-logic.ts";
import type { Identifier } from "../syntax/ast.ts";
import { type ParseResult, parse } from "../syntax/parse.ts";
import { findAll } from "../syntax/traversal.ts";
import { twinsIn } from "./branches.ts";
import type { Finding, Verdict } from "./evaluation.ts";
import { asPlainTypeScript } from "./plain-typescript.ts";
import { type RewrittenText, type Side, type Span, spanFollower } from "./rewritten-text.ts";

const RESULT_KINDS = new Map([
  ["RunDirective", "value"],
  ["IfDirective", "branch"],
  ["InsertDirective", "insertion"],
]);

/** One version of a file: as it was written, as TypeScript is shown it, and with what the last check found in it. */
export class SourceFile {
  readonly parsed: ParseResult;
  readonly directives: readonly Evaluated[];
  readonly twins: readonly (readonly Identifier[])[];
  readonly plain: RewrittenText;
  readonly #documents: Readonly<Record<Side, TextDocument>>;
  /** Finds in this text a span of the one that was checked. */
  readonly follow: (span: Span) => Span | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
    readonly verdict: Verdict | undefined,
  ) {
    this.parsed = parse(text, path);
    this.directives = findAll(this.parsed.component, isEvaluated);
    this.twins = twinsIn(this.parsed.component);
    this.follow = spanFollower(verdict?.text ?? text, text);
    this.plain = asPlainTypeScript(this.parsed, (directive) => {
      const result = this.findingsOn(directive)[0]?.result;
      return result?.kind === "insertion" ? result.text : undefined;
    });
    const documentOf = (content: string): TextDocument => TextDocument.create(pathToFileURL(path).href, "", 0, content);
    this.#documents = { written: documentOf(text), rewritten: documentOf(this.plain.text) };
  }

  /** Nothing once the directive has been edited, until the next check. */
  findingsOn(directive: Evaluated): Finding[] {
    const { start, end } = directive.origin;
    const length = (directive.kind === "IfDirective" ? directive.condition.origin.end : end) - start;
    return (this.verdict?.findings ?? []).filter(
      (finding) =>
        finding.result.kind === RESULT_KINDS.get(directive.kind) &&
        this.follow({ start: finding.start, end: finding.start + length })?.start === start,
    );
  }

  /** The branches that no artifact keeps. */
  droppedSpans(): Span[] {
    return this.directives.flatMap((directive) => {
      if (directive.kind !== "IfDirective") return [];
      const outcomes = new Set(this.findingsOn(directive).map(({ result }) => "isTrue" in result && result.isTrue));
      const dropped = outcomes.size !== 1 ? [] : outcomes.has(true) ? directive.whenFalse : directive.whenTrue;
      const [first, last] = [dropped[0], dropped.at(-1)];
      return first && last ? [{ start: first.origin.start, end: last.origin.end }] : [];
    });
  }

  spanOf({ start, end }: Range, side: Side = "written"): Span {
    return { start: this.#documents[side].offsetAt(start), end: this.#documents[side].offsetAt(end) };
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.#documents.written.positionAt(start), end: this.#documents.written.positionAt(end) };
  }

  /** `position` is on the other side. */
  positionIn(side: Side, position: Position): Position {
    const offset = this.#documents[side === "written" ? "rewritten" : "written"].offsetAt(position);
    return this.#documents[side].positionAt(this.plain.offsetIn(side, offset));
  }

  isGenerated(rewritten: Range): boolean {
    return this.plain.isGenerated(this.spanOf(rewritten, "rewritten"));
  }
}
