/** What portable code may use beyond ES2023. A program that needs more is checked against Node's types instead. */

interface Console {
  log(...values: unknown[]): void;
  info(...values: unknown[]): void;
  debug(...values: unknown[]): void;
  warn(...values: unknown[]): void;
  error(...values: unknown[]): void;
}
declare var console: Console;

declare namespace NodeJS {
  /** Stands for a timer, to be given back to `clearTimeout` or `clearInterval`. */
  interface Timeout {
    [Symbol.toPrimitive](): number;
  }
}

declare function setTimeout<Arguments extends unknown[]>(
  callback: (...values: Arguments) => void,
  milliseconds?: number,
  ...values: Arguments
): NodeJS.Timeout;
declare function setTimeout(callback: (value: undefined) => void, milliseconds?: number): NodeJS.Timeout;
declare function setInterval<Arguments extends unknown[]>(
  callback: (...values: Arguments) => void,
  milliseconds?: number,
  ...values: Arguments
): NodeJS.Timeout;
declare function clearTimeout(timer: NodeJS.Timeout | undefined): void;
declare function clearInterval(timer: NodeJS.Timeout | undefined): void;
declare function queueMicrotask(callback: () => void): void;
declare function structuredClone<Value>(value: Value): Value;
declare function atob(base64: string): string;
declare function btoa(bytes: string): string;

declare var performance: { now(): number };

declare class Blob {
  constructor(parts?: readonly (string | Blob | ArrayBuffer | ArrayBufferView)[], options?: { type?: string });
  readonly size: number;
  readonly type: string;
  slice(start?: number, end?: number, type?: string): Blob;
  text(): Promise<string>;
  arrayBuffer(): Promise<ArrayBuffer>;
}

declare class TextEncoder {
  readonly encoding: string;
  encode(text?: string): Uint8Array<ArrayBuffer>;
}

declare class TextDecoder {
  constructor(encoding?: string, options?: { fatal?: boolean; ignoreBOM?: boolean });
  readonly encoding: string;
  decode(bytes?: ArrayBufferView | ArrayBuffer, options?: { stream?: boolean }): string;
}
