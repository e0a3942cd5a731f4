/** Operations on strings for which Java's usual spelling is slow. */
import type { Expression } from "../../src/ir/typed/expressions.ts";
import { BOOLEAN, INT, STRING } from "../../src/ir/typed/types.ts";
import { type Code, invoke, primary } from "./code.ts";
import type { Context } from "./context.ts";
import { printExpression } from "./expressions.ts";
import { binary } from "./operators.ts";

/** One character that needs no escape between single quotes. */
const PLAIN_CHARACTER = /^[ -&(-[\]-~]$/;

/** `c >= "0"` and the like. */
export function printCharacterOrder(
  { left, operator, right }: Extract<Expression, { kind: "comparison" }>,
  context: Context,
): Code | undefined {
  if (operator === "==" || operator === "!=" || left.type.kind !== "string") return undefined;
  if (right.kind !== "constant" || typeof right.value !== "string" || !PLAIN_CHARACTER.test(right.value))
    return undefined;
  const operands = [printExpression(left, context).doc, `'${right.value}'`];
  const order = invoke(`${context.file.shim("JsStrings")}.compare`, operands, INT);
  return binary(order, operator, primary("0", INT), BOOLEAN);
}

/** A text that a recursion builds gets long, and `+` would copy it each time that its builder grows. */
export function printRecursiveText(parts: readonly Expression[], context: Context): Code | undefined {
  const recurs = (part: Expression): boolean =>
    (part.kind === "call" || (part.kind === "methodCall" && !part.isSuper)) &&
    part.routine.name === context.routine?.name;
  if (parts.length <= 2 || !parts.some(recurs) || parts.some(({ type }) => type.kind !== "string")) return undefined;
  return invoke("String.join", ['""', ...parts.map((part) => printExpression(part, context).doc)], STRING);
}
