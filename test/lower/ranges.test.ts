import { array, assert, constantFrom, integer, oneof, property, tuple } from "fast-check";
import { expect, test } from "vitest";
import { INT, NUMBER } from "../../src/ir/typed/types.ts";
import {
  arithmeticRange,
  bitRange,
  exactly,
  includes,
  type Range,
  truncated,
  union,
  widen,
} from "../../src/lower/integers/ranges.ts";
import { applyOperator } from "./support/runtime.ts";

const EDGES: readonly number[] = [
  0,
  -0,
  0.5,
  -0.5,
  5e-324,
  1e308,
  -1e308,
  2 ** 31,
  2 ** 53,
  Infinity,
  -Infinity,
  Number.NaN,
];
const ints = array(oneof(integer({ min: -3, max: 33 }), integer()), { minLength: 1, maxLength: 3 });
const numbers = array(oneof(integer({ min: -3, max: 3 }), integer(), constantFrom(...EDGES)), {
  minLength: 1,
  maxLength: 3,
});
const RUNS = { seed: 1, numRuns: 3000 };

function rangeOf(values: readonly number[]): Range {
  return values.map(exactly).reduce(union);
}

function holdsAll(range: Range, left: number[], right: number[], apply: (a: number, b: number) => unknown): boolean {
  return left.every((a) => right.every((b) => includes(range, exactly(Number(apply(a, b))))));
}

test.each(["+", "-", "*", "/", "%"] as const)("the range of %s holds every result", (operator) => {
  const holds = ([left, right]: [number[], number[]]): boolean =>
    holdsAll(arithmeticRange(rangeOf(left), operator, rangeOf(right)), left, right, (a, b) =>
      applyOperator(a, operator, b, NUMBER),
    );
  assert(property(tuple(numbers, numbers), holds), RUNS);
});

test.each(["&", "|", "^", "<<", ">>", ">>>"] as const)("the range of %s holds every result", (operator) => {
  const holds = ([left, right]: [number[], number[]]): boolean =>
    holdsAll(bitRange(rangeOf(left), operator, rangeOf(right)), left, right, (a, b) =>
      applyOperator(a, operator, b, INT),
    );
  assert(property(tuple(ints, ints), holds), RUNS);
});

test("the range of ToInt32 holds every result", () => {
  assert(
    property(numbers, (values) => holdsAll(truncated(rangeOf(values)), values, [0], (a) => a | 0)),
    RUNS,
  );
});

test("widening moves only the bound that grows", () => {
  expect(widen(rangeOf([5, 6]), exactly(7))).toMatchObject({ min: 5, max: 256 });
});
