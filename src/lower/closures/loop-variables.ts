/**
 * Each turn of JavaScript's `for (let …)` has its own variables, which only a closure can tell. If one could, it gets them.
 *
 *   for (let i = 0; i < 3; i++) f(() => i);   →   for (let i = 0; i < 3; i++) { const iCopy = i; f(() => iCopy); }
 */
import type { Routine, Variable } from "../../ir/typed/declarations.ts";
import { rewriteBlock } from "../../ir/typed/rewriting.ts";
import type { Loop, Statement } from "../../ir/typed/statements.ts";
import { type Block, expressionsOf } from "../../ir/typed/traversal.ts";
import { BOOLEAN } from "../../ir/typed/types.ts";
import { turnOf } from "../jumps.ts";
import {
  assign,
  branch,
  breakTo,
  constant,
  declare,
  endlessLoop,
  evaluate,
  local,
  not,
  replacing,
  temporary,
} from "../nodes.ts";
import { substituting, usagesIn, usagesOf } from "../usage.ts";

export function copyLoopVariables(routine: Routine): void {
  const usages = usagesOf(routine);
  routine.body &&= rewriteBlock(routine.body, {
    entersClosures: true,
    statement: (statement) => {
      if (statement.kind !== "loop") return statement;
      const captured = statement.initializers
        .map(({ variable }) => variable)
        .filter((variable) => usages.get(variable)?.isCaptured);
      if (captured.length === 0) return statement;
      const head = usagesIn([...statement.initializers, ...expressionsOf(statement).map(evaluate)]);
      if (captured.some((variable) => head.get(variable)?.isCaptured)) return copyForWholeTurn(statement, captured);
      const changing = captured.filter((variable) => usages.get(variable)?.assignments !== 0);
      return copyForBody(statement, changing);
    },
  });
}

/** Gives `block` copies to work on, and gives statements that make the copies and that write their changes back. */
function onCopies(variables: readonly Variable[], block: Block): Record<"before" | "body" | "after", Block> {
  const usages = usagesIn(block);
  const copies = new Map(
    variables.map((variable) => [variable, local({ name: `${variable.name}Copy`, type: variable.type })]),
  );
  return {
    before: [...copies].map(([variable, copy]) => declare(copy.variable, local(variable))),
    body: rewriteBlock(
      block,
      substituting((variable) => copies.get(variable)),
    ),
    after: [...copies].flatMap(([variable, copy]) =>
      usages.get(variable)?.assignments ? assign(local(variable), copy) : [],
    ),
  };
}

function copyForBody(loop: Loop, variables: readonly Variable[]): Statement {
  const { before, body, after } = onCopies(variables, loop.body);
  return { ...loop, body: [...before, ...(after.length === 0 ? body : turnOf({ ...loop, body })), ...after] };
}

/** For closures in the loop's head. A turn's variables see the update that leads to it, its test and its body. */
function copyForWholeTurn(loop: Loop, variables: readonly Variable[]): Block {
  const isFirst = local(temporary("isFirstTurn", BOOLEAN));
  const turn = onCopies(variables, [
    branch(isFirst, [assign(isFirst, constant(false, BOOLEAN))], loop.updates.map(evaluate)),
    ...(loop.condition ? [branch(not(loop.condition), [breakTo(loop.label)])] : []),
    ...turnOf(loop),
  ]);
  const carried = onCopies(variables, [endlessLoop(loop.label, [...turn.before, ...turn.body, ...turn.after])]);
  const start = declare(isFirst.variable, constant(true, BOOLEAN));
  return replacing(loop, [...loop.initializers, ...carried.before, start, ...carried.body]);
}
