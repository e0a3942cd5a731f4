/**
 * Talks to a TypeScript process that is already running. A message is a MessagePack array of a type, a method's name
 * and a payload, the last two as bytes.
 */
import { readSync, writeSync } from "node:fs";
import type { SyncTransport } from "typescript/sync/transport";

/** File descriptors that block. */
export interface ServerPipes {
  readonly input: number;
  readonly output: number;
  /** To requests that were sent only to set it to work. */
  readonly unreadAnswers: number;
}

const ARRAY_OF_THREE = 0x93;
const BYTE = 0xcc;
const BYTES_8 = 0xc4;
const BYTES_32 = 0xc6;
const REQUEST = 1;
const RESPONSE = 4;

export function sendRequest(input: number, method: string, payload: Uint8Array): void {
  const head = Buffer.from([ARRAY_OF_THREE, REQUEST, BYTES_8, method.length, ...Buffer.from(method), BYTES_32]);
  const message = Buffer.concat([head, Buffer.alloc(4), payload]);
  message.writeUInt32BE(payload.length, head.length);
  for (let sent = 0; sent < message.length; ) sent += writeSync(input, message, sent);
}

export class PipeTransport implements SyncTransport {
  /** Only TypeScript's own timing reads these. */
  readonly lastBytesSent = 0;
  readonly lastBytesReceived = 0;
  readonly #pipes: ServerPipes;
  #unreadAnswers: number;
  #received: Buffer = Buffer.alloc(0);

  constructor(pipes: ServerPipes) {
    this.#pipes = pipes;
    this.#unreadAnswers = pipes.unreadAnswers;
  }

  requestSync(method: string, payload: string): string {
    return this.requestBinarySync(method, Buffer.from(payload)).toString();
  }

  requestBinarySync(method: string, payload: Uint8Array): Buffer {
    for (; this.#unreadAnswers > 0; this.#unreadAnswers--) this.#readAnswer();
    sendRequest(this.#pipes.input, method, payload);
    const { type, body } = this.#readAnswer();
    if (type !== RESPONSE) throw new Error(body.toString());
    return body;
  }

  /** The process belongs to whoever started it. */
  close(): void {}

  #readAnswer(): { type: number; body: Buffer } {
    const first = this.#read(2).readUInt8(1);
    const type = first === BYTE ? this.#read(1).readUInt8() : first;
    this.#readBytes();
    return { type, body: this.#readBytes() };
  }

  #readBytes(): Buffer {
    const width = 1 << (this.#read(1).readUInt8() - BYTES_8);
    return this.#read(this.#read(width).readUIntBE(0, width));
  }

  #read(count: number): Buffer {
    if (this.#received.length < count) this.#receive(count);
    const bytes = this.#received.subarray(0, count);
    this.#received = this.#received.subarray(count);
    return bytes;
  }

  #receive(atLeast: number): void {
    const buffer = Buffer.allocUnsafe(Math.max(atLeast, 1024));
    let length = this.#received.copy(buffer);
    while (length < atLeast) {
      const count = readSync(this.#pipes.output, buffer, length, buffer.length - length, null);
      if (count === 0) throw new Error("TypeScript's process ended early");
      length += count;
    }
    this.#received = buffer.subarray(0, length);
  }
}
