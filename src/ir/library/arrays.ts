import { symbolKey } from "../keys.ts";
import {
  arrayOf,
  BOOLEAN,
  CONVERTED,
  callback,
  DEPENDS_ON_LOCALE,
  type Details,
  END,
  type Entry,
  flattened,
  INT,
  iterable,
  iteratorOf,
  maybe,
  method,
  methods,
  NUMBER,
  OPAQUE,
  optional,
  pairOf,
  refused,
  rest,
  SELF,
  START,
  STRING,
  signature,
  T,
  U,
  union,
  VOID,
  variable,
} from "./builders.ts";
import type { LibraryClass, LibraryMember, LibraryType, Signature } from "./signatures.ts";

const MUTATES: Details = { mutates: true };
const ACCUMULATOR: LibraryType = variable("Accumulator");

/** The start is a rest parameter: left out it is the end, but `undefined` is 0. */
const BACKWARD_SEARCH: Entry = [
  [OPAQUE, rest(CONVERTED)],
  INT,
  "throws",
  { shortcuts: [[OPAQUE], [OPAQUE, NUMBER]].map((parameters) => signature(".lastIndexOf", parameters, INT, "reads")) },
];

/** The methods that read alike on arrays and typed arrays. `list` is what a method gives that copies the elements. */
export function readingMethods(element: LibraryType, list: LibraryType): Record<string, Entry> {
  const test = callback([element, INT, SELF], OPAQUE);
  return {
    at: [[NUMBER], maybe(element), "reads"],
    entries: [[], iteratorOf(pairOf(INT, element)), "writes"],
    every: [[test], BOOLEAN, "throws"],
    filter: [[test], list, "throws"],
    find: [[test], maybe(element), "throws"],
    findIndex: [[test], INT, "throws"],
    findLast: [[test], maybe(element), "throws"],
    findLastIndex: [[test], INT, "throws"],
    forEach: [[test], VOID, "throws"],
    includes: [[OPAQUE, START], BOOLEAN, "reads"],
    indexOf: [[OPAQUE, START], INT, "reads"],
    keys: [[], iteratorOf(INT), "writes"],
    lastIndexOf: BACKWARD_SEARCH,
    reduce: reduction(".reduceWith", element),
    reduceRight: reduction(".reduceRightWith", element),
    slice: [[START, END], list, "writes"],
    some: [[test], BOOLEAN, "throws"],
    toReversed: [[], list, "writes"],
    values: [[], iteratorOf(element), "writes"],
  };
}

/** The initial value is a rest parameter, since passing `undefined` differs from passing nothing. */
function reduction(withInitialValue: string, element: LibraryType): Entry {
  const step = callback([ACCUMULATOR, element, INT, SELF], ACCUMULATOR);
  const shortcuts = [signature(withInitialValue, [step, ACCUMULATOR], ACCUMULATOR, "throws")];
  return [[step, rest(ACCUMULATOR)], ACCUMULATOR, "throws", { flows: [[element, ACCUMULATOR]], shortcuts }];
}

/** The shortcut is the same shim: it only says that a comparator spares the elements their conversion to text. */
function sorting(shim: string, result: LibraryType, details: Details): Entry {
  const compare = callback([T, T], NUMBER);
  const shortcuts = [signature(shim, [compare], result, "throws", details)];
  return [[optional(compare)], result, "throws", { ...details, flows: [[T, CONVERTED]], shortcuts }];
}

const PUSH_SHORTCUTS: Signature[] = [
  signature(".pushNumber", [NUMBER], INT, "writes", { mutates: true, flows: [[NUMBER, T]] }),
  signature(".pushOne", [T], INT, "writes", MUTATES),
];

/** A count that is passed as `undefined` is 0, while one that is left out is everything. */
function splicing(shim: string, result: LibraryType, details: Details): Entry {
  const shortcuts = [
    signature(shim, [NUMBER, NUMBER], result, "writes", details),
    signature(`${shim}Counted`, [NUMBER, variable("Count")], result, "writes", details),
  ];
  return [[END, END, rest(T)], result, "writes", { ...details, shortcuts }];
}

const CONSTRUCT: LibraryMember = method("JsArray.construct", [rest(T)], arrayOf(T), "throws", {
  shortcuts: [signature("JsArray.ofLength", [NUMBER], arrayOf(T), "throws")],
});

const MAPPER: LibraryType = callback([T, INT], U);

export const ARRAY: LibraryClass = {
  kind: "class",
  shim: "JsArray",
  typeParameters: ["T"],
  iterates: T,
  elements: T,
  construct: CONSTRUCT,
  call: CONSTRUCT,
  statics: {
    isArray: method("JsArray.isArray", [OPAQUE], BOOLEAN, "none"),
    of: method("JsArray.copyOf", [rest(T)], arrayOf(T), "writes"),
    from: method("JsArray.from", [iterable(T), optional(MAPPER)], arrayOf(U), "throws", {
      flows: [[T, U]],
      shortcuts: [signature("JsArray.from", [iterable(T), MAPPER], arrayOf(U), "throws")],
    }),
    fromAsync: refused("collect the values with `for await`"),
  },
  members: {
    ...methods("", readingMethods(T, arrayOf(T))),
    ...methods("", {
      concat: [[rest(flattened(U, false))], arrayOf(union(T, U)), "writes"],
      copyWithin: [[NUMBER, START, END], SELF, "writes", MUTATES],
      fill: [[T, START, END], SELF, "writes", MUTATES],
      // At a depth that is not known, any level may be left as it is.
      flat: [
        [optional(NUMBER, 1)],
        arrayOf(U),
        "writes",
        {
          flows: [
            [T, U],
            [U, flattened(U, false)],
          ],
          shortcuts: [signature(".flat", [], arrayOf(U), "writes", { flows: [[T, flattened(U, false)]] })],
        },
      ],
      flatMap: [[callback([T, INT, SELF], flattened(U, false))], arrayOf(U), "throws"],
      join: [[optional(STRING, ",")], STRING, "throws", { flows: [[T, CONVERTED]] }],
      map: [[callback([T, INT, SELF], U)], arrayOf(U), "throws"],
      pop: [[], maybe(T), "writes", MUTATES],
      push: [[rest(T)], INT, "writes", { mutates: true, shortcuts: PUSH_SHORTCUTS }],
      reverse: [[], SELF, "writes", MUTATES],
      shift: [[], maybe(T), "writes", MUTATES],
      sort: sorting(".sort", SELF, MUTATES),
      splice: splicing(".splice", arrayOf(T), MUTATES),
      toSorted: sorting(".toSorted", arrayOf(T), {}),
      toSpliced: splicing(".toSpliced", arrayOf(T), {}),
      unshift: [[rest(T)], INT, "writes", MUTATES],
    }),
    length: {
      kind: "accessor",
      get: signature(".length", [], INT, "reads"),
      set: signature(".setLength", [NUMBER], VOID, "throws", { mutates: true, flows: [[VOID, T]] }),
    },
    with: method(".withAt", [NUMBER, U], arrayOf(union(T, U)), "throws"),
    toString: method(".join", [], STRING, "throws", { flows: [[T, CONVERTED]] }),
    toLocaleString: DEPENDS_ON_LOCALE,
    [symbolKey("iterator")]: method(".values", [], iteratorOf(T), "writes"),
  },
};
