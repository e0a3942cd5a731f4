/** The names that a declaration cannot take. */
import type { Class, Routine } from "../../src/ir/typed/declarations.ts";
import { isPrimitive, shimAncestorOf, valueTypeOf } from "./types.ts";

function words(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

export const KEYWORDS: ReadonlySet<string> = words(`
  abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while yield`);

/** What generated or verbatim code names without declaring it. A variable or a class of that name would hide it. */
export const AMBIENT_NAMES: ReadonlySet<string> = words(`
  BigInteger Boolean Double Math Object Override StackOverflowError String StringBuilder SuppressWarnings
  System java`);

/** Legal for a variable, and not for a class; then the file names that Windows refuses. */
export const NOT_CLASS_NAMES: ReadonlySet<string> = words("var record sealed permits Aux Con Nul Prn");

/** Every public shim is named in this way. */
export function isShimName(name: string): boolean {
  return /^Js(?:[A-Z][A-Za-z\d]*)?$/.test(name);
}

/** Inherited methods, as `name/arity`. A method with another number of parameters is a harmless overload. */
export const OBJECT_METHODS: ReadonlySet<string> = words(`
  clone/0 equals/1 finalize/0 getClass/0 hashCode/0 notify/0 notifyAll/0 toString/0 wait/0 wait/1 wait/2`);
const JS_OBJECT_METHODS = words(`
  fieldNames/0 getData/1 jsClass/0 readField/1 setData/2 spareFieldNames/0 with/2 withGetter/2 withSetter/2
  writeField/2`);
const JS_ERROR_METHODS = words("create/3 initialize/2 of/2");

/** Whether a method, if it keeps its name, is a proper override of `Object`'s `toString` or `clone`. */
export function overridesObjectMethod({ role, name, parameters, result }: Routine): boolean {
  if (role !== "method" || parameters.length > 0) return false;
  if (name === "clone") return result.kind !== "void" && !isPrimitive(result);
  return name === "toString" && result.kind === "string";
}

export function clashesWithInherited(routine: Routine, name: string, owner: Class | undefined): boolean {
  const signature = `${name}/${routine.parameters.length}`;
  if (OBJECT_METHODS.has(signature)) return !overridesObjectMethod(routine) && !overloadsEquals(routine);
  if (owner === undefined) return false;
  if (JS_OBJECT_METHODS.has(signature) || name === "withAllOf") return true;
  return shimAncestorOf(owner).name === "JsError" && JS_ERROR_METHODS.has(signature);
}

function overloadsEquals({ name, parameters: [other] }: Routine): boolean {
  return name === "equals" && other !== undefined && valueTypeOf(other.type).kind === "class";
}
