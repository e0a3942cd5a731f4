/** The order in which modules run. One that awaits holds up those that import it, directly or not, and no others. */
import type { Module } from "../core/declarations.ts";
import type { Routine, Variable } from "../typed/declarations.ts";
import type { Expression } from "../typed/expressions.ts";
import { Coroutines } from "../typed/runtime.ts";
import type { Statement } from "../typed/statements.ts";
import { COROUTINE, DYNAMIC, PROMISE } from "../typed/types.ts";
import { box, perform } from "./conversions.ts";
import { call, constant, declare, evaluate, giveBack, local, temporary } from "./nodes.ts";

/** `modules` is in evaluation order. Those that have no top-level code have no initializer. */
export function runModules(modules: readonly Module[], initializers: ReadonlyMap<Module, Routine>): Statement[] {
  const promises: Variable[] = [];
  const awaitedBy = new Map<Module, readonly Variable[]>();
  return modules.flatMap((module) => {
    // In a cycle, a dependency that comes later has no entry yet, and is not waited for.
    const inherited = new Set(module.dependencies.flatMap((dependency) => awaitedBy.get(dependency) ?? []));
    const pending = promises.filter((promise) => inherited.has(promise));
    awaitedBy.set(module, pending);
    const initializer = initializers.get(module);
    if (!initializer) return [];
    const run = once(pending, call(initializer, []));
    if (!module.body.isAsync || module === modules.at(-1)) return [evaluate(run)];
    const promise = temporary("loading", PROMISE);
    promises.push(promise);
    awaitedBy.set(module, [...pending, promise]);
    return [declare(promise, run)];
  });
}

function once(promises: readonly Variable[], action: Expression): Expression {
  if (promises.length === 0) return action;
  const wait = (promise: Expression): Statement =>
    evaluate({ kind: "suspend", type: DYNAMIC, reason: "await", value: box(promise) });
  const last = action.type.kind === "void" ? evaluate(action) : wait(action);
  const body = [...promises.map(local).map(wait), last, giveBack(constant(undefined))];
  return perform(Coroutines.runAsync, { kind: "coroutine", type: COROUTINE, body });
}
