import { symbolKey } from "../keys.ts";
import {
  BOOLEAN,
  CONVERTED,
  type Details,
  END,
  type Entry,
  each,
  getter,
  INT,
  iteratorOf,
  maybe,
  method,
  methods,
  NUMBER,
  optional,
  portable,
  portables,
  refused,
  rest,
  START,
  STRING,
  SYMBOL,
  signature,
} from "./builders.ts";
import type { LibraryClass } from "./signatures.ts";

const BY_INDEX: Details = { hasIntIndex: true };
const TRANSFORM: Entry = [[], STRING, "none"];
const PAD: Entry = [[NUMBER, optional(STRING, " ")], STRING, "none"];

export const NO_WRAPPERS = refused("use the primitive value: call the function without `new`");

export const STRING_CLASS: LibraryClass = {
  kind: "class",
  iterates: STRING,
  elements: STRING,
  construct: NO_WRAPPERS,
  // Unlike other conversions to text, this one describes a symbol.
  call: method("JsStrings.from", [CONVERTED], STRING, "throws", {
    shortcuts: [signature("Js.text", [NUMBER], STRING, "none"), signature("Js.text", [BOOLEAN], STRING, "none")],
  }),
  statics: {
    fromCharCode: method("JsStrings.fromCharCodes", [rest(CONVERTED)], STRING, "throws", {
      shortcuts: [signature("JsStrings.fromCharCode", [NUMBER], STRING, "none")],
    }),
    fromCodePoint: method("JsStrings.fromCodePoints", [rest(CONVERTED)], STRING, "throws", {
      shortcuts: [signature("JsStrings.fromCodePoint", [NUMBER], STRING, "throws")],
    }),
    raw: portable("strings", "raw"),
  },
  members: {
    ...methods("JsStrings", {
      at: [[NUMBER], maybe(STRING), "none"],
      charAt: [[NUMBER], STRING, "none", BY_INDEX],
      charCodeAt: [[NUMBER], NUMBER, "none", BY_INDEX],
      codePointAt: [[NUMBER], maybe(NUMBER), "none"],
      concat: [[rest(CONVERTED)], STRING, "throws"],
      endsWith: [[STRING, END], BOOLEAN, "none"],
      includes: [[STRING, START], BOOLEAN, "none"],
      indexOf: [[STRING, START], INT, "none"],
      lastIndexOf: [[STRING, END], INT, "none"],
      padEnd: PAD,
      padStart: PAD,
      repeat: [[NUMBER], STRING, "throws"],
      slice: [[START, END], STRING, "none"],
      startsWith: [[STRING, START], BOOLEAN, "none"],
      substr: [[START, END], STRING, "none"],
      substring: [[START, END], STRING, "none"],
      toLowerCase: TRANSFORM,
      toUpperCase: TRANSFORM,
      trim: TRANSFORM,
      trimEnd: TRANSFORM,
      trimStart: TRANSFORM,
    }),
    ...portables("string-patterns", ["match", "matchAll", "replace", "replaceAll", "search", "split"]),
    ...portables("strings", ["isWellFormed", "toWellFormed"]),
    ...each(["toString", "valueOf"], () => method("JsStrings.itself", ...TRANSFORM)),
    length: getter("JsStrings.length", INT, "none"),
    localeCompare: portable("unicode/collation", "localeCompare"),
    normalize: portable("unicode/normalization", "normalize"),
    toLocaleLowerCase: refused("use `toLowerCase`, which is the same in every locale"),
    toLocaleUpperCase: refused("use `toUpperCase`, which is the same in every locale"),
    trimLeft: method("JsStrings.trimStart", ...TRANSFORM),
    trimRight: method("JsStrings.trimEnd", ...TRANSFORM),
    [symbolKey("iterator")]: method("JsStrings.codePoints", [], iteratorOf(STRING), "writes"),
  },
};

export const SYMBOL_CLASS: LibraryClass = {
  kind: "class",
  call: method("JsSymbol.create", [optional(CONVERTED)], SYMBOL, "throws", {
    shortcuts: [signature("JsSymbol.described", [STRING], SYMBOL, "writes")],
  }),
  statics: {
    for: method("JsSymbol.forKey", [STRING], SYMBOL, "writes"),
    keyFor: method("JsSymbol.keyFor", [SYMBOL], maybe(STRING), "reads"),
  },
  members: {
    description: getter("JsSymbol.descriptionOf", maybe(STRING), "none"),
    toString: method("JsSymbol.text", [], STRING, "none"),
    valueOf: method("JsSymbol.itself", [], SYMBOL, "none"),
  },
};
