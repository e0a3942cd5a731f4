/** Every global name that Java and Swift know: how it is translated, or why it is not. */
import { ARRAY } from "./arrays.ts";
import { BINARY_DATA } from "./binary-data.ts";
import { each, method, NUMBER, portable, portables, refused } from "./builders.ts";
import { COLLECTIONS } from "./collections.ts";
import { PROMISE, TIMERS } from "./event-loop.ts";
import { ITERATORS } from "./iterators.ts";
import { BIGINT_CLASS, BOOLEAN_CLASS, MATH, NUMBER_CLASS, NUMBER_GLOBALS } from "./numbers.ts";
import { ERRORS, FUNCTION, OBJECT } from "./objects.ts";
import { HTTP, HTTP_GLOBAL, NATIVE_CLASS, NATIVE_OBJECT, PATTERN, PATTERN_CLASS, RUNTIME } from "./platform.ts";
import type { LibraryClass, LibraryGlobal, LibraryMembers } from "./signatures.ts";
import { STRING_CLASS, SYMBOL_CLASS } from "./strings.ts";

const namespace = (statics: LibraryMembers): LibraryClass => ({ kind: "class", statics, members: {} });

const CONSOLE: LibraryMembers = {
  ...portables("console/console", ["assert", "dir", "error", "group", "groupEnd", "log"]),
  ...portables("console/counters", ["count", "countReset", "time", "timeEnd", "timeLog"]),
  ...each(["debug", "info"], () => portable("console/console", "log")),
  groupCollapsed: portable("console/console", "group"),
  table: portable("console/table", "table"),
  trace: portable("console/console", "trace"),
  warn: portable("console/console", "error"),
};

const REFUSED: LibraryMembers = {
  ...each(["Atomics", "SharedArrayBuffer"], () => refused("portable code has one thread: use an `ArrayBuffer`")),
  ...each(["FinalizationRegistry", "WeakRef"], () =>
    refused("hold the object in a `WeakMap`, or in a field marked `/** @weak */`"),
  ),
  ...each(["escape", "unescape"], () => refused("use `encodeURIComponent` and `decodeURIComponent`")),
  eval: refused("write the code out, or generate it at build time with `#insert`"),
  Intl: refused("format the value yourself, at build time with `#run`, or with the platform's formatter under `#if`"),
  Proxy: refused("write a class with getters and setters, or generate one at build time with `#insert`"),
  Reflect: refused("use the operator that does the same: `in`, `delete`, `object[key]`, `new` or `Object.keys`"),
  WebAssembly: refused("call a native library under `#if`"),
};

/** `Runtime` is for portable code alone. */
export const LIBRARY: Readonly<Record<string, LibraryGlobal>> = {
  ...BINARY_DATA,
  ...COLLECTIONS,
  ...ERRORS,
  ...ITERATORS,
  ...NUMBER_GLOBALS,
  ...REFUSED,
  ...TIMERS,
  ...portables("encoding/base64", ["atob", "btoa"]),
  ...portables("encoding/text", ["TextDecoder", "TextEncoder"]),
  ...portables("encoding/uri", ["decodeURI", "decodeURIComponent", "encodeURI", "encodeURIComponent"]),
  Array: ARRAY,
  BigInt: BIGINT_CLASS,
  Blob: portable("encoding/blob", "Blob"),
  Boolean: BOOLEAN_CLASS,
  console: namespace(CONSOLE),
  Date: portable("date/date", "Date"),
  Function: FUNCTION,
  JSON: namespace({ parse: portable("json/parse", "parse"), stringify: portable("json/stringify", "stringify") }),
  Math: MATH,
  [NATIVE_OBJECT]: NATIVE_CLASS,
  Number: NUMBER_CLASS,
  Object: OBJECT,
  [PATTERN]: PATTERN_CLASS,
  performance: namespace({ now: method("JsRuntime.elapsed", [], NUMBER, "writes") }),
  Promise: PROMISE,
  RegExp: portable("regexp/regexp", "RegExp"),
  Runtime: RUNTIME,
  [HTTP_GLOBAL]: HTTP,
  String: STRING_CLASS,
  structuredClone: portable("structured-clone", "structuredClone"),
  Symbol: SYMBOL_CLASS,
};
