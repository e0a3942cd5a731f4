import { encodeUtf8, Utf8Decoder } from "./utf8.ts";

const BYTE_ORDER_MARK = "\ufeff";

export class TextEncoder {
  get encoding(): string {
    return "utf-8";
  }

  encode(text = ""): Uint8Array {
    return new Uint8Array(encodeUtf8(`${text}`));
  }

  encodeInto(text: string, destination: Uint8Array): { read: number; written: number } {
    let read = 0;
    let written = 0;
    for (const character of text) {
      const bytes = encodeUtf8(character);
      if (written + bytes.length > destination.length) break;
      destination.set(bytes, written);
      read += character.length;
      written += bytes.length;
    }
    return { read, written };
  }
}

export class TextDecoder {
  readonly #fatal: boolean;
  readonly #ignoreBOM: boolean;
  #decoder = new Utf8Decoder();
  #isAtStart = true;

  constructor(label = "utf-8", options?: { readonly fatal?: boolean; readonly ignoreBOM?: boolean }) {
    if (!["utf-8", "utf8", "unicode-1-1-utf-8"].includes(label.trim().toLowerCase())) {
      Runtime.fault(`TextDecoder supports only UTF-8, not "${label}"`);
    }
    this.#fatal = Boolean(options?.fatal);
    this.#ignoreBOM = Boolean(options?.ignoreBOM);
  }

  get encoding(): string {
    return "utf-8";
  }

  get fatal(): boolean {
    return this.#fatal;
  }

  get ignoreBOM(): boolean {
    return this.#ignoreBOM;
  }

  decode(input?: ArrayBuffer | ArrayBufferView, options?: { readonly stream?: boolean }): string {
    const decoder = this.#decoder;
    const isLast = !options?.stream;
    if (input !== undefined) {
      const bytes =
        input instanceof ArrayBuffer
          ? new Uint8Array(input)
          : new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
      for (let index = 0; index < bytes.length; index++) decoder.add(bytes[index]);
    }
    if (isLast) decoder.end();
    const text = decoder.takeText();
    const dropsMark = this.#isAtStart && !this.#ignoreBOM && text.startsWith(BYTE_ORDER_MARK);
    const fails = this.#fatal && decoder.isMalformed;
    this.#isAtStart = isLast || fails || (this.#isAtStart && text === "");
    if (fails) {
      this.#decoder = new Utf8Decoder();
      throw new TypeError("The encoded data was not valid for encoding utf-8");
    }
    return dropsMark ? text.slice(1) : text;
  }
}
