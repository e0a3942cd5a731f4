/** Numbers, bigints, booleans and `Math`. */
import {
  BIGINT,
  BOOLEAN,
  CONVERTED,
  constants,
  DEPENDS_ON_LOCALE,
  type Entry,
  each,
  INT,
  method,
  methods,
  NUMBER,
  OPAQUE,
  optional,
  rest,
  STRING,
  signature,
} from "./builders.ts";
import type { LibraryClass, LibraryMember, LibraryMembers } from "./signatures.ts";
import { NO_WRAPPERS } from "./strings.ts";

const PARSERS: LibraryMembers = methods("JsNumbers", {
  parseFloat: [[STRING], NUMBER, "none"],
  parseInt: [[STRING, optional(NUMBER, 0)], NUMBER, "none"],
});

/** The global `isNaN` and `isFinite` convert their argument, and those of `Number` do not. */
export const NUMBER_GLOBALS: LibraryMembers = {
  ...PARSERS,
  ...methods(
    "JsNumbers",
    each<Entry>(["isFinite", "isNaN"], () => [[NUMBER], BOOLEAN, "none"]),
  ),
  ...constants({ Infinity: Number.POSITIVE_INFINITY, NaN: Number.NaN, undefined }),
};

function numberTest(name: string): LibraryMember {
  return method(`JsNumbers.${name}Value`, [OPAQUE], BOOLEAN, "none", {
    shortcuts: [signature(`JsNumbers.${name}`, [NUMBER], BOOLEAN, "none")],
  });
}

export const NUMBER_CLASS: LibraryClass = {
  kind: "class",
  construct: NO_WRAPPERS,
  // Unlike other conversions to a number, this one takes a bigint.
  call: method("JsNumbers.from", [CONVERTED], NUMBER, "throws", {
    shortcuts: [
      signature("JsNumbers.parse", [STRING], NUMBER, "none"),
      signature("JsBigInts.toNumber", [BIGINT], NUMBER, "none"),
    ],
  }),
  statics: {
    ...PARSERS,
    ...each(["isFinite", "isInteger", "isNaN", "isSafeInteger"], numberTest),
    ...constants({
      EPSILON: Number.EPSILON,
      MAX_SAFE_INTEGER: Number.MAX_SAFE_INTEGER,
      MAX_VALUE: Number.MAX_VALUE,
      MIN_SAFE_INTEGER: Number.MIN_SAFE_INTEGER,
      MIN_VALUE: Number.MIN_VALUE,
      NaN: Number.NaN,
      NEGATIVE_INFINITY: Number.NEGATIVE_INFINITY,
      POSITIVE_INFINITY: Number.POSITIVE_INFINITY,
    }),
  },
  members: {
    ...methods("JsNumbers", {
      toExponential: [[optional(CONVERTED)], STRING, "throws"],
      // `JsNumbers.toFixedUnchecked` is the same for digits known to be 0 to 100, and does not throw.
      toFixed: [[optional(NUMBER, 0)], STRING, "throws"],
      toPrecision: [[optional(CONVERTED)], STRING, "throws"],
    }),
    toLocaleString: DEPENDS_ON_LOCALE,
    toString: method("JsNumbers.toRadix", [optional(NUMBER, 10)], STRING, "throws", {
      shortcuts: [signature("Js.text", [], STRING, "none")],
    }),
    valueOf: method("JsNumbers.itself", [], NUMBER, "none"),
  },
};

export const BIGINT_CLASS: LibraryClass = {
  kind: "class",
  call: method("JsBigInts.from", [CONVERTED], BIGINT, "throws", {
    shortcuts: [signature("JsBigInts.fromNumber", [NUMBER], BIGINT, "throws")],
  }),
  statics: methods(
    "JsBigInts",
    each<Entry>(["asIntN", "asUintN"], () => [[NUMBER, BIGINT], BIGINT, "throws"]),
  ),
  members: {
    toLocaleString: DEPENDS_ON_LOCALE,
    toString: method("JsBigInts.toRadix", [optional(NUMBER, 10)], STRING, "throws", {
      shortcuts: [signature("JsBigInts.text", [], STRING, "none")],
    }),
    valueOf: method("JsBigInts.itself", [], BIGINT, "none"),
  },
};

export const BOOLEAN_CLASS: LibraryClass = {
  kind: "class",
  construct: NO_WRAPPERS,
  call: method("Js.truthy", [OPAQUE], BOOLEAN, "none"),
  statics: {},
  members: { toString: method("Js.text", [], STRING, "none"), valueOf: method("Js.itself", [], BOOLEAN, "none") },
};

const UNARY_FUNCTIONS: readonly string[] = [
  ...["abs", "ceil", "floor", "fround", "round", "sign", "trunc"],
  ...["cbrt", "exp", "expm1", "log", "log10", "log1p", "log2", "sqrt"],
  ...["acos", "acosh", "asin", "asinh", "atan", "atanh", "cos", "cosh", "sin", "sinh", "tan", "tanh"],
];

function variadic(name: string): LibraryMember {
  return method(`JsMath.${name}Of`, [rest(CONVERTED)], NUMBER, "throws", {
    shortcuts: [
      signature(`JsMath.${name}`, [NUMBER, NUMBER], NUMBER, "none"),
      signature(`JsMath.${name}`, [NUMBER, NUMBER, NUMBER], NUMBER, "none"),
    ],
  });
}

export const MATH: LibraryClass = {
  kind: "class",
  statics: {
    ...methods("JsMath", {
      ...each<Entry>(UNARY_FUNCTIONS, () => [[NUMBER], NUMBER, "none"]),
      atan2: [[NUMBER, NUMBER], NUMBER, "none"],
      clz32: [[NUMBER], INT, "none"],
      imul: [[NUMBER, NUMBER], INT, "none"],
      pow: [[NUMBER, NUMBER], NUMBER, "none"],
      random: [[], NUMBER, "writes"],
    }),
    ...each(["hypot", "max", "min"], variadic),
    ...constants({
      E: Math.E,
      LN10: Math.LN10,
      LN2: Math.LN2,
      LOG10E: Math.LOG10E,
      LOG2E: Math.LOG2E,
      PI: Math.PI,
      SQRT1_2: Math.SQRT1_2,
      SQRT2: Math.SQRT2,
    }),
  },
  members: {},
};
