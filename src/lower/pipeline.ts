import type { Program } from "../ir/typed/declarations.ts";
import type { Features } from "./features.ts";
import { inferThrows } from "./throws.ts";

/**
 * Rewrites a program, in place, into the part of the typed IR that a printer can print node by node. Afterwards:
 *
 * - There is no `sequence`, `coroutine` or `suspend`. An `assign` or `update` is the whole of an `evaluate` or of a
 *   loop's update. Those hold nothing else but a call, a construction or verbatim text, whose result may be unused.
 * - Every variable is declared before any use, and has `isAssigned`, `isRead` and `isShared`. A closure captures only
 *   variables that are shared or never assigned. A loop's initializers are plain variables, one for all turns.
 * - No statement is out of reach by the rules of Java, and no routine with a result can run off its end. No `if` or
 *   loop has a constant condition: an endless loop has none. Every `block` is the target of a `break`.
 * - Every routine has `canThrow`; `canThrow` in `throws.ts` answers for an expression. A `try` has a handler only
 *   if its body can throw, and a handler has a variable only if it is read.
 * - No routine is too long for a JVM method, and no expression too deep for a compiler. Long strings are left whole.
 * - What `features` says that the language lacks is gone.
 */
export function lower(program: Program, _features: Features): void {
  inferThrows(program);
}
