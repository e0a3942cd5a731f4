/** The steps from which generated code revives a result. Each refuses JSON that does not fit. */
import { NetworkError } from "./errors.ts";

export function mismatch(expected: string): never {
  throw new NetworkError("malformed", `The server's answer does not fit the service's type: expected ${expected}`);
}

export function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return mismatch("JSON");
  }
}

export function string(json: unknown): string {
  return typeof json === "string" ? json : mismatch("a string");
}

export function number(json: unknown): number {
  return typeof json === "number" ? json : mismatch("a number");
}

export function boolean(json: unknown): boolean {
  return typeof json === "boolean" ? json : mismatch("a boolean");
}

export function bigint(json: unknown): bigint {
  const digits = string(json);
  try {
    return BigInt(digits);
  } catch {
    return mismatch("a whole number");
  }
}

export function date(json: unknown): Date {
  const revived = new Date(string(json));
  return Number.isNaN(revived.getTime()) ? mismatch("a date") : revived;
}

export function list(json: unknown): unknown[] {
  return Array.isArray(json) ? json : mismatch("a list");
}

export function element(json: unknown, index: number): unknown {
  const elements = list(json);
  return index < elements.length ? elements[index] : mismatch(`a list of ${index + 1} or more`);
}

export function isRecord(json: unknown): json is Record<string, unknown> {
  return typeof json === "object" && json !== null && !Array.isArray(json);
}

export function record(json: unknown): Record<string, unknown> {
  return isRecord(json) ? json : mismatch("an object");
}

export function field(json: unknown, name: string): unknown {
  const fields = record(json);
  return Object.hasOwn(fields, name) ? fields[name] : undefined;
}
