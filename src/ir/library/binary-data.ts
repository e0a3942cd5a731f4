/** Typed arrays, and the buffers and views beneath them. */
import { symbolKey } from "../keys.ts";
import { readingMethods } from "./arrays.ts";
import {
  BIGINT,
  BOOLEAN,
  CONVERTED,
  callback,
  constants,
  DEPENDS_ON_LOCALE,
  END,
  each,
  getter,
  INT,
  instance,
  iterable,
  iteratorOf,
  maybe,
  method,
  methods,
  NUMBER,
  OPAQUE,
  optional,
  refused,
  rest,
  SELF,
  START,
  STRING,
  signature,
  T,
  VOID,
} from "./builders.ts";
import type { LibraryClass, LibraryMembers, LibraryType } from "./signatures.ts";

interface ElementFormat {
  readonly bytes: number;
  readonly type: LibraryType;
}

const FORMATS: Readonly<Record<string, ElementFormat>> = {
  Int8: { bytes: 1, type: NUMBER },
  Uint8: { bytes: 1, type: NUMBER },
  Int16: { bytes: 2, type: NUMBER },
  Uint16: { bytes: 2, type: NUMBER },
  Int32: { bytes: 4, type: NUMBER },
  Uint32: { bytes: 4, type: NUMBER },
  Float32: { bytes: 4, type: NUMBER },
  Float64: { bytes: 8, type: NUMBER },
  BigInt64: { bytes: 8, type: BIGINT },
  BigUint64: { bytes: 8, type: BIGINT },
};

const BUFFER: LibraryType = instance("ArrayBuffer");

const VIEW_MEMBERS: LibraryMembers = {
  buffer: getter(".buffer", BUFFER, "reads"),
  byteLength: getter(".byteLength", INT, "none"),
  byteOffset: getter(".byteOffset", INT, "none"),
};

function typedArray(name: string, { bytes, type }: ElementFormat): LibraryClass {
  const shim = `Js${name}`;
  const made = instance(name);
  const compare = optional(callback([type, type], NUMBER));
  const size = constants({ BYTES_PER_ELEMENT: bytes });
  return {
    kind: "class",
    shim,
    iterates: type,
    elements: type,
    // From a length, an iterable, something like an array, or a buffer with an offset and a length.
    construct: method(
      `${shim}.construct`,
      [optional(iterable(CONVERTED)), START, optional(CONVERTED)],
      made,
      "throws",
      {
        shortcuts: [signature(`${shim}.ofLength`, [NUMBER], made, "throws")],
      },
    ),
    statics: {
      ...size,
      from: method(`${shim}.from`, [iterable(T), optional(callback([T, INT], CONVERTED))], made, "throws", {
        flows: [[T, CONVERTED]],
      }),
      of: method(`${shim}.of`, [rest(CONVERTED)], made, "throws"),
    },
    members: {
      ...size,
      ...VIEW_MEMBERS,
      ...methods("", readingMethods(type, SELF)),
      ...methods("", {
        copyWithin: [[NUMBER, START, END], SELF, "writes"],
        fill: [[type, START, END], SELF, "writes"],
        join: [[optional(STRING, ",")], STRING, "reads"],
        map: [[callback([type, INT, SELF], CONVERTED)], SELF, "throws"],
        reverse: [[], SELF, "writes"],
        sort: [[compare], SELF, "throws"],
        subarray: [[START, END], SELF, "writes"],
        toSorted: [[compare], SELF, "throws"],
      }),
      length: getter(".length", INT, "none"),
      set: method(".setAll", [iterable(CONVERTED), START], VOID, "throws"),
      with: method(".withAt", [NUMBER, type], SELF, "throws"),
      toString: method(".join", [], STRING, "reads"),
      toLocaleString: DEPENDS_ON_LOCALE,
      [symbolKey("iterator")]: method(".values", [], iteratorOf(type), "writes"),
    },
  };
}

function viewAccessors(name: string, { bytes, type }: ElementFormat): LibraryMembers {
  const littleEndian = bytes === 1 ? [] : [optional(BOOLEAN, false)];
  return methods("", {
    [`get${name}`]: [[NUMBER, ...littleEndian], type, "throws"],
    [`set${name}`]: [[NUMBER, type, ...littleEndian], VOID, "throws"],
  });
}

const FIXED_SIZE = refused("make a new buffer, and copy the bytes with a `Uint8Array`");

export const BINARY_DATA: Readonly<Record<string, LibraryClass>> = {
  ...Object.fromEntries(
    Object.entries({ ...FORMATS, Uint8Clamped: { bytes: 1, type: NUMBER } }).map(([name, format]) => [
      `${name}Array`,
      typedArray(`${name}Array`, format),
    ]),
  ),
  /** The parent of every typed array, which has no global name. */
  TypedArray: {
    kind: "class",
    statics: {},
    members: { [symbolKey("toStringTag")]: getter("JsRuntime.typedArrayName", maybe(STRING), "none") },
  },
  ArrayBuffer: {
    kind: "class",
    shim: "JsArrayBuffer",
    construct: method("JsArrayBuffer.ofLength", [START], BUFFER, "throws"),
    statics: methods("JsArrayBuffer", { isView: [[OPAQUE], BOOLEAN, "none"] }),
    members: {
      ...each(["resize", "resizable", "maxByteLength", "transfer"], () => FIXED_SIZE),
      byteLength: getter(".byteLength", INT, "none"),
      slice: method(".slice", [START, END], BUFFER, "writes"),
    },
  },
  DataView: {
    kind: "class",
    shim: "JsDataView",
    construct: method("JsDataView.construct", [BUFFER, START, optional(CONVERTED)], instance("DataView"), "throws"),
    statics: {},
    members: Object.entries(FORMATS).reduce(
      (members, [name, format]) => Object.assign(members, viewAccessors(name, format)),
      { ...VIEW_MEMBERS },
    ),
  },
};
