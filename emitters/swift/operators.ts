import type { ArithmeticOperator, Expression } from "../../src/ir/typed/expressions.ts";
import { operandsOf } from "../../src/ir/typed/traversal.ts";
import { isSameType, type Type } from "../../src/ir/typed/types.ts";
import { type Doc, group, indent, line } from "../layout/document.ts";
import { type Code, call, operand, Precedence, primary, selfTyped } from "./code.ts";
import { type Context, shim } from "./context.ts";
import { isObject } from "./conversions.ts";
import { printExpression } from "./expressions.ts";
import { printType } from "./types.ts";

type Binary = Extract<Expression, { kind: "arithmetic" | "comparison" | "logical" }>;
type Conditional = Extract<Expression, { kind: "conditional" }>;
type Operation = Binary | Extract<Expression, { kind: "unary" | "conditional" }>;

/** Swift's type checker takes time that is exponential in the literals among one expression's operators. */
const MAX_UNTYPED_LITERALS = 3;

/** Swift's operators work on 64 bits. */
const INT32_FUNCTIONS: Readonly<Partial<Record<ArithmeticOperator, string>>> = {
  "<<": "shiftLeft",
  ">>": "shiftRight",
  ">>>": "shiftRightUnsigned",
  "wrapping+": "add",
  "wrapping-": "subtract",
  "wrapping*": "multiply",
};

export function printOperation(expression: Operation, context: Context): Code {
  return printPart(expression, context, countLiterals(expression) > MAX_UNTYPED_LITERALS);
}

function isOperation(expression: Expression): expression is Operation {
  return ["arithmetic", "comparison", "logical", "unary", "conditional"].includes(expression.kind);
}

function countLiterals(expression: Expression): number {
  if (expression.kind === "constant") return 1;
  const isSolvedTogether = isOperation(expression) || expression.kind === "convert";
  return isSolvedTogether ? operandsOf(expression).reduce((sum, part) => sum + countLiterals(part), 0) : 0;
}

function printPart(expression: Expression, context: Context, typesLiterals: boolean): Code {
  const part = (inner: Expression): Code => printPart(inner, context, typesLiterals);
  const { type } = expression;
  switch (expression.kind) {
    case "constant":
      return typesLiterals ? typedLiteral(expression, context) : printExpression(expression, context);
    case "arithmetic":
    case "comparison":
    case "logical": {
      const { left, right } = expression;
      const hasNoTypedOperand = left.kind === "constant" && right.kind === "constant" && left.type.kind !== "number";
      return printBinary(
        expression,
        hasNoTypedOperand ? typedLiteral(left, context) : part(left),
        part(right),
        context,
      );
    }
    case "unary": {
      const doc = [expression.operator, operand(part(expression.operand), Precedence.postfix)];
      return { doc, type, precedence: Precedence.prefix, inference: "exact" };
    }
    case "conditional": {
      const { condition, whenTrue, whenFalse } = expression;
      const optional = optionalWithDefault(expression);
      return optional
        ? infix(part(optional), "??", part(whenTrue), Precedence.comparison, type)
        : printConditional(part(condition), part(whenTrue), part(whenFalse), type);
    }
    default:
      return printExpression(expression, context);
  }
}

/** The `x` of `x == nil ? 0 : x!`. Only a constant default counts, since `??` would put any other in a closure. */
function optionalWithDefault({ condition, whenTrue, whenFalse, type }: Conditional): Expression | undefined {
  if (condition.kind !== "isAbsent" || whenTrue.kind !== "constant" || whenFalse.kind !== "convert") return undefined;
  const [tested, present] = [condition.value, whenFalse.value];
  const isSame = tested.kind === "local" && present.kind === "local" && tested.variable === present.variable;
  return isSame && tested.type.kind === "optional" && isSameType(tested.type.value, type) ? tested : undefined;
}

function typedLiteral(constant: Extract<Expression, { kind: "constant" }>, context: Context): Code {
  const { type, value } = constant;
  const code = printExpression(constant, context);
  const isNumeral = (type.kind === "int" || type.kind === "number") && Number.isFinite(value);
  const isWhole = Number.isSafeInteger(value) && !Object.is(value, -0);
  return isNumeral
    ? primary([printType(type, context), "(", isWhole ? String(value) : code.doc, ")"], type)
    : selfTyped(code, context);
}

function printBinary(expression: Binary, left: Code, right: Code, context: Context): Code {
  const { type, operator } = expression;
  switch (expression.kind) {
    case "logical":
      return infix(left, operator, right, operator === "&&" ? Precedence.conjunction : Precedence.disjunction, type);
    case "comparison": {
      const compared = left.type.kind === "optional" ? left.type.value : left.type;
      const byIdentity = isObject(compared) || compared.kind === "symbol";
      const needsType = left.inference !== "exact" && right.inference !== "exact" && !byIdentity;
      const first = needsType ? selfTyped(left, context) : left;
      return infix(first, byIdentity ? `${operator}=` : operator, right, Precedence.comparison, type);
    }
    case "arithmetic": {
      const { right: count } = expression;
      if (operator === ">>" && count.kind === "constant" && count.value === (Number(count.value) & 31)) {
        return infix(left, operator, right, Precedence.shift, type);
      }
      const name = INT32_FUNCTIONS[expression.operator];
      if (name) return call(shim(`JSInt32.${name}`, context), [left, right], type);
      const adds = ["+", "-", "|", "^"].includes(operator);
      return infix(left, operator, right, adds ? Precedence.addition : Precedence.multiplication, type);
    }
  }
}

export function infix(left: Code, operator: string, right: Code, precedence: number, type: Type): Code {
  const associates = precedence !== Precedence.comparison && precedence !== Precedence.shift;
  const tail: Doc = [operator, " ", operand(right, precedence + 1)];
  const doc = [operand(left, associates ? precedence : precedence + 1), group(indent([line, tail]))];
  return { doc, type, precedence, inference: "exact" };
}

function printConditional(condition: Code, whenTrue: Code, whenFalse: Code, type: Type): Code {
  const branches = [line, "? ", operand(whenTrue, Precedence.disjunction), line, ": ", whenFalse.doc];
  const isExact = whenTrue.inference === "exact" && whenFalse.inference === "exact";
  return {
    doc: group([operand(condition, Precedence.disjunction), indent(branches)]),
    type,
    precedence: Precedence.ternary,
    inference: isExact ? "exact" : "coercible",
  };
}
