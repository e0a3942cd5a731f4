/** `Object`, `Function` and the errors. */
import { symbolKey } from "../keys.ts";
import {
  arrayOf,
  BOOLEAN,
  CONVERTED,
  callback,
  DEPENDS_ON_LOCALE,
  each,
  getter,
  INT,
  instance,
  iterable,
  method,
  methods,
  NULL,
  OPAQUE,
  optional,
  pairOf,
  portables,
  properties,
  record,
  refused,
  rest,
  SELF,
  STRING,
  SYMBOL,
  T,
  THROWN,
  union,
  V,
  VOID,
} from "./builders.ts";
import type { LibraryClass, LibraryType } from "./signatures.ts";

const INSPECTED: LibraryType = properties(OPAQUE);
const HAS_CONSTRUCTOR: LibraryType = record({ constructor: T });

export const OBJECT: LibraryClass = {
  kind: "class",
  construct: method("JsObject.create", [], properties(V), "writes"),
  call: refused('to test for an object, use `typeof value === "object"`; to make one, write `{}`'),
  statics: {
    ...methods("JsObjects", {
      assign: [[T, rest(OPAQUE)], T, "throws"],
      // A fault unless the prototype is `null` or that of `Object`.
      create: [[OPAQUE], properties(V), "writes"],
      entries: [[properties(V)], arrayOf(pairOf(STRING, V)), "throws"],
      freeze: [[T], T, "writes"],
      fromEntries: [[iterable(pairOf(CONVERTED, V))], properties(V), "throws"],
      getOwnPropertyNames: [[INSPECTED], arrayOf(STRING), "throws"],
      getOwnPropertySymbols: [[INSPECTED], arrayOf(SYMBOL), "throws"],
      getPrototypeOf: [[HAS_CONSTRUCTOR], union(HAS_CONSTRUCTOR, NULL), "throws"],
      groupBy: [[iterable(T), callback([T, INT], CONVERTED)], properties(arrayOf(T)), "throws"],
      hasOwn: [[INSPECTED, CONVERTED], BOOLEAN, "throws"],
      isFrozen: [[OPAQUE], BOOLEAN, "reads"],
      keys: [[INSPECTED], arrayOf(STRING), "throws"],
      values: [[properties(V)], arrayOf(V), "throws"],
    }),
    is: method("JsObjects.sameValue", [OPAQUE, OPAQUE], BOOLEAN, "none"),
    ...portables("descriptors", [
      "defineProperties",
      "defineProperty",
      "getOwnPropertyDescriptor",
      "getOwnPropertyDescriptors",
    ]),
    ...each(["isExtensible", "isSealed", "preventExtensions", "seal"], () =>
      refused("use `Object.freeze` and `Object.isFrozen`, or let the object's type keep its shape"),
    ),
    // Only for the line that old subclasses of `Error` carry, where it does nothing.
    setPrototypeOf: method("JsObjects.itself", [T], T, "none"),
  },
  members: {
    hasOwnProperty: method("JsObjects.hasOwn", [CONVERTED], BOOLEAN, "throws", { flows: [[SELF, INSPECTED]] }),
    isPrototypeOf: refused("use `instanceof`"),
    propertyIsEnumerable: method("JsObjects.isEnumerable", [CONVERTED], BOOLEAN, "throws", {
      flows: [[SELF, INSPECTED]],
    }),
    toLocaleString: DEPENDS_ON_LOCALE,
    // `[object Array]` and the like, which reads `Symbol.toStringTag` by name.
    toString: method("JsObjects.tagOf", [], STRING, "throws", {
      flows: [[SELF, record({ [symbolKey("toStringTag")]: OPAQUE })]],
    }),
    valueOf: method("JsObjects.itself", [], SELF, "none"),
  },
};

const NO_CODE_FROM_TEXT = refused("write the function out, or generate it at build time with `#insert`");

export const FUNCTION: LibraryClass = {
  kind: "class",
  shim: "JsFunction",
  construct: NO_CODE_FROM_TEXT,
  call: NO_CODE_FROM_TEXT,
  statics: {},
  // A fault, not a refusal: the analysis finds it wherever a function might be turned into text.
  members: { toString: method(".sourceText", [], STRING, "writes") },
};

const ERROR: LibraryClass = {
  kind: "class",
  shim: "JsError",
  // Does nothing: JavaScript leaves stack traces open.
  statics: methods("JsError", { captureStackTrace: [[OPAQUE, optional(OPAQUE)], VOID, "none"] }),
  members: {
    toString: method("JsError.text", [], STRING, "throws", {
      flows: [[SELF, record({ name: CONVERTED, message: CONVERTED })]],
    }),
  },
};

export const ERRORS: Readonly<Record<string, LibraryClass>> = {
  ...each(["Error", "EvalError", "RangeError", "ReferenceError", "SyntaxError", "TypeError", "URIError"], () => ERROR),
  AggregateError: {
    ...ERROR,
    construct: method(
      "JsError.aggregate",
      [iterable(THROWN), optional(CONVERTED), optional(record({ cause: THROWN }))],
      instance("AggregateError"),
      "throws",
    ),
    members: { ...ERROR.members, errors: getter("JsError.errorsOf", arrayOf(THROWN), "reads") },
  },
};
