/**
 * Swift has no `finally`, and its `defer` can neither throw nor jump. So the way out is noted, and taken afterwards.
 *
 *   try { return f(); } finally { g(); }
 *
 *   →   guarded: try { result = f(); exit = 1; break guarded; } catch (error) { thrown = error; exit = 2; }
 *       g();
 *       if (exit == 1) return result;
 *       throw thrown;
 */
import type { Routine } from "../ir/typed/declarations.ts";
import { rewriteBlock } from "../ir/typed/rewriting.ts";
import type { Label, Try } from "../ir/typed/statements.ts";
import type { Block } from "../ir/typed/traversal.ts";
import { DYNAMIC } from "../ir/typed/types.ts";
import { canComplete, DeferredExits } from "./jumps.ts";
import { breakTo, evaluate, local, replacing, temporary } from "./nodes.ts";
import { blockCanThrow } from "./throws.ts";

/** Leaves closures alone. */
export function removeFinalizers(routine: Routine): void {
  routine.body &&= rewriteBlock(routine.body, {
    statement: (statement) => (statement.kind === "try" ? withoutFinalizer(statement) : statement),
  });
}

export function withoutFinalizer(statement: Try): Block {
  if (statement.finalizer === undefined) return [statement];
  const guarded: Block = statement.handler
    ? [{ kind: "try", body: statement.body, handler: statement.handler, finalizer: undefined }]
    : statement.body;
  const label: Label = { name: "guarded" };
  const exits = new DeferredExits(breakTo(label));
  const body = deferringThrows(exits.redirect(guarded), exits);
  return replacing(statement, [
    ...exits.declarations,
    { kind: "block", label, body },
    ...statement.finalizer,
    ...exits.resumption(!canComplete(guarded)),
  ]);
}

function deferringThrows(body: Block, exits: DeferredExits): Block {
  if (!blockCanThrow(body)) return body;
  const [only, other] = body;
  // A handler that only throws at its end needs no second handler around it.
  if (only?.kind === "try" && only.handler && !only.finalizer && other === undefined) {
    const rest = only.handler.body.slice(0, -1);
    const last = only.handler.body.at(-1);
    if (last?.kind === "throw" && !blockCanThrow([...rest, evaluate(last.value)])) {
      return [{ ...only, handler: { ...only.handler, body: [...rest, ...exits.defer(last)] } }];
    }
  }
  const error = temporary("error", DYNAMIC);
  const handler = { variable: error, body: exits.defer({ kind: "throw", value: local(error) }) };
  return [{ kind: "try", body, handler, finalizer: undefined }];
}
