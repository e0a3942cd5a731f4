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
import { breakTo, local, replacing, temporary } from "./nodes.ts";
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
  const body = exits.redirect(guarded);
  const error = temporary("error", DYNAMIC);
  const handler = blockCanThrow(guarded) && {
    variable: error,
    body: exits.defer({ kind: "throw", value: local(error) }),
  };
  return replacing(statement, [
    ...exits.declarations,
    { kind: "block", label, body: handler ? [{ kind: "try", body, handler, finalizer: undefined }] : body },
    ...statement.finalizer,
    ...exits.resumption(!canComplete(guarded)),
  ]);
}
