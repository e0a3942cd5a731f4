/**
 * Nothing bounds the cells of a dynamic program, and any read may miss and give NaN, so ranges cannot make its step a
 * sum of `int`s. A test can: nearly always, what the step reads is there and small.
 *
 *   a[i] = Math.min(a[i], b[i] + 1);
 *   →   if (isSmallAt(a, i) && isSmallAt(b, i)) a[i] = minInt(a.intAt(i), b.intAt(i) + 1); else a[i] = Math.min(…);
 */
import type { Variable } from "../../ir/typed/declarations.ts";
import type { Expression, RuntimeCall } from "../../ir/typed/expressions.ts";
import { Elements, IntArrays } from "../../ir/typed/runtime.ts";
import type { Statement } from "../../ir/typed/statements.ts";
import { type Block, operandsOf } from "../../ir/typed/traversal.ts";
import { BOOLEAN, INT, NUMBER } from "../../ir/typed/types.ts";
import { hasEffects } from "../effects.ts";
import { isSameValue } from "../loops/contents.ts";
import { branch, convert, evaluate, runtimeCall } from "../nodes.ts";
import { isNumeric } from "./evaluation.ts";
import { arithmeticForms, callForms, conditionalForms, type Forms, fromInt, withIntIndex } from "./forms.ts";
import { isPlain, SMALL } from "./int-arrays.ts";
import { operationRange, operatorRange, pathOf } from "./operations.ts";
import { clamp, isEmpty, type Range, union } from "./ranges.ts";

export interface Step {
  /** What the declarations just before it, which have no effects, gave their variables. */
  readonly definitions: ReadonlyMap<Variable, Expression>;
  formsOf(expression: Expression): Forms;
  isOnInts(access: Expression): boolean;
}

/** A step is written twice, so it must be short. */
const MOST_NODES = 40;

const ON_INTS: ReadonlySet<string> = new Set(["JsMath.min", "JsMath.max"]);

/** The last few are enough. */
export function definitionsBefore(block: Block, position: number): Step["definitions"] {
  const definitions = new Map<Variable, Expression>();
  for (const statement of block.slice(Math.max(0, position - MOST_NODES), position).toReversed()) {
    if (statement.kind !== "declare" || hasEffects(statement.value) || !isPlain(statement.value)) break;
    definitions.set(statement.variable, statement.value);
  }
  return definitions;
}

/** `general` is the store as it is without a guard. */
export function guardStore(store: RuntimeCall, general: RuntimeCall, step: Step): Statement | undefined {
  const value = store.arguments[2];
  if (!value || store.arguments.some(hasEffects) || !isPlain(store)) return undefined;
  const guess = new Guess(step);
  const forms = guess.formsOf(value, false);
  if (!forms?.int || forms.isConverted || forms.range.hasNegativeZero || !guess.isWorthwhile) return undefined;
  const test = guess.guards.reduce((left, right) => ({ kind: "logical", type: BOOLEAN, operator: "&&", left, right }));
  const quick = { ...general, arguments: general.arguments.with(2, convert(forms.int, NUMBER)) };
  return branch(test, [evaluate(quick)], [evaluate(general)]);
}

/** Writes a number as it is if the guards hold. */
class Guess {
  readonly guards: Expression[] = [];
  readonly #step: Step;
  #nodeCount = 0;
  #isSlowOnDoubles = false;

  constructor(step: Step) {
    this.#step = step;
  }

