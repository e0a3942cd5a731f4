/** The range of an expression, and what a condition tells of the variables in it. */
import type { Routine, Variable } from "../../ir/typed/declarations.ts";
import type { ComparisonOperator, Expression, RuntimeCall } from "../../ir/typed/expressions.ts";
import { Conversions } from "../../ir/typed/runtime.ts";
import type { ForEach } from "../../ir/typed/statements.ts";
import { operandsOf } from "../../ir/typed/traversal.ts";
import type { Type } from "../../ir/typed/types.ts";
import { type Place, placeOf } from "../effects.ts";
import { compare, constant } from "../nodes.ts";
import { OPPOSITE } from "../simplify/expressions.ts";
import { constructorOf } from "../throws.ts";
import type { ArrayGroups } from "./array-groups.ts";
import { type Facts, type Known, merge, withFact } from "./facts.ts";
import { fixedLengthOf, occupiedIndices, operationRange, operatorRange, pathOf, provesElement } from "./operations.ts";
import {
  ANY_NUMBER,
  arithmeticRange,
  clamp,
  exactly,
  INT32,
  isEmpty,
  isWholeWithin,
  NOTHING,
  negate,
  type Range,
  SAFE_INTEGERS,
  truncated,
  union,
  wholeNumbers,
} from "./ranges.ts";
import type { Holder, Summaries } from "./summaries.ts";

/** The values of each numeric expression that can run. */
export type ExpressionRanges = Map<Expression, Range>;

/** For each place that is read, whether every read wants only the low 32 bits. */
export type BitUses = Map<Place, boolean>;

export interface Surroundings {
  /** The routine to look at again when a summary that was read grows. */
  readonly routine: Routine;
  readonly summaries: Summaries;
  readonly ranges: ExpressionRanges;
  readonly arrays: ArrayGroups;
  readonly bitUses: BitUses;
  /** Whether only the statements in sight can change the variable. */
  isTracked(variable: Variable): boolean;
  isFixed(variable: Variable): boolean;
  enter(closure: Routine): void;
}

export type Outcomes = readonly [whenTrue: Facts, whenFalse: Facts];

const MIRRORED: Record<ComparisonOperator, ComparisonOperator> = {
  "==": "==",
  "!=": "!=",
  "<": ">",
  "<=": ">=",
  ">": "<",
  ">=": "<=",
};

export function isNumeric({ kind }: Type): boolean {
  return kind === "number" || kind === "int";
}

/** The range of an optional number is that of the values that are there. */
export function hasRange(type: Type): boolean {
  return isNumeric(type.kind === "optional" ? type.value : type);
}

export class Evaluator {
  readonly #around: Surroundings;

  constructor(around: Surroundings) {
    this.#around = around;
  }

  /** For an expression that has no range, this only notes what its calls pass. */
  evaluate(expression: Expression, known: Known, wantsBits: boolean = false): Range {
    const computed = this.#compute(expression, known);
    if (!isNumeric(expression.type)) return hasRange(expression.type) ? computed : ANY_NUMBER;
    if (expression.kind === "local" || expression.kind === "global" || expression.kind === "field") {
      const { bitUses } = this.#around;
      bitUses.set(placeOf(expression), wantsBits && bitUses.get(placeOf(expression)) !== false);
    }
    const range = expression.type.kind === "int" ? asInt(computed) : computed;
    this.#around.ranges.set(expression, union(this.#around.ranges.get(expression) ?? NOTHING, range));
    return range;
  }

  pass(routine: Routine | undefined, operands: readonly Expression[], known: Known): void {
    for (const [index, operand] of operands.entries()) {
      const range = this.evaluate(operand, known);
      const parameter = routine?.parameters[index];
      if (parameter && hasRange(parameter.type)) this.#around.summaries.add(parameter, range);
    }
  }

  /** The numbers that a call or a loop may take from an array. */
  elementsReadBy(node: Expression | ForEach): Range {
    const { arrays, summaries, routine } = this.#around;
    const access = arrays.accessOf(node);
    return access?.result === "element" ? summaries.read(access.group, routine) : ANY_NUMBER;
  }

