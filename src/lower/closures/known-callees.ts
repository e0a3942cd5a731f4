/**
 * Where only one closure can be the callee, and it captures nothing, the call needs no boxing and can be inlined.
 * The closure's body becomes a function, which the closure calls too.
 *
 *   new Heap((a, b) => a < b) … this.less(x, y)   →   new Heap((a, b) => less(a, b)) … less(x, y)
 */
import type { Program, Routine } from "../../ir/typed/declarations.ts";
import type { Expression, RuntimeCall } from "../../ir/typed/expressions.ts";
import { rewriteBlock } from "../../ir/typed/rewriting.ts";
import { Functions } from "../../ir/typed/runtime.ts";
import { declaredRoutines, visitBlock } from "../../ir/typed/traversal.ts";
import { DYNAMIC, FUNCTION, isSameType } from "../../ir/typed/types.ts";
import type { Holder } from "../integers/summaries.ts";
import { convert, derivedRoutine, evaluate, local, returning } from "../nodes.ts";
import { findStores, placeRead, type Stores } from "../stores.ts";
import { usagesOf } from "../usage.ts";
import { suppliesParameters } from "./direct-calls.ts";
import { directCall, moveBody, resultOf } from "./lifting.ts";
import { closureIn } from "./placement.ts";

/** Adds to the closures' modules. Takes code whose coroutines are closures already. */
export function callKnownClosures(program: Program): void {
  const callees = findKnownCallees(program);
  const functions = new Map<Routine, Routine>();
  for (const [holder, closure] of callees) {
    if (functions.has(closure)) continue;
    const lifted = derivedRoutine(closure, "function", closure.name || holder.name, []);
    functions.set(closure, { ...lifted, parameters: closure.parameters, result: resultOf(closure) });
  }
  if (functions.size === 0) return;
  for (const [closure, lifted] of functions) forward(closure, lifted);

  const called = (expression: Expression): Expression => {
    const holder = isPlainCall(expression) ? calledHolder(expression) : undefined;
    const closure = holder && callees.get(holder);
    const lifted = closure && functions.get(closure);
    return lifted && isPlainCall(expression) && suppliesParameters(expression, lifted)
      ? directCall(expression, lifted, [])
      : expression;
  };
  for (const routine of declaredRoutines(program))
    routine.body &&= rewriteBlock(routine.body, { entersClosures: true, expression: called });
}

function findKnownCallees(program: Program): Map<Holder, Routine> {
  const called = new Set<Holder>();
  for (const { body } of declaredRoutines(program)) {
    visitBlock(body ?? [], {
      entersClosures: true,
      expression: (expression) => {
        const holder = isPlainCall(expression) && calledHolder(expression);
        if (holder) called.add(holder);
      },
    });
  }
  const stores = findStores(program, (type) => isSameType(type, FUNCTION));
  return new Map(
    [...called].flatMap((holder) => {
      const closure = onlyClosureIn(holder, stores);
      return closure && standsAlone(closure) ? [[holder, closure] as const] : [];
    }),
  );
}

function isPlainCall(expression: Expression): expression is RuntimeCall {
  return expression.kind === "runtimeCall" && expression.operation === Functions.call;
}

/** The place that holds the callee, if reading it can neither act nor fail. */
function calledHolder({ arguments: [callee] }: RuntimeCall): Holder | undefined {
  const isPath = (part: Expression): boolean =>
    part.kind === "field" ? isPath(part.object) : part.kind === "local" || part.kind === "global";
  return callee && isPath(callee) ? placeRead(callee) : undefined;
}

function onlyClosureIn(start: Holder, stores: Stores): Routine | undefined {
  const holders = new Set([start]);
  let only: Routine | undefined;
  for (const holder of holders) {
    for (const value of stores.get(holder) ?? [undefined]) {
      if (value === undefined) return undefined;
      const source = value.kind === "call" || value.kind === "methodCall" ? value.routine : placeRead(value);
      if (source) holders.add(source);
      if (source || value.kind === "unset") continue;
      const closure = closureIn(value);
      if (closure === undefined || (only && only !== closure)) return undefined;
      only = closure;
    }
  }
  return only;
}

function standsAlone(closure: Routine): boolean {
  return !closure.self && !closure.rest && [...usagesOf(closure).values()].every(({ isDeclared }) => isDeclared);
}

function forward(closure: Routine, lifted: Routine): void {
  moveBody({ closure, captures: [] }, lifted);
  closure.module.functions.push(lifted);
  closure.parameters = closure.parameters.map(({ name, type }) => ({ name, type }));
  const call: Expression = {
    kind: "call",
    type: lifted.result,
    routine: lifted,
    arguments: closure.parameters.map(local),
  };
  closure.body = [lifted.result.kind === "void" ? evaluate(call) : returning(convert(call, DYNAMIC))];
}