  get isWorthwhile(): boolean {
    return this.guards.length > (this.#isSlowOnDoubles ? 0 : 1);
  }

  formsOf(value: Expression, maySkip: boolean): Forms | undefined {
    if (++this.#nodeCount > MOST_NODES) return undefined;
    const general = this.#step.formsOf(value);
    if (general.int && !general.isConverted) return general;
    const all = (values: readonly Expression[], isSkippable = maySkip): Forms[] | undefined => {
      const forms = values.flatMap((each) => this.formsOf(each, isSkippable) ?? []);
      return forms.length === values.length ? forms : undefined;
    };
    if (value.kind === "arithmetic") {
      const [left, right] = all([value.left, value.right]) ?? [];
      this.#isSlowOnDoubles ||= value.operator === "%";
      return left && right && arithmeticForms(value, left, right, operatorRange(value, left.range, right.range));
    }
    if (value.kind === "conditional") {
      const [yes, no] = all([value.whenTrue, value.whenFalse], true) ?? [];
      const condition = this.#step.formsOf(value.condition).value;
      return yes && no && conditionalForms({ ...value, condition }, yes, no, union(yes.range, no.range));
    }
    if (value.kind === "runtimeCall" && ON_INTS.has(pathOf(value))) {
      const operands = all(value.arguments);
      this.#isSlowOnDoubles = true;
      const call = { ...value, arguments: operands?.map((operand) => operand.value) ?? [] };
      const ranges = operands?.map(({ range }) => range) ?? [];
      return operands && callForms(call, operands, operationRange(value, ranges));
    }
    const definition = value.kind === "local" && this.#step.definitions.get(value.variable);
    if (definition) return this.formsOf(definition, maySkip);
    const range = smallPartOf(general.range);
    if (general.range.hasFractions || isEmpty(range)) return undefined;
    if (value.kind === "runtimeCall") return this.#element(value, range, maySkip);
    if (!isSafe(general.value)) return undefined;
    this.#require(runtimeCall(IntArrays.isSmall, general.value));
    return fromInt(convert(general.value, INT), range);
  }

  #element(read: RuntimeCall, range: Range, maySkip: boolean): Forms | undefined {
    const isRead = pathOf(read) === ".numberAt" || pathOf(read) === ".numberOrNaN";
    const [receiver, position] = read.arguments;
    if (!isRead || !receiver || !position || !this.#step.isOnInts(read)) return undefined;
    const array = this.#step.formsOf(receiver);
    const index = (!maySkip && this.formsOf(position, false)) || this.#step.formsOf(position);
    const tested = orNone(array.value);
    if (maySkip && !(tested && isSafe(index.int ?? index.value))) return undefined;
    const at = (operation: RuntimeCall["operation"], receiver: Expression): RuntimeCall =>
      withIntIndex({ ...read, type: operation.result, operation, arguments: [receiver, index.value] }, index);
    this.#require(at(IntArrays.isSmallAt, tested ?? array.value));
    return fromInt(at(IntArrays.intAt, array.value), range);
  }

  #require(guard: Expression): void {
    if (!this.guards.some((other) => isSameValue(guard, other))) this.guards.push(guard);
  }
}

function smallPartOf(range: Range): Range {
  return clamp({ ...range, hasNaN: false, hasNegativeZero: false }, SMALL.min, SMALL.max);
}

/** The array, written so that a missing one is no fault. */
function orNone(array: Expression): Expression | undefined {
  const source = array.kind === "convert" ? array.value : array;
  if (isSafe(source)) return source === array || source.type.kind === "optional" ? source : undefined;
  const [table, index] = source.kind === "runtimeCall" && pathOf(source) === ".get" ? source.arguments : [];
  const isRow = table && index?.type.kind === "int" && isSafe(table) && isSafe(index);
  return isRow ? runtimeCall(Elements.arrayOrNone, table, index) : undefined;
}

/** Whether it can be had where the program would not have asked for it. */
function isSafe(value: Expression): boolean {
  switch (value.kind) {
    case "constant":
    case "local":
    case "global":
      return true;
    case "field":
      return value.object.kind === "local";
    case "convert":
      return isNumeric(value.value.type) && isSafe(value.value);
    case "arithmetic":
      return value.operator !== "/" && value.operator !== "%" && operandsOf(value).every(isSafe);
    default:
      return false;
  }
}