  /** The operands have been evaluated. */
  #noteStoredElements(node: Expression): void {
    const { arrays, summaries, ranges } = this.#around;
    const access = arrays.accessOf(node);
    if (access === undefined) return;
    for (const value of access.stored)
      summaries.add(access.group, isNumeric(value.type) ? (ranges.get(value) ?? NOTHING) : this.elementsReadBy(value));
  }

  #compute(expression: Expression, known: Known): Range {
    const { summaries, routine } = this.#around;
    const evaluate = (operand: Expression): Range => this.evaluate(operand, known);
    const summary = (holder: Holder): Range =>
      hasRange(expression.type) ? summaries.read(holder, routine) : ANY_NUMBER;
    switch (expression.kind) {
      case "constant":
        return typeof expression.value === "number" ? exactly(expression.value) : NOTHING;
      case "unset":
        return NOTHING;
      case "local":
        return known.get(expression.variable) ?? summary(expression.variable);
      case "global":
        return summary(expression.global);
      case "field":
        evaluate(expression.object);
        return summary(expression.field);
      case "convert": {
        const range = evaluate(expression.value);
        const isUnboxing = hasRange(expression.type) && !hasRange(expression.value.type);
        return isUnboxing ? this.elementsReadBy(expression.value) : range;
      }
      case "arithmetic":
        return operatorRange(expression, evaluate(expression.left), evaluate(expression.right));
      case "unary": {
        const operand = evaluate(expression.operand);
        return expression.operator === "~" ? arithmeticRange(exactly(-1), "-", operand) : negate(operand);
      }
      case "logical":
        this.test(expression, known);
        return ANY_NUMBER;
      case "conditional": {
        const [whenTrue, whenFalse] = this.test(expression.condition, known);
        return union(
          whenTrue ? this.evaluate(expression.whenTrue, whenTrue) : NOTHING,
          whenFalse ? this.evaluate(expression.whenFalse, whenFalse) : NOTHING,
        );
      }
      case "methodCall":
      case "call":
        if (expression.kind === "methodCall") evaluate(expression.object);
        this.pass(expression.routine, expression.arguments, known);
        return summary(expression.routine);
      case "construct":
        this.pass(constructorOf(expression.declaration), expression.arguments, known);
        return ANY_NUMBER;
      case "runtimeCall": {
        const wantsBits = expression.operation === Conversions.toInt32 || expression.operation.name === "imul";
        const operands = expression.arguments.map((operand) => {
          const range = this.evaluate(operand, known, wantsBits);
          // An optional that never holds a number does not stop the call.
          return isNumeric(operand.type) ? range : ANY_NUMBER;
        });
        this.#noteStoredElements(expression);
        if (!isNumeric(expression.type)) return ANY_NUMBER;
        return operationRange(expression, operands, this.elementsReadBy(expression));
      }
      case "array":
        for (const element of expression.elements) evaluate(element);
        this.#noteStoredElements(expression);
        return ANY_NUMBER;
      case "closure":
        this.#around.enter(expression.routine);
        return ANY_NUMBER;
      default:
        for (const operand of operandsOf(expression)) evaluate(operand);
        return ANY_NUMBER;
    }
  }

  test(condition: Expression, known: Facts): Outcomes {
    if (known === undefined) return [undefined, undefined];
    if (condition.kind === "unary") {
      const [whenTrue, whenFalse] = this.test(condition.operand, known);
      return [whenFalse, whenTrue];
    }
    if (condition.kind === "logical") {
      const [leftTrue, leftFalse] = this.test(condition.left, known);
      const isAnd = condition.operator === "&&";
      const [rightTrue, rightFalse] = this.test(condition.right, isAnd ? leftTrue : leftFalse);
      return isAnd ? [rightTrue, merge(leftFalse, rightFalse)] : [merge(leftTrue, rightTrue), rightFalse];
    }
    const [operand] = operandsOf(condition);
    if (condition.kind === "runtimeCall" && condition.operation === Conversions.truthyNumber && operand) {
      return [this.test(compare(operand, "!=", constant(0, operand.type)), known)[0], known];
    }
    if (condition.kind !== "comparison" || !isNumeric(condition.left.type)) {
      this.evaluate(condition, known);
      return [known, known];
    }
    const { left, operator, right } = condition;
    const leftRange = this.evaluate(left, known);
    const rightRange = this.evaluate(right, known);
    const assuming = (relation: ComparisonOperator, keepsNaN: boolean): Facts => {
      const first = this.#assume(left, satisfying(leftRange, relation, rightRange, keepsNaN), known);
      const second =
        first && this.#assume(right, satisfying(rightRange, MIRRORED[relation], leftRange, keepsNaN), first);
      if (second === undefined || (keepsNaN && (leftRange.hasNaN || rightRange.hasNaN))) return second;
      if (relation === "<") return this.#assumeBelow(left, right, second);
      return relation === ">" ? this.#assumeBelow(right, left, second) : second;
    };
    return [assuming(operator, operator === "!="), assuming(OPPOSITE[operator], operator !== "!=")];
  }

  /** What holds once the expression, which has been evaluated, has run to its end. */
  after(expression: Expression, known: Facts): Facts {
    if (known === undefined || expression.kind === "verbatim") return known;
    const mayStop = expression.kind === "logical" || expression.kind === "conditional";
    const operands = operandsOf(expression).slice(0, mayStop ? 1 : undefined);
    const facts = operands.reduce<Facts>((earlier, operand) => this.after(operand, earlier), known);
    return facts && expression.kind === "runtimeCall" && provesElement(expression)
      ? this.#assumeElement(expression, facts)
      : facts;
  }

  #assumeElement(access: RuntimeCall, known: Known): Facts {
    const [, index] = access.arguments;
    const range = index && (this.#rangeOfVariableOrConstant(index, known) ?? this.#around.ranges.get(index));
    return range ? this.#assume(index, occupiedIndices(access, range), known) : known;
  }

  /** Narrows the variable that the expression is, or is a simple function of. */
  #assume(expression: Expression, range: Range, known: Known): Facts {
    if (isEmpty(range)) return undefined;
    if (expression.kind === "local")
      return this.#around.isTracked(expression.variable) ? withFact(known, expression.variable, range) : known;
    if (expression.kind === "convert" && isNumeric(expression.value.type))
      return this.#assume(expression.value, range, known);
    if (expression.kind === "runtimeCall" && pathOf(expression) === ".numberOrNaN" && !range.hasNaN)
      return this.#assumeElement(expression, known);
    if (expression.kind !== "arithmetic") return known;
    const { left, operator, right } = expression;
    const [unknown, other] = left.kind === "constant" && operator !== "-" ? [right, left] : [left, right];
    const before = this.#rangeOfVariableOrConstant(unknown, known) ?? this.#around.ranges.get(unknown);
    const operand = this.#rangeOfVariableOrConstant(other, known);
    if (before === undefined || operand === undefined || before.hasFractions || range.hasNaN) return known;
    const isSquare =
      operator === "*" && left.kind === "local" && right.kind === "local" && left.variable === right.variable;
    if (isSquare)
      return range.max <= INT32.max
        ? this.#assume(unknown, clamp(before, -Infinity, Math.sqrt(Math.max(range.max, 0))), known)
        : known;
    if (!isWholeWithin(operand, INT32)) return known;
    // Far from zero, rounding would make the inverse inexact.
    const bounds = wholeNumbers(
      range.min < INT32.min || range.min > INT32.max ? -Infinity : Math.floor(range.min),
      Math.abs(range.max) > INT32.max ? Infinity : Math.ceil(range.max),
    );
    const inverse =
      operator === "+" ? "-" : operator === "-" ? "+" : operator === "*" && operand.min > 0 ? "/" : undefined;
    if (inverse === undefined) return known;
    const { min, max } = arithmeticRange(bounds, inverse, operand);
    return this.#assume(unknown, clamp(before, min, max), known);
  }

  #rangeOfVariableOrConstant(expression: Expression, known: Known): Range | undefined {
    return expression.kind === "local" || expression.kind === "constant" ? this.#compute(expression, known) : undefined;
  }

  #assumeBelow(index: Expression, limit: Expression, known: Known): Known {
    const text = fixedLengthOf(limit);
    const range = index.kind === "local" && known.get(index.variable);
    if (!range || text?.kind !== "local" || !this.#around.isFixed(text.variable)) return known;
    return withFact(known, index.variable, { ...range, belowLengthOf: text.variable });
  }
}

