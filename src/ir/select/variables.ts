import type { Variable as CoreVariable } from "../core/declarations.ts";
import type { Expression as CoreExpression } from "../core/expressions.ts";
import type { Declare } from "../core/statements.ts";
import { classOf } from "../flow/guards.ts";
import { Kind } from "../kinds.ts";
import type { Global, Variable } from "../typed/declarations.ts";
import type { Expression, Target } from "../typed/expressions.ts";
import { Errors } from "../typed/runtime.ts";
import type { Statement } from "../typed/statements.ts";
import { BOOLEAN, isSameType, type Type } from "../typed/types.ts";
import type { Context, Storage } from "./context.ts";
import { bare, box, convert, kindsOfType, type Operand, perform, toNumber } from "./conversions.ts";
import { readElement, selectParts } from "./elements.ts";
import { select } from "./expressions.ts";
import { classValue, functionValue } from "./function-values.ts";
import {
  after,
  assign,
  branch,
  constant,
  declare,
  evaluate,
  global,
  local,
  NO_COMMENTS,
  never,
  not,
  temporary,
  unset,
} from "./nodes.ts";
import { staticFunctionOf } from "./signatures.ts";
import { selectTuple } from "./tuples.ts";

const targetOf = (storage: Variable | Global): Target => ("module" in storage ? global(storage) : local(storage));

function storageFor({ flow, globals, locals }: Context, variable: CoreVariable): Storage {
  return variable.isGlobal || flow.promoted.has(variable) || classOf(variable) ? globals : locals;
}

function allocate(context: Context, variable: CoreVariable, name: string, type: Type): Variable | Global {
  if (storageFor(context, variable) === context.locals)
    return { name, type, isTemporary: variable.binding === "temporary" };
  const module = context.representations.moduleOf(variable.owner.module);
  const isPublic = name === variable.name && context.flow.program.exports.some((entry) => entry.variable === variable);
  const comments = (name === variable.name && variable.declaration?.comments) || NO_COMMENTS;
  const allocated = { name, type, module, owner: undefined, constant: undefined, isPublic, comments };
  module.globals.push(allocated);
  return allocated;
}

export function storageOf(context: Context, variable: CoreVariable): Target {
  const storage =
    storageFor(context, variable).values.get(variable) ??
    allocate(context, variable, variable.name, context.representations.typeOf(context.flow.variable(variable)));
  storageFor(context, variable).values.set(variable, storage);
  return targetOf(storage);
}

function readinessOf(context: Context, variable: CoreVariable): Target {
  const storage =
    storageFor(context, variable).readiness.get(variable) ??
    allocate(context, variable, `${variable.name}IsReady`, BOOLEAN);
  storageFor(context, variable).readiness.set(variable, storage);
  return targetOf(storage);
}

/** Throws JavaScript's ReferenceError if the variable is used before its declaration has run. */
export function deadZoneCheck(context: Context, variable: CoreVariable): Statement[] {
  if (!context.flow.needsDeadZone.has(variable) || (variable.owner === context.callable && variable.isGlobal))
    return [];
  const error = perform(
    Errors.withMessage,
    constant("ReferenceError"),
    constant(`Cannot access '${variable.name}' before initialization`),
  );
  return [branch(not(readinessOf(context, variable)), [{ kind: "throw", value: box(error) }])];
}

/** Whether an expression is a name whose reading cannot throw, so that it may be left out. */
export function isInertName({ flow }: Context, expression: CoreExpression): boolean {
  return expression.kind === "global" || (expression.kind === "read" && !flow.needsDeadZone.has(expression.variable));
}

/** The flags of the locals of a block that have a dead zone, which must exist before any closure does. */
export function declareReadiness(context: Context, variable: CoreVariable): Statement[] {
  const flag = context.flow.needsDeadZone.has(variable) ? readinessOf(context, variable) : undefined;
  return flag?.kind === "local" ? [declare(flag.variable, constant(false))] : [];
}

export function markReady(context: Context, variable: CoreVariable): Statement[] {
  return context.flow.needsDeadZone.has(variable)
    ? [evaluate(assign(readinessOf(context, variable), constant(true)))]
    : [];
}

export function readVariable(context: Context, variable: CoreVariable): Expression {
  const callable = staticFunctionOf(variable);
  const declaration = classOf(variable);
  const info = declaration && context.flow.classes.get(declaration);
  if (declaration && !info) return never(context.representations.typeOf(context.flow.variable(variable)));
  return after(
    deadZoneCheck(context, variable),
    info ? classValue(context, info) : callable ? functionValue(context, callable) : storageOf(context, variable),
  );
}

/** Makes a variable stand for a parameter, or for what a loop or a handler receives. Gives any copying that this takes. */
export function bind(context: Context, variable: CoreVariable, received: Variable): Statement[] {
  const type = context.representations.typeOf(context.flow.variable(variable));
  const isSelf = variable.binding === "self" && received.type.kind !== "dynamic";
  if (!context.flow.promoted.has(variable) && (isSelf || isSameType(type, received.type))) {
    storageFor(context, variable).values.set(variable, received);
    return [];
  }
  return context.flow.usedVariables.has(variable)
    ? [initialize(storageOf(context, variable), convert(local(received), type))]
    : [];
}

/** For a parameter of a callback that is written in place. */
export function initializeVariable(context: Context, variable: CoreVariable, value: Expression): Statement[] {
  if (!context.flow.usedVariables.has(variable)) return [];
  const type = context.representations.typeOf(context.flow.variable(variable));
  const received = temporary(variable.name, type);
  return [declare(received, convert(value, type)), ...bind(context, variable, received)];
}

function initialize(target: Target, value: Expression): Statement {
  return target.kind === "local" ? declare(target.variable, value) : evaluate(assign(target, value));
}

/** The value that is about to be put in a variable. */
export function selectStored(context: Context, variable: CoreVariable, value: CoreExpression): Operand {
  const cell = context.flow.of(value);
  const isMissable = value.kind === "element" && cell.kinds === Kind.number && cell.turnedAway?.size === 1;
  if (!isMissable || !context.onlyComputedWith.has(variable)) return select(context, value);
  const code =
    selectTuple(context, value) ??
    readElement(context, ...selectParts(context, value), context.flow.cell(Kind.number | Kind.undefined));
  return bare(toNumber({ code, kinds: Kind.number | Kind.undefined, values: [] }));
}

export function selectDeclare(context: Context, { variable, value }: Declare): Statement[] {
  const ready = markReady(context, variable);
  if (staticFunctionOf(variable)) return ready;
  const target = storageOf(context, variable);
  const mayBeUndefined = (kindsOfType(target.type) & Kind.undefined) !== 0;
  if (!value && !mayBeUndefined)
    return target.kind === "local" ? [declare(target.variable, unset(target.type)), ...ready] : ready;
  const initial = convert(value ? selectStored(context, variable, value).code : constant(undefined), target.type);
  if (
    target.kind === "global" &&
    variable.isGlobal &&
    !variable.isReassigned &&
    initial.kind === "constant" &&
    initial.value !== undefined &&
    initial.value !== null
  ) {
    target.global.constant = initial;
    return ready;
  }
  return [initialize(target, initial), ...ready];
}
