/** The vocabulary in which the table of the standard library is written. */
import type { Constant } from "../kinds.ts";
import type { Effect } from "../typed/runtime.ts";
import type { LibraryMember, LibraryMembers, LibraryParameter, LibraryType, Signature } from "./signatures.ts";

export const NUMBER: LibraryType = { kind: "number" };
export const INT: LibraryType = { kind: "int" };
export const BOOLEAN: LibraryType = { kind: "boolean" };
export const STRING: LibraryType = { kind: "string" };
export const BIGINT: LibraryType = { kind: "bigint" };
export const SYMBOL: LibraryType = { kind: "symbol" };
export const VOID: LibraryType = { kind: "void" };
export const NULL: LibraryType = { kind: "null" };
export const OPAQUE: LibraryType = { kind: "opaque" };
export const CONVERTED: LibraryType = { kind: "converted" };
export const SELF: LibraryType = { kind: "self" };
export const THROWN: LibraryType = { kind: "thrown" };

export const variable = (name: string): LibraryType => ({ kind: "variable", name });
export const union = (...members: LibraryType[]): LibraryType => ({ kind: "union", members });
export const iterable = (element: LibraryType): LibraryType => ({ kind: "iterable", element });
export const awaited = (value: LibraryType): LibraryType => ({ kind: "awaited", value });
export const properties = (value: LibraryType): LibraryType => ({ kind: "properties", value });
export const record = (fields: Record<string, LibraryType>): LibraryType => ({ kind: "record", fields });
export const flattened = (value: LibraryType, isDeep: boolean): LibraryType => ({ kind: "flattened", value, isDeep });

export function instance(name: string, ...typeArguments: LibraryType[]): LibraryType {
  return { kind: "instance", name, arguments: typeArguments };
}

export function callback(parameters: LibraryType[], result: LibraryType): LibraryType {
  return { kind: "callback", parameters, result };
}

export const maybe = (value: LibraryType): LibraryType => union(value, VOID);
export const arrayOf = (element: LibraryType): LibraryType => instance("Array", element);
export const pairOf = (first: LibraryType, second: LibraryType): LibraryType => arrayOf(union(first, second));
export const iteratorOf = (element: LibraryType): LibraryType => instance("Iterator", element);
export const promiseOf = (value: LibraryType): LibraryType => instance("Promise", value);

export const T: LibraryType = variable("T");
export const U: LibraryType = variable("U");
export const K: LibraryType = variable("K");
export const V: LibraryType = variable("V");

export const optional = (type: LibraryType, value?: Constant): LibraryParameter => ({ type, fallback: { value } });
export const rest = (type: LibraryType): LibraryParameter => ({ type, isRest: true });

/** The bounds of a range, which is everything unless they are given. */
export const START: LibraryParameter = optional(NUMBER, 0);
export const END: LibraryParameter = optional(NUMBER, Number.POSITIVE_INFINITY);

export type Parameters = readonly (LibraryType | LibraryParameter)[];
export type Details = Pick<Signature, "flows" | "mutates" | "hasIntIndex" | "shortcuts">;
export type Entry = readonly [parameters: Parameters, result: LibraryType, effect: Effect, details?: Details];

export function signature(shim: string, ...[parameters, result, effect, details]: Entry): Signature {
  return { shim, parameters: parameters.map((it) => ("kind" in it ? { type: it } : it)), result, effect, ...details };
}

export function method(shim: string, ...entry: Entry): LibraryMember {
  return { kind: "method", signature: signature(shim, ...entry) };
}

/** Methods whose shims have JavaScript's names: statics of `owner`, or methods of the receiver if that is empty. */
export function methods(owner: string, entries: Readonly<Record<string, Entry>>): LibraryMembers {
  return Object.fromEntries(Object.entries(entries).map(([name, it]) => [name, method(`${owner}.${name}`, ...it)]));
}

export function getter(shim: string, result: LibraryType, effect: Effect): LibraryMember {
  return { kind: "accessor", get: signature(shim, [], result, effect) };
}

export const portable = (module: string, name: string): LibraryMember => ({ kind: "portable", module, name });
export const refused = (help: string): LibraryMember => ({ kind: "refused", help });

/** The same thing, or one made alike, under each of the names. */
export function each<Value>(names: readonly string[], make: (name: string) => Value): Record<string, Value> {
  return Object.fromEntries(names.map((name) => [name, make(name)]));
}

export function portables(module: string, names: readonly string[]): LibraryMembers {
  return each(names, (name) => portable(module, name));
}

export function constants(values: Readonly<Record<string, Constant>>): LibraryMembers {
  return each(Object.keys(values), (name) => ({ kind: "constant", value: values[name] }));
}

export const DEPENDS_ON_LOCALE: LibraryMember = refused(
  "its answer depends on the machine's locale: format the value yourself, or use the platform's formatter under `#if`",
);
