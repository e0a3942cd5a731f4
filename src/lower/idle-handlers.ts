/**
 * swiftc warns of a `catch` that nothing can reach.
 *
 *   try { n++; } catch { f(); }   →   n++;
 */
import type { Routine } from "../ir/typed/declarations.ts";
import { rewriteBlock } from "../ir/typed/rewriting.ts";
import { type Block, visitBlock } from "../ir/typed/traversal.ts";
import { runsCode } from "./effects.ts";
import type { Features } from "./features.ts";
import { blockCanThrow } from "./throws.ts";

/** Says whether any went. What is left of each `try` is for `removeUnreachable` to tidy. */
export function removeIdleHandlers(routine: Routine, features: Features): boolean {
  let hasChanged = false;
  routine.body &&= rewriteBlock(routine.body, {
    entersClosures: true,
    statement: (statement) => {
      if (statement.kind !== "try" || statement.handler === undefined || blockCanThrow(statement.body))
        return statement;
      if (features.catchesStackOverflow && makesCalls(statement.body)) return statement;
      hasChanged = true;
      return { ...statement, handler: undefined };
    },
  });
  return hasChanged;
}

function makesCalls(block: Block): boolean {
  let found = false;
  visitBlock(block, {
    expression: (expression) => {
      found ||= runsCode(expression);
    },
  });
  return found;
}
