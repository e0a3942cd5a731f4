/**
 * Rewrites that make an expression read as a person would have written it. Each looks at one node.
 *
 *   toInt32((double) n)   →   n          !(a == b)   →   a != b          toText((Object) 1.5)   →   "1.5"
 */

import type { Routine } from "../../ir/typed/declarations.ts";
import type { Assign, ComparisonOperator, Convert, Expression, RuntimeCall } from "../../ir/typed/expressions.ts";
import { rewriteBlock } from "../../ir/typed/rewriting.ts";
import { Conversions, DynamicOperators, Elements, type RuntimeOperation } from "../../ir/typed/runtime.ts";
import { BOOLEAN, INT, isSameType, NUMBER, STRING, type Type } from "../../ir/typed/types.ts";
import { knownValue } from "../constants.ts";
import { hasEffects, isSamePlace } from "../effects.ts";
import { typedElements } from "../integers/operations.ts";
import { compare, constant, convert, not, runtimeCall } from "../nodes.ts";
import { simplifyElementCall } from "./elements.ts";

export const OPPOSITE: Record<ComparisonOperator, ComparisonOperator> = {
  "==": "!=",
  "!=": "==",
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
};

export function simplifyExpressions(routine: Routine): void {
  routine.body &&= rewriteBlock(routine.body, { entersClosures: true, expression: simplifyExpression });
}

/** The operands are simple already. */
function simplifyExpression(expression: Expression): Expression {
  switch (expression.kind) {
    case "convert":
      return simplifyConversion(expression);
    case "unary":
      if (expression.operator === "!") return negation(expression.operand);
      return expression.operand.kind === "constant" ? folded(expression) : expression;
    case "arithmetic": {
      const { left, operator, right } = expression;
      const isIdle =
        (operator === "|" || operator === ">>" || operator === ">>>") && right.kind === "constant" && right.value === 0;
      return isIdle ? left : expression;
    }
    case "comparison": {
      const { left, operator, right } = expression;
      const isWithNaN = [left, right].some((side) => side.kind === "constant" && Number.isNaN(side.value));
      if (isWithNaN && !hasEffects(expression)) return constant(operator === "!=", BOOLEAN);
      if (right.kind !== "constant" || left.type.kind !== "boolean") return expression;
      return right.value === (operator === "==") ? left : negation(left);
    }
    case "logical": {
      const { left, operator, right } = expression;
      if (right.kind !== "constant") return expression;
      if (right.value === (operator === "&&")) return left;
      return hasEffects(left) ? expression : right;
    }
    case "conditional":
      return expression.type.kind === "boolean" ? asLogic(expression) : expression;
    case "concatenate":
      return joined(expression.parts);
    case "runtimeCall":
      return simplifyElementCall(expression) ?? simplifyCall(expression);
    default:
      return expression;
  }
}

function folded(expression: Expression): Expression {
  const known = knownValue(expression);
  return known ? constant(known.value, expression.type) : expression;
}

function simplifyConversion(conversion: Convert): Expression {
  const { value, type } = conversion;
  if (isSameType(value.type, type)) return value;
  if (value.kind === "constant" && typeof value.value === "number") {
    if (type.kind === "number" || (type.kind === "int" && Object.is(value.value | 0, value.value)))
      return constant(value.value, type);
  }
  if (value.kind !== "convert") return conversion;
  const source = value.value;
  if (isSameType(source.type, type)) return source;
  const isUnwrapping = source.type.kind === "optional" && isSameType(source.type.value, type);
  if (isUnwrapping && value.type.kind === "dynamic") return convert(source, type);
  return type.kind === "dynamic" && source.type.kind !== "int" ? convert(source, type) : conversion;
}

function negation(operand: Expression): Expression {
  if (operand.kind === "constant") return constant(!operand.value, BOOLEAN);
  if (operand.kind !== "comparison") return not(operand);
  // With NaN, `!(a < b)` is not `a >= b`.
  const isExact = operand.left.type.kind !== "number" || operand.operator === "==" || operand.operator === "!=";
  return isExact ? { ...operand, operator: OPPOSITE[operand.operator] } : not(operand);
}

