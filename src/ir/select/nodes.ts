/** Short ways to write typed IR. */
import type { Origin } from "../../syntax/origin.ts";
import type { Comments } from "../comments.ts";
import type { Constant } from "../kinds.ts";
import type { Global, Module, Routine, Variable } from "../typed/declarations.ts";
import type { ComparisonOperator, Expression, Target } from "../typed/expressions.ts";
import type { RuntimeOperation } from "../typed/runtime.ts";
import type { Declare, Statement } from "../typed/statements.ts";
import { BIGINT, BOOLEAN, DYNAMIC, FUNCTION, INT, NUMBER, STRING, type Type, VOID } from "../typed/types.ts";

export const NO_COMMENTS: Comments = {};
export const UNREACHABLE: Statement = { kind: "unreachable" };

export function constant(value: Constant): Expression {
  const types: Partial<Record<string, Type>> = { number: NUMBER, string: STRING, boolean: BOOLEAN, bigint: BIGINT };
  return { kind: "constant", type: types[typeof value] ?? DYNAMIC, value };
}

export const int = (value: number): Expression => ({ kind: "constant", type: INT, value });
export const unset = (type: Type): Expression => ({ kind: "unset", type });
export const local = (variable: Variable): Target => ({ kind: "local", type: variable.type, variable });
export const global = (read: Global): Target => ({ kind: "global", type: read.type, global: read });
export const evaluate = (value: Expression): Statement => ({ kind: "evaluate", value });
export const declare = (variable: Variable, value: Expression): Declare => ({ kind: "declare", variable, value });
export const giveBack = (value?: Expression): Statement => ({ kind: "return", value });
export const returning = (value: Expression | undefined): Statement[] => [giveBack(value)];
export const not = (operand: Expression): Expression => ({ kind: "unary", type: BOOLEAN, operator: "!", operand });
export const isAbsent = (value: Expression): Expression => ({ kind: "isAbsent", type: BOOLEAN, value });
export const isInstance = (value: Expression, of: Type): Expression => ({
  kind: "isInstance",
  type: BOOLEAN,
  value,
  of,
});
export const closure = (routine: Routine): Expression => ({ kind: "closure", type: FUNCTION, routine });
export const temporary = (name: string, type: Type): Variable => ({ name, type, isTemporary: true });

export function assign(target: Target, value: Expression): Expression {
  return { kind: "assign", type: target.type, target, operator: undefined, value };
}

export function compare(operator: ComparisonOperator, left: Expression, right: Expression): Expression {
  return { kind: "comparison", type: BOOLEAN, operator, left, right };
}

export function choose(condition: Expression, whenTrue: Expression, whenFalse: Expression): Expression {
  return { kind: "conditional", type: whenTrue.type, condition, whenTrue, whenFalse };
}

export function branch(
  condition: Expression,
  whenTrue: readonly Statement[],
  whenFalse: readonly Statement[] = [],
): Statement {
  return { kind: "if", condition, whenTrue, whenFalse };
}

export function after(statements: readonly Statement[], value: Expression): Expression {
  return statements.length === 0 ? value : { kind: "sequence", type: value.type, statements, value };
}

/** A value where control never comes. */
export function never(type: Type): Expression {
  const variable = temporary("unreached", type);
  return after([declare(variable, unset(type)), UNREACHABLE], local(variable));
}

export function call(routine: Routine, values: readonly Expression[]): Expression {
  return { kind: "call", type: routine.result, routine, arguments: values };
}

/** The arguments must have the operation's types already. */
export function runtime(
  operation: RuntimeOperation,
  values: readonly Expression[],
  type: Type = operation.result,
): Expression {
  return { kind: "runtimeCall", type, operation, arguments: values };
}

export function newRoutine(
  name: string,
  module: Module,
  details: Partial<Routine> & { origin?: Origin | undefined },
): Routine {
  const plain = {
    role: "function",
    owner: undefined,
    self: undefined,
    rest: undefined,
    overrides: undefined,
    origin: undefined,
  } as const;
  return {
    name,
    module,
    isPublic: false,
    comments: NO_COMMENTS,
    parameters: [],
    result: VOID,
    body: [],
    ...plain,
    ...details,
  };
}

export function capitalize(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}
