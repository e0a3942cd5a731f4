/**
 * Cuts an expression that is too big for a method, or for a type checker, into statements.
 *
 *   [1, 2, …, 100000]    →   const array = []; array.withPackedNumbers("1,2,…"); …
 *   [a, b, …, z]         →   const array = [a, b, …]; array.withElementsOf([…, z]);
 *   f(big, big, big)     →   const partial = big; …; f(partial, …)
 */
import type { Routine } from "../../ir/typed/declarations.ts";
import type { Expression } from "../../ir/typed/expressions.ts";
import { mapOperands, rewriteBlock } from "../../ir/typed/rewriting.ts";
import { Arrays } from "../../ir/typed/runtime.ts";
import { operandsOf } from "../../ir/typed/traversal.ts";
import { STRING } from "../../ir/typed/types.ts";
import { knownValue } from "../constants.ts";
import type { Features } from "../features.ts";
import { constant, declare, evaluate, local, runtimeCall, sequence, temporary } from "../nodes.ts";
import { runsWithin, sum } from "./weight.ts";

const HEAVIEST_EXPRESSION = 400;
const DEEPEST_EXPRESSION = 64;
/** A table up to this long, as hash functions have, stays readable. */
const LONGEST_PLAIN_TABLE = 300;
const NUMBERS_IN_A_TEXT = 2000;
/** Each literal among overloaded operators multiplies the work of a type checker that tries them all. */
const MOST_LITERALS = 8;

interface Size {
  readonly weight: number;
  readonly depth: number;
  /** Those that operators join to the top of the expression. */
  readonly literals: number;
}

/** Says whether it has left any code to sequence. */
export function cutExpressions(routine: Routine, features: Features): boolean {
  const sizes = new Map<Expression, Size>();
  const sizeOf = (expression: Expression): Size => {
    const size = sizes.get(expression) ?? measure(expression, operandsOf(expression).map(sizeOf));
    if (size.weight > 1) sizes.set(expression, size);
    return size;
  };
  const weigh = (expression: Expression): number => sizeOf(expression).weight;
  const cut = (expression: Expression): Expression => {
    const { weight, depth, literals } = sizeOf(expression);
    const numbers = expression.kind === "array" && tableOfNumbers(expression.elements);
    if (numbers) return packed(expression, numbers);
    if (weight > HEAVIEST_EXPRESSION && expression.kind === "array") return inChunks(expression, weigh);
    if (weight > HEAVIEST_EXPRESSION && expression.kind === "concatenate") return inPieces(expression, weigh);
    const isTooHard = features.searchesOverloads === true && literals > MOST_LITERALS;
    if (weight <= HEAVIEST_EXPRESSION && depth <= DEEPEST_EXPRESSION && !isTooHard) return expression;
    const average = weight / operandsOf(expression).length;
    return mapOperands(expression, (operand) => {
      const size = sizeOf(operand);
      const isLarge = isTooHard
        ? size.literals > MOST_LITERALS / 2
        : size.weight > Math.min(average / 2, DEEPEST_EXPRESSION / 2);
      return isLarge && size.weight > 1 ? ahead(operand) : operand;
    });
  };
  let hasCut = false;
  routine.body &&= rewriteBlock(routine.body, {
    entersClosures: true,
    expression: (expression) => {
      const result = cut(expression);
      hasCut ||= result !== expression;
      return result;
    },
  });
  return hasCut;
}

function measure(expression: Expression, operands: readonly Size[]): Size {
  const { kind } = expression;
  const joins =
    kind === "arithmetic" || kind === "comparison" || kind === "logical" || kind === "unary" || kind === "conditional";
  const own = kind === "constant" && typeof expression.value === "number" ? 1 : 0;
  return {
    weight: 1 + sum(operands, (size) => size.weight),
    depth: 1 + operands.reduce((deepest, size) => Math.max(deepest, size.depth), 0),
    literals: joins || kind === "convert" ? sum(operands, (size) => size.literals) : own,
  };
}

function ahead(value: Expression): Expression {
  const partial = temporary("partial", value.type);
  return sequence([declare(partial, value)], local(partial));
}

function tableOfNumbers(elements: readonly Expression[]): number[] | undefined {
  if (elements.length <= LONGEST_PLAIN_TABLE) return undefined;
  const numbers = elements.map((element) => knownValue(element)?.value).filter((value) => typeof value === "number");
  return numbers.length === elements.length ? numbers : undefined;
}

function packed({ type }: Expression, numbers: readonly number[]): Expression {
  const array = local(temporary("table", type));
  const appends = runsWithin(numbers, NUMBERS_IN_A_TEXT, () => 1).map((run) => {
    const text = run.map((value) => (Object.is(value, -0) ? "-0" : String(value))).join(",");
    return evaluate(runtimeCall(Arrays.withPackedNumbers, array, constant(text, STRING)));
  });
  return sequence([declare(array.variable, { kind: "array", type, elements: [] }), ...appends], array);
}

type Weigh = (expression: Expression) => number;

function inChunks(literal: Extract<Expression, { kind: "array" }>, weigh: Weigh): Expression {
  const [first = [], ...rest] = runsWithin(literal.elements, HEAVIEST_EXPRESSION, weigh);
  const array = local(temporary("array", literal.type));
  const appends = rest.map((elements) => evaluate(runtimeCall(Arrays.withElementsOf, array, { ...literal, elements })));
  return sequence([declare(array.variable, { ...literal, elements: first }), ...appends], array);
}

function inPieces(whole: Extract<Expression, { kind: "concatenate" }>, weigh: Weigh): Expression {
  const text = local(temporary("text", STRING));
  const appends = runsWithin(whole.parts, DEEPEST_EXPRESSION, weigh).map((parts) => {
    const value = (parts.length === 1 && parts[0]) || { ...whole, parts };
    return evaluate({ kind: "assign", type: STRING, target: text, operator: "+", value });
  });
  return sequence([declare(text.variable, constant("", STRING)), ...appends], text);
}
