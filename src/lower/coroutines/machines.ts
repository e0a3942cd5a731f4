/**
 * Neither Java 17 nor synchronous Swift can suspend a routine, so a coroutine becomes a closure that switches on its state.
 *
 *   const a = f(); await p; g(a);
 *
 *   →   let a;
 *       JsCoroutine.of((coroutine) => {
 *         switch (coroutine.state()) {
 *           case 0: a = f(); coroutine.awaitThen(p, 1); return;
 *           default: coroutine.received(); g(a); coroutine.finish(undefined); return;
 *         }
 *       })
 */
import type { Routine, Variable } from "../../ir/typed/declarations.ts";
import type { Expression } from "../../ir/typed/expressions.ts";
import { rewriteBlock } from "../../ir/typed/rewriting.ts";
import { Coroutines } from "../../ir/typed/runtime.ts";
import type { Statement } from "../../ir/typed/statements.ts";
import { VOID } from "../../ir/typed/types.ts";
import { removeFinalizers } from "../finally.ts";
import { jumpsTo } from "../jumps.ts";
import { closure, endlessLoop, local, runtimeCall, sequence } from "../nodes.ts";
import type { CoroutineBodies } from "./bodies.ts";
import { hoistLastingVariables } from "./lasting-variables.ts";
import { splitIntoStates } from "./states.ts";

/** Takes sequenced code, and leaves some to sequence again. */
export function buildStateMachines(routine: Routine, coroutines: CoroutineBodies): void {
  routine.body &&= rewriteBlock(routine.body, {
    entersClosures: true,
    expression: (expression) => {
      const coroutine = expression.kind === "closure" && coroutines.get(expression.routine);
      return coroutine ? stateMachine(expression.routine, coroutine) : expression;
    },
  });
}

function stateMachine(routine: Routine, coroutine: Variable): Expression {
  removeFinalizers(routine);
  const states = splitIntoStates(routine.body ?? [], coroutine);
  const { declarations, bodies } = hoistLastingVariables(states);
  const choice: Statement = {
    kind: "switch",
    label: { name: undefined },
    subject: runtimeCall(Coroutines.state, local(coroutine)),
    clauses: bodies.slice(0, -1).map((body, index) => ({ tests: [index], body })),
    otherwise: bodies.at(-1) ?? [],
  };
  const step = bodies.length === 1 ? choice.otherwise : [choice];
  routine.body = jumpsTo(step, "continue", states.dispatch) ? [endlessLoop(states.dispatch, step)] : step;
  routine.result = VOID;
  return sequence(declarations, closure(routine));
}
