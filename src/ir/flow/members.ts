/** What a key means on a value, by the declarations alone. */
import type { Callable, Method } from "../core/declarations.ts";
import type { Expression } from "../core/expressions.ts";
import { type Key, symbolKey } from "../keys.ts";
import { Kind, type Kinds } from "../kinds.ts";
import { LIBRARY } from "../library/globals.ts";
import type { LibraryClass, LibraryGlobal, LibraryMember, LibraryMembers } from "../library/signatures.ts";
import { isSite, type Value } from "./cells.ts";
import type { ClassInfo, FieldInfo, Site } from "./sites.ts";

export type Resolution =
  /** The value is `undefined` or `null`. */
  | { readonly kind: "throws" }
  /** Nothing is declared, though the object may have an own property. */
  | { readonly kind: "undeclared" }
  | { readonly kind: "field"; readonly field: FieldInfo }
  | { readonly kind: "method"; readonly owner: ClassInfo; readonly method: Method }
  /** An accessor that lacks the half that was asked for. */
  | { readonly kind: "halfAccessor" }
  | { readonly kind: "library"; readonly owner: string; readonly isStatic: boolean; readonly member: LibraryMember }
  /** The shims keep it by name: an error's `message`, a function's `length`. */
  | { readonly kind: "intrinsic"; readonly kinds: Kinds }
  | { readonly kind: "constructor" }
  /** `call`, `apply` or `bind`. */
  | { readonly kind: "functionMethod" }
  | { readonly kind: "prototype" };

const GLOBALS: ReadonlyMap<string, LibraryGlobal> = new Map(Object.entries(LIBRARY));
const UNDECLARED: Resolution = { kind: "undeclared" };
const TEXT: Resolution = { kind: "intrinsic", kinds: Kind.string };

const WELL_KNOWN_SYMBOLS: readonly string[] = [
  "asyncIterator",
  "hasInstance",
  "iterator",
  "toPrimitive",
  "toStringTag",
];

export const HAS_INSTANCE_KEY: Key = symbolKey("hasInstance");
export const ITERATOR_KEY: Key = symbolKey("iterator");
export const ERROR_CLASSES: readonly string[] = [
  "Error",
  "TypeError",
  "RangeError",
  "SyntaxError",
  "ReferenceError",
  "EvalError",
  "URIError",
  "AggregateError",
];

export function libraryGlobal(name: string): LibraryGlobal | undefined {
  return GLOBALS.get(name);
}

/** A global that the target lacks, which `typeof` and `instanceof` may ask about. */
export function isMissingGlobal(expression: Expression): boolean {
  return expression.kind === "global" && (libraryGlobal(expression.name)?.kind ?? "refused") === "refused";
}

export function libraryClass(name: string): LibraryClass | undefined {
  const global = libraryGlobal(name);
  return global?.kind === "class" ? global : undefined;
}

/** A primitive that has members, or an instance of a class of the standard library. */
export function isBuiltInInstance(value: Value): boolean {
  return isSite(value) ? value.kind === "library" : (value & Kind.nullish) === 0;
}

export function isError(site: Site): boolean {
  if (site.kind === "instance") return site.class.errorBase !== undefined;
  return site.kind === "library" && ERROR_CLASSES.includes(site.name);
}

/** The built-in class that a value's members come from, after those of any class of the program. */
export function libraryClassName(value: Value): string {
  if (!isSite(value)) {
    if (value === Kind.string) return "String";
    if (value === Kind.number) return "Number";
    if (value === Kind.bigint) return "BigInt";
    return value === Kind.symbol ? "Symbol" : "Boolean";
  }
  if (value.kind === "library") return value.name;
  if (value.kind === "instance") return value.class.errorBase ?? "Object";
  if (value.kind === "prototype") return typeof value.of === "string" ? value.of : (value.of.errorBase ?? "Object");
  return value.kind === "record" ? "Object" : "Function";
}

