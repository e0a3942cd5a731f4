/** Java's operators, on operands that are already printed. */
import type { ArithmeticOperator, ComparisonOperator } from "../../src/ir/typed/expressions.ts";
import { BOOLEAN, INT, NUMBER, STRING, type Type } from "../../src/ir/typed/types.ts";
import { type Doc, fill, hug, line } from "../layout/document.ts";
import { type Code, cast, continued, infix, invoke, invokeOn, operand, Precedence, primary } from "./code.ts";
import { assignable, widen } from "./conversions.ts";
import type { JavaFile } from "./file.ts";
import { isPrimitive, isSubtype, printClassName, printReifiableType, printType, valueTypeOf } from "./types.ts";

const PRECEDENCES = {
  "||": Precedence.or,
  "&&": Precedence.and,
  "|": Precedence.bitOr,
  "^": Precedence.bitXor,
  "&": Precedence.bitAnd,
  "==": Precedence.equality,
  "!=": Precedence.equality,
  "<": Precedence.relational,
  "<=": Precedence.relational,
  ">": Precedence.relational,
  ">=": Precedence.relational,
  "<<": Precedence.shift,
  ">>": Precedence.shift,
  ">>>": Precedence.shift,
  "+": Precedence.additive,
  "-": Precedence.additive,
  "*": Precedence.multiplicative,
  "/": Precedence.multiplicative,
  "%": Precedence.multiplicative,
  "wrapping+": Precedence.additive,
  "wrapping-": Precedence.additive,
  "wrapping*": Precedence.multiplicative,
} as const;

/** Few readers know where these stand, so an operation under one of them is always in parentheses. */
const BIT_OPERATORS: ReadonlySet<string> = new Set(["|", "^", "&", "<<", ">>", ">>>"]);

export function binary(left: Code, operator: keyof typeof PRECEDENCES, right: Code, type: Type): Code {
  const precedence = PRECEDENCES[operator];
  const tighter = BIT_OPERATORS.has(operator) ? Precedence.unary : precedence + 1;
  const leftDoc = left.precedence === precedence ? left.doc : operand(left, tighter);
  return infix(leftDoc, operator.replace("wrapping", ""), operand(right, tighter), precedence, type);
}

export function arithmetic(left: Code, operator: ArithmeticOperator, right: Code, type: Type, file: JavaFile): Code {
  if (type.kind === "int") return binary(left, operator, right, INT);
  // Java's own `%` on doubles is many times slower than that on whole numbers, which the shim tries first.
  if (operator === "%") return invoke(`${file.shim("Js")}.mod`, [left.doc, right.doc], NUMBER);
  if (left.type.kind !== "int" || right.type.kind !== "int") return binary(left, operator, right, NUMBER);
  return right.widened ? binary(left, operator, right.widened, NUMBER) : binary(widen(left), operator, right, NUMBER);
}

export function unary(operator: "-" | "!" | "~", code: Code, type: Type): Code {
  if (operator === "!") return not(code);
  const value = type.kind === "number" ? widen(code) : code;
  return { doc: [operator, operand(value, Precedence.primary)], precedence: Precedence.unary, type };
}

export function not(code: Code): Code {
  if (code.negated) return code.negated;
  return { doc: ["!", operand(code, Precedence.unary)], precedence: Precedence.unary, type: BOOLEAN, negated: code };
}

/** `compared` is the type of both operands in the IR. */
export function comparison(
  left: Code,
  operator: ComparisonOperator,
  right: Code,
  compared: Type,
  file: JavaFile,
): Code {
  const isByValue = compared.kind === "string" || compared.kind === "bigint";
  if (operator === "==" || operator === "!=") {
    const equal = isByValue ? invokeOn(left, "equals", [right.doc], BOOLEAN) : identical(left, right, compared, file);
    return operator === "==" ? equal : not(equal);
  }
  if (!isByValue) return binary(left, operator, right, BOOLEAN);
  return binary(invokeOn(left, "compareTo", [right.doc], INT), operator, primary("0", INT), BOOLEAN);
}

function identical(left: Code, right: Code, compared: Type, file: JavaFile): Code {
  if (isPrimitive(compared)) {
    const areBoxes = !isPrimitive(left.type) && !isPrimitive(right.type);
    return equality(areBoxes ? cast(printType(compared, file), left, compared) : left, right);
  }
  if (areRelated(left, right.type) && !right.isVague) return equality(left, right);
  return invoke(`${file.shim("Js")}.strictEquals`, [left.doc, right.doc], BOOLEAN);
}

function equality(left: Code, right: Code): Code {
  return { ...binary(left, "==", right, BOOLEAN), negated: binary(left, "!=", right, BOOLEAN) };
}

/** Whether javac is sure to accept a test between the two. It looks at type arguments too, so those are left out. */
function areRelated({ type, isVague }: Code, other: Type): boolean {
  const hasArguments = [type, other].map(valueTypeOf).every((each) => each.kind === "runtime" && each.arguments.length);
  return !isVague && !hasArguments && !isPrimitive(type) && (isSubtype(type, other) || isSubtype(other, type));
}

export function isAbsent(code: Code, file: JavaFile): Code {
  if (isPrimitive(code.type)) return invoke(`${file.shim("Js")}.isUndefined`, [code.doc], BOOLEAN);
  return equality(code, primary("null", code.type));
}

export function isInstance(code: Code, of: Type, file: JavaFile): Code {
  if (!areRelated(code, of)) return invoke(`${printClassName(of, file)}.class.isInstance`, [code.doc], BOOLEAN);
  const tested = operand(code, Precedence.relational);
  return infix(tested, "instanceof", printReifiableType(of, file), Precedence.relational, BOOLEAN);
}

export function concatenation(parts: readonly Code[]): Code {
  const [first = "", ...others] = parts.map((part, index) =>
    operand(part, index === 0 ? Precedence.additive : Precedence.multiplicative),
  );
  const doc = hug(continued(fill(line, [first, ...others.map((part) => ["+ ", part])])));
  return { doc, precedence: Precedence.additive, type: STRING };
}

export function conditional(condition: Code, whenTrue: Code, whenFalse: Code, type: Type, file: JavaFile): Code {
  const choose = (first: Doc, second: Doc, resultType: Type): Code => ({
    doc: hug([operand(condition, Precedence.or), continued([line, "? ", first, line, ": ", second])]),
    precedence: Precedence.conditional,
    type: resultType,
  });
  if (!isPrimitive(type)) {
    const branch = (code: Code, other: Code): Doc => assignable(boxBeside(code, other, file), type, file);
    const isReference = !isPrimitive(valueTypeOf(type));
    return { ...choose(branch(whenTrue, whenFalse), branch(whenFalse, whenTrue), type), isVague: isReference };
  }
  const agree = whenTrue.type.kind === whenFalse.type.kind;
  const widened = whenTrue.widened && whenFalse.widened && choose(whenTrue.widened.doc, whenFalse.widened.doc, NUMBER);
  return { ...choose(whenTrue.doc, whenFalse.doc, agree ? whenTrue.type : type), widened };
}

/** Beside a primitive, Java would unbox a `Double` that may be null. */
function boxBeside(code: Code, other: Code, file: JavaFile): Code {
  const isSafe = other.bare !== undefined || other.type.kind === "string";
  if (!isPrimitive(code.type) || isSafe || (other.type.kind === "dynamic" && !other.isVague)) return code;
  return invoke(`${printClassName(code.type, file)}.valueOf`, [code.doc], code.type);
}
