import type { RuntimeType, Type } from "../../src/ir/typed/types.ts";
import { type Context, shim } from "./context.ts";

/** These are aliases that ignore their arguments, of a class such as `AnyJSArray`. */
const TYPE_PARAMETER_COUNTS: ReadonlyMap<string, number> = new Map([
  ["JsArray", 1],
  ["JsMap", 2],
  ["JsPromise", 1],
  ["JsSet", 1],
]);

export function printType(type: Type, context: Context): string {
  switch (type.kind) {
    case "void":
      return "Void";
    case "number":
      return "Double";
    case "int":
      return "Int";
    case "boolean":
      return "Bool";
    case "string":
      return shim("JSString", context);
    case "bigint":
      return shim("JSBigInt", context);
    case "symbol":
      return shim("JSSymbol", context);
    case "dynamic":
      return shim("JSValue", context);
    case "class":
      return context.names.of(type.declaration);
    case "runtime":
      return printRuntimeType(type, context);
    case "optional":
      return `${printType(type.value, context)}?`;
  }
}

function printRuntimeType({ name, arguments: typeArguments }: RuntimeType, context: Context): string {
  if (TYPE_PARAMETER_COUNTS.get(name) !== typeArguments.length) return shim(shimClass(name), context);
  const printed = typeArguments.map((argument) => printType(argument, context));
  return `${shim(name.replace(/^Js/, "JS"), context)}<${printed.join(", ")}>`;
}

/** The Swift name of a shim that the IR calls `name`. */
function shimClass(name: string): string {
  return name.replace(/^Js/, TYPE_PARAMETER_COUNTS.has(name) ? "AnyJS" : "JS");
}

/** The statics of the classes that a program extends are kept elsewhere, so that they take no names from it. */
export function staticOwner(name: string): string {
  return name === "JsObject" || name === "JsError" ? `${shimClass(name)}s` : shimClass(name);
}

/** `Parcel.self`, for a cast or a test. */
export function printMetatype(type: Type, context: Context): string {
  return `${printType(type, context)}.self`;
}

export function isReference({ kind }: Type): boolean {
  return kind === "class" || kind === "runtime" || kind === "bigint" || kind === "symbol";
}

/** The type and value of what is not yet assigned. None of them makes a global lazy. */
export function printUnsetStorage(type: Type, context: Context): string {
  const name = printType(type, context);
  if (isReference(type)) return `${name}!`;
  return type.kind === "optional" ? name : `${name} = ${zeroOf(type)}`;
}

export function zeroOf(type: Type): string {
  switch (type.kind) {
    case "number":
      return "0.0";
    case "int":
      return "0";
    case "boolean":
      return "false";
    case "string":
      return "JSString()";
    case "dynamic":
      return "JSValue.undefined";
    default:
      return "nil";
  }
}
