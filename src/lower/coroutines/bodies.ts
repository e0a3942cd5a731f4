/**
 * Makes each coroutine an ordinary closure, in which only a `suspend` statement is special, so that the other passes
 * need not know of coroutines. What a suspension gives back is read by code that follows it.
 *
 *   x = yield v   →   yield v; if (coroutine.isReturning()) return coroutine.received(); x = coroutine.received()
 */
import type { Routine, Variable } from "../../ir/typed/declarations.ts";
import type { Expression } from "../../ir/typed/expressions.ts";
import { rewriteBlock } from "../../ir/typed/rewriting.ts";
import { Coroutines, RETURNED_VALUE } from "../../ir/typed/runtime.ts";
import type { Block } from "../../ir/typed/traversal.ts";
import { COROUTINE, DYNAMIC } from "../../ir/typed/types.ts";
import {
  branch,
  closure,
  derivedRoutine,
  evaluate,
  local,
  returning,
  runtimeCall,
  sequence,
  UNDEFINED,
} from "../nodes.ts";

/** The closures that are the bodies of coroutines, each with its parameter. */
export type CoroutineBodies = ReadonlyMap<Routine, Variable>;

export function openCoroutines(routine: Routine): CoroutineBodies {
  const bodies = new Map<Routine, Variable>();
  routine.body &&= rewriteBlock(routine.body, {
    entersClosures: true,
    expression: (expression) => {
      if (expression.kind !== "coroutine") return expression;
      const coroutine: Variable = { name: "coroutine", type: COROUTINE };
      const statements = [...withResumptions(expression.body, local(coroutine)), returning(UNDEFINED)];
      const body = {
        ...derivedRoutine(routine, "closure", "resume", statements),
        parameters: [coroutine],
        result: DYNAMIC,
      };
      bodies.set(body, coroutine);
      return runtimeCall(Coroutines.create, closure(body));
    },
  });
  return bodies;
}

function withResumptions(body: Block, coroutine: Expression): Block {
  return rewriteBlock(body, {
    expression: (expression) => {
      if (expression.kind === "runtimeCall" && expression.operation === RETURNED_VALUE)
        return runtimeCall(Coroutines.received, coroutine);
      if (expression.kind !== "suspend") return expression;
      const received = runtimeCall(Coroutines.received, coroutine);
      const obeyReturn = branch(runtimeCall(Coroutines.isReturning, coroutine), [returning(received)]);
      return sequence([evaluate(expression), ...(expression.reason === "yield" ? [obeyReturn] : [])], received);
    },
  });
}
