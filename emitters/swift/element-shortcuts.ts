/**
 * Reads and writes of elements that would box a value only to unbox it, at the cost of several reference counts.
 *
 *   bodies.get(i).cast(Body.self)   →   bodies.objectAt(i, Body.self)
 */
import type { Expression, RuntimeCall } from "../../src/ir/typed/expressions.ts";
import { Conversions } from "../../src/ir/typed/runtime.ts";
import { ARRAY, isSameType, type Type } from "../../src/ir/typed/types.ts";
import { type Code, call, member, primary } from "./code.ts";
import { type Context, shimMember } from "./context.ts";
import { isObject } from "./conversions.ts";
import { printExpression } from "./expressions.ts";
import { printMetatype, printType } from "./types.ts";

export function printElementShortcut(expression: Expression, context: Context): Code | undefined {
  const { type } = expression;
  const invoke = (name: string, [array, ...operands]: readonly Expression[], ...more: Code[]): Code | undefined => {
    if (array === undefined) return undefined;
    printType(array.type, context);
    shimMember(`${name}(`, context);
    const callee = member(printExpression(array, context), name, context);
    return call(callee, [...operands.map((operand) => printExpression(operand, context)), ...more], type);
  };

  if (expression.kind === "convert" && isObject(type)) {
    const read = arrayCall("get", expression.value);
    return read && invoke("objectAt", read.arguments, primary(printMetatype(type, context), type));
  }
  if (expression.kind !== "runtimeCall") return undefined;
  const [leading, last] = [expression.arguments.slice(0, -1), expression.arguments.at(-1)];
  if (last === undefined) return undefined;
  const read = byInt(arrayCall("get", last));
  if (expression.operation === Conversions.truthy) return read && invoke("isTruthyAt", read.arguments);

  if (arrayCall("setNumber", expression) && storedKindOf(expression) !== "number")
    return invoke("setAnyToNumber", expression.arguments);
  const plain = last.kind === "convert" ? last.value : last;
  if (arrayCall("pushOne", expression) && isObject(plain.type)) return invoke("pushObject", [...leading, plain]);
  if (!byInt(arrayCall("set", expression))) return undefined;
  if (read) return invoke("setFrom", [...leading, ...read.arguments]);
  if (isObject(plain.type)) return invoke("setObject", [...leading, plain]);
  const isFlag = plain.type.kind === "boolean" && storedKindOf(expression) === "boolean";
  return isFlag ? invoke("setBoolean", [...leading, plain]) : undefined;
}

/** What the array that is written to holds. If that is numbers or booleans, the write frees nothing. */
export function storedKindOf({ arguments: [array] }: RuntimeCall): Type["kind"] {
  return (array && elementTypeOf(array)?.kind) ?? "dynamic";
}

function elementTypeOf(array: Expression): Type | undefined {
  const source = array.kind === "convert" ? array.value : array;
  const table = arrayCall("get", source)?.arguments[0];
  const type = table ? elementTypeOf(table) : source.type;
  const present = type?.kind === "optional" ? type.value : type;
  return present?.kind === "runtime" ? present.arguments[0] : undefined;
}

export function arrayCall(name: string, expression: Expression): RuntimeCall | undefined {
  if (expression.kind !== "runtimeCall" || expression.operation.owner !== undefined) return undefined;
  const [receiver] = expression.arguments;
  return expression.operation.name === name && receiver && isSameType(receiver.type, ARRAY) ? expression : undefined;
}

function byInt(access: RuntimeCall | undefined): RuntimeCall | undefined {
  return access?.arguments[1]?.type.kind === "int" ? access : undefined;
}
