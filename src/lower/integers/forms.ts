/** The ways in which a number can be computed, and the choice of the cheapest for each operation. */
import type { ArithmeticOperator, Expression, RuntimeCall } from "../../ir/typed/expressions.ts";
import { Conversions, Elements, Strings, WholeNumbers } from "../../ir/typed/runtime.ts";
import { INT, NUMBER } from "../../ir/typed/types.ts";
import { compare, constant, convert, runtimeCall } from "../nodes.ts";
import { pathOf, typedElements } from "./operations.ts";
import { hasZero, INT32, isWholeWithin, type Range, SAFE_INTEGERS, UINT32 } from "./ranges.ts";

/** One expression written in several ways, of which one will be used. */
export interface Forms {
  readonly range: Range;
  /** Of the original's type. */
  readonly value: Expression;
  /** An `int` that equals it, though it gives 0 for -0. */
  readonly int?: Expression | undefined;
  /** An `int` that is its ToInt32. */
  readonly bits?: Expression | undefined;
  /** Whether the `int`s are only conversions of the double, so that using them may gain nothing. */
  readonly isConverted?: boolean | undefined;
  /** The `int` division that it becomes once it is rounded towards zero. */
  readonly quotient?: Expression | undefined;
  /** Three `int`s that are not negative, for a number that is exactly `a * b + c` but may not be an `int`. */
  readonly product?: readonly [a: Expression, b: Expression, c: Expression] | undefined;
}

export function bitsOf(forms: Forms): Expression {
  return forms.bits ?? runtimeCall(Conversions.toInt32, forms.value);
}

/** For a number whose low 32 bits are `bits`, and which is `value` if they do not tell all. */
export function fromBits(bits: Expression, range: Range, value: Expression): Forms {
  if (!isWholeWithin(range, INT32)) return { range, value, bits };
  return { range, value: range.hasNegativeZero ? value : convert(bits, NUMBER), int: bits, bits };
}

export function fromInt(int: Expression, range: Range): Forms {
  return { range, value: convert(int, NUMBER), int, bits: int };
}

export function fromUnsigned(bits: Expression, range: Range): Forms {
  return fromBits(bits, range, runtimeCall(Conversions.unsigned, bits));
}

/** For a double that is computed as one, and may be known to be whole. */
export function fromDouble(value: Expression, range: Range): Forms {
  if (!isWholeWithin(range, INT32)) return { range, value };
  const int = convert(value, INT);
  return { range, value, int, bits: int, isConverted: true };
}

export function fromLiteral(value: Expression, literal: number, range: Range): Forms {
  const bits = constant(literal | 0, INT);
  return { range, value, bits, int: (literal | 0) === literal ? bits : undefined };
}

function onInts(left: Expression, operator: ArithmeticOperator, right: Expression): Expression {
  return { kind: "arithmetic", type: INT, operator, left, right };
}

export function arithmeticForms(
  original: Extract<Expression, { kind: "arithmetic" }>,
  left: Forms,
  right: Forms,
  range: Range,
): Forms {
  const { operator } = original;
  const value: Expression = { ...original, left: left.value, right: right.value };
  if (operator === "%" && left.product && right.int && right.range.min > 0)
    return fromBits(runtimeCall(WholeNumbers.productModulo, ...left.product, right.int), range, value);
  if (
    operator === "%" &&
    !left.int &&
    left.bits &&
    isWholeWithin(left.range, UINT32) &&
    right.int &&
    right.range.min > 0
  )
    return fromBits(runtimeCall(WholeNumbers.unsignedModulo, left.bits, right.int), range, value);
  if (operator === "/" || operator === "%") {
    if (!left.int || !right.int || hasZero(right.range)) return fromDouble(value, range);
    const result = onInts(left.int, operator, right.int);
    if (operator === "%") return fromBits(result, range, value);
    return right.range.min > 0 ? { range, value, bits: result, quotient: result } : { range, value };
  }
  if (operator !== "+" && operator !== "-" && operator !== "*") return { range, value };
  if (left.int && right.int && isWholeWithin(range, INT32))
    return fromBits(onInts(left.int, operator, right.int), range, value);
  const isExact = [left.range, right.range, range].every((each) => isWholeWithin(each, SAFE_INTEGERS));
  if (!isExact || !(left.bits || right.bits)) return fromDouble(value, range);
  const forms = fromBits(onInts(bitsOf(left), `wrapping${operator}`, bitsOf(right)), range, value);
  return { ...forms, product: productOf(left, operator, right) };
}

