import type { Program, Routine } from "../ir/typed/declarations.ts";
import { declaredRoutines, kindsIn, withClosures } from "../ir/typed/traversal.ts";
import { growTextsInPlace } from "./appended-texts.ts";
import { settleVariables } from "./closures/captures.ts";
import { declareAhead } from "./closures/forward-declarations.ts";
import { callKnownClosures } from "./closures/known-callees.ts";
import { dropUnreachedReturn, liftClosures } from "./closures/lifting.ts";
import { copyLoopVariables } from "./closures/loop-variables.ts";
import { placeClosures } from "./closures/placement.ts";
import { type CoroutineBodies, openCoroutines } from "./coroutines/bodies.ts";
import { buildStateMachines } from "./coroutines/machines.ts";
import type { Features } from "./features.ts";
import { removeFinalizers } from "./finally.ts";
import { removeIdleHandlers } from "./idle-handlers.ts";
import { inferIntegers } from "./integers/retyping.ts";
import { unrollChains } from "./limits/chains.ts";
import { cutExpressions } from "./limits/expressions.ts";
import { splitLongRoutines } from "./limits/routines.ts";
import { carryElements } from "./loops/carried-elements.ts";
import { hoistRows } from "./loops/rows.ts";
import { closeBodies, removeUnreachable } from "./reachability.ts";
import { sequenceEffects } from "./sequencing.ts";
import { simplifyExpressions } from "./simplify/expressions.ts";
import { inlineTemporaries } from "./simplify/temporaries.ts";
import { numberTags } from "./tags.ts";
import { inferThrows } from "./throws.ts";
import { removeUnusedVariables } from "./unused-variables.ts";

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
export function lower(program: Program, features: Features): void {
  const coroutines = new Map(declaredRoutines(program).flatMap((routine) => [...arrangeClosures(routine)]));
  callKnownClosures(program);
  for (const routine of declaredRoutines(program)) normalize(routine, features);
  numberTags(program);
  inferIntegers(program, features);
  for (const routine of declaredRoutines(program)) tightenLoops(routine);
  if (features.copiesToAppend) growTextsInPlace(program);
  // A finalizer needs less code in its place if what it guards cannot throw.
  if (!features.hasFinally) settleExceptions(program, features);
  for (const routine of declaredRoutines(program)) fitToLanguage(routine, coroutines, features);
  settleExceptions(program, features);
  for (const routine of declaredRoutines(program)) {
    closeBodies(routine);
    settleVariables(routine, features);
  }
}

function arrangeClosures(routine: Routine): CoroutineBodies {
  unrollChains(routine);
  const kinds = kindsIn(routine);
  if (!kinds.has("closure") && !kinds.has("coroutine")) return new Map();
  for (const closure of withClosures(routine).slice(1)) dropUnreachedReturn(closure);
  const coroutines = openCoroutines(routine);
  copyLoopVariables(routine);
  placeClosures(routine);
  liftClosures(routine);
  return coroutines;
}

/** Leaves structured code in which only calls have effects inside an expression. */
function normalize(routine: Routine, features: Features): void {
  if (kindsIn(routine).has("closure")) declareAhead(routine);
  sequenceEffects(routine, features);
  inlineTemporaries(routine);
  simplifyExpressions(routine);
}

function tightenLoops(routine: Routine): void {
  hoistRows(routine);
  carryElements(routine);
}

function fitToLanguage(routine: Routine, coroutines: CoroutineBodies, features: Features): void {
  simplifyExpressions(routine);
  const routines = withClosures(routine);
  const hasCoroutines = routines.some((each) => coroutines.has(each));
  if (hasCoroutines) {
    tidy(routine);
    buildStateMachines(routine, coroutines);
  }
  if (cutExpressions(routine, features) || hasCoroutines) sequenceEffects(routine, features);
  if (!features.hasFinally) for (const each of routines) removeFinalizers(each);
  tidy(routine);
  const known = routine.module.functions.length;
  if (splitLongRoutines(routine)) for (const each of [routine, ...routine.module.functions.slice(known)]) tidy(each);
}

function tidy(routine: Routine): void {
  do removeUnreachable(routine);
  while (removeUnusedVariables(routine));
}

/** A handler that goes may have been all that made its routine throw. */
function settleExceptions(program: Program, features: Features): void {
  const candidates = declaredRoutines(program).filter((routine) => kindsIn(routine).has("try"));
  for (;;) {
    inferThrows(program);
    const changed = candidates.filter((routine) => removeIdleHandlers(routine, features));
    if (changed.length === 0) return;
    for (const routine of changed) tidy(routine);
  }
}