function asLogic(choice: Extract<Expression, { kind: "conditional" }>): Expression {
  const { condition, whenTrue, whenFalse } = choice;
  const logic = (left: Expression, operator: "&&" | "||", right: Expression): Expression =>
    simplifyExpression({ kind: "logical", type: BOOLEAN, operator, left, right });
  if (whenTrue.kind === "constant")
    return whenTrue.value ? logic(condition, "||", whenFalse) : logic(negation(condition), "&&", whenFalse);
  if (whenFalse.kind === "constant")
    return whenFalse.value ? logic(negation(condition), "||", whenTrue) : logic(condition, "&&", whenTrue);
  return choice;
}

function joined(nested: readonly Expression[]): Expression {
  const parts: Expression[] = [];
  for (const part of nested.flatMap((each) => (each.kind === "concatenate" ? each.parts : each))) {
    const last = parts.at(-1);
    if (part.kind === "constant" && last?.kind === "constant")
      parts[parts.length - 1] = constant(`${last.value}${part.value}`, STRING);
    else if (part.kind !== "constant" || part.value !== "") parts.push(part);
  }
  return parts.length > 1 ? { kind: "concatenate", type: STRING, parts } : (parts[0] ?? constant("", STRING));
}

/** `s = s + t` as `s += t`, which Swift does in place. */
export function asAppend(assignment: Assign): Assign {
  const { target, operator, value } = assignment;
  const [first, ...rest] = value.kind === "concatenate" ? value.parts : [];
  return operator === undefined && first && isSamePlace(target, first)
    ? { ...assignment, operator: "+", value: joined(rest) }
    : assignment;
}

/** The operand of a widening conversion, if it has one of the types. */
function narrower(value: Expression | undefined, ...kinds: Type["kind"][]): Expression | undefined {
  return value?.kind === "convert" && kinds.includes(value.value.type.kind) ? value.value : undefined;
}

/** An element of a typed array, with NaN for `undefined`. */
function typedElement(value: Expression | undefined): Expression | undefined {
  const isElement =
    value?.kind === "runtimeCall" && value.operation === Elements.get && typedElements(value.arguments[0]);
  return isElement ? runtimeCall(Elements.numberOrNaN, ...value.arguments) : undefined;
}

function through(operation: RuntimeOperation, operand: Expression | undefined): Expression | undefined {
  return operand && simplifyExpression(runtimeCall(operation, operand));
}

function simplifyCall(call: RuntimeCall): Expression {
  const [first, second] = call.arguments;
  const literal = first?.kind === "constant" ? first : undefined;
  switch (call.operation) {
    case Conversions.toInt32:
      if (literal) return constant(Number(literal.value) | 0, INT);
      if (first?.kind === "runtimeCall" && first.operation === Conversions.unsigned) return first.arguments[0] ?? call;
      return narrower(first, "int") ?? call;
    case Conversions.truthy:
      return (
        narrower(first, "boolean") ??
        through(Conversions.truthyNumber, narrower(first, "number") ?? typedElement(first)) ??
        call
      );
    case Conversions.truthyNumber: {
      const whole = narrower(first, "int");
      return whole ? compare(whole, "!=", constant(0, INT)) : call;
    }
    case Conversions.toNumber:
    case Conversions.primitiveToNumber:
      return narrower(first, NUMBER.kind) ?? call;
    case Conversions.toText:
    case Conversions.primitiveToText: {
      const typed =
        through(Conversions.numberToText, narrower(first, "number")) ??
        through(Conversions.booleanToText, narrower(first, "boolean"));
      return narrower(first, "string") ?? typed ?? call;
    }
    case Conversions.numberToText:
    case Conversions.intToText:
    case Conversions.booleanToText:
      return literal
        ? constant(String(literal.value), STRING)
        : (through(Conversions.intToText, narrower(first, "int")) ?? call);
    case DynamicOperators["==="]: {
      const left = narrower(first, "number", "string", "boolean");
      const right = left && narrower(second, left.type.kind);
      return left && right ? compare(left, "==", right) : call;
    }
    default:
      return call;
  }
}
