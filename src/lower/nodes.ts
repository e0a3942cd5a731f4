/** Short ways to write the nodes that passes make. */
import type { Constant } from "../ir/kinds.ts";
import type { Routine, Variable } from "../ir/typed/declarations.ts";
import type { ComparisonOperator, Expression, Local, Target } from "../ir/typed/expressions.ts";
import { mapOperands } from "../ir/typed/rewriting.ts";
import { Functions, type RuntimeOperation } from "../ir/typed/runtime.ts";
import type { Declare, Label, Loop, Statement } from "../ir/typed/statements.ts";
import type { Block } from "../ir/typed/traversal.ts";
import { BOOLEAN, DYNAMIC, FUNCTION, INT, isSameType, NUMBER, type Type, VOID } from "../ir/typed/types.ts";

export function constant(value: Constant, type: Type): Expression {
  return { kind: "constant", type, value };
}

export const UNDEFINED: Expression = constant(undefined, DYNAMIC);

export function temporary(name: string, type: Type): Variable {
  return { name, type, isTemporary: true };
}

export function local(variable: Variable): Local {
  return { kind: "local", type: variable.type, variable };
}

export function convert(value: Expression, type: Type): Expression {
  if (isSameType(value.type, type)) return value;
  const needsNumber = (value.type.kind === "int" || type.kind === "int") && type.kind !== "number";
  return { kind: "convert", type, value: needsNumber ? convert(value, NUMBER) : value };
}

export function not(operand: Expression): Expression {
  if (operand.kind === "unary" && operand.operator === "!") return operand.operand;
  return { kind: "unary", type: BOOLEAN, operator: "!", operand };
}

export function compare(left: Expression, operator: ComparisonOperator, right: Expression): Expression {
  return { kind: "comparison", type: BOOLEAN, operator, left, right };
}

export function isInt(variable: Variable, value: number): Expression {
  return compare(local(variable), "==", constant(value, INT));
}

export function runtimeCall(operation: RuntimeOperation, ...operands: Expression[]): Expression {
  return { kind: "runtimeCall", type: operation.result, operation, arguments: operands };
}

/** `operands` stand for those of `operandsOf`. */
export function withOperands(expression: Expression, operands: readonly Expression[]): Expression {
  let index = 0;
  return mapOperands(expression, (operand) => operands[index++] ?? operand);
}

export function sequence(statements: Block, value: Expression): Expression {
  return statements.length === 0 ? value : { kind: "sequence", type: value.type, statements, value };
}

export function declare(variable: Variable, value: Expression = { kind: "unset", type: variable.type }): Declare {
  return { kind: "declare", variable, value };
}

export function evaluate(value: Expression): Statement {
  return { kind: "evaluate", value };
}

export function assign(target: Target, value: Expression): Statement {
  return evaluate({ kind: "assign", type: target.type, target, operator: undefined, value });
}

/** What is left of a declaration whose variable is now declared elsewhere. */
export function initialization(declaration: Declare, target: Target = local(declaration.variable)): Block {
  return declaration.value.kind === "unset" ? [] : replacing(declaration, [assign(target, declaration.value)]);
}

export function branch(condition: Expression, whenTrue: Block, whenFalse: Block = []): Statement {
  return { kind: "if", condition, whenTrue, whenFalse };
}

export function breakTo(target: Label): Statement {
  return { kind: "break", target };
}

export function returning(value?: Expression): Statement {
  return { kind: "return", value };
}

export function endlessLoop(label: Label, body: Block): Loop {
  return { kind: "loop", label, initializers: [], condition: undefined, updates: [], body, testsFirst: true };
}

/** Gives the statements the origin of the one that they replace, and the first of them its comments. */
export function replacing(original: Statement, statements: Block): Block {
  if (statements.length === 1 && statements[0] === original) return statements;
  return statements.map((statement, index) => {
    const own = statement.comments === original.comments ? undefined : statement.comments;
    const comments = index === 0 ? (original.comments ?? own) : own;
    return { ...statement, comments, origin: statement.origin ?? original.origin };
  });
}

/** A private routine that holds some of the work of `from`. */
export function derivedRoutine(from: Routine, role: "function" | "closure", name: string, body: Block): Routine {
  return {
    name,
    role,
    isPublic: false,
    comments: {},
    module: from.module,
    owner: role === "closure" ? from.owner : undefined,
    self: undefined,
    parameters: [],
    rest: undefined,
    result: VOID,
    body,
    overrides: undefined,
    origin: from.origin,
  };
}

export function closure(routine: Routine): Expression {
  return { kind: "closure", type: FUNCTION, routine };
}

export function callInPlace(routine: Routine): Expression {
  return runtimeCall(Functions.call, closure(routine));
}
