/** Promises, timers and microtasks. */
import {
  arrayOf,
  awaited,
  callback,
  type Entry,
  each,
  instance,
  iterable,
  method,
  methods,
  NUMBER,
  OPAQUE,
  optional,
  promiseOf,
  record,
  rest,
  STRING,
  signature,
  T,
  THROWN,
  U,
  union,
  VOID,
} from "./builders.ts";
import type { LibraryClass, LibraryMembers, LibraryType } from "./signatures.ts";

const RESOLVE: LibraryType = callback([awaited(T)], VOID);
const REJECT: LibraryType = callback([THROWN], VOID);
const ON_FULFILLED: LibraryType = callback([T], awaited(U));
const ON_REJECTED: LibraryType = callback([THROWN], awaited(U));
const OUTCOMES: LibraryType = iterable(awaited(T));
const SETTLED: LibraryType = union(record({ status: STRING, value: T }), record({ status: STRING, reason: THROWN }));

export const PROMISE: LibraryClass = {
  kind: "class",
  shim: "JsPromise",
  typeParameters: ["T"],
  construct: method("JsPromise.construct", [callback([RESOLVE, REJECT], OPAQUE)], promiseOf(T), "writes"),
  statics: {
    ...methods("JsPromise", {
      all: [[OUTCOMES], promiseOf(arrayOf(T)), "writes"],
      allSettled: [[OUTCOMES], promiseOf(arrayOf(SETTLED)), "writes"],
      any: [[OUTCOMES], promiseOf(T), "writes", { flows: [[instance("AggregateError"), THROWN]] }],
      race: [[OUTCOMES], promiseOf(T), "writes"],
      withResolvers: [[], record({ promise: promiseOf(T), resolve: RESOLVE, reject: REJECT }), "writes"],
    }),
    reject: method("JsPromise.rejected", [optional(THROWN)], promiseOf(T), "writes"),
    resolve: method("JsPromise.resolved", [optional(awaited(T))], promiseOf(T), "writes"),
  },
  members: {
    // biome-ignore lint/suspicious/noThenProperty: this describes `then`, and is never awaited
    then: method(".then", [optional(ON_FULFILLED), optional(ON_REJECTED)], promiseOf(U), "writes", {
      flows: [[T, U]],
      // With a handler, the value does not pass through.
      shortcuts: [
        signature(".then", [ON_FULFILLED], promiseOf(U), "writes"),
        signature(".then", [ON_FULFILLED, ON_REJECTED], promiseOf(U), "writes"),
      ],
    }),
    catch: method(".catchWith", [optional(ON_REJECTED)], promiseOf(union(T, U)), "writes"),
    finally: method(".finallyWith", [optional(callback([], awaited(U)))], promiseOf(T), "writes"),
  },
};

/** Arguments after the delay are passed on to the handler. */
const HANDLER: LibraryType = callback([T, T, T, T], OPAQUE);
const TIMER: Entry = [[HANDLER, optional(NUMBER, 0), rest(T)], NUMBER, "writes"];

export const TIMERS: LibraryMembers = {
  ...methods("JsEventLoop", {
    queueMicrotask: [[callback([], OPAQUE)], VOID, "writes"],
    setImmediate: [[HANDLER, rest(T)], NUMBER, "writes"],
    setInterval: TIMER,
    setTimeout: TIMER,
  }),
  ...each(["clearImmediate", "clearInterval", "clearTimeout"], () =>
    method("JsEventLoop.clearTimer", [OPAQUE], VOID, "writes"),
  ),
};
