import type { Origin } from "../../syntax/origin.ts";
import type { Argument, Call, Construct, Expression, Hole, Property } from "../core/expressions.ts";
import type { Statement } from "../core/statements.ts";
import { Kind } from "../kinds.ts";
import { untranslatableImport } from "./diagnostics.ts";

/** Library functions that neither throw nor run the user's code when given literal data. */
const HARMLESS_CALLS =
  /^(?:Math\.\w+|Symbol(?:\.for)?|String|Number|Boolean|Object\.(?:freeze|create)|\w+\d+Array\.(?:from|of))$/;
const HARMLESS_CLASSES = /^(?:(?:Weak)?(?:Map|Set)|TextEncoder|\w+\d+Array)$/;

/** Whether evaluating it can be left out when nothing needs its value. */
export function isPure(value: Argument | Hole): boolean {
  switch (value.kind) {
    case "constant":
    case "read":
    case "global":
    case "closure":
    case "hole":
      return true;
    case "refused":
      return value.diagnostic.code === untranslatableImport.code;
    case "member":
      return value.object.kind === "global";
    case "has":
      return value.object.kind === "global" && isPurePrimitive(value.key);
    case "array":
      return value.elements.every(isPure);
    case "object":
      return value.properties.every(isPureProperty);
    case "template":
      return value.parts.every(isPurePrimitive);
    case "unary":
      return value.operator === "!" || value.operator === "typeof" ? isPure(value.operand) : isPurePrimitive(value);
    case "binary":
      return isPurePrimitive(value);
    case "comparison":
      return [value.left, value.right].every(value.operator.length === 3 ? isPure : isPurePrimitive);
    case "logical":
      return isPure(value.left) && isPure(value.right);
    case "conditional":
      return isPure(value.condition) && isPure(value.whenTrue) && isPure(value.whenFalse);
    case "sequence":
      return value.statements.every(isPureStatement) && isPure(value.value);
    case "call":
    case "construct":
      return isMarkedPure(value.origin) ? value.arguments.every(isPureUnderMark) : isHarmless(value);
    default:
      return false;
  }
}

export function isPureStatement(statement: Statement): boolean {
  if (statement.kind === "defineClass") return statement.isPure;
  if (statement.kind !== "declare" && statement.kind !== "defineField") return false;
  return statement.value === undefined || isPure(statement.value);
}

function isPureProperty(property: Property): boolean {
  if (property.kind === "spread") return false;
  return (property.kind !== "computed" || isPurePrimitive(property.key)) && isPure(property.value);
}

/** Converting an object would call its `valueOf` or `toString`. */
function isPurePrimitive(value: Argument | Hole): boolean {
  switch (value.kind) {
    case "constant":
      return true;
    case "read":
      return (value.variable.declared & (Kind.object | Kind.symbol)) === 0;
    case "member":
      return value.object.kind === "global" && /^(?:Math|Number)$/.test(value.object.name);
    case "unary":
      return isPurePrimitive(value.operand);
    case "binary":
      return isPurePrimitive(value.left) && isPurePrimitive(value.right) && !mayDivideByZero(value);
    case "template":
      return isPure(value);
    default:
      return false;
  }
}

/** Only a bigint throws for it. */
function mayDivideByZero({ operator, right }: Extract<Expression, { kind: "binary" }>): boolean {
  if (operator !== "/" && operator !== "%") return false;
  return right.kind === "constant" ? right.value === 0n : ((right.expected ?? Kind.none) & Kind.bigint) !== 0;
}

function isHarmless({ kind, callee, arguments: values }: Call | Construct): boolean {
  const name = libraryNameOf(callee);
  const [first] = values;
  if (name === "RegExp") return values.every((value) => value.kind === "constant" && value.origin === callee.origin);
  if (name === "BigInt") return first?.kind === "constant" && /^(?:-?\d+|0x[\da-f]+)$/i.test(String(first.value));
  const isKnown = (kind === "call" ? HARMLESS_CALLS : HARMLESS_CLASSES).test(name);
  if (name === "Object.freeze") return (first?.kind === "object" || first?.kind === "array") && isPure(first);
  return isKnown && values.every((value) => isPurePrimitive(value) || (value.kind === "array" && isPure(value)));
}

function libraryNameOf(callee: Expression): string {
  if (callee.kind === "global") return callee.name;
  return callee.kind === "member" && callee.object.kind === "global" ? `${callee.object.name}.${callee.key}` : "";
}

function isMarkedPure({ source, start }: Origin): boolean {
  return /[@#]__PURE__\s*\*\/[\s(]*$/.test(source.text.slice(Math.max(0, start - 80), start));
}

/** Authors mark only the outermost of nested calls. */
function isPureUnderMark(value: Argument | Hole): boolean {
  if (value.kind === "member") return isPureUnderMark(value.object);
  if (value.kind !== "call" && value.kind !== "construct") return isPure(value);
  return !libraryNameOf(value.callee).startsWith("console.") && value.arguments.every(isPureUnderMark);
}
