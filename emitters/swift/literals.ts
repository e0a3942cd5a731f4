import type { Constant } from "../../src/ir/kinds.ts";
import { BIGINT, BOOLEAN, NUMBER, STRING, type Type } from "../../src/ir/typed/types.ts";
import { type Code, Precedence, primary } from "./code.ts";
import { type Context, shim } from "./context.ts";
import { convert } from "./conversions.ts";

const ESCAPES: Readonly<Record<string, string>> = { "\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "\\r", "\t": "\\t" };

export function printConstant(value: Constant, type: Type, context: Context): Code {
  if (value === undefined || value === null) {
    return type.kind === "optional" ? primary("nil", type, "coercible") : primary(`.${value}`, type, "implicitMember");
  }
  switch (typeof value) {
    case "boolean":
      return convert(primary(String(value), BOOLEAN), type, context);
    case "number":
      if (type.kind === "int") return signed(String(value), type);
      return convert(signed(doubleLiteral(value), NUMBER), type, context);
    case "string":
      return convert(primary(stringLiteral(value), STRING, "stringLiteral"), type, context);
    case "bigint": {
      const digits = BigInt.asIntN(64, value) === value ? value : `decimal: "${value}"`;
      return convert(primary(`${shim("JSBigInt", context)}(${digits})`, BIGINT), type, context);
    }
  }
}

function signed(text: string, type: Type): Code {
  return { ...primary(text, type), precedence: text.startsWith("-") ? Precedence.prefix : Precedence.postfix };
}

export function stringLiteral(value: string): string {
  return `"${escapeText(value)}"`;
}

/** A literal cannot hold a lone surrogate, so that is interpolated. */
export function escapeText(value: string): string {
  return value.replace(/["\\\p{C}\p{M}\p{Zl}\p{Zp}]/gu, (character) => {
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
    return /\p{Cs}/u.test(character) ? `\\(unit: 0x${code})` : (ESCAPES[character] ?? `\\u{${code}}`);
  });
}

/** Always with a point or an exponent, so that it is never read as an integer. */
export function doubleLiteral(value: number): string {
  if (Number.isNaN(value)) return "Double.nan";
  if (value < 0 || Object.is(value, -0)) return `-${doubleLiteral(-value)}`;
  if (value === Infinity) return "Double.infinity";
  if (!Number.isSafeInteger(value)) {
    const binary = binaryOf(value);
    if (value < 2 ** -1022 || roundsTwice(value, binary))
      return `0x${binary.significand.toString(16)}p${binary.exponent}`;
  }
  const text = String(value);
  return /[.e]/.test(text) ? text : `${text}.0`;
}

/** `significand` × 2 ** `exponent`. */
interface Binary {
  readonly significand: bigint;
  readonly exponent: number;
}

function binaryOf(value: number): Binary {
  const [bits = 0n] = new BigUint64Array(Float64Array.of(value).buffer);
  const biased = Number(bits >> 52n);
  const fraction = BigInt.asUintN(52, bits);
  return { significand: biased === 0 ? fraction : fraction | (1n << 52n), exponent: Math.max(biased, 1) - 1075 };
}

/** On x86, swiftc rounds a literal to 80 bits first, which can tip one that is nearly halfway between two doubles. */
function roundsTwice(value: number, { significand, exponent }: Binary): boolean {
  const [mantissa = "", power = ""] = value.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const tens = Number(power) - (digits.length - 1);
  const scaled = (base: bigint, by: number): bigint => base ** BigInt(Math.max(by, 0));
  const unit = scaled(2n, exponent) * scaled(10n, -tens);
  const error = BigInt(digits) * scaled(10n, tens) * scaled(2n, -exponent) - significand * unit;
  // Below a power of two, doubles are twice as close together.
  const magnified = error >= 0n ? error : -error * (significand === 1n << 52n ? 2n : 1n);
  return magnified * 2048n >= unit * 1023n;
}
