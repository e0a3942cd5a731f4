import { hexText } from "../digits.ts";
import { isSurrogate, splitsPair } from "../unicode/utf16.ts";

type Replacer = (this: unknown, key: string, value: unknown) => unknown;
type KeyList = (string | number)[];

interface Convertible {
  readonly toJSON?: unknown;
}

const LONGEST_GAP = 10;

export function stringify(
  value: unknown,
  replacer?: Replacer | KeyList | null,
  space?: string | number,
): string | undefined {
  const writer = new JsonWriter(replacer, gapOf(space));
  const root = writer.resolve({ "": value }, "", value);
  if (!isWritable(root)) return undefined;
  writer.write(root, "");
  return writer.parts.join("");
}

function gapOf(space: string | number | undefined): string {
  if (typeof space === "number") return "".padEnd(Math.min(space, LONGEST_GAP));
  return typeof space === "string" ? space.slice(0, LONGEST_GAP) : "";
}

function isWritable(value: unknown): boolean {
  return value !== undefined && typeof value !== "function" && typeof value !== "symbol";
}

function converted(value: Convertible, key: string | number): unknown {
  return typeof value.toJSON === "function" ? value.toJSON(`${key}`) : value;
}

function distinctKeys(list: KeyList): string[] {
  const keys: string[] = [];
  for (const key of list) {
    if (!keys.includes(`${key}`)) keys.push(`${key}`);
  }
  return keys;
}

class JsonWriter {
  readonly parts: string[] = [];
  readonly #replacer: Replacer | KeyList | null | undefined;
  readonly #gap: string;
  readonly #ancestors: object[] = [];

  constructor(replacer: Replacer | KeyList | null | undefined, gap: string) {
    this.#replacer = replacer;
    this.#gap = gap;
  }

  /** What `toJSON` and the replacer make of a value. */
  resolve(holder: object, key: string | number, value: unknown): unknown {
    const replacer = this.#replacer;
    const own = typeof value === "object" && value !== null ? converted(value, key) : value;
    return typeof replacer === "function" ? replacer.call(holder, `${key}`, own) : own;
  }

  write(value: unknown, indentation: string): void {
    if (typeof value === "string") this.#writeString(value);
    else if (typeof value === "number") this.parts.push(Number.isFinite(value) ? `${value}` : "null");
    else if (typeof value === "boolean") this.parts.push(`${value}`);
    else if (typeof value === "bigint") throw new TypeError("Do not know how to serialize a BigInt");
    else if (typeof value === "object" && value !== null) this.#writeContainer(value, indentation);
    else this.parts.push("null");
  }

  #writeContainer(value: object, indentation: string): void {
    if (this.#ancestors.includes(value)) throw new TypeError("Converting circular structure to JSON");
    this.#ancestors.push(value);
    if (Array.isArray(value)) this.#writeArray(value, indentation);
    else this.#writeObject(value, indentation);
    this.#ancestors.pop();
  }

  #writeArray(array: unknown[], indentation: string): void {
    const inner = indentation + this.#gap;
    const length = array.length;
    this.parts.push("[");
    for (let index = 0; index < length; index++) {
      if (index > 0) this.parts.push(",");
      this.#breakLine(inner);
      this.write(this.resolve(array, index, array.at(index)), inner);
    }
    if (length > 0) this.#breakLine(indentation);
    this.parts.push("]");
  }

  #writeObject(object: object, indentation: string): void {
    const inner = indentation + this.#gap;
    const replacer = this.#replacer;
    let isEmpty = true;
    this.parts.push("{");
    for (const key of Array.isArray(replacer) ? distinctKeys(replacer) : Object.keys(object)) {
      // A key from a list may be that of an inherited getter.
      const held = Array.isArray(replacer) ? object[key as keyof object] : Runtime.ownValue(object, key);
      const value = this.resolve(object, key, held);
      if (!isWritable(value)) continue;
      if (!isEmpty) this.parts.push(",");
      isEmpty = false;
      this.#breakLine(inner);
      this.#writeString(key);
      this.parts.push(this.#gap === "" ? ":" : ": ");
      this.write(value, inner);
    }
    if (!isEmpty) this.#breakLine(indentation);
    this.parts.push("}");
  }

  #breakLine(indentation: string): void {
    if (this.#gap !== "") this.parts.push(`\n${indentation}`);
  }

  #writeString(text: string): void {
    let start = 0;
    this.parts.push('"');
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      const isLone = isSurrogate(unit) && !splitsPair(text, index) && !splitsPair(text, index + 1);
      if (unit >= 0x20 && unit !== 0x22 && unit !== 0x5c && !isLone) continue;
      const short = '"\\\b\f\n\r\t'.indexOf(text.charAt(index));
      this.parts.push(text.slice(start, index));
      this.parts.push(short >= 0 ? `\\${'"\\bfnrt'.charAt(short)}` : `\\u${hexText(unit, 4)}`);
      start = index + 1;
    }
    this.parts.push(text.slice(start));
    this.parts.push('"');
  }
}
