import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { Comment, LineBreaks } from "../ast.ts";
import { invalidCharacter, unclosed } from "../diagnostics.ts";
import type { Origin, Source } from "../origin.ts";
import * as char from "./characters.ts";
import { scanEscapedName, scanNumber, scanString } from "./literals.ts";
import { GREATER_OPERATORS, keywordAt, punctuatorAt, type Token } from "./tokens.ts";

/** Whether a token is a word, and if so whether it can name a variable. */
export type Wordness = "none" | "name" | "reserved";

/**
 * Holds one token, and moves on when asked. What `/`, `>`, `}` and a backtick begin depends on the grammar, so the
 * scanner stops after that character, and the parser has it read the rest.
 */
export class Scanner {
  readonly text: string;
  token: Token = "<end>";
  word: Wordness = "none";
  /** The decoded text of a word, a private name or a string; the digits of a number. */
  value = "";
  start = 0;
  end = 0;
  previousEnd = 0;
  newlineBefore = false;
  /** Since the previous token or comment. */
  breaks: LineBreaks = 0;
  /** How many `{` and `${` before this token are still open. */
  braces = 0;
  /** Every comment so far. Those from `firstNearComment` on come directly before this token. */
  readonly comments: Comment[] = [];
  firstNearComment = 0;
  readonly diagnostics: Diagnostic[] = [];

  constructor(readonly source: Source) {
    this.text = source.text;
  }

  span(start: number, end: number): Origin {
    return { source: this.source, start, end };
  }

  next(): void {
    if (this.token === "{") this.braces++;
    else if (this.token === "}") this.braces--;
    this.previousEnd = this.end;
    this.skipTrivia();
    this.word = "none";
    this.token = this.scanToken();
  }

  /** Joins `>` with what follows, where an operator may stand. */
  rescanGreater(): void {
    if (this.token !== ">") return;
    const operator = GREATER_OPERATORS.find((each) => this.text.startsWith(each, this.start));
    if (operator) this.retoken(operator);
  }

  /** Reads the start of this token as another operator, such as the first `<` of `<<`. */
  retoken(operator: Token): void {
    this.token = operator;
    this.end = this.start + operator.length;
  }

  private skipTrivia(): void {
    const { text } = this;
    let position = this.end;
    this.newlineBefore = false;
    this.breaks = 0;
    this.firstNearComment = this.comments.length;
    while (position < text.length) {
      const code = text.charCodeAt(position);
      if (code === char.SPACE || code === char.TAB) {
        position++;
      } else if (code === char.SLASH) {
        const end = this.skipComment(position);
        if (end === position) break;
        position = end;
      } else if (code > char.SPACE && code <= char.LAST_ASCII) {
        break;
      } else if (char.isLineBreak(code)) {
        position += code === char.CARRIAGE_RETURN && text.charCodeAt(position + 1) === char.LINE_FEED ? 2 : 1;
        this.newlineBefore = true;
        this.breaks = this.breaks === 0 ? 1 : 2;
      } else if (char.isRareSpace(code)) {
        position++;
      } else {
        break;
      }
    }
    this.start = this.end = position;
  }

  private skipComment(start: number): number {
    const { text } = this;
    const second = text.charCodeAt(start + 1);
    if (second !== char.SLASH && second !== char.ASTERISK) return start;
    const end = second === char.SLASH ? char.endOfLine(text, start) : text.indexOf("*/", start + 2) + 2;
    if (end < start + 2) {
      this.diagnostics.push(unclosed(this.span(start, text.length), "comment", "`*/`"));
      return text.length;
    }
    const comment = text.slice(start, end);
    this.newlineBefore ||= char.endOfLine(comment, 0) < comment.length;
    this.comments.push({ text: comment, breaksBefore: this.breaks });
    this.breaks = 0;
    return end;
  }

  private scanToken(): Token {
    const { text, start } = this;
    if (start >= text.length) return "<end>";
    const code = text.charCodeAt(start);
    if (char.isAsciiNamePart(code)) return char.isDigit(code) ? scanNumber(this) : this.scanWord();
    if (code === char.DOUBLE_QUOTE || code === char.SINGLE_QUOTE) return scanString(this);
    if (code === char.DOT && char.isDigit(text.charCodeAt(start + 1))) return scanNumber(this);
    const punctuator = code <= char.LAST_ASCII ? punctuatorAt(text, start) : undefined;
    if (punctuator) {
      // `a?.5:1` is a conditional.
      const token = punctuator === "?." && char.isDigit(text.charCodeAt(start + 2)) ? "?" : punctuator;
      this.end = start + token.length;
      return token;
    }
    if (code !== char.BACKTICK) return this.scanRareName(code === char.HASH);
    this.end = start + 1;
    return "<template>";
  }

  private scanWord(): Token {
    const { text, start } = this;
    let end = start + 1;
    let code = 0;
    for (; end < text.length; end++) {
      code = text.charCodeAt(end);
      if (!char.isAsciiNamePart(code)) break;
    }
    if (code > char.LAST_ASCII || code === char.BACKSLASH) return this.scanRareName(false);
    this.end = end;
    const keyword = keywordAt(text, start, end);
    this.word = keyword?.reserved ? "reserved" : "name";
    this.value = keyword ? keyword.token : text.slice(start, end);
    return keyword ? keyword.token : "<name>";
  }

  /** A private name, or a word with escapes or letters beyond ASCII. */
  private scanRareName(isPrivate: boolean): Token {
    const name = scanEscapedName(this, isPrivate ? this.start + 1 : this.start);
    if (name === "") {
      const codePoint = this.text.codePointAt(this.start) ?? 0;
      this.end = this.start + String.fromCodePoint(codePoint).length;
      this.diagnostics.push(invalidCharacter(this.span(this.start, this.end), codePoint));
      return "<invalid>";
    }
    this.value = isPrivate ? `#${name}` : name;
    if (isPrivate) return "<private name>";
    const keyword = keywordAt(name, 0, name.length);
    this.word = keyword?.reserved ? "reserved" : "name";
    const isEscaped = name.length !== this.end - this.start;
    return keyword && !isEscaped ? keyword.token : "<name>";
  }
}
