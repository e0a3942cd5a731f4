import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { fileTooLarge, undecodableText } from "./diagnostics.ts";
import { MAX_SOURCE_LENGTH } from "./limits.ts";
import type { Source } from "./origin.ts";

export type Decoded =
  | { readonly source: Source; readonly diagnostic?: undefined }
  | { readonly source?: undefined; readonly diagnostic: Diagnostic };

const MAX_BYTES_PER_UNIT = 3;
const REPLACEMENT = "\uFFFD";

/** Reads UTF-8, or UTF-16 with a byte-order mark. The text has no mark, and keeps its line ends. */
export function decode(bytes: Uint8Array, path: string): Decoded {
  const fileStart = { source: { path, text: "" }, start: 0, end: 0 };
  if (bytes.length > MAX_SOURCE_LENGTH * MAX_BYTES_PER_UNIT) return { diagnostic: fileTooLarge(fileStart) };
  const foreign = describeForeignEncoding(bytes);
  if (foreign) return { diagnostic: undecodableText(fileStart, foreign) };

  const encoding = startsWith(bytes, 0xff, 0xfe) ? "utf-16le" : startsWith(bytes, 0xfe, 0xff) ? "utf-16be" : "utf-8";
  try {
    return { source: { path, text: new TextDecoder(encoding, { fatal: true }).decode(bytes) } };
  } catch {
    const source = { path, text: new TextDecoder(encoding).decode(bytes) };
    const { start, cause } = encoding === "utf-8" ? findBadUtf8(bytes, source.text) : findBadUtf16(source.text);
    return { diagnostic: undecodableText({ source, start, end: start + 1 }, cause) };
  }
}

function startsWith(bytes: Uint8Array, ...prefix: number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

function describeForeignEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    return "this file is UTF-32, not UTF-8";
  }
  const zeros = Array.from(bytes.subarray(0, 4), (byte) => (byte === 0 ? "0" : "x")).join("");
  if (zeros === "x0x0" || zeros === "0x0x") return "this file looks like UTF-16 without a byte-order mark, not UTF-8";
  if (zeros === "x000" || zeros === "000x") return "this file looks like UTF-32 or binary data, not UTF-8";
  return undefined;
}

interface Fault {
  readonly start: number;
  readonly cause: string;
}

/** The text may hold replacement characters of its own, so each is compared with the bytes that it came from. */
function findBadUtf8(bytes: Uint8Array, text: string): Fault {
  const encoder = new TextEncoder();
  let offset = startsWith(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0;
  let start = 0;
  for (const piece of text.split(REPLACEMENT)) {
    offset += encoder.encode(piece).length;
    start += piece.length;
    if (!startsWith(bytes.subarray(offset), 0xef, 0xbf, 0xbd)) break;
    offset += 3;
    start += 1;
  }
  const byte = bytes[offset]?.toString(16).toUpperCase();
  const guess = bytes.includes(0) ? "looks like binary data" : "may be Windows-1252, Latin-1 or another old encoding";
  return { start, cause: `byte 0x${byte} is not valid UTF-8: this file ${guess}` };
}

function findBadUtf16(text: string): Fault {
  return { start: text.indexOf(REPLACEMENT), cause: "this UTF-16 file is damaged: it has half of a character" };
}
