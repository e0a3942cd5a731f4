/** The values that javac and swiftc work out while compiling, and then warn about or reason from. */
import type { Constant } from "../ir/kinds.ts";
import type { Variable } from "../ir/typed/declarations.ts";
import type { ArithmeticOperator, ComparisonOperator, Expression } from "../ir/typed/expressions.ts";

export interface Known {
  readonly value: Constant;
}

const ARITHMETIC: Record<ArithmeticOperator, (left: number, right: number) => number> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
  "&": (left, right) => left & right,
  "|": (left, right) => left | right,
  "^": (left, right) => left ^ right,
  "<<": (left, right) => left << right,
  ">>": (left, right) => left >> right,
  ">>>": (left, right) => left >>> right,
  "wrapping+": (left, right) => left + right,
  "wrapping-": (left, right) => left - right,
  "wrapping*": Math.imul,
};

function compareConstants(left: Constant, operator: ComparisonOperator, right: Constant): boolean {
  if (operator === "==" || operator === "!=") return (left === right) === (operator === "==");
  if (left === undefined || left === null || right === undefined || right === null) return false;
  if (operator === "<") return left < right;
  if (operator === "<=") return left <= right;
  return operator === ">" ? left > right : left >= right;
}

/** The value of an expression that has no effects and only one value. `variables` holds those that never change. */
export function knownValue(expression: Expression, variables?: ReadonlyMap<Variable, Known>): Known | undefined {
  const known = (operand: Expression): Known | undefined => knownValue(operand, variables);
  switch (expression.kind) {
    case "constant":
      return expression;
    case "local":
      return variables?.get(expression.variable);
    case "global":
      return expression.global.constant && known(expression.global.constant);
    case "convert":
      return known(expression.value);
    case "unary": {
      const value = known(expression.operand)?.value;
      if (typeof value === "boolean") return { value: !value };
      if (typeof value !== "number") return undefined;
      if (expression.operator === "~") return { value: ~value };
      return { value: expression.type.kind === "int" ? -value | 0 : -value };
    }
    case "arithmetic": {
      const left = known(expression.left)?.value;
      const right = typeof left === "number" ? known(expression.right)?.value : undefined;
      if (typeof left !== "number" || typeof right !== "number") return undefined;
      const value = ARITHMETIC[expression.operator](left, right);
      return { value: expression.type.kind === "int" ? value | 0 : value };
    }
    case "comparison": {
      const left = known(expression.left);
      const right = left && known(expression.right);
      return left && right && { value: compareConstants(left.value, expression.operator, right.value) };
    }
    case "logical": {
      const left = known(expression.left);
      return left?.value === (expression.operator === "&&") ? known(expression.right) : left;
    }
    case "conditional": {
      const condition = known(expression.condition);
      return condition && known(condition.value ? expression.whenTrue : expression.whenFalse);
    }
    default:
      return undefined;
  }
}
