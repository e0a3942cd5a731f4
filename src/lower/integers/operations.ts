/** What is known of the numbers that the shims give. */
import type { Expression, RuntimeCall } from "../../ir/typed/expressions.ts";
import { LONGEST_COLLECTION, LONGEST_TYPED_ARRAY } from "../../ir/typed/runtime.ts";
import { ARRAY, isSameType, VOID } from "../../ir/typed/types.ts";
import { knownValue } from "../constants.ts";
import {
  ANY_NUMBER,
  arithmeticRange,
  bitRange,
  clamp,
  exactly,
  hasZero,
  INT32,
  isEmpty,
  isWholeWithin,
  NOTHING,
  negate,
  type Range,
  truncated,
  UINT32,
  union,
  wholeNumbers,
} from "./ranges.ts";

const TYPED_ELEMENTS: ReadonlyMap<string, Range> = new Map([
  ["JsInt8Array", wholeNumbers(-128, 127)],
  ["JsUint8Array", wholeNumbers(0, 255)],
  ["JsUint8ClampedArray", wholeNumbers(0, 255)],
  ["JsInt16Array", wholeNumbers(-32768, 32767)],
  ["JsUint16Array", wholeNumbers(0, 65535)],
  ["JsInt32Array", INT32],
  ["JsUint32Array", UINT32],
  ["JsFloat32Array", ANY_NUMBER],
  ["JsFloat64Array", ANY_NUMBER],
]);

const ARRAY_INDICES: Range = wholeNumbers(0, 2 ** 32 - 2);

/** `JsMath.floor`, or `.length` for a method. */
export function pathOf({ operation }: RuntimeCall): string {
  return `${operation.owner ?? ""}.${operation.name}`;
}

/** The values of the elements, if this is a typed array of numbers. */
export function typedElements(array: Expression | undefined): Range | undefined {
  return array?.type.kind === "runtime" ? TYPED_ELEMENTS.get(array.type.name) : undefined;
}

/** The string or typed array of which this is the length. */
export function fixedLengthOf(expression: Expression): Expression | undefined {
  if (expression.kind === "convert") return fixedLengthOf(expression.value);
  if (expression.kind !== "runtimeCall" || expression.operation.name !== "length") return undefined;
  const [receiver] = expression.arguments;
  return receiver?.type.kind === "string" || typedElements(receiver) ? receiver : undefined;
}

export function operatorRange(
  { operator }: Extract<Expression, { kind: "arithmetic" }>,
  left: Range,
  right: Range,
): Range {
  switch (operator) {
    case "+":
    case "-":
    case "*":
    case "/":
    case "%":
      return arithmeticRange(left, operator, right);
    case "wrapping+":
    case "wrapping-":
    case "wrapping*":
      return INT32;
    default:
      return bitRange(left, operator, right);
  }
}

/** `operands` has one range for each argument. `elements` are the numbers that a `JsArray` may hold. */
export function operationRange(call: RuntimeCall, operands: readonly Range[], elements: Range = ANY_NUMBER): Range {
  if (operands.some(isEmpty)) return NOTHING;
  const [receiver] = call.arguments;
  const [first = ANY_NUMBER, second = ANY_NUMBER] = operands;
  const longest = typedElements(receiver) ? LONGEST_TYPED_ARRAY : LONGEST_COLLECTION;
  const isPresent = receiver?.kind === "local" && second.belowLengthOf === receiver.variable && isIndex(second);
  const orNaN = (range: Range): Range => (isPresent ? range : { ...range, hasNaN: true });
  switch (pathOf(call)) {
    case "JsStrings.length":
    case ".length":
    case ".size": {
      const text = receiver && knownValue(receiver)?.value;
      return typeof text === "string" ? exactly(text.length) : wholeNumbers(0, longest);
    }
    case "JsStrings.indexOf":
    case "JsStrings.lastIndexOf":
    case ".indexOf":
    case ".lastIndexOf":
    case ".findIndex":
    case ".findLastIndex":
      return wholeNumbers(-1, longest);
    case "JsStrings.charCodeAt":
      return orNaN(wholeNumbers(0, 0xffff));
    case ".numberAt":
      return typedElements(receiver) ?? elements;
    case ".numberOrNaN":
      return orNaN(typedElements(receiver) ?? elements);
    case ".int32At":
      return truncated(orNaN(typedElements(receiver) ?? ANY_NUMBER));
    case "Js.toInt32":
      return truncated(first);
    case "Js.unsigned":
      return first.min >= 0 ? first : UINT32;
    case "JsMath.clz32":
      return wholeNumbers(0, 32);
    case "JsMath.random":
      return { ...wholeNumbers(0, 1), hasFractions: true };
    case "JsMath.floor":
      return { ...rounded(first, Math.floor), hasNegativeZero: first.hasNegativeZero };
    case "JsMath.ceil":
      return rounded(first, Math.ceil);
    case "JsMath.round":
      return rounded(first, Math.round);
    case "JsMath.trunc":
      return rounded(first, Math.trunc);
    case "JsMath.abs": {
      const { max } = union(first, negate(first));
      return {
        ...first,
        min: Math.max(0, first.min, -first.max),
        max,
        hasNegativeZero: false,
        belowLengthOf: undefined,
      };
    }
    case "JsMath.sqrt":
      return first.min >= 0 && first.max >= 0
        ? { ...first, min: 0, max: Math.sqrt(first.max), hasFractions: true, belowLengthOf: undefined }
        : ANY_NUMBER;
    case "JsMath.min":
      return extreme(operands, Math.min);
    case "JsMath.max":
      return extreme(operands, Math.max);
    default:
      return call.type.kind === "int" ? INT32 : ANY_NUMBER;
  }
}

/** What is left of an index's range, given that the call has found or made an element there. */
export function occupiedIndices(call: RuntimeCall, index: Range): Range {
  if (typedElements(call.arguments[0])) return clamp({ ...index, hasNaN: false }, 0, LONGEST_TYPED_ARRAY - 1);
  // With any other key, an array gets a property as an object would.
  return isWholeWithin(index, ARRAY_INDICES) ? clamp(index, 0, LONGEST_COLLECTION - 1) : index;
}

/** Whether there is an element at the index once the call has returned. */
export function provesElement(call: RuntimeCall): boolean {
  const path = pathOf(call);
  if (call.operation.withIntIndex === undefined) return false;
  return (
    path === ".numberAt" ||
    ((path === ".set" || path === ".setNumber") && isSameType(call.arguments[0]?.type ?? VOID, ARRAY))
  );
}

function isIndex(range: Range): boolean {
  return range.min >= 0 && !range.hasFractions && !range.hasNaN;
}

function rounded(range: Range, round: (value: number) => number): Range {
  const whole = wholeNumbers(round(range.min), round(range.max));
  const roundsUpToZero = range.hasFractions && range.min < 0 && hasZero(whole);
  return { ...whole, hasNaN: range.hasNaN, hasNegativeZero: range.hasNegativeZero || roundsUpToZero };
}

function extreme(operands: readonly Range[], pick: (...values: number[]) => number): Range {
  const min = pick(...operands.map((range) => range.min));
  const max = pick(...operands.map((range) => range.max));
  return { ...operands.reduce(union), min, max, belowLengthOf: undefined };
}
