/** `typeof value === "string"` is `value instanceof String`, which is plainer and quicker than comparing the texts. */
import type { Expression } from "../../src/ir/typed/expressions.ts";
import { Conversions } from "../../src/ir/typed/runtime.ts";
import { BIGINT, BOOLEAN, FUNCTION, NUMBER, STRING, SYMBOL, type Type } from "../../src/ir/typed/types.ts";

type Comparison = Extract<Expression, { kind: "comparison" }>;

const TYPES_BY_NAME: ReadonlyMap<unknown, Type> = new Map([
  ["bigint", BIGINT],
  ["boolean", BOOLEAN],
  ["function", FUNCTION],
  ["number", NUMBER],
  ["string", STRING],
  ["symbol", SYMBOL],
]);

/** The same comparison as a test of the class, if it is one. */
export function asTypeTest({ left, operator, right }: Comparison): Expression | undefined {
  if (left.kind !== "runtimeCall" || left.operation !== Conversions.typeOf || right.kind !== "constant")
    return undefined;
  const [value] = left.arguments;
  const of = TYPES_BY_NAME.get(right.value);
  if (!value || !of) return undefined;
  const test: Expression = { kind: "isInstance", type: BOOLEAN, value, of };
  if (operator === "==") return test;
  return operator === "!=" ? { kind: "unary", type: BOOLEAN, operator: "!", operand: test } : undefined;
}
