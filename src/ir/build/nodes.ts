/** Short ways to make the commonest nodes. */
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { Origin } from "../../syntax/origin.ts";
import type { Callable, Variable } from "../core/declarations.ts";
import type {
  Argument,
  ComparisonOperator,
  Element,
  Expression,
  Member,
  ObjectLiteral,
  Property,
  Read,
  Target,
} from "../core/expressions.ts";
import type { Declare, Statement } from "../core/statements.ts";
import type { Key } from "../keys.ts";
import { type Constant, Kind, type Kinds } from "../kinds.ts";
import { isPure } from "./purity.ts";

export function constant(value: Constant, origin: Origin): Expression {
  return { kind: "constant", value, origin };
}

export function read(variable: Variable, origin: Origin): Read {
  return { kind: "read", variable, origin };
}

export function global(name: string, origin: Origin): Expression {
  return { kind: "global", name, origin };
}

/** A global that the compiler names on the program's behalf, which may be one that the program cannot name. */
export function implied(name: string, origin: Origin): Expression {
  return { kind: "global", name, isImplied: true, origin };
}

export function member(object: Expression, key: Key, origin: Origin = object.origin): Member {
  return { kind: "member", object, key, origin };
}

export function element(object: Expression, index: Expression, origin: Origin = object.origin): Element {
  return { kind: "element", object, index, origin };
}

/** `object[key]`, which is an element if the key spells an index. */
export function property(object: Expression, key: Key, origin: Origin): Member | Element {
  const isIndex = /^(?:0|[1-9]\d{0,9})$/.test(key);
  return isIndex ? element(object, constant(Number(key), origin), origin) : member(object, key, origin);
}

export function call(callee: Expression, values: readonly Argument[], origin: Origin = callee.origin): Expression {
  return { kind: "call", callee, arguments: values, origin };
}

export function construct(name: string, values: readonly Argument[], origin: Origin): Expression {
  return { kind: "construct", callee: global(name, origin), arguments: values, origin };
}

export function compare(left: Expression, operator: ComparisonOperator, right: Constant): Expression {
  return { kind: "comparison", operator, left, right: constant(right, left.origin), origin: left.origin };
}

export function not(operand: Expression): Expression {
  return { kind: "unary", operator: "!", operand, origin: operand.origin };
}

export function conditional(condition: Expression, whenTrue: Expression, whenFalse: Expression): Expression {
  return { kind: "conditional", condition, whenTrue, whenFalse, origin: condition.origin };
}

export function awaited(value: Expression): Expression {
  return { kind: "await", value, origin: value.origin };
}

export function assign(target: Target, value: Expression, origin: Origin = target.origin): Expression {
  if (target.kind === "read") target.variable.isReassigned = true;
  return { kind: "assign", target, operator: undefined, value, origin };
}

/** Just the value, if there are no statements. */
export function after(statements: readonly Statement[], value: Expression): Expression {
  return statements.length === 0 ? value : { kind: "sequence", statements, value, origin: value.origin };
}

export function dictionary(properties: readonly Property[], nameHint: string, origin: Origin): ObjectLiteral {
  return { kind: "object", properties, type: undefined, nameHint, isDictionary: true, origin };
}

export function refused(diagnostic: Diagnostic, origin: Origin): Expression {
  return { kind: "refused", diagnostic, origin };
}

export function expecting<Value extends Expression>(value: Value, kinds: Kinds | undefined): Value {
  const expected = kinds === Kind.any || kinds === Kind.none ? undefined : kinds;
  return expected === value.expected ? value : { ...value, expected };
}

export function evaluate(value: Expression): Statement {
  return { kind: "evaluate", value, origin: value.origin };
}

export function declare(variable: Variable, value: Expression | undefined, origin: Origin = variable.origin): Declare {
  const hasNoEffect = value === undefined || value.kind === "closure" || (variable.isGlobal && isPure(value));
  const declaration: Declare = { kind: "declare", variable, value, isPure: hasNoEffect, origin };
  variable.declaration = declaration;
  return declaration;
}

export function when(
  condition: Expression,
  whenTrue: readonly Statement[],
  whenFalse: readonly Statement[] = [],
): Statement {
  return { kind: "if", condition, whenTrue, whenFalse, origin: condition.origin };
}

export function block(body: readonly Statement[], origin: Origin): Statement {
  return { kind: "block", label: { name: undefined }, body, origin };
}

/** A variable that the user did not declare. */
export function madeVariable(
  name: string,
  owner: Callable,
  origin: Origin,
  binding: Variable["binding"] = "temporary",
  declared: Kinds = Kind.any,
): Variable {
  return { name, binding, owner, isGlobal: false, declared, isReassigned: false, declaration: undefined, origin };
}

/** Moves the statements of a sequence to `out`, and gives the value that remains. */
export function unwrapSequence(value: Expression, out: Statement[]): Expression {
  if (value.kind !== "sequence") return value;
  for (const statement of value.statements) out.push(statement);
  const rest = unwrapSequence(value.value, out);
  return value.expected === undefined ? rest : expecting(rest, value.expected);
}
