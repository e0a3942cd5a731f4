import { type ParseError, type ParseOptions, parse, printParseErrorCode } from "jsonc-parser";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Source } from "../syntax/origin.ts";
import { invalidJson } from "./diagnostics.ts";
import type { FileSystem } from "./file-system.ts";

export type JsonObject = Readonly<Record<string, unknown>>;

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Reads another tool's file as far as it makes sense, leaving that tool to report its mistakes. */
export function readJsonObject(files: FileSystem, path: string): JsonObject | undefined {
  const bytes = files.readBytes(path);
  const value: unknown =
    bytes && parse(new TextDecoder(encodingOf(bytes)).decode(bytes), [], { allowTrailingComma: true });
  return isJsonObject(value) ? value : undefined;
}

/** The first mistake in a JSON text, if there is one. */
export function jsonMistakeIn(source: Source, options: ParseOptions): Diagnostic | undefined {
  const errors: ParseError[] = [];
  parse(source.text, errors, options);
  const [first] = errors;
  if (first === undefined) return undefined;
  const problem = printParseErrorCode(first.error).replace(/\B[A-Z](?=[a-z])/g, " $&");
  return invalidJson({ source, start: first.offset, end: first.offset + first.length }, problem.toLowerCase());
}

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : "utf-8";
}

/** The strings in a value that should be a string or a list of them. */
export function stringsIn(value: unknown): string[] {
  return [value].flat().filter((item): item is string => typeof item === "string");
}
