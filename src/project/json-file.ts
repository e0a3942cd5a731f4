import { parse } from "jsonc-parser";
import type { FileSystem } from "./file-system.ts";

export type JsonObject = Readonly<Record<string, unknown>>;

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Reads another tool's file as far as it makes sense, leaving that tool to report its mistakes. */
export function readJson(files: FileSystem, path: string): unknown {
  const bytes = files.readBytes(path);
  return bytes && parse(new TextDecoder(encodingOf(bytes)).decode(bytes), [], { allowTrailingComma: true });
}

export function readJsonObject(files: FileSystem, path: string): JsonObject | undefined {
  const value = readJson(files, path);
  return isJsonObject(value) ? value : undefined;
}

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : "utf-8";
}

/** The strings in a value that should be a string or a list of them. */
export function stringsIn(value: unknown): string[] {
  return [value].flat().filter((item): item is string => typeof item === "string");
}
