import type { ArithmeticOperator, Comparison, Conditional, Expression, Logical, Unary } from "../core/expressions.ts";
import { Kind, type Kinds } from "../kinds.ts";
import { type Cell, isSite, kindOfValue } from "./cells.ts";
import { evaluate, evaluateCondition } from "./expressions.ts";
import { negate, type Test, truthiness } from "./guards.ts";
import type { Place } from "./invocations.ts";
import { isMissingGlobal } from "./members.ts";
import { convertToPrimitive } from "./protocols.ts";
import { noteTested, placeOf, type Scope, whenOutcome } from "./scope.ts";

const NUMBER_LIKE: Kinds = Kind.number | Kind.boolean | Kind.nullish;

function resultKinds(operator: ArithmeticOperator, left: Kinds, right: Kinds): Kinds {
  if (left === Kind.none || right === Kind.none) return Kind.none;
  const both = (kinds: Kinds): boolean => (left & kinds) !== 0 && (right & kinds) !== 0;
  const bigint = both(Kind.bigint) ? Kind.bigint : Kind.none;
  if (operator !== "+") return bigint | (both(Kind.any & ~Kind.bigint) ? Kind.number : Kind.none);
  const text = (left | right) & (Kind.string | Kind.object) ? Kind.string : Kind.none;
  return bigint | text | (both(NUMBER_LIKE | Kind.object) ? Kind.number : Kind.none);
}

function isUntyped({ sources = [], allowed }: Cell): boolean {
  return allowed === Kind.any && sources.length > 0 && sources.every((source) => source.allowed === Kind.any);
}

export function combine(
  { flow }: Scope,
  place: Place,
  operator: ArithmeticOperator,
  left: Cell,
  right: Cell,
  result: Cell,
): void {
  const update = (): void => {
    const kinds = resultKinds(operator, left.kinds, right.kinds);
    if (kinds & Kind.bigint && operator !== "+" && isUntyped(left) && isUntyped(right)) flow.admitBigints();
    flow.addKinds(result, kinds);
  };
  for (const operand of [left, right]) {
    flow.admitUnchecked(operand);
    flow.each(operand, update);
    convertToPrimitive(flow, place, operand);
  }
}

/** The operand of `typeof` may be a name that does not exist. */
function evaluateTypeOfOperand(scope: Scope, operand: Expression): Cell {
  if (!isMissingGlobal(operand)) return evaluate(scope, operand);
  const cell = scope.flow.cell(Kind.undefined);
  scope.flow.expressions.set(operand, cell);
  return cell;
}

export function evaluateTest(scope: Scope, condition: Expression, test: Test, result: Cell): void {
  const { flow } = scope;
  const isTypeOf =
    condition.kind === "comparison" && condition.left !== test.subject && condition.right !== test.subject;
  const subject = isTypeOf ? evaluateTypeOfOperand(scope, test.subject) : evaluate(scope, test.subject);
  noteTested(scope, subject, test.looksFor);
  flow.each(subject, (value) => flow.addKinds(result, test.outcome(value)));
}

export function evaluateComparison(scope: Scope, comparison: Comparison, result: Cell): void {
  const { flow } = scope;
  for (const operand of [comparison.left, comparison.right]) {
    const cell = evaluate(scope, operand);
    flow.admitUnchecked(cell);
    if (comparison.operator.length < 3) convertToPrimitive(flow, placeOf(scope, comparison), cell);
  }
  flow.addKinds(result, Kind.boolean);
}

export function evaluateUnary(scope: Scope, unary: Unary, result: Cell): void {
  const { flow } = scope;
  const { operator, operand } = unary;
  if (operator === "typeof") {
    noteTested(scope, evaluateTypeOfOperand(scope, operand), Kind.any);
    flow.add(result, Kind.string);
  } else if (operator === "!") {
    flow.each(evaluateCondition(scope, operand), (value) => flow.addKinds(result, negate(truthiness(value))));
  } else {
    const cell = evaluate(scope, operand);
    flow.admitUnchecked(cell);
    convertToPrimitive(flow, placeOf(scope, unary), cell);
    flow.each(cell, (value) => {
      const isBigint = value === Kind.bigint && operator !== "+";
      if (isBigint && isUntyped(cell)) flow.admitBigints();
      flow.add(result, isBigint ? value : Kind.number);
    });
  }
}

export function evaluateLogical(scope: Scope, { operator, left, right }: Logical, result: Cell): void {
  const { flow } = scope;
  const first = evaluateCondition(scope, left);
  const evaluateRight = (inside: Scope): void => flow.pass(evaluate(inside, right), result);
  if (operator === "??") {
    flow.each(first, (value) => (kindOfValue(value) & Kind.nullish ? undefined : flow.add(result, value)));
    flow.when(
      first,
      (value) => !isSite(value) && (value & Kind.nullish) !== 0,
      () => evaluateRight(scope),
    );
    return;
  }
  const stopsAt = operator === "||" ? Kind.true : Kind.false;
  flow.each(first, (value) => (truthiness(value) & stopsAt ? flow.add(result, value) : undefined));
  whenOutcome(scope, left, negate(stopsAt), evaluateRight);
}

export function evaluateConditional(scope: Scope, { condition, whenTrue, whenFalse }: Conditional, result: Cell): void {
  evaluateCondition(scope, condition);
  whenOutcome(scope, condition, Kind.true, (inside) => scope.flow.pass(evaluate(inside, whenTrue), result));
  whenOutcome(scope, condition, Kind.false, (inside) => scope.flow.pass(evaluate(inside, whenFalse), result));
}
