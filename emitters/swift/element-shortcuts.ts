/**
 * Reads and writes of elements that would box a value only to unbox it, at the cost of several reference counts, or for
 * a struct of an allocation.
 *
 *   bodies.get(i).cast(Body.self)   →   bodies.objectAt(i, Body.self)
 */
import type { Convert, Expression, RuntimeCall } from "../../src/ir/typed/expressions.ts";
import { Conversions } from "../../src/ir/typed/runtime.ts";
import { ARRAY, isSameType, OBJECT, type Type } from "../../src/ir/typed/types.ts";
import { type Code, call, member, primary, selfTyped } from "./code.ts";
import { type Context, shimMember } from "./context.ts";
import { isObject, isStruct } from "./conversions.ts";
import { printExpression } from "./expressions.ts";
import { printMetatype, printType } from "./types.ts";

interface Shortcut {
  readonly name: string;
  /** The array, then the arguments. */
  readonly operands: readonly Expression[];
  /** Passed last, as a metatype. */
  readonly element?: Type;
}

/** For the methods that give an element or `undefined`, those that give an optional struct. */
const STRUCT_READS: ReadonlyMap<string, string> = new Map([
  ["get", "structOrNone"],
  ["at", "structFromEitherEnd"],
  ["pop", "popStruct"],
  ["shift", "shiftStruct"],
]);

const PRIMITIVE_PUSHES: Readonly<Partial<Record<Type["kind"], string>>> = {
  string: "pushString",
  boolean: "pushBoolean",
};

export function printElementShortcut(expression: Expression, context: Context): Code | undefined {
  const { kind } = expression;
  const shortcut = kind === "convert" ? readShortcut(expression) : kind === "runtimeCall" && callShortcut(expression);
  if (!shortcut) return undefined;
  const { name, operands, element } = shortcut;
  const [array, ...values] = operands.map((operand) => {
    const code = printExpression(operand, context);
    return isStruct(present(operand.type)) ? selfTyped(code, context) : code;
  });
  if (array === undefined) return undefined;
  printType(array.type, context);
  shimMember(`${name}(`, context);
  if (element) values.push(primary(printMetatype(element, context), element));
  const code = call(member(array, name, context), values, expression.type);
  const givesOptional = name !== "structAt" && kind === "convert" && isStruct(expression.type);
  return givesOptional ? primary([code.doc, ".unwrapped"], expression.type) : code;
}

function present(type: Type): Type {
  return type.kind === "optional" ? type.value : type;
}

function mayBeNull(type: Type): boolean {
  return type.kind === "optional" && type.absent === "null";
}

function readShortcut({ type, value: read }: Convert): Shortcut | undefined {
  if (read.kind !== "runtimeCall" || !arrayCall(read.operation.name, read)) return undefined;
  const { name } = read.operation;
  const found = { operands: read.arguments, element: present(type) };
  if (name === "get" && isObject(type) && !isSameType(type, OBJECT)) return { name: "objectAt", ...found };
  if (name === "get" && isStruct(type)) return { name: "structAt", ...found };
  if (mayBeNull(type)) return undefined;
  if (name === "get" && found.element.kind === "string")
    return { name: type.kind === "string" ? "stringAt" : "stringOrNone", operands: read.arguments };
  if (name === "get" && type.kind === "optional" && isObject(type.value)) return { name: "objectOrNone", ...found };
  const method = STRUCT_READS.get(name);
  return method && isStruct(found.element) ? { name: method, ...found } : undefined;
}

function callShortcut(expression: RuntimeCall): Shortcut | undefined {
  const [array] = expression.arguments;
  const last = expression.arguments.at(-1);
  if (array === undefined || last === undefined) return undefined;
  const read = arrayCall("get", last);
  if (expression.operation === Conversions.truthy) return read && { name: "isTruthyAt", operands: read.arguments };
  const number = expression.operation === Conversions.toInt32 && arrayCall("numberOrNaN", last);
  if (number) return { name: "int32At", operands: number.arguments };
  if (arrayCall("setNumber", expression) && storedKindOf(expression) !== "number")
    return { name: "setAnyToNumber", operands: expression.arguments };
  if (arrayCall("setNumber", expression) && last.kind === "convert" && last.value.type.kind === "int")
    return { name: "setInt", operands: expression.arguments.with(-1, last.value) };
  const isPush = arrayCall("pushOne", expression) !== undefined;
  if (!isPush && !arrayCall("set", expression)) return undefined;

  const leading = expression.arguments.slice(0, -1);
  const plain = last.kind === "convert" ? last.value : last;
  const operands = [...leading, plain];
  const element = elementTypeOf(array);
  if (element && isStruct(element)) {
    const verb = isPush ? "push" : "set";
    if (read) return { name: `${verb}StructFrom`, operands: [...leading, ...read.arguments], element };
    return isSameType(present(plain.type), element) && !mayBeNull(plain.type)
      ? { name: `${verb}Struct`, operands }
      : undefined;
  }
  if (isPush) {
    const name = isObject(plain.type) ? "pushObject" : PRIMITIVE_PUSHES[plain.type.kind];
    return name ? { name, operands } : undefined;
  }
  if (read) return { name: "setFrom", operands: [...leading, ...read.arguments] };
  if (isObject(plain.type)) return { name: "setObject", operands };
  const isFlag = plain.type.kind === "boolean" && storedKindOf(expression) === "boolean";
  return isFlag ? { name: "setBoolean", operands } : undefined;
}

/** What the array that is written to holds. If that is numbers or booleans, the write frees nothing. */
export function storedKindOf({ arguments: [array] }: RuntimeCall): Type["kind"] {
  return (array && elementTypeOf(array)?.kind) ?? "dynamic";
}

export function elementTypeOf(array: Expression): Type | undefined {
  const source = array.kind === "convert" ? array.value : array;
  const table = arrayCall("get", source)?.arguments[0];
  const type = table ? elementTypeOf(table) : source.type.kind === "dynamic" ? array.type : source.type;
  const container = type && present(type);
  return container?.kind === "runtime" ? container.arguments[0] : undefined;
}

export function arrayCall(name: string, expression: Expression): RuntimeCall | undefined {
  if (expression.kind !== "runtimeCall" || expression.operation.owner !== undefined) return undefined;
  const [receiver] = expression.arguments;
  return expression.operation.name === name && receiver && isSameType(receiver.type, ARRAY) ? expression : undefined;
}
