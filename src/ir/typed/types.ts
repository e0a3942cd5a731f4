import type { Class } from "./declarations.ts";

/**
 * How a value is held.
 *
 * | type       | Java                  | Swift                  |
 * | ---------- | --------------------- | ---------------------- |
 * | `number`   | `double`              | `Double`               |
 * | `int`      | `int`                 | `Int`, within 32 bits  |
 * | `string`   | `String`              | `JSString`             |
 * | `bigint`   | `BigInteger`          | `JSBigInt`             |
 * | `optional` | a nullable reference  | `Optional`             |
 * | `dynamic`  | `Object`              | `JSValue`              |
 * | `runtime`  | a shim class, `JsMap` | the same, `JSMap`      |
 */
export type Type =
  | { readonly kind: "void" | "number" | "int" | "boolean" | "string" | "bigint" | "symbol" | "dynamic" }
  | ClassType
  | RuntimeType
  | OptionalType;

export interface ClassType {
  readonly kind: "class";
  readonly declaration: Class;
}

/** `arguments` only document: containers hold dynamic values, so types that differ in them alone are one type. */
export interface RuntimeType {
  readonly kind: "runtime";
  readonly name: string;
  readonly arguments: readonly Type[];
}

/** `value` is never `void`, `int`, `dynamic` or optional. `absent` is what the empty case means. */
export interface OptionalType {
  readonly kind: "optional";
  readonly value: Type;
  readonly absent: "undefined" | "null";
}

export const VOID: Type = { kind: "void" };
export const NUMBER: Type = { kind: "number" };
export const INT: Type = { kind: "int" };
export const BOOLEAN: Type = { kind: "boolean" };
export const STRING: Type = { kind: "string" };
export const BIGINT: Type = { kind: "bigint" };
export const SYMBOL: Type = { kind: "symbol" };
export const DYNAMIC: Type = { kind: "dynamic" };

export function runtimeType(name: string, ...typeArguments: Type[]): RuntimeType {
  return { kind: "runtime", name, arguments: typeArguments };
}

/** The root of every class, generated or shim, and by itself a plain object. */
export const OBJECT: RuntimeType = runtimeType("JsObject");
export const ARRAY: RuntimeType = runtimeType("JsArray", DYNAMIC);
export const FUNCTION: RuntimeType = runtimeType("JsFunction");
export const CLASS: RuntimeType = runtimeType("JsClass");
export const ITERATOR: RuntimeType = runtimeType("JsIterator");
export const PROMISE: RuntimeType = runtimeType("JsPromise", DYNAMIC);
export const COROUTINE: RuntimeType = runtimeType("JsCoroutine");

/** Whether no conversion is needed at run time, which ignores the arguments of runtime types. */
export function isSameType(a: Type, b: Type): boolean {
  switch (a.kind) {
    case "class":
      return b.kind === "class" && a.declaration === b.declaration;
    case "runtime":
      return b.kind === "runtime" && a.name === b.name;
    case "optional":
      return b.kind === "optional" && a.absent === b.absent && isSameType(a.value, b.value);
    default:
      return a.kind === b.kind;
  }
}
