/** Operations on strings that `JSString` has a plainer or quicker way to do. */
import type { Expression, RuntimeCall } from "../../src/ir/typed/expressions.ts";
import { INT } from "../../src/ir/typed/types.ts";
import { type Code, call, member, primary } from "./code.ts";
import { type Context, shim } from "./context.ts";
import { printExpression } from "./expressions.ts";

export function printStringShortcut(expression: Expression, context: Context): Code | undefined {
  const print = (part: Expression): Code => printExpression(part, context);
  const [text] = callOf("JsStrings.length", expression)?.arguments ?? [];
  if (text) return primary(member(print(text), "count", context), INT);

  const isNarrowing = expression.kind === "convert" && expression.type.kind === "int";
  const number = isNarrowing ? expression.value : callOf("Js.toInt32", expression)?.arguments[0];
  const operands = number && callOf("JsStrings.charCodeAt", number)?.arguments;
  return operands?.[1]?.type.kind === "int"
    ? call(shim("JSStrings.unitAt", context), operands.map(print), INT)
    : undefined;
}

function callOf(path: string, expression: Expression): RuntimeCall | undefined {
  if (expression.kind !== "runtimeCall") return undefined;
  return `${expression.operation.owner}.${expression.operation.name}` === path ? expression : undefined;
}
