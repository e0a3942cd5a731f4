/** Sets of numbers, kept as intervals. Every operation gives a set that holds all that JavaScript could give. */
import type { Variable } from "../../ir/typed/declarations.ts";

export interface Range {
  /** Bounds of the values other than NaN, where -0 counts as 0. With none, `min` is above `max`. */
  readonly min: number;
  readonly max: number;
  readonly hasFractions: boolean;
  readonly hasNaN: boolean;
  readonly hasNegativeZero: boolean;
  /** A string or typed array whose length, which cannot change, is above every value. */
  readonly belowLengthOf?: Variable | undefined;
}

export function wholeNumbers(min: number, max: number): Range {
  return { min, max, hasFractions: false, hasNaN: false, hasNegativeZero: false };
}

export const NOTHING: Range = wholeNumbers(Infinity, -Infinity);
export const ANY_NUMBER: Range = {
  min: -Infinity,
  max: Infinity,
  hasFractions: true,
  hasNaN: true,
  hasNegativeZero: true,
};
export const INT32: Range = wholeNumbers(-(2 ** 31), 2 ** 31 - 1);
export const UINT32: Range = wholeNumbers(0, 2 ** 32 - 1);
/** Where arithmetic on doubles is exact. */
export const SAFE_INTEGERS: Range = wholeNumbers(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);

export function exactly(value: number): Range {
  if (Number.isNaN(value)) return { ...NOTHING, hasNaN: true };
  return {
    ...wholeNumbers(value, value),
    hasFractions: Math.floor(value) !== value,
    hasNegativeZero: Object.is(value, -0),
  };
}

export function isEmpty(range: Range): boolean {
  return range.min > range.max && !range.hasNaN;
}

export function hasZero(range: Range): boolean {
  return range.min <= 0 && range.max >= 0;
}

function hasInfinity(range: Range): boolean {
  return range.min === -Infinity || range.max === Infinity;
}

/** Whether there are values, and all are whole and within the bounds. One may be -0. */
export function isWholeWithin(range: Range, bounds: Range): boolean {
  const isWhole = !range.hasFractions && !range.hasNaN;
  return isWhole && range.min <= range.max && range.min >= bounds.min && range.max <= bounds.max;
}

export function union(a: Range, b: Range): Range {
  if (a === b || isEmpty(b)) return a;
  if (isEmpty(a)) return b;
  return {
    min: Math.min(a.min, b.min),
    max: Math.max(a.max, b.max),
    hasFractions: a.hasFractions || b.hasFractions,
    hasNaN: a.hasNaN || b.hasNaN,
    hasNegativeZero: a.hasNegativeZero || b.hasNegativeZero,
    belowLengthOf: a.belowLengthOf === b.belowLengthOf ? a.belowLengthOf : undefined,
  };
}

export function includes(outer: Range, inner: Range): boolean {
  if (outer === inner || isEmpty(inner)) return true;
  return (
    outer.min <= inner.min &&
    outer.max >= inner.max &&
    (outer.hasFractions || !inner.hasFractions) &&
    (outer.hasNaN || !inner.hasNaN) &&
    (outer.hasNegativeZero || !inner.hasNegativeZero) &&
    (outer.belowLengthOf === undefined || outer.belowLengthOf === inner.belowLengthOf)
  );
}

/** The values within the bounds, and NaN if it was there. */
export function clamp(range: Range, low: number, high: number): Range {
  const min = Math.max(range.min, range.hasFractions ? low : Math.ceil(low));
  const max = Math.min(range.max, range.hasFractions ? high : Math.floor(high));
  if (min > max) return { ...NOTHING, hasNaN: range.hasNaN };
  return { ...range, min, max, hasNegativeZero: range.hasNegativeZero && min <= 0 && max >= 0 };
}

/** Stops that leave room for a little more arithmetic within an `int`, then the limits of the representations. */
const UPPER_STOPS: readonly number[] = [0, 2 ** 8, 2 ** 15, 2 ** 24, 2 ** 29, 2 ** 30, INT32.max, UINT32.max];
const LOWER_STOPS: readonly number[] = [1, 0, -1, -(2 ** 15), -(2 ** 30), INT32.min];

/** A union in which a bound that moves jumps to the next stop, so that a cycle of growth soon ends. */
export function widen(before: Range, more: Range): Range {
  const range = union(before, more);
  if (before.min > before.max) return range;
  const min = range.min < before.min ? (LOWER_STOPS.find((stop) => stop <= range.min) ?? -Infinity) : range.min;
  const max = range.max > before.max ? (UPPER_STOPS.find((stop) => stop >= range.max) ?? Infinity) : range.max;
  return { ...range, min, max };
}

