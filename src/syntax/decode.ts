import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Source } from "./origin.ts";

export type Decoded =
  | { readonly source: Source; readonly diagnostic?: undefined }
  | { readonly source?: undefined; readonly diagnostic: Diagnostic };

/** Reads UTF-8, or UTF-16 with a byte-order mark. The text has no mark, and keeps its line ends. */
export declare function decode(bytes: Uint8Array, path: string): Decoded;
