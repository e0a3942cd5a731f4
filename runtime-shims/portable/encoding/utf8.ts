import { codePointAt, isSurrogate, REPLACEMENT_CHARACTER, unitCount } from "../unicode/utf16.ts";

/** A lone surrogate is encoded as U+FFFD. */
export function encodeUtf8(text: string): number[] {
  const bytes: number[] = [];
  for (let index = 0; index < text.length; ) {
    const found = codePointAt(text, index);
    const code = isSurrogate(found) ? REPLACEMENT_CHARACTER : found;
    index += unitCount(found);
    const following = continuationCount(code);
    bytes.push(following === 0 ? code : ((0xff80 >> following) & 0xff) | (code >> (6 * following)));
    for (let shift = 6 * (following - 1); shift >= 0; shift -= 6) bytes.push(0x80 | ((code >> shift) & 0x3f));
  }
  return bytes;
}

function continuationCount(code: number): number {
  if (code < 0x80) return 0;
  if (code < 0x800) return 1;
  return code < 0x10000 ? 2 : 3;
}

/** Takes bytes one at a time. As much of a sequence as was valid before it broke off becomes one U+FFFD. */
export class Utf8Decoder {
  isMalformed = false;
  #codes: number[] = [];
  #code = 0;
  #missing = 0;
  /** The range of the next byte, which rules out overlong forms, surrogates and what is beyond Unicode. */
  #least = 0x80;
  #most = 0xbf;

  add(byte: number): void {
    if (this.#missing > 0 && byte >= this.#least && byte <= this.#most) {
      this.#code = (this.#code << 6) | (byte & 0x3f);
      this.#least = 0x80;
      this.#most = 0xbf;
      if (--this.#missing === 0) this.#codes.push(this.#code);
      return;
    }
    this.end();
    if (byte < 0x80) this.#codes.push(byte);
    else if (byte < 0xc2 || byte > 0xf4) this.#reject();
    else this.#begin(byte);
  }

  /** Says that no more of the current sequence is coming. */
  end(): void {
    if (this.#missing > 0) this.#reject();
  }

  /** The text that has been completed since the last call. */
  takeText(): string {
    const text = String.fromCodePoint(...this.#codes);
    this.#codes = [];
    return text;
  }

  #begin(byte: number): void {
    this.#missing = Math.clz32(~byte << 24) - 1;
    this.#code = byte & (0x3f >> this.#missing);
    this.#least = 0x80;
    this.#most = 0xbf;
    if (byte === 0xe0) this.#least = 0xa0;
    if (byte === 0xed) this.#most = 0x9f;
    if (byte === 0xf0) this.#least = 0x90;
    if (byte === 0xf4) this.#most = 0x8f;
  }

  #reject(): void {
    this.isMalformed = true;
    this.#missing = 0;
    this.#codes.push(REPLACEMENT_CHARACTER);
  }
}
