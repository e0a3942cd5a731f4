import { endOfDigits, isDigit } from "../digits.ts";
import { contains } from "../unicode/ranges.ts";
import { WHITE_SPACE } from "../unicode/white-space.ts";

export function isNumber(token: string): boolean {
  return isDigit(token.charCodeAt(0));
}

export function isWord(token: string): boolean {
  return isWordUnit(token.charCodeAt(0));
}

export function isSign(token: string): boolean {
  return token === "+" || token === "-";
}

function isWordUnit(unit: number): boolean {
  return unit >= 0x41 && !contains(WHITE_SPACE, unit);
}

/** The text of a date as numbers, lower-case words, spaces, remarks in parentheses and single marks. "" is its end. */
export class DateTokens {
  readonly #text: string;
  #position = 0;

  constructor(text: string) {
    this.#text = text;
  }

  peek(): string {
    const token = this.#text.slice(this.#position, this.#endOfToken());
    return token !== "" && contains(WHITE_SPACE, token.charCodeAt(0)) ? " " : token.toLowerCase();
  }

  next(): string {
    const token = this.peek();
    this.#position = this.#endOfToken();
    return token;
  }

  skip(token: string): boolean {
    if (this.peek() !== token) return false;
    this.next();
    return true;
  }

  /** Takes a number if it has that many digits and is within the range; else gives NaN. */
  tryNumber(digits: number, least: number, most: number): number {
    const token = this.peek();
    if (!isNumber(token) || token.length !== digits || Number(token) < least || Number(token) > most) return Number.NaN;
    return Number(this.next());
  }

  #endOfToken(): number {
    const text = this.#text;
    let end = this.#position;
    if (isDigit(text.charCodeAt(end))) return endOfDigits(text, end);
    while (isWordUnit(text.charCodeAt(end))) end++;
    if (end > this.#position) return end;
    let depth = 0;
    do {
      if (text.charAt(end) === "(") depth++;
      if (text.charAt(end) === ")") depth--;
      end++;
    } while (depth > 0 && end < text.length);
    return end;
  }
}
