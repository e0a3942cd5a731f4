import type { Callable, Variable } from "../core/declarations.ts";
import type { Statement } from "../core/statements.ts";
import { callableInfo } from "./calls.ts";
import type { Cell } from "./cells.ts";
import type { Flow } from "./flow.ts";
import type { Place } from "./invocations.ts";

/** A declaration that is analysed, and translated, only if something uses its variable. */
export function isLazy(statement: Statement): boolean {
  if (statement.kind !== "declare" && statement.kind !== "defineClass") return false;
  const { variable } = statement;
  if (variable.binding === "temporary") return false;
  if (statement.kind === "declare" && statement.value?.kind === "closure") return true;
  return variable.isGlobal && (statement.isPure || variable.owner.module.isPortableLibrary);
}

export function useVariable(flow: Flow, place: Place, variable: Variable): Cell {
  if (variable.owner !== place.owner) noteOuterUse(flow, place, variable);
  if (!flow.usedVariables.has(variable)) {
    flow.usedVariables.add(variable);
    const { module } = variable.owner;
    if (module.isPortableLibrary) {
      flow.portableModules.add(module);
      flow.portableSources.add(variable.origin.source);
    }
    if (variable.declaration && isLazy(variable.declaration)) flow.later(() => flow.visit.declaration(flow, variable));
  }
  return flow.variable(variable);
}

function noteOuterUse(flow: Flow, place: Place, variable: Variable): void {
  callableInfo(flow, place.owner).outerUses.push({ variable, place });
  if (variable.isGlobal || variable.declaration?.kind === "defineClass") return;
  let callable: Callable | undefined = place.owner;
  for (; callable && callable !== variable.owner; callable = callable.parent) {
    if (isClassMember(callable) && !flow.promoted.has(variable)) flow.promoted.set(variable, place);
  }
}

function isClassMember(callable: Callable): boolean {
  const { home } = callable;
  return (
    home !== undefined &&
    (home.constructorFunction === callable || home.methods.some((method) => method.callable === callable))
  );
}
