import { hexAt, hexText } from "../digits.ts";
import { isWellFormed } from "../strings.ts";
import { encodeUtf8, Utf8Decoder } from "./utf8.ts";

const UNRESERVED = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_.!~*'()";
const RESERVED = ";/?:@&=+$,#";

export function encodeURI(text: string): string {
  return encode(`${text}`, UNRESERVED + RESERVED);
}

export function encodeURIComponent(text: string | number | boolean): string {
  return encode(`${text}`, UNRESERVED);
}

export function decodeURI(text: string): string {
  return decode(`${text}`, RESERVED);
}

export function decodeURIComponent(text: string): string {
  return decode(`${text}`, "");
}

function encode(text: string, kept: string): string {
  if (!isWellFormed(text)) throw new URIError("URI malformed");
  const parts: string[] = [];
  for (const byte of encodeUtf8(text)) {
    const character = String.fromCharCode(byte);
    parts.push(kept.includes(character) ? character : `%${hexText(byte, 2).toUpperCase()}`);
  }
  return parts.join("");
}

function decode(text: string, keptEscaped: string): string {
  const parts: string[] = [];
  const decoder = new Utf8Decoder();
  for (let index = 0; index < text.length; ) {
    const isEscape = text.charAt(index) === "%";
    const byte = isEscape ? hexAt(text, index + 1, 2) : 0;
    if (byte < 0) throw new URIError("URI malformed");
    const end = index + (isEscape ? 3 : 1);
    if (isEscape && !keptEscaped.includes(String.fromCharCode(byte))) {
      decoder.add(byte);
      parts.push(decoder.takeText());
    } else {
      decoder.end();
      parts.push(text.slice(index, end));
    }
    index = end;
  }
  decoder.end();
  if (decoder.isMalformed) throw new URIError("URI malformed");
  return parts.join("");
}
