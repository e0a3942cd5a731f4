import { symbolKey } from "../keys.ts";
import {
  BOOLEAN,
  INT,
  instance,
  maybe,
  method,
  methods,
  NUMBER,
  OPAQUE,
  portables,
  promiseOf,
  properties,
  record,
  STRING,
  signature,
  T,
  THROWN,
  union,
  V,
  VOID,
} from "./builders.ts";
import type { LibraryClass, Signature } from "./signatures.ts";

const INSPECTED = properties(OPAQUE);

/** It is declared beside its use, as a native name would be, but it is in the table. */
export const HTTP_GLOBAL = "SempilerHttp";

/** What the client of a service needs. `runtime-shims/typescript/services/native-transport.ts` says what each one does. */
export const HTTP: LibraryClass = {
  kind: "class",
  statics: methods("JsHttp", {
    post: [[STRING, STRING, STRING], NUMBER, "writes"],
    reply: [[NUMBER], promiseOf(STRING), "writes"],
    abort: [[NUMBER], VOID, "writes"],
    variable: [[STRING], STRING, "reads"],
  }),
  members: {},
};

/** No program can write this name. */
export const PATTERN = "compiled pattern";

/** What `Runtime.compilePattern` gives. */
export const PATTERN_CLASS: LibraryClass = {
  kind: "class",
  shim: "JsPattern",
  statics: {},
  members: methods("", {
    flags: [[], STRING, "none"],
    groupCount: [[], INT, "none"],
    groupName: [[NUMBER], STRING, "none"],
    hasNamedGroups: [[], BOOLEAN, "none"],
    search: [[STRING, NUMBER, BOOLEAN], BOOLEAN, "throws"],
    startOf: [[NUMBER], INT, "reads"],
    endOf: [[NUMBER], INT, "reads"],
    advance: [[STRING, NUMBER], INT, "none"],
  }),
};

export const FAULT: Signature = signature("JsRuntime.fault", [STRING], VOID, "writes");

/** What portable code needs from the platform. `runtime-shims/portable/runtime.d.ts` says what each one does. */
export const RUNTIME: LibraryClass = {
  kind: "class",
  statics: {
    ...portables("native-numbers", ["toFloat", "toInt", "toLong"]),
    compilePattern: method("JsPattern.compile", [STRING, STRING], instance(PATTERN), "throws"),
    fault: { kind: "method", signature: FAULT },
    ownValue: method("Js.get", [properties(V), OPAQUE], V, "throws"),
    /** `Object.prototype.toString.call(value)`, in the user's code. */
    tagOf: method("JsObjects.tagOf", [record({ [symbolKey("toStringTag")]: OPAQUE })], STRING, "throws"),
    ...methods("JsRuntime", {
      print: [[STRING], VOID, "writes"],
      printError: [[STRING], VOID, "writes"],
      now: [[], NUMBER, "writes"],
      elapsed: [[], NUMBER, "writes"],
      timeZoneOffset: [[NUMBER], NUMBER, "none"],
      timeZoneName: [[NUMBER], STRING, "none"],
      objectTag: [[OPAQUE], STRING, "reads"],
      className: [[INSPECTED], maybe(STRING), "reads"],
      nativeText: [[OPAQUE], maybe(STRING), "writes"],
      isClass: [[OPAQUE], BOOLEAN, "none"],
      parentClassName: [[OPAQUE], maybe(STRING), "reads"],
      ownGetter: [[INSPECTED, OPAQUE], OPAQUE, "reads"],
      ownSetter: [[INSPECTED, OPAQUE], OPAQUE, "reads"],
      propertyFlags: [[INSPECTED, OPAQUE], INT, "reads"],
      setPropertyFlags: [[INSPECTED, OPAQUE, NUMBER], VOID, "writes"],
      promiseState: [[promiseOf(T)], STRING, "reads"],
      promiseResult: [[promiseOf(T)], union(T, THROWN, VOID), "reads"],
    }),
  },
  members: {},
};

/** No program can write this name. */
export const NATIVE_OBJECT = "native object";

/** An object of Java's or Swift's. Its members are reached by native code alone. */
export const NATIVE_CLASS: LibraryClass = {
  kind: "class",
  typeParameters: ["T"],
  iterates: T,
  statics: {},
  members: {},
};
