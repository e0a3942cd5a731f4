import { endOfDigits, hexAt } from "../digits.ts";

type Reviver = (this: unknown, key: string, value: unknown) => unknown;

const QUOTE = 0x22;
const PLUS = 0x2b;
const COMMA = 0x2c;
const MINUS = 0x2d;
const DOT = 0x2e;
const ZERO = 0x30;
const COLON = 0x3a;
const UPPER_E = 0x45;
const OPEN_BRACKET = 0x5b;
const BACKSLASH = 0x5c;
const CLOSE_BRACKET = 0x5d;
const LOWER_E = 0x65;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;

export function parse(text: unknown, reviver?: Reviver | null): unknown {
  const value = new JsonParser(`${text}`).parseDocument();
  return typeof reviver === "function" ? revive({ "": value }, "", reviver) : value;
}

function revive(holder: object, key: string, reviver: Reviver): unknown {
  const value = Runtime.ownValue(holder, key);
  if (isContainer(value)) {
    for (const name of Object.keys(value)) {
      const revived = revive(value, name, reviver);
      if (revived === undefined) delete value[name];
      else value[name] = revived;
    }
  }
  return reviver.call(holder, key, value);
}

function isContainer(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

class JsonParser {
  readonly #text: string;
  #position = 0;

  constructor(text: string) {
    this.#text = text;
  }

  parseDocument(): unknown {
    const value = this.#parseValue();
    this.#skipSpace();
    if (this.#position < this.#text.length) throw this.#error();
    return value;
  }

  #parseValue(): unknown {
    this.#skipSpace();
    if (this.#skip(QUOTE)) return this.#parseString();
    if (this.#skip(OPEN_BRACE)) return this.#parseObject();
    if (this.#skip(OPEN_BRACKET)) return this.#parseArray();
    if (this.#skipWord("true")) return true;
    if (this.#skipWord("false")) return false;
    if (this.#skipWord("null")) return null;
    return this.#parseNumber();
  }

  #parseObject(): Record<string, unknown> {
    const object: Record<string, unknown> = {};
    if (this.#skipToken(CLOSE_BRACE)) return object;
    do {
      this.#expect(QUOTE);
      const key = this.#parseString();
      this.#expect(COLON);
      object[key] = this.#parseValue();
    } while (this.#skipToken(COMMA));
    this.#expect(CLOSE_BRACE);
    return object;
  }

  #parseArray(): unknown[] {
    const array: unknown[] = [];
    if (this.#skipToken(CLOSE_BRACKET)) return array;
    do {
      array.push(this.#parseValue());
    } while (this.#skipToken(COMMA));
    this.#expect(CLOSE_BRACKET);
    return array;
  }

  #parseString(): string {
    const first = this.#parsePlainText();
    if (this.#skip(QUOTE)) return first;
    const parts: string[] = [first];
    do {
      if (!this.#skip(BACKSLASH)) throw this.#error();
      parts.push(this.#parseEscape());
      parts.push(this.#parsePlainText());
    } while (!this.#skip(QUOTE));
    return parts.join("");
  }

  #parsePlainText(): string {
    const text = this.#text;
    const start = this.#position;
    let end = start;
    for (; end < text.length; end++) {
      const unit = text.charCodeAt(end);
      if (unit < 0x20 || unit === QUOTE || unit === BACKSLASH) break;
    }
    this.#position = end;
    return text.slice(start, end);
  }

  #parseEscape(): string {
    const letter = this.#text.charAt(this.#position);
    const unit = letter === "u" ? hexAt(this.#text, this.#position + 1, 4) : -1;
    if (unit >= 0) {
      this.#position += 5;
      return String.fromCharCode(unit);
    }
    const index = '"\\/bfnrt'.indexOf(letter);
    if (letter === "" || index < 0) throw this.#error();
    this.#position++;
    return '"\\/\b\f\n\r\t'.charAt(index);
  }

  #parseNumber(): number {
    const start = this.#position;
    this.#skip(MINUS);
    if (!this.#skip(ZERO)) this.#expectDigits();
    if (this.#skip(DOT)) this.#expectDigits();
    if (this.#skip(LOWER_E) || this.#skip(UPPER_E)) {
      if (!this.#skip(PLUS)) this.#skip(MINUS);
      this.#expectDigits();
    }
    return Number(this.#text.slice(start, this.#position));
  }

  #expectDigits(): void {
    const end = endOfDigits(this.#text, this.#position);
    if (end === this.#position) throw this.#error();
    this.#position = end;
  }

  #skipSpace(): void {
    let unit = this.#text.charCodeAt(this.#position);
    while (unit === 0x20 || unit === 0x0a || unit === 0x0d || unit === 0x09) {
      unit = this.#text.charCodeAt(++this.#position);
    }
  }

  #skip(unit: number): boolean {
    if (this.#text.charCodeAt(this.#position) !== unit) return false;
    this.#position++;
    return true;
  }

  #skipWord(word: string): boolean {
    if (!this.#text.startsWith(word, this.#position)) return false;
    this.#position += word.length;
    return true;
  }

  #skipToken(unit: number): boolean {
    this.#skipSpace();
    return this.#skip(unit);
  }

  #expect(unit: number): void {
    if (!this.#skipToken(unit)) throw this.#error();
  }

  #error(): SyntaxError {
    const found = this.#text.charAt(this.#position);
    if (found === "") return new SyntaxError("Unexpected end of JSON input");
    return new SyntaxError(`Unexpected token '${found}' in JSON at position ${this.#position}`);
  }
}