export function negate(range: Range): Range {
  return {
    min: -range.max,
    max: -range.min,
    hasFractions: range.hasFractions,
    hasNaN: range.hasNaN,
    hasNegativeZero: hasZero(range),
  };
}

export type Operator = "+" | "-" | "*" | "/" | "%";

export function arithmeticRange(a: Range, operator: Operator, b: Range): Range {
  if (isEmpty(a) || isEmpty(b)) return NOTHING;
  if (a.min > a.max || b.min > b.max) return exactly(Number.NaN);
  const hasFractions = a.hasFractions || b.hasFractions;
  const hasNaN = a.hasNaN || b.hasNaN;
  switch (operator) {
    case "+": {
      const cancels = (a.max === Infinity && b.min === -Infinity) || (a.min === -Infinity && b.max === Infinity);
      const hasNegativeZero = a.hasNegativeZero && b.hasNegativeZero;
      return { ...spanning(a.min + b.min, a.max + b.max), hasFractions, hasNaN: hasNaN || cancels, hasNegativeZero };
    }
    case "-": {
      const difference = arithmeticRange(a, "+", negate(b));
      return b.min >= 0 ? { ...difference, belowLengthOf: a.belowLengthOf } : difference;
    }
    case "*": {
      // A zero times an infinity is NaN, which is counted apart; times anything else it is zero.
      const corners = [a.min * b.min, a.min * b.max, a.max * b.min, a.max * b.max].map((product) => product || 0);
      const isUndefined = (hasZero(a) && hasInfinity(b)) || (hasZero(b) && hasInfinity(a));
      const hasNegativeZero = (hasFractions || hasZero(a) || hasZero(b)) && signsMayDiffer(a, b);
      return { ...spanning(...corners), hasFractions, hasNaN: hasNaN || isUndefined, hasNegativeZero };
    }
    case "/": {
      if (hasZero(b) || (hasInfinity(a) && hasInfinity(b))) return ANY_NUMBER;
      const bounds = spanning(a.min / b.min, a.min / b.max, a.max / b.min, a.max / b.max);
      return { ...bounds, hasFractions: true, hasNaN, hasNegativeZero: signsMayDiffer(a, b) };
    }
    case "%": {
      const largest = Math.max(-b.min, b.max, 0) - (hasFractions ? 0 : 1);
      return {
        min: Math.min(0, Math.max(a.min, -largest)),
        max: Math.max(0, Math.min(a.max, largest)),
        hasFractions,
        hasNaN: hasNaN || hasZero(b) || hasInfinity(a),
        hasNegativeZero: mayBeNegative(a),
      };
    }
  }
}

function spanning(...values: number[]): Pick<Range, "min" | "max"> {
  return values.some(Number.isNaN) ? ANY_NUMBER : { min: Math.min(...values), max: Math.max(...values) };
}

function mayBeNegative(range: Range): boolean {
  return range.min < 0 || range.hasNegativeZero;
}

function signsMayDiffer(a: Range, b: Range): boolean {
  return (mayBeNegative(a) && b.max >= 0) || (mayBeNegative(b) && a.max >= 0);
}

/** What ToInt32 makes of the values. */
export function truncated(range: Range): Range {
  if (isEmpty(range)) return NOTHING;
  if (range.min < INT32.min || range.max > INT32.max) return INT32;
  const whole = range.min > range.max ? NOTHING : wholeNumbers(Math.trunc(range.min), Math.trunc(range.max));
  return range.hasNaN ? union(whole, exactly(0)) : whole;
}

export type BitOperator = "&" | "|" | "^" | "<<" | ">>" | ">>>";

/** On `int`s, giving an `int`. */
export function bitRange(a: Range, operator: BitOperator, b: Range): Range {
  if (isEmpty(a) || isEmpty(b)) return NOTHING;
  const shift = b.min >= 0 && b.max < 32 ? b : wholeNumbers(0, 31);
  switch (operator) {
    case "&":
      return a.min < 0 && b.min < 0
        ? INT32
        : wholeNumbers(0, Math.min(a.min < 0 ? b.max : a.max, b.min < 0 ? a.max : b.max));
    case "|":
    case "^":
      if (b.min === 0 && b.max === 0) return a;
      return a.min < 0 || b.min < 0 ? INT32 : wholeNumbers(0, 2 ** (32 - Math.clz32(Math.max(a.max, b.max))) - 1);
    case "<<":
      return truncated(arithmeticRange(a, "*", wholeNumbers(2 ** shift.min, 2 ** shift.max)));
    case ">>":
    case ">>>":
      if (operator === ">>>" && a.min < 0) return shift.min === 0 ? INT32 : wholeNumbers(0, -1 >>> shift.min);
      return wholeNumbers(
        Math.min(a.min >> shift.min, a.min >> shift.max),
        Math.max(a.max >> shift.min, a.max >> shift.max),
      );
  }
}
