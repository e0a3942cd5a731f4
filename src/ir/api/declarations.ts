/**
 * What hand-written Java and Swift see of an artifact: its exports, with their declared types. Translated code holds
 * values as the flow analysis finds best, so the API is a layer around it, and converts whatever crosses.
 */
import type { Comments } from "../comments.ts";
import type { Callable, Class, Module, NativeNumber } from "../core/declarations.ts";
import type { Kinds } from "../kinds.ts";

export interface Api {
  /** The made-up module of the entries. */
  readonly module: Module;
  readonly modules: readonly ApiModule[];
  /** Each comes after its parent. */
  readonly classes: readonly ApiClass[];
  readonly enums: readonly ApiEnum[];
  readonly entries: readonly Entry[];
}

/**
 * The way in for one operation: a made-up function, which is analysed and translated as any other.
 *
 *   class Line { price = 0 }   →   function linePrice(target) { return target.price; }
 */
export interface Entry {
  readonly callable: Callable;
  /** Missing in a conversion, whose type says what it is passed. */
  readonly signature: { readonly parameters: readonly ApiType[]; readonly result: ApiType } | undefined;
}

export type ApiType =
  | { readonly kind: "void" | "boolean" | "string" }
  | { readonly kind: "number"; readonly native: NativeNumber }
  /** `Object` or `Any?`. */
  | { readonly kind: "dynamic"; readonly kinds: Kinds }
  | { readonly kind: "optional"; readonly value: ApiType; readonly absent: "undefined" | "null" }
  | { readonly kind: "list" | "set" | "dictionary" | "promise"; readonly element: ApiType }
  | { readonly kind: "map"; readonly key: ApiType; readonly element: ApiType }
  | FunctionType
  | ConvertedType
  | { readonly kind: "enum"; readonly declaration: ApiEnum }
  | { readonly kind: "object"; readonly declaration: ApiClass };

export interface FunctionType {
  readonly kind: "function";
  readonly parameters: readonly ApiType[];
  readonly result: ApiType;
}

/** Crosses as a value of another type, as a `Date` does as its milliseconds. */
export interface ConvertedType {
  readonly kind: "converted";
  readonly form: "date" | "bigint" | "bytes" | "numbers";
  readonly via: ApiType;
  readonly inward: Entry;
  readonly outward: Entry;
}

interface Named {
  /** Only a wish. */
  readonly name: string;
  readonly comments: Comments;
}

export interface ApiParameter {
  readonly name: string;
  readonly type: ApiType;
}

export interface ApiFunction extends Named {
  /** Otherwise its entry takes the object first. */
  readonly isStatic: boolean;
  readonly parameters: readonly ApiParameter[];
  readonly result: ApiType;
  readonly entry: Entry;
}

export interface ApiProperty extends Named {
  readonly isStatic: boolean;
  readonly type: ApiType;
  readonly getter: Entry;
  readonly setter: Entry | undefined;
}

export interface ApiConstant extends Named {
  readonly value: boolean | number | string;
  readonly type: ApiType;
}

export interface ApiMembers {
  readonly properties: ApiProperty[];
  readonly functions: ApiFunction[];
}

export interface ApiModule extends ApiMembers {
  readonly module: Module;
  readonly constants: ApiConstant[];
}

/** A handle: it refers to an object of the program, and forwards every use to it. */
export interface ApiClass extends Named, ApiMembers {
  /** Missing for an interface, a union, or a class of the standard library. */
  readonly source: Class | undefined;
  readonly parent: ApiClass | undefined;
  readonly children: ApiClass[];
  construct: ApiFunction | undefined;
  /** Tells whether a value is an instance, if it can leave under a wider type. */
  test: Entry | undefined;
}

export interface ApiEnum extends Named {
  readonly members: readonly (Named & { readonly value: number | string })[];
}
