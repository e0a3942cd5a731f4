/** Changes of representation. Whatever has no direct way goes through `JSValue`. */
import { BOOLEAN, DYNAMIC, isSameType, type OptionalType, type Type } from "../../src/ir/typed/types.ts";
import type { Doc } from "../layout/document.ts";
import { type Code, call, labelled, member, Precedence, primary, selfTyped } from "./code.ts";
import { type Context, shim } from "./context.ts";
import { printMetatype, printType } from "./types.ts";

/** How `JSValue` spells each primitive in `asNumber` and `isNumber`; its case is the kind itself. */
const PRIMITIVES: Readonly<Partial<Record<Type["kind"], string>>> = {
  number: "Number",
  boolean: "Boolean",
  string: "String",
  bigint: "BigInt",
  symbol: "Symbol",
};

const UNBOXED_SHIMS: ReadonlyMap<string, string> = new Map([
  ["JsObject", "asObject"],
  ["JsArray", "asArray"],
  ["JsFunction", "asFunction"],
]);

export function convert(value: Code, to: Type, context: Context): Code {
  const from = value.type;
  if (isSameType(from, to)) return { ...value, type: to };
  if (from.kind === "int" || to.kind === "int") return call(printType(to, context), [value], to);
  if (to.kind === "dynamic") return box(value, context);
  if (from.kind === "dynamic") return unbox(value, to, context);
  if (from.kind === "optional" && to.kind === "optional") {
    if (from.absent === to.absent && isSubclass(from.value, to.value))
      return { ...value, type: to, inference: "coercible" };
  } else if (from.kind === "optional") {
    return convert(primary(member(value, "unwrapped", context), from.value), to, context);
  } else if (to.kind === "optional") {
    return { ...convert(value, to.value, context), type: to, inference: "coercible" };
  } else if (isSubclass(from, to)) {
    return { ...selfTyped(value, context), type: to, inference: "subclass" };
  } else if (isObject(from) && isObject(to)) {
    return primary([member(value, "downcast", context), "(", printMetatype(to, context), ")"], to);
  }
  return unbox(box(value, context), to, context);
}

function box(value: Code, context: Context): Code {
  const { type } = value;
  if (type.kind !== "optional") {
    const name = isStruct(type) ? "boxed" : isObject(type) ? "object" : type.kind;
    return call(`.${name}`, [value], DYNAMIC, "implicitMember");
  }
  const label = type.absent === "null" ? "orNull" : "orUndefined";
  return call(shim("JSValue", context), [labelled(label, selfTyped(value, context))], DYNAMIC);
}

function unbox(value: Code, to: Type, context: Context): Code {
  if (to.kind === "optional") return unboxOptional(value, to, context);
  return primary(member(value, unboxingMember(to, context), context), to);
}

function unboxOptional(value: Code, to: OptionalType, context: Context): Code {
  const present = member(value, to.absent === "null" ? "unlessNull" : "unlessUndefined", context);
  const doc: Doc = [present, "?.", unboxingMember(to.value, context)];
  return { ...primary(doc, to), precedence: Precedence.prefix };
}

function unboxingMember(to: Type, context: Context): string {
  // The accessor is declared beside the type that it gives.
  if (to.kind === "bigint") printType(to, context);
  if (isStruct(to)) return `unboxed(${printMetatype(to, context)})`;
  const primitive = PRIMITIVES[to.kind];
  if (primitive) return `as${primitive}`;
  return (to.kind === "runtime" && UNBOXED_SHIMS.get(to.name)) || `cast(${printMetatype(to, context)})`;
}

export function printInstanceTest(value: Code, of: Type, context: Context): Code {
  const primitive = PRIMITIVES[of.kind];
  if (primitive) return primary(member(convert(value, DYNAMIC, context), `is${primitive}`, context), BOOLEAN);
  const metatype = primary(isStruct(of) ? `JSBox<${printType(of, context)}>.self` : printMetatype(of, context), of);
  const isBoxed = isStruct(value.type.kind === "optional" ? value.type.value : value.type);
  const tested = selfTyped(isBoxed ? box(value, context) : value, context);
  return call(shim("JS.isInstance", context), [tested, metatype], BOOLEAN);
}

export function isObject(type: Type): boolean {
  return type.kind === "class" ? !isStruct(type) : type.kind === "runtime";
}

export function isStruct(type: Type): boolean {
  return type.kind === "class" && type.declaration.isStruct === true;
}

/** Of the shims' own hierarchy, only the root is known here. */
function isSubclass(type: Type, of: Type): boolean {
  if (isSameType(type, of)) return true;
  if (type.kind === "class") return !isStruct(type) && isSubclass(type.declaration.parent, of);
  return type.kind === "runtime" && of.kind === "runtime" && of.name === "JsObject";
}
