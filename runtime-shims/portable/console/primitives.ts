import { isDigit } from "../digits.ts";
import { isSurrogate, splitsPair } from "../unicode/utf16.ts";
import { spaces } from "./layout.ts";

const LONGEST_STRING = 10000;
const LONGEST_UNBROKEN_STRING = 16;
const HEX_DIGITS = "0123456789ABCDEF";

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function numberText(value: number): string {
  return Object.is(value, -0) ? "-0" : `${value}`;
}

/** A long string is broken after each of its line ends. */
export function stringText(whole: string, indentation: number, lineWidth: number): string {
  const text = whole.slice(0, LONGEST_STRING);
  let shown = "";
  let start = 0;
  if (text.length > LONGEST_UNBROKEN_STRING && text.length > lineWidth - indentation - 4) {
    for (let end = text.indexOf("\n") + 1; end > 0 && end < text.length; end = text.indexOf("\n", end) + 1) {
      shown += `${quoted(text.slice(start, end))} +\n${spaces(indentation + 2)}`;
      start = end;
    }
  }
  shown += quoted(text.slice(start));
  return text === whole ? shown : `${shown}... ${counted(whole.length - text.length, "more character")}`;
}

export function keyText(key: string | symbol, isEnumerable: boolean): string {
  if (typeof key === "symbol") return `[${escaped(key.toString(), "'")}]`;
  if (key === "__proto__") return "['__proto__']";
  if (!isEnumerable) return `[${key}]`;
  return isPlainName(key) ? key : quoted(key);
}

function isPlainName(key: string): boolean {
  for (let index = 0; index < key.length; index++) {
    const unit = key.charCodeAt(index);
    const isLetter = (unit | 0x20) >= 0x61 && (unit | 0x20) <= 0x7a;
    if (!isLetter && unit !== 0x5f && !(index > 0 && isDigit(unit))) return false;
  }
  return key !== "";
}

function quoted(text: string): string {
  let quote = "'";
  if (text.includes("'")) {
    if (!text.includes('"')) quote = '"';
    else if (!text.includes("`") && !text.includes("${")) quote = "`";
  }
  return quote + escaped(text, quote) + quote;
}

function escaped(text: string, quote: string): string {
  let shown = "";
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    const sequence = escapeAt(text, index, quote);
    if (sequence === "") continue;
    shown += `${text.slice(start, index)}\\${sequence}`;
    start = index + 1;
  }
  return shown + text.slice(start);
}

/** What follows the backslash, or "" if the character needs none. */
function escapeAt(text: string, index: number, quote: string): string {
  const character = text.charAt(index);
  if (character === quote || character === "\\") return character;
  const short = "\b\t\n\f\r".indexOf(character);
  if (short >= 0) return "btnfr".charAt(short);
  const unit = text.charCodeAt(index);
  if (unit < 0x20 || (unit >= 0x7f && unit <= 0x9f)) return `x${byteText(unit)}`;
  if (!isSurrogate(unit) || splitsPair(text, index) || splitsPair(text, index + 1)) return "";
  return `u${byteText(unit >> 8)}${byteText(unit & 0xff)}`.toLowerCase();
}

export function byteText(byte: number): string {
  return HEX_DIGITS.charAt(byte >> 4) + HEX_DIGITS.charAt(byte & 0xf);
}
