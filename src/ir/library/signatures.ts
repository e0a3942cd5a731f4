/**
 * How the standard library is described. One entry gives both the shim to call and the way that values flow through it.
 */
import type { Constant } from "../kinds.ts";
import type { Effect } from "../typed/runtime.ts";

/** After each: how a shim takes or gives it. A parameter of a primitive type gets JavaScript's conversion of the argument. */
export type LibraryType =
  /** As itself. `int` is only a result. `void` and `null` are also members of a union, for `undefined` and `null`. */
  | { readonly kind: "number" | "int" | "boolean" | "string" | "bigint" | "symbol" | "void" | "null" }
  /** Dynamic. A parameter that is only compared or tested. */
  | { readonly kind: "opaque" }
  /** Dynamic. A parameter that the shim turns into a primitive, calling `toString` or `valueOf` by name. */
  | { readonly kind: "converted" }
  /** Dynamic. A type parameter of the class, kept by each instance, or else of this call. */
  | { readonly kind: "variable"; readonly name: string }
  /** The receiver's type. */
  | { readonly kind: "self" }
  /** The class's shim. As a result it is a new object. A tuple is an `Array` of a union. */
  | { readonly kind: "instance"; readonly name: string; readonly arguments: readonly LibraryType[] }
  /** An optional if it is one type that is not dynamic with `void`; else dynamic. */
  | { readonly kind: "union"; readonly members: readonly LibraryType[] }
  /** A `JsFunction`, which the shim calls or, as a result or a callback's parameter, makes. */
  | { readonly kind: "callback"; readonly parameters: readonly LibraryType[]; readonly result: LibraryType }
  /** Dynamic. A parameter that the shim passes to `Js.iterate`; or, failing that, reads by `length` and index. */
  | { readonly kind: "iterable"; readonly element: LibraryType }
  /** Dynamic. A parameter that is a value, or a promise or thenable of one. */
  | { readonly kind: "awaited"; readonly value: LibraryType }
  /** Dynamic. A parameter that is a value, or an array of them to any depth if `isDeep`: `concat`, `flat`. */
  | { readonly kind: "flattened"; readonly value: LibraryType; readonly isDeep: boolean }
  /** A dynamic parameter whose own properties the shim reads by name; or, as a result, a new plain `JsObject` of such values. */
  | { readonly kind: "properties"; readonly value: LibraryType }
  /** A dynamic parameter of which the shim reads these properties by name; or a new plain `JsObject` that has them. */
  | { readonly kind: "record"; readonly fields: Readonly<Record<string, LibraryType>> }
  /** Dynamic. A parameter that may be thrown or be a rejection; or such a value, given to a callback. */
  | { readonly kind: "thrown" };

export interface LibraryParameter {
  readonly type: LibraryType;
  /**
   * Makes it optional: what the shim gets when the argument is `undefined`, which is a constant of its type, or
   * `undefined` if that is dynamic or a callback, then optional. A shim also has the overloads, or default values, that
   * let a call leave out optional arguments at the end.
   */
  readonly fallback?: { readonly value: Constant } | undefined;
  /** The remaining arguments, as one `JsArray`; `type` is that of each, unconverted. */
  readonly isRest?: boolean | undefined;
}

export interface Signature {
  /** `Owner.name` is static, with the receiver first if there is one; `.name` is a method of the receiver. */
  readonly shim: string;
  readonly parameters: readonly LibraryParameter[];
  readonly result: LibraryType;
  readonly effect: Effect;
  /** Values that move without passing through a parameter or the result, as `[from, to]`: `join` converts its elements. */
  readonly flows?: readonly (readonly [LibraryType, LibraryType])[] | undefined;
  /** It changes an array, which must not be frozen. */
  readonly mutates?: boolean | undefined;
  /** The shim has an overload that takes its second parameter, counting the receiver, as an `int`. */
  readonly hasIntIndex?: boolean | undefined;
  /** For a call that has as many arguments as `parameters`, all of these primitive types or variables, and no spread. */
  readonly shortcuts?: readonly Signature[] | undefined;
}

export type LibraryMember =
  | { readonly kind: "method"; readonly signature: Signature }
  | { readonly kind: "accessor"; readonly get: Signature; readonly set?: Signature | undefined }
  | { readonly kind: "constant"; readonly value: Constant }
  /** An export of `runtime-shims/portable/<module>.ts`. As an instance method it takes the receiver first. */
  | { readonly kind: "portable"; readonly module: string; readonly name: string }
  /** Known, and not translated. `help` names a way out. */
  | { readonly kind: "refused"; readonly help: string };

/** Keyed by `Key`, and always read with `Object.hasOwn`. */
export type LibraryMembers = Readonly<Record<string, LibraryMember>>;

/** A global class, a namespace such as `Math`, or a class with no global name, such as `Iterator`. */
export interface LibraryClass {
  readonly kind: "class";
  /** The shim class of its instances. A namespace and the class of a primitive have none. */
  readonly shim?: string | undefined;
  readonly typeParameters?: readonly string[] | undefined;
  /** What `for…of` gives. */
  readonly iterates?: LibraryType | undefined;
  /** What `instance[number]` holds. */
  readonly elements?: LibraryType | undefined;
  readonly construct?: LibraryMember | undefined;
  readonly call?: LibraryMember | undefined;
  readonly statics: LibraryMembers;
  readonly members: LibraryMembers;
}

export type LibraryGlobal = LibraryClass | LibraryMember;
