import type { Comment, LineBreaks } from "../ast.ts";

const INDENT = "  ";
/** Deeper lines are not indented further, which keeps the size of the output linear. */
const DEEPEST_INDENT = 40;
/** Two of one of these in a row would be read as another operator. */
const FUSING = "+-<";
const OPENERS = "([{";
const CLOSERS = ")]}";
const LINE_END = /\r\n|[\r\n]/;

export interface OpenSpan {
  start: number;
  end: number;
}

/** Collects text. Spaces and line breaks wait for the next token, so no line ends with a space. */
export class Writer {
  /** The indentation of the current line, or of the one about to start. */
  indent = 0;
  /** The indentation of the line where the current statement or list item began. */
  anchor = 0;
  private readonly chunks: string[] = [];
  private length = 0;
  private lastCharacter = "";
  private spacePending = false;
  private breaksPending = 0;
  /** Set while a comment is the last thing written. */
  private lastComment: Comment | undefined;
  private lineHeld = false;
  private afterLine: Comment[] = [];
  private startsPending: OpenSpan[] = [];

  /** A space at either end of `text` is only a wish for one. */
  write(text: string): void {
    const token = text.trim();
    if (text.startsWith(" ") || (FUSING.includes(this.lastCharacter) && token[0] === this.lastCharacter)) this.space();
    if (token !== "") {
      this.verbatim(token);
      this.lastCharacter = token.slice(-1);
    }
    if (text.endsWith(" ")) this.space();
  }

  verbatim(text: string): void {
    if (this.lastComment && !CLOSERS.includes(text)) this.space();
    this.flush();
    for (const span of this.startsPending) span.start = this.length;
    if (this.startsPending.length > 0) this.startsPending = [];
    this.lineHeld = false;
    this.append(text);
  }

  space(): void {
    this.spacePending = true;
  }

  /** Keeps the next token on this line, as after `return`. Comments before it move to the end of the line. */
  holdLine(): void {
    this.lineHeld = true;
  }

  breakLine(breaks: LineBreaks, indent: number): void {
    if (breaks === 0 || this.lineHeld) return;
    this.breaksPending = Math.max(this.breaksPending, breaks);
    this.indent = indent;
  }

  comment(comment: Comment, indent: number): void {
    if (this.lineHeld && !isInline(comment)) {
      this.afterLine.push(comment);
      return;
    }
    this.breakLine(comment.breaksBefore, indent);
    if (!OPENERS.includes(this.lastCharacter)) this.space();
    this.flush();
    this.appendComment(comment);
    if (isLineComment(comment)) this.breakLine(1, indent);
  }

  /** Never breaks the line, so it is safe after any token. */
  trailingComment(comment: Comment): void {
    if (isInline(comment) && this.afterLine.length === 0 && this.breaksPending === 0) this.append(` ${comment.text}`);
    else this.afterLine.push(comment);
  }

  /** The span starts at the next token, after any comments. */
  openSpan(): OpenSpan {
    const span = { start: this.length, end: this.length };
    this.startsPending.push(span);
    return span;
  }

  closeSpan(span: OpenSpan): void {
    if (this.startsPending.at(-1) === span) this.startsPending.pop();
    span.end = this.length;
  }

  finish(): string {
    this.endLine();
    if (this.breaksPending > 0 && this.length > 0) this.append("\n");
    return this.chunks.join("");
  }

  private flush(): void {
    if (this.length > 0 && this.breaksPending > 0) {
      this.endLine();
      this.append("\n".repeat(this.breaksPending) + this.margin());
    } else if (this.length > 0 && this.spacePending) {
      this.append(" ");
    }
    this.breaksPending = 0;
    this.spacePending = false;
  }

  private endLine(): void {
    for (const comment of this.afterLine) {
      this.append(this.lastComment && isLineComment(this.lastComment) ? `\n${this.margin()}` : " ");
      this.appendComment(comment);
    }
    this.afterLine = [];
  }

  private margin(): string {
    return INDENT.repeat(Math.min(this.indent, DEEPEST_INDENT));
  }

  /** Only a comment with a `*` on every line is moved; the spacing of any other may matter. */
  private reindent(text: string): string {
    const [first = "", ...rest] = text.split(LINE_END);
    const starred = rest.every((line) => line.trimStart().startsWith("*"));
    return [first, ...(starred ? rest.map((line) => `${this.margin()} ${line.trimStart()}`) : rest)].join("\n");
  }

  private appendComment(comment: Comment): void {
    this.append(this.reindent(comment.text));
    this.lastComment = comment;
  }

  private append(text: string): void {
    this.lastComment = undefined;
    this.chunks.push(text);
    this.length += text.length;
    this.lastCharacter = " ";
  }
}

export function isLineComment(comment: Comment): boolean {
  return comment.text.startsWith("//");
}

function isInline(comment: Comment): boolean {
  return !isLineComment(comment) && !/[\r\n\u2028\u2029]/.test(comment.text);
}
