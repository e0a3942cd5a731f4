import { TextDecoder, TextEncoder } from "./text.ts";

type Part = string | Blob | ArrayBuffer | ArrayBufferView;

/** Bytes that never change. */
export class Blob {
  readonly #bytes: Uint8Array;
  readonly #type: string;

  constructor(parts?: readonly Part[], options?: { readonly type?: string }) {
    const chunks: Uint8Array[] = [];
    let size = 0;
    for (const part of parts ?? []) {
      const chunk = part instanceof Blob ? part.#bytes : bytesOf(part);
      chunks.push(chunk);
      size += chunk.length;
    }
    this.#bytes = new Uint8Array(size);
    let offset = 0;
    for (const chunk of chunks) {
      this.#bytes.set(chunk, offset);
      offset += chunk.length;
    }
    this.#type = mediaType(options?.type ?? "");
  }

  get size(): number {
    return this.#bytes.length;
  }

  get type(): string {
    return this.#type;
  }

  slice(start?: number, end?: number, type?: string): Blob {
    return new Blob([this.#bytes.subarray(start, end)], { type: type ?? "" });
  }

  async text(): Promise<string> {
    return new TextDecoder().decode(this.#bytes);
  }

  async arrayBuffer(): Promise<ArrayBuffer> {
    return this.#bytes.slice().buffer;
  }
}

function bytesOf(part: string | ArrayBuffer | ArrayBufferView): Uint8Array {
  if (typeof part === "string") return new TextEncoder().encode(part);
  if (part instanceof ArrayBuffer) return new Uint8Array(part);
  return new Uint8Array(part.buffer, part.byteOffset, part.byteLength);
}

/** A type with anything but printable ASCII in it is dropped. */
function mediaType(text: string): string {
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) < 0x20 || text.charCodeAt(index) > 0x7e) return "";
  }
  return text.toLowerCase();
}
