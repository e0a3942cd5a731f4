/** Concatenation is printed as interpolation, whose parts Swift's type checker solves one at a time. */
import type { Expression } from "../../src/ir/typed/expressions.ts";
import { Conversions } from "../../src/ir/typed/runtime.ts";
import { STRING } from "../../src/ir/typed/types.ts";
import { type Doc, group, indent, join, line, softline } from "../layout/document.ts";
import { render } from "../layout/render.ts";
import { type Code, Precedence, primary, selfTyped } from "./code.ts";
import { type Context, shim } from "./context.ts";
import { printExpression } from "./expressions.ts";
import { escapeText } from "./literals.ts";
import { infix } from "./operators.ts";

/** An interpolation must stay on one line; a part that is longer than this goes in a list. */
const MAX_PART_WIDTH = 100;

export function printConcatenation(parts: readonly Expression[], context: Context): Code {
  const [left, right, third] = parts;
  if (left && right && !third && parts.every((part) => part.kind !== "constant" && shownValue(part) === part)) {
    const first = selfTyped(printExpression(left, context), context);
    return infix(first, "+", printExpression(right, context), Precedence.addition, STRING);
  }
  const printed = parts.map((part) => printPart(part, context));
  if (printed.every(({ inline }) => inline !== undefined)) {
    return primary(`"${printed.map(({ inline }) => inline).join("")}"`, STRING, "stringLiteral");
  }
  const items = join(
    [",", line],
    printed.map(({ listed }) => listed),
  );
  return primary(group([shim("JSString", context), "(joining: [", indent([softline, items]), softline, "])"]), STRING);
}

function printPart(part: Expression, context: Context): { inline: string | undefined; listed: Doc } {
  if (part.kind === "constant" && typeof part.value === "string") {
    const escaped = escapeText(part.value);
    return { inline: escaped, listed: `"${escaped}"` };
  }
  const value = shownValue(part);
  const { doc } = selfTyped(printExpression(value, context), context);
  const flat = render(doc, { width: MAX_PART_WIDTH, indentWidth: 0 });
  return {
    inline: flat.includes("\n") ? undefined : `\\(${flat})`,
    listed: value === part ? doc : [shim("JS.text", context), "(", doc, ")"],
  };
}

/** Interpolation shows numbers and booleans as JavaScript does, without being asked. */
function shownValue(part: Expression): Expression {
  if (part.kind !== "runtimeCall") return part;
  const { owner, name } = Conversions.numberToText;
  return (part.operation.owner === owner && part.operation.name === name && part.arguments[0]) || part;
}
