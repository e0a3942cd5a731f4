import { symbolKey } from "../keys.ts";
import {
  arrayOf,
  BOOLEAN,
  callback,
  each,
  getter,
  INT,
  instance,
  iterable,
  iteratorOf,
  K,
  maybe,
  method,
  methods,
  OPAQUE,
  optional,
  pairOf,
  SELF,
  signature,
  T,
  U,
  union,
  V,
  VOID,
} from "./builders.ts";
import type { LibraryClass, LibraryMember, LibraryType } from "./signatures.ts";

/** Making an empty collection cannot throw, as iterating can. */
function construction(shim: string, element: LibraryType, made: LibraryType): LibraryMember {
  return method(`${shim}.from`, [optional(iterable(element))], made, "throws", {
    shortcuts: [signature(`${shim}.empty`, [], made, "writes")],
  });
}

const MEMBERSHIP = methods("", { delete: [[OPAQUE], BOOLEAN, "writes"], has: [[OPAQUE], BOOLEAN, "reads"] });

const SIZE = { clear: method(".clear", [], VOID, "writes"), size: getter(".size", INT, "reads") };

const OTHER_SET: LibraryType = instance("Set", U);

export const COLLECTIONS: Readonly<Record<string, LibraryClass>> = {
  Map: {
    kind: "class",
    shim: "JsMap",
    typeParameters: ["K", "V"],
    iterates: pairOf(K, V),
    construct: construction("JsMap", pairOf(K, V), instance("Map", K, V)),
    statics: methods("JsMap", {
      groupBy: [[iterable(T), callback([T, INT], U)], instance("Map", U, arrayOf(T)), "throws"],
    }),
    members: {
      ...MEMBERSHIP,
      ...SIZE,
      ...methods("", {
        entries: [[], iteratorOf(pairOf(K, V)), "writes"],
        forEach: [[callback([V, K, SELF], OPAQUE)], VOID, "throws"],
        get: [[OPAQUE], maybe(V), "reads"],
        keys: [[], iteratorOf(K), "writes"],
        set: [[K, V], SELF, "writes"],
        values: [[], iteratorOf(V), "writes"],
      }),
      [symbolKey("iterator")]: method(".entries", [], iteratorOf(pairOf(K, V)), "writes"),
    },
  },
  Set: {
    kind: "class",
    shim: "JsSet",
    typeParameters: ["T"],
    iterates: T,
    construct: construction("JsSet", T, instance("Set", T)),
    statics: {},
    members: {
      ...MEMBERSHIP,
      ...SIZE,
      ...methods("", {
        add: [[T], SELF, "writes"],
        difference: [[OTHER_SET], instance("Set", T), "writes"],
        entries: [[], iteratorOf(arrayOf(T)), "writes"],
        forEach: [[callback([T, T, SELF], OPAQUE)], VOID, "throws"],
        intersection: [[OTHER_SET], instance("Set", T), "writes"],
        isDisjointFrom: [[OTHER_SET], BOOLEAN, "reads"],
        isSubsetOf: [[OTHER_SET], BOOLEAN, "reads"],
        isSupersetOf: [[OTHER_SET], BOOLEAN, "reads"],
        symmetricDifference: [[OTHER_SET], instance("Set", union(T, U)), "writes"],
        union: [[OTHER_SET], instance("Set", union(T, U)), "writes"],
      }),
      ...each(["keys", "values", symbolKey("iterator")], () => method(".values", [], iteratorOf(T), "writes")),
    },
  },
  WeakMap: {
    kind: "class",
    shim: "JsWeakMap",
    typeParameters: ["K", "V"],
    construct: construction("JsWeakMap", pairOf(K, V), instance("WeakMap", K, V)),
    statics: {},
    members: { ...MEMBERSHIP, ...methods("", { get: [[OPAQUE], maybe(V), "reads"], set: [[K, V], SELF, "throws"] }) },
  },
  WeakSet: {
    kind: "class",
    shim: "JsWeakSet",
    typeParameters: ["T"],
    construct: construction("JsWeakSet", T, instance("WeakSet", T)),
    statics: {},
    members: { ...MEMBERSHIP, add: method(".add", [T], SELF, "throws") },
  },
};
