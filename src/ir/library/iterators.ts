import { symbolKey } from "../keys.ts";
import {
  awaited,
  BOOLEAN,
  each,
  maybe,
  method,
  optional,
  promiseOf,
  record,
  refused,
  SELF,
  T,
  THROWN,
  U,
  union,
  variable,
} from "./builders.ts";
import type { LibraryClass, LibraryType } from "./signatures.ts";

/** What `next` passes in, to become the value of a `yield`; and what `return` passes on to a delegate. */
const SENT: LibraryType = variable("Sent");

const step = (value: LibraryType): LibraryType => record({ value: maybe(value), done: BOOLEAN });

export const ITERATORS: Readonly<Record<string, LibraryClass>> = {
  Iterator: {
    kind: "class",
    shim: "JsIterator",
    typeParameters: ["T"],
    iterates: T,
    statics: {},
    members: {
      ...each(
        ["drop", "every", "filter", "find", "flatMap", "forEach", "map", "reduce", "some", "take", "toArray"],
        () => refused("spread the iterator into an array first, or loop over it with `for…of`"),
      ),
      next: method(".next", [optional(SENT)], step(T), "throws"),
      return: method(".returnWith", [optional(U)], step(union(T, U)), "throws", { flows: [[U, SENT]] }),
      throw: method(".throwInto", [THROWN], step(T), "throws"),
      [symbolKey("iterator")]: method(".itself", [], SELF, "none"),
    },
  },
  AsyncIterator: {
    kind: "class",
    shim: "JsAsyncIterator",
    typeParameters: ["T"],
    statics: {},
    members: {
      next: method(".next", [optional(SENT)], promiseOf(step(T)), "writes"),
      return: method(".returnWith", [optional(awaited(U))], promiseOf(step(union(T, U))), "writes", {
        flows: [[U, SENT]],
      }),
      throw: method(".throwInto", [THROWN], promiseOf(step(T)), "writes"),
      [symbolKey("asyncIterator")]: method(".itself", [], SELF, "none"),
    },
  },
};