function asInt(range: Range): Range {
  return isWholeWithin(range, INT32) && !range.hasNegativeZero ? range : truncated(range);
}

/** The values of `range` that stand in the relation to some value of `other`. `keepsNaN` says that NaN also passes. */
function satisfying(range: Range, relation: ComparisonOperator, other: Range, keepsNaN: boolean): Range {
  if (keepsNaN && other.hasNaN) return range;
  const candidates = keepsNaN ? range : { ...range, hasNaN: false };
  // Between whole numbers, strictly less is at least one less.
  const below = range.hasFractions ? other.max : Math.ceil(other.max) - 1;
  const above = range.hasFractions ? other.min : Math.floor(other.min) + 1;
  switch (relation) {
    case "<":
      return clamp(candidates, -Infinity, below);
    case "<=":
      return clamp(candidates, -Infinity, other.max);
    case ">":
      return clamp(candidates, above, Infinity);
    case ">=":
      return clamp(candidates, other.min, Infinity);
    case "==":
      return clamp({ ...candidates, hasFractions: range.hasFractions && other.hasFractions }, other.min, other.max);
    case "!=":
      if (other.min !== other.max || !isWholeWithin(other, SAFE_INTEGERS)) return candidates;
      return clamp(candidates, range.min === other.min ? above : -Infinity, range.max === other.max ? below : Infinity);
  }
}
