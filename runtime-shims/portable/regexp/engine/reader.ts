import { endOfDigits, hexAt, isDigit } from "../../digits.ts";
import {
  codePointAt,
  combineSurrogates,
  isLeadSurrogate,
  isTrailSurrogate,
  LAST_CODE_POINT,
  unitCount,
} from "../../unicode/utf16.ts";
import type { Flags } from "./flags.ts";
import { UNLIMITED } from "./terms.ts";

const CONTROL_LETTERS = "tnvfr";
const FIRST_CONTROL = 0x09;
const BACKSLASH = 0x5c;

/** Reads the characters, numbers and names of a pattern. Without the `u` flag, a bad escape stands for itself. */
export class PatternReader {
  position = 0;
  readonly #source: string;
  readonly #flags: Flags;

  constructor(source: string, flags: Flags) {
    this.#source = source;
    this.#flags = flags;
  }

  error(reason: string): SyntaxError {
    return new SyntaxError(`Invalid regular expression: /${this.#source}/${this.#flags.text}: ${reason}`);
  }

  /** Marks something that only patterns without the `u` flag get away with. */
  tolerate(reason: string): void {
    if (this.#flags.unicode) throw this.error(reason);
  }

  isAtEnd(): boolean {
    return this.position >= this.#source.length;
  }

  sees(text: string): boolean {
    return this.#source.startsWith(text, this.position);
  }

  seesOneOf(characters: string): boolean {
    return !this.isAtEnd() && characters.includes(this.#source.charAt(this.position));
  }

  skip(text: string): boolean {
    if (!this.sees(text)) return false;
    this.position += text.length;
    return true;
  }

  readCharacter(): number {
    const source = this.#source;
    const code = this.#flags.unicode ? codePointAt(source, this.position) : source.charCodeAt(this.position);
    this.position += unitCount(code);
    return code;
  }

  /** -1 if there is no digit. */
  readNumber(): number {
    const start = this.position;
    this.position = endOfDigits(this.#source, start);
    return start === this.position ? -1 : Math.min(Number(this.#source.slice(start, this.position)), UNLIMITED);
  }

  readUntil(closer: string, reason: string): string {
    const start = this.position;
    const end = this.#source.indexOf(closer, start);
    if (end <= start) throw this.error(reason);
    this.position = end + 1;
    return this.#source.slice(start, end);
  }

  /** What follows a `<`. Anything beyond ASCII passes for a letter. */
  readGroupName(): string {
    let name = "";
    while (name === "" || !this.skip(">")) {
      let code = -1;
      if (this.skip("\\u")) code = this.#tryReadUnicodeEscape(true);
      else if (!this.isAtEnd()) code = this.readCharacter();
      const isAllowed =
        code >= 0x80 || isLetter(code) || code === 0x24 || code === 0x5f || (name !== "" && isDigit(code));
      if (!isAllowed) throw this.error("Invalid capture group name");
      name += String.fromCodePoint(code);
    }
    return name;
  }

  /** The character that an escape stands for, from just after its backslash. */
  readEscape(isInClass: boolean): number {
    if (this.isAtEnd()) throw this.error("\\ at end of pattern");
    if (this.seesOneOf(CONTROL_LETTERS)) {
      return FIRST_CONTROL + CONTROL_LETTERS.indexOf(this.#source.charAt(this.position++));
    }
    if (this.sees("c")) return this.#readControlEscape(isInClass);
    if (this.seesOneOf("01234567")) return this.#readOctalEscape();
    if (this.seesOneOf("^$\\.*+?()[]{}|/") || (isInClass && this.sees("-"))) return this.readCharacter();
    const start = this.position;
    let code = -1;
    if (this.skip("x")) code = this.#tryReadHex(2);
    else if (this.skip("u")) code = this.#tryReadUnicodeEscape(this.#flags.unicode);
    if (code >= 0) return code;
    this.tolerate("Invalid escape");
    this.position = start;
    return this.readCharacter();
  }

  #readControlEscape(isInClass: boolean): number {
    const code = this.#source.charCodeAt(this.position + 1);
    if (!isLetter(code)) {
      this.tolerate("Invalid unicode escape");
      if (!isInClass || !(isDigit(code) || code === 0x5f)) return BACKSLASH;
    }
    this.position += 2;
    return code & 0x1f;
  }

  #readOctalEscape(): number {
    if (!this.sees("0") || isDigit(this.#source.charCodeAt(this.position + 1))) this.tolerate("Invalid decimal escape");
    let code = 0;
    for (let count = 0; count < 3 && code < 0o40 && this.seesOneOf("01234567"); count++) {
      code = code * 8 + this.readCharacter() - 0x30;
    }
    return code;
  }

  #tryReadHex(count: number): number {
    const code = hexAt(this.#source, this.position, count);
    if (code >= 0) this.position += count;
    return code;
  }

  #tryReadUnicodeEscape(isUnicode: boolean): number {
    if (isUnicode && this.skip("{")) {
      const digits = this.readUntil("}", "Invalid Unicode escape");
      const code = hexAt(digits, 0, digits.length);
      return code > LAST_CODE_POINT ? -1 : code;
    }
    const unit = this.#tryReadHex(4);
    const next = this.sees("\\u") ? hexAt(this.#source, this.position + 2, 4) : -1;
    if (!isUnicode || !isLeadSurrogate(unit) || !isTrailSurrogate(next)) return unit;
    this.position += 6;
    return combineSurrogates(unit, next);
  }
}

function isLetter(code: number): boolean {
  return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
}
