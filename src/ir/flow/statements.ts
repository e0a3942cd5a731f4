import { completesNormally } from "../core/completion.ts";
import type { Callable, Variable } from "../core/declarations.ts";
import type { Declare, If, Loop, Statement, Try } from "../core/statements.ts";
import { Kind } from "../kinds.ts";
import { callableInfo } from "./calls.ts";
import { defineClass, defineField } from "./classes.ts";
import { evaluate, evaluateCondition } from "./expressions.ts";
import type { Flow } from "./flow.ts";
import { iterateInto } from "./protocols.ts";
import { placeOf, type Scope, scopeOf, whenOutcome } from "./scope.ts";
import { isLazy } from "./variables.ts";

export function visitBody(flow: Flow, callable: Callable): void {
  walk(scopeOf(flow, callable), [...callable.prologue, ...callable.body], () => {
    const { returned } = callableInfo(flow, callable);
    // TypeScript proves that a function with a result does not run off its end, as after an exhaustive switch.
    if ((callable.declaredResult || Kind.any) & Kind.undefined || callable.isGenerator)
      flow.add(returned, Kind.undefined);
  });
}

export function visitDeclaration(flow: Flow, { owner, declaration }: Variable): void {
  if (declaration) visit(scopeOf(flow, owner), declaration);
}

/** Analyses the statements that can be reached, then calls `atEnd` if their end can be. */
export function walk(scope: Scope, statements: readonly Statement[], atEnd?: (scope: Scope) => void, from = 0): void {
  for (let position = from; position < statements.length; position++) {
    const statement = statements[position];
    if (!statement) break;
    if (scope.isInLoop && "variable" in statement) scope.flow.declaredInLoop.add(statement.variable);
    if (isLazy(statement)) continue;
    if (statement.kind === "if") {
      if (!visitIf(scope, statement, (after) => walk(after, statements, atEnd, position + 1))) return;
    } else {
      visit(scope, statement);
      if (!completesNormally([statement])) return;
    }
  }
  atEnd?.(scope);
}

/** When one branch leaves, what follows belongs to the other, and `rest` is called from there. Else gives true. */
function visitIf(scope: Scope, statement: If, rest: (scope: Scope) => void): boolean {
  const { condition, whenTrue, whenFalse } = statement;
  const bothGoOn = completesNormally(whenTrue) && completesNormally(whenFalse);
  const atEnd = bothGoOn ? undefined : rest;
  scope.flow.liveStatements.add(statement);
  evaluateCondition(scope, condition);
  whenOutcome(scope, condition, Kind.true, (inside) => walk(inside, whenTrue, atEnd));
  whenOutcome(scope, condition, Kind.false, (inside) => walk(inside, whenFalse, atEnd));
  return bothGoOn;
}

function visit(scope: Scope, statement: Statement): void {
  const { flow } = scope;
  flow.liveStatements.add(statement);
  switch (statement.kind) {
    case "declare":
      visitDeclare(scope, statement);
      return;
    case "defineClass":
      defineClass(scope, statement);
      return;
    case "defineField":
      defineField(scope, statement);
      return;
    case "evaluate":
      flow.admitUnchecked(evaluate(scope, statement.value));
      return;
    case "if":
      walk(scope, [statement]);
      return;
    case "loop":
      visitLoop(scope, statement);
      return;
    case "forOf":
      flow.declaredInLoop.add(statement.variable);
      iterateInto(
        flow,
        placeOf(scope, statement),
        evaluate(scope, statement.iterable),
        flow.variable(statement.variable),
      );
      walk({ ...scope, isInLoop: true }, statement.body);
      return;
    case "switch":
      flow.admitUnchecked(evaluate(scope, statement.subject));
      for (const { body } of [...statement.clauses, { body: statement.otherwise }]) walk(scope, body);
      return;
    case "block":
      walk(scope, statement.body);
      return;
    case "break":
    case "continue":
      return;
    case "return":
      flow.pass(
        statement.value ? evaluate(scope, statement.value) : flow.cell(Kind.undefined),
        callableInfo(flow, scope.owner).returned,
      );
      return;
    case "throw":
      flow.each(evaluate(scope, statement.value), flow.thrown);
      return;
    case "try":
      visitTry(scope, statement);
      return;
  }
}

function visitDeclare(scope: Scope, { variable, value }: Declare): void {
  const { flow } = scope;
  const cell = flow.variable(variable);
  if (value) {
    flow.pass(evaluate(scope, value), cell);
    return;
  }
  flow.unassigned.add(variable);
  if ((variable.declared || Kind.any) & Kind.undefined) flow.add(cell, Kind.undefined);
}

function visitLoop(outer: Scope, { initializers, condition, updates, body, testsFirst }: Loop): void {
  const scope = { ...outer, isInLoop: true };
  walk(scope, initializers);
  const visitTurn = (inside: Scope): void => {
    walk(inside, body);
    for (const update of updates) evaluate(scope, update);
  };
  if (condition) evaluateCondition(scope, condition);
  if (condition && testsFirst) whenOutcome(scope, condition, Kind.true, visitTurn);
  else visitTurn(scope);
}

function visitTry(scope: Scope, { body, handler, finalizer }: Try): void {
  const { flow } = scope;
  walk({ ...scope, isInTry: scope.isInTry || handler !== undefined }, body);
  if (handler?.variable) flow.each(flow.thrown, flow.variable(handler.variable));
  walk(scope, handler?.body ?? []);
  walk(scope, finalizer ?? []);
}
