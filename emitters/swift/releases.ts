/**
 * swiftc retains what it loads from a field before a call, in case the callee overwrites the field. It cannot see that
 * a recursive function never does, so those are marked, and a walk over a tree counts no references.
 *
 *   func size(_ tree: Tree) -> Double   →   @_effects(releasenone) func size(_ tree: Tree) -> Double
 */
import type { Program, Routine } from "../../src/ir/typed/declarations.ts";
import type { Expression, RuntimeCall } from "../../src/ir/typed/expressions.ts";
import { declaredRoutines, visitBlock } from "../../src/ir/typed/traversal.ts";
import type { Type } from "../../src/ir/typed/types.ts";
import { arrayCall, storedKindOf } from "./element-shortcuts.ts";

const UNCOUNTED: ReadonlySet<Type["kind"]> = new Set(["number", "int", "boolean"]);

/** The routines that call themselves, and can free nothing that was there before they were called. */
export function findHarmlessRecursions(program: Program): Set<Routine> {
  const callers = new Map<Routine, Routine[]>();
  const [releasing, recursive] = [new Set<Routine>(), new Set<Routine>()];
  const noteCall = (caller: Routine, callee: Routine): void => {
    if (!callers.get(callee)?.push(caller)) callers.set(callee, [caller]);
  };
  for (const routine of declaredRoutines(program)) {
    // Native code may override a public method.
    if (routine.isPublic && routine.role === "method") releasing.add(routine);
    if (typeof routine.overrides === "object") noteCall(routine.overrides, routine);
    visitBlock(routine.body ?? [], {
      expression: (expression) => {
        if (mayRelease(expression)) releasing.add(routine);
        if (expression.kind !== "call" && expression.kind !== "methodCall") return;
        noteCall(routine, expression.routine);
        if (expression.routine === routine || expression.routine === routine.overrides)
          recursive.add(routine).add(expression.routine);
      },
    });
  }
  for (const routine of releasing) for (const caller of callers.get(routine) ?? []) releasing.add(caller);
  return new Set([...recursive].filter((routine) => !releasing.has(routine)));
}

function mayRelease(expression: Expression): boolean {
  switch (expression.kind) {
    case "assign":
      return expression.target.kind !== "local" && !UNCOUNTED.has(expression.target.type.kind);
    case "runtimeCall":
      return !["none", "reads"].includes(expression.operation.effect) && !overwritesNoReference(expression);
    case "construct":
    case "verbatim":
      return true;
    default:
      return false;
  }
}

function overwritesNoReference(write: RuntimeCall): boolean {
  if (arrayCall("setNumber", write)) return storedKindOf(write) === "number";
  return ["pushNumber", "pushOne", "setNumber", "setInt", "required"].includes(write.operation.name);
}
