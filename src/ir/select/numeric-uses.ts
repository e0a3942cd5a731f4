/**
 * A number variable that is only computed with can hold NaN in place of the `undefined` of an unchecked index, at no cost.
 *
 *   const mask = table[key];  row[i] = bits & mask;
 */
import type { Variable } from "../core/declarations.ts";
import type { Expression } from "../core/expressions.ts";
import type { Flow } from "../flow/flow.ts";
import { Kind } from "../kinds.ts";

export function findOnlyComputedWith(flow: Flow): Set<Variable> {
  const numericUses = new Set<Expression>();
  const isNumber = (expression: Expression): boolean => flow.of(expression).kinds === Kind.number;
  const notePair = (left: Expression, right: Expression): void => {
    if (isNumber(right)) numericUses.add(left);
    if (isNumber(left)) numericUses.add(right);
  };
  for (const expression of flow.expressions.keys()) {
    if (expression.kind === "binary") notePair(expression.left, expression.right);
    else if (expression.kind === "unary" && expression.operator !== "typeof") numericUses.add(expression.operand);
    else if (expression.kind === "update") numericUses.add(expression.target);
    else if (expression.kind === "assign" && expression.operator) notePair(expression.target, expression.value);
    else if (expression.kind === "assign") numericUses.add(expression.target);
    else if (expression.kind === "comparison") {
      // Two `undefined`s are equal, and two NaNs are not.
      const { operator, left, right } = expression;
      if (/^[<>]/.test(operator) || left.kind === "constant" || right.kind === "constant") notePair(left, right);
    }
  }
  const found = new Set(
    [...flow.usedVariables].filter((variable) => !variable.isGlobal && flow.variable(variable).kinds === Kind.number),
  );
  for (const expression of flow.expressions.keys())
    if (expression.kind === "read" && !numericUses.has(expression)) found.delete(expression.variable);
  return found;
}