export function libraryParent(name: string): string | undefined {
  if (name === "Object") return undefined;
  if (name !== "Error" && ERROR_CLASSES.includes(name)) return "Error";
  return libraryClass(name)?.members.BYTES_PER_ELEMENT ? "TypedArray" : "Object";
}

export function resolveMember(value: Value, key: Key, access: "read" | "write" = "read"): Resolution {
  if (!isSite(value)) return value & Kind.nullish ? { kind: "throws" } : resolveInLibrary(value, key);
  const declared = resolveDeclared(value, key, access);
  if (declared) return declared;
  if (isError(value) && (key === "message" || key === "name" || key === "stack")) return TEXT;
  if (libraryClassName(value) === "Function") {
    if (key === "name") return TEXT;
    if (key === "length") return { kind: "intrinsic", kinds: Kind.number };
    if (key === "prototype") return { kind: "prototype" };
    if (key === "call" || key === "apply" || key === "bind") return { kind: "functionMethod" };
  }
  return resolveInLibrary(value, key);
}

function resolveDeclared(site: Site, key: Key, access: "read" | "write"): Resolution | undefined {
  if (site.kind === "instance") return resolveInClass(site.class, key, false, access);
  if (site.kind === "class") return resolveInClass(site.class, key, true, access);
  if (site.kind === "prototype" && typeof site.of !== "string") return resolveOnPrototype(site.of, key, false, access);
  if (site.kind !== "libraryClass") return undefined;
  if (site.name === "Symbol" && WELL_KNOWN_SYMBOLS.includes(key)) return { kind: "intrinsic", kinds: Kind.symbol };
  for (const owner of ERROR_CLASSES.includes(site.name) ? [site.name, "Error"] : [site.name]) {
    const member = own(libraryClass(owner)?.statics, key);
    if (member) return { kind: "library", owner, isStatic: true, member };
  }
  return undefined;
}

export function resolveInClass(
  start: ClassInfo,
  key: Key,
  isStatic: boolean,
  access: "read" | "write",
): Resolution | undefined {
  // An instance's field is its own property, and hides a method of any class.
  const field = isStatic ? undefined : findField(start, key);
  if (field) return { kind: "field", field };
  return resolveOnPrototype(start, key, isStatic, access);
}

export function resolveOnPrototype(
  start: ClassInfo,
  key: Key,
  isStatic: boolean,
  access: "read" | "write",
): Resolution | undefined {
  const unwanted: Callable["role"] = access === "read" ? "setter" : "getter";
  for (let owner: ClassInfo | undefined = start; owner; owner = owner.parent) {
    const field = isStatic ? owner.staticFields.get(key) : undefined;
    if (field) return { kind: "field", field };
    const methods = owner.declaration.methods.filter((method) => method.key === key && method.isStatic === isStatic);
    const method = methods.findLast((candidate) => candidate.callable.role !== unwanted);
    if (method) return { kind: "method", owner, method };
    if (methods.length > 0) return { kind: "halfAccessor" };
  }
  return undefined;
}

export function findField(start: ClassInfo | undefined, key: Key): FieldInfo | undefined {
  return start && (start.fields.get(key) ?? findField(start.parent, key));
}

export function resolveInLibrary(value: Value, key: Key): Resolution {
  if (key === "constructor") return { kind: "constructor" };
  for (let owner: string | undefined = libraryClassName(value); owner; owner = libraryParent(owner)) {
    const member = own(libraryClass(owner)?.members, key);
    if (member) return { kind: "library", owner, isStatic: false, member };
  }
  return UNDECLARED;
}

function own(members: LibraryMembers | undefined, key: Key): LibraryMember | undefined {
  return members && Object.hasOwn(members, key) ? members[key] : undefined;
}

/** Whether every object of the site has this own property, always. */
export function alwaysHas(site: Site, key: Key): boolean {
  const { deleted, hasComputedDeletes } = site.properties;
  return site.kind === "record" && site.keys.includes(key) && !hasComputedDeletes && !deleted.has(key);
}