/** `choice` has its new condition. */
export function conditionalForms(
  choice: Extract<Expression, { kind: "conditional" }>,
  yes: Forms,
  no: Forms,
  range: Range,
): Forms {
  const value = { ...choice, whenTrue: yes.value, whenFalse: no.value };
  if (!yes.bits || !no.bits) return fromDouble(value, range);
  return fromBits({ ...value, type: INT, whenTrue: yes.bits, whenFalse: no.bits }, range, value);
}

const ZERO: Expression = constant(0, INT);

function productOf(left: Forms, operator: ArithmeticOperator, right: Forms): Forms["product"] {
  if (!right.int || left.range.min < 0 || right.range.min < 0) return undefined;
  if (operator === "*") return left.int && [left.int, right.int, ZERO];
  if (operator !== "+") return undefined;
  if (left.int) return [left.int, constant(1, INT), right.int];
  return left.product?.[2] === ZERO ? [left.product[0], left.product[1], right.int] : undefined;
}

/** `call` has the operands' values. */
export function callForms(call: RuntimeCall, operands: readonly Forms[], range: Range): Forms {
  const [first, second, third] = operands;
  const ints = operands.flatMap(({ int }) => int ?? []);
  const isWhole = ints.length === operands.length && !operands.every((operand) => operand.isConverted);
  const indexed = withIntIndex(call, second);
  const elements = typedElements(first?.value);
  const asTyped = (operation: RuntimeCall["operation"], ...more: Expression[]): Expression =>
    withIntIndex(
      { ...call, operation, type: operation.result, arguments: [...call.arguments.slice(0, 2), ...more] },
      second,
    );
  switch (pathOf(call)) {
    case "Js.toInt32":
      return { range, value: first ? bitsOf(first) : call };
    case "Js.unsigned":
      return first ? fromUnsigned(first.value, range) : { range, value: call };
    case "Js.text":
      return { range, value: first?.int ? runtimeCall(Conversions.intToText, first.int) : call };
    case "Js.truthy": {
      // NaN is as false as the 0 that its bits are.
      const bits =
        first && !first.isConverted && fitsInBits({ ...first.range, hasNaN: false }) ? first.bits : undefined;
      return { range, value: bits ? compare(bits, "!=", constant(0, INT)) : call };
    }
    case "JsStrings.charCodeAt":
      return first && second?.int
        ? fromBits(runtimeCall(Strings.unitAt, first.value, second.int), range, indexed)
        : fromDouble(indexed, range);
    case "JsMath.imul":
      return { range, value: first && second ? onInts(bitsOf(first), "wrapping*", bitsOf(second)) : call };
    case "JsMath.floor":
    case "JsMath.trunc": {
      const truncates = call.operation.name === "trunc" || (first !== undefined && first.range.min >= 0);
      const int = first?.int ?? (truncates ? first?.quotient : undefined);
      return int ? fromBits(int, range, call) : fromDouble(call, range);
    }
    case "JsMath.min":
    case "JsMath.max": {
      const operation = call.operation.name === "min" ? WholeNumbers.min : WholeNumbers.max;
      return isWhole
        ? fromBits(
            ints.reduce((a, b) => runtimeCall(operation, a, b)),
            range,
            call,
          )
        : fromDouble(call, range);
    }
    case ".numberAt":
    case ".numberOrNaN":
      // `numberAt` must still fault where there is no element.
      if (elements && !elements.hasFractions && call.operation.name === "numberOrNaN")
        return fromBits(asTyped(Elements.int32At), range, indexed);
      return fromDouble(indexed, range);
    case ".setNumber": {
      const wraps =
        elements &&
        !elements.hasFractions &&
        first?.value.type.kind === "runtime" &&
        first.value.type.name !== "JsUint8ClampedArray";
      const int = wraps ? third?.bits : undefined;
      return { range, value: int && !third?.isConverted ? asTyped(Elements.setInt, int) : indexed };
    }
    default:
      return call.type.kind === "number" ? fromDouble(indexed, range) : { range, value: indexed };
  }
}

function fitsInBits(range: Range): boolean {
  return isWholeWithin(range, INT32) || isWholeWithin(range, UINT32);
}

export function withIntIndex(call: RuntimeCall, index: Forms | undefined): RuntimeCall {
  const operation = call.operation.withIntIndex;
  return operation && index?.int ? { ...call, operation, arguments: call.arguments.with(1, index.int) } : call;
}

export type Representation = "int" | "unsigned";

/** How a place that has only these values can be an `int`. */
export function representationFor(range: Range): Representation | undefined {
  if (range.hasNegativeZero) return undefined;
  if (isWholeWithin(range, INT32)) return "int";
  return isWholeWithin(range, UINT32) ? "unsigned" : undefined;
}
