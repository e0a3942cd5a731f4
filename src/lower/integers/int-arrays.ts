/**
 * An array that will probably hold only small whole numbers starts with `int`s for storage, at half the size. This is
 * only a guess: the array changes to doubles when it is given any other number.
 *
 *   JsArray.filled(n, 0.0)   →   JsArray.filledWithInt(n, 0)
 */
import type { Expression } from "../../ir/typed/expressions.ts";
import { IntArrays } from "../../ir/typed/runtime.ts";
import { operandsOf } from "../../ir/typed/traversal.ts";
import { INT } from "../../ir/typed/types.ts";
import { convert, runtimeCall } from "../nodes.ts";
import type { ArrayGroup } from "./array-groups.ts";
import type { Findings } from "./flow.ts";
import type { Forms } from "./forms.ts";
import { pathOf } from "./operations.ts";
import { isWholeWithin, type Range, wholeNumbers } from "./ranges.ts";

/** What the shims keep as `int`s. The sum of two is an `int` too. */
export const SMALL: Range = wholeNumbers(-(2 ** 30), 2 ** 30 - 1);

/** A longer literal may have to be cut up or packed. */
const LONGEST_LITERAL = 64;

export function findIntGroups({ arrays, ranges, summaries }: Findings): ReadonlySet<ArrayGroup> {
  const [likely, unlikely] = [new Set<ArrayGroup>(), new Set<ArrayGroup>()];
  for (const node of arrays.nodes()) {
    const access = arrays.accessOf(node);
    if (access === undefined) continue;
    // An `int` cannot stand for a hole.
    if (node.kind === "runtimeCall" && pathOf(node) === "JsArray.ofLength") unlikely.add(access.group);
    for (const value of access.stored) {
      const range = ranges.get(value) ?? summaries.rangeOf(access.group);
      (isLikelySmall(value, range) ? likely : unlikely).add(access.group);
    }
  }
  for (const group of unlikely) likely.delete(group);
  return likely;
}

/** Sums and counts have no bound that can be proved, but they grow slowly. */
function isLikelySmall(value: Expression, { min, max, hasFractions }: Range): boolean {
  if (hasFractions) return false;
  if (min >= SMALL.min && max <= SMALL.max) return true;
  return min < max && max - min === Infinity && !multiplies(value);
}

function multiplies(value: Expression): boolean {
  if (value.kind === "arithmetic") return value.operator === "*" || operandsOf(value).some(multiplies);
  return value.kind === "conditional" && (multiplies(value.whenTrue) || multiplies(value.whenFalse));
}

/** For an expression of a group of `int`s that makes a new array. */
export function withIntStorage(
  expression: Expression,
  stored: readonly Expression[],
  formsOf: (expression: Expression) => Forms,
): Expression | undefined {
  const isLiteral = expression.kind === "array" && expression.elements.length <= LONGEST_LITERAL;
  const [length] =
    expression.kind === "runtimeCall" && pathOf(expression) === "JsArray.filled" ? expression.arguments : [];
  if (isLiteral ? stored.length < expression.elements.length : !length || stored.length === 0) return undefined;
  if (!stored.every(isPlain)) return undefined;
  const ints = stored.map(formsOf).flatMap(({ int, range }) => (int && isSmall(range) ? [int] : []));
  if (ints.length < stored.length) return undefined;
  const made = length
    ? runtimeCall(IntArrays.filled, formsOf(length).value, ...ints)
    : runtimeCall(IntArrays.of, ...ints);
  return { ...made, type: expression.type };
}

/** For a `numberAt` whose element is known to be an `int`. */
export function asIntRead(read: Expression): Expression {
  const [array, index] = operandsOf(read);
  if (!array || !index) return convert(read, INT);
  return runtimeCall((index.type.kind === "int" && IntArrays.intAt.withIntIndex) || IntArrays.intAt, array, index);
}

/** A closure is retyped in place, so its forms can be asked for only once. */
export function isPlain(expression: Expression): boolean {
  return expression.kind !== "closure" && operandsOf(expression).every(isPlain);
}

function isSmall(range: Range): boolean {
  return isWholeWithin(range, SMALL) && !range.hasNegativeZero;
}
