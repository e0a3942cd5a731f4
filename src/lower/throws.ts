/**
 * Swift must declare what throws, and pays for it, so this finds the routines that an exception can leave.
 *
 *   function check(n) { if (n < 0) throw … }   →   func check(_ n: Double) throws
 */
import type { Class, Program, Routine } from "../ir/typed/declarations.ts";
import type { Expression } from "../ir/typed/expressions.ts";
import { allRoutines, type Block, operandsOf, visitBlock } from "../ir/typed/traversal.ts";

export function inferThrows(program: Program): void {
  const routines = allRoutines(program);
  const dependents = new Map<Routine, Routine[]>();
  const throwing = new Set<Routine>();
  const spread = (from: Routine, to: Routine): void => {
    if (!dependents.get(from)?.push(to)) dependents.set(from, [to]);
  };
  for (const routine of routines) {
    routine.canThrow = false;
    visitThrowSources(routine.body ?? [], routine.owner, (source) =>
      source === true ? throwing.add(routine) : spread(source, routine),
    );
    if (typeof routine.overrides === "object") {
      spread(routine, routine.overrides);
      spread(routine.overrides, routine);
    }
  }
  for (const routine of throwing) {
    routine.canThrow = true;
    for (const dependent of dependents.get(routine) ?? []) throwing.add(dependent);
  }
}

/** Whether this node can throw, whatever its operands do. */
export function throwsItself(expression: Expression): boolean {
  return throws(throwSource(expression));
}

/** Whether an exception can come from anywhere in a lowered expression. Making a closure throws nothing. */
export function canThrow(expression: Expression): boolean {
  return throwsItself(expression) || operandsOf(expression).some(canThrow);
}

/** Whether an exception can leave the statements. */
export function blockCanThrow(block: Block): boolean {
  let found = false;
  visitThrowSources(block, undefined, (source) => {
    found ||= throws(source);
  });
  return found;
}

/** The constructor that `new` runs, which may be inherited. */
export function constructorOf(declaration: Class): Routine | undefined {
  return declaration.constructorRoutine ?? parentConstructorOf(declaration);
}

export function parentConstructorOf({ parent }: Class): Routine | undefined {
  return parent.kind === "class" ? constructorOf(parent.declaration) : undefined;
}

/** A routine throws if it does; `true` may always throw. */
type ThrowSource = Routine | true;

/** A routine that has not been looked at yet may throw. */
function throws(source: ThrowSource | undefined): boolean {
  return source === true || (source !== undefined && source.canThrow !== false);
}

function throwSource(expression: Expression): ThrowSource | undefined {
  switch (expression.kind) {
    case "call":
    case "methodCall":
      return expression.routine;
    case "construct":
      return constructorOf(expression.declaration);
    case "runtimeCall":
      return expression.operation.effect === "throws" || undefined;
    case "verbatim":
      return expression.canThrow || undefined;
    case "suspend":
      return true;
    default:
      return undefined;
  }
}

function visitThrowSources(block: Block, owner: Class | undefined, report: (source: ThrowSource) => void): void {
  visitBlock(block, {
    statement: (statement) => {
      const parentConstructor = statement.kind === "superConstruct" && owner && parentConstructorOf(owner);
      if (parentConstructor) report(parentConstructor);
      if (statement.kind === "throw") report(true);
      if (statement.kind !== "try" || statement.handler === undefined) return true;
      visitThrowSources([...statement.handler.body, ...(statement.finalizer ?? [])], owner, report);
      return false;
    },
    expression: (expression) => {
      const source = throwSource(expression);
      if (source) report(source);
      return expression.kind !== "coroutine";
    },
  });
}
