import type { Constant } from "../../src/ir/kinds.ts";
import { BIGINT, BOOLEAN, DYNAMIC, INT, NUMBER, STRING, type Type } from "../../src/ir/typed/types.ts";
import { type Code, cast, invoke, Precedence, primary } from "./code.ts";
import type { JavaFile } from "./file.ts";
import { printClassName, printType } from "./types.ts";

/** A class file holds 65,535 bytes to a constant, at up to three to a unit, and javac joins neighbouring constants. */
const LONGEST_LITERAL = 8000;

const ESCAPES: Readonly<Record<string, string>> = {
  "\b": "\\b",
  "\t": "\\t",
  "\n": "\\n",
  "\f": "\\f",
  "\r": "\\r",
  '"': '\\"',
  "\\": "\\\\",
};

export function printConstant(value: Constant, type: Type, file: JavaFile): Code {
  switch (typeof value) {
    case "number":
      return printNumber(type.kind === "int" ? value | 0 : value);
    case "string":
      return printString(value);
    case "boolean":
      return primary(String(value), BOOLEAN);
    case "bigint":
      return printBigInt(value, file);
    default:
      if (type.kind !== "dynamic") return printNull(type, file);
      return primary(`${file.shim("Js")}.${value === null ? "NULL" : "UNDEFINED"}`, DYNAMIC);
  }
}

/** What a variable holds before it is assigned. */
export function printUnset(type: Type, file: JavaFile): Code {
  if (type.kind === "number" || type.kind === "int") return printNumber(0);
  return type.kind === "boolean" ? primary("false", BOOLEAN) : printNull(type, file);
}

function printNull(type: Type, file: JavaFile): Code {
  return { ...cast(printType(type, file), primary("null", type), type), bare: "null" };
}

export function isInt(value: number): boolean {
  return Object.is(value, value | 0);
}

function printNumber(value: number): Code {
  if (Number.isNaN(value)) return primary("Double.NaN", NUMBER);
  if (!Number.isFinite(value)) return primary(`Double.${value > 0 ? "POSITIVE" : "NEGATIVE"}_INFINITY`, NUMBER);
  const digits = Object.is(value, -0) ? "-0" : String(value).replace("e+", "e");
  const precedence = digits.startsWith("-") ? Precedence.unary : Precedence.primary;
  const double = { doc: /[.e]/.test(digits) ? digits : `${digits}.0`, precedence, type: NUMBER };
  return isInt(value) ? { doc: digits, precedence, type: INT, widened: double } : double;
}

function printString(value: string): Code {
  if (value.length <= LONGEST_LITERAL) return primary(quote(value), STRING);
  const pieces = value.match(new RegExp(`.{1,${LONGEST_LITERAL}}`, "gs")) ?? [];
  return invoke("String.join", ["", ...pieces].map(quote), STRING);
}

/** In ASCII, so that it means the same whatever encoding javac assumes. */
export function quote(value: string): string {
  const escaped = value.replace(
    /[^ -~]|["\\]/g,
    (unit) => ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `"${escaped}"`;
}

function printBigInt(value: bigint, file: JavaFile): Code {
  const className = printClassName(BIGINT, file);
  if (value === 0n || value === 1n) return primary(`${className}.${value === 0n ? "ZERO" : "ONE"}`, BIGINT);
  if (BigInt.asIntN(64, value) !== value)
    return invoke(`${file.shim("JsBigInts")}.literal`, [printString(String(value)).doc], BIGINT);
  return primary(`${className}.valueOf(${value}${BigInt.asIntN(32, value) === value ? "" : "L"})`, BIGINT);
}
