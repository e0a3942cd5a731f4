/**
 * Java boxes a number or a boolean that leaves an array as a dynamic value. These methods skip the box.
 *
 *   Js.asNumber(stack.pop())   →   stack.popNumber()          Js.truthy(seen.get(i))   →   seen.isTruthyAt(i)
 */
import type { Expression } from "../../src/ir/typed/expressions.ts";
import { Conversions } from "../../src/ir/typed/runtime.ts";
import { ARRAY, isSameType } from "../../src/ir/typed/types.ts";

const TAKES_NUMBER: ReadonlyMap<string, string> = new Map([
  ["pop", "popNumber"],
  ["shift", "shiftNumber"],
]);
const TESTS: ReadonlyMap<string, string> = new Map([["get", "isTruthyAt"]]);

export function withoutBox(expression: Expression): Expression | undefined {
  if (expression.kind === "convert" && expression.type.kind === "number")
    return fused(expression, expression.value, TAKES_NUMBER);
  const isTest = expression.kind === "runtimeCall" && expression.operation === Conversions.truthy;
  return isTest ? fused(expression, expression.arguments[0], TESTS) : undefined;
}

function fused(
  { type }: Expression,
  call: Expression | undefined,
  names: ReadonlyMap<string, string>,
): Expression | undefined {
  if (call?.kind !== "runtimeCall" || call.operation.owner !== undefined) return undefined;
  const name = names.get(call.operation.name);
  const [array] = call.arguments;
  const isFusible = name !== undefined && array !== undefined && isSameType(array.type, ARRAY);
  return isFusible ? { ...call, type, operation: { ...call.operation, name, result: type } } : undefined;
}
