/** The entries of the API, as static methods of one class. They take and give dynamic values, whatever the code inside does. */
import type { Api, Entry } from "../api/declarations.ts";
import type { Global, Routine, TypedApi } from "../typed/declarations.ts";
import { BOOLEAN, DYNAMIC, VOID } from "../typed/types.ts";
import type { Selection } from "./context.ts";
import { assign, constant, evaluate, global, NO_COMMENTS, newRoutine } from "./nodes.ts";

export function declareEntries(selection: Selection, description: Api): TypedApi {
  const { flow, representations, signatures, reflection } = selection;
  const module = representations.moduleOf(description.module);
  const comments = { doc: ["The ways in which the public API enters the program."] };
  const owner = representations.addClass("Exports", module, { comments });
  const routines = new Map<Entry, Routine>();
  for (const entry of description.entries) {
    const { callable, signature } = entry;
    if (!flow.callables.get(callable)?.isReached) continue;
    const routine = newRoutine(callable.name, module, {
      role: "static",
      owner,
      isPublic: true,
      parameters: callable.parameters.map(({ name }) => ({ name, type: DYNAMIC })),
      result: signature?.result.kind === "void" ? VOID : DYNAMIC,
    });
    owner.methods.push(routine);
    signatures.routines.set(callable, routine);
    routines.set(entry, routine);
  }
  for (const site of flow.escaped) if (site.kind === "record" || site.kind === "instance") reflection.reflect(site);

  const flag = (name: string): Global => {
    const made = { name, type: BOOLEAN, module, owner, constant: undefined, isPublic: true, comments: NO_COMMENTS };
    owner.globals.push(made);
    return made;
  };
  return { description, owner, routines, hasStarted: flag("hasStarted"), isReady: flag("isReady") };
}

/** Steps to go before and after the top-level code, which tell a library how far that has got. */
export function progressSteps({ owner, hasStarted, isReady }: TypedApi): [first: Routine, last: Routine] {
  const raise = (name: string, flag: Global): Routine => {
    const body = [evaluate(assign(global(flag), constant(true)))];
    const routine = newRoutine(name, owner.module, { role: "static", owner, body });
    owner.methods.push(routine);
    return routine;
  };
  return [raise("markStarted", hasStarted), raise("markReady", isReady)];
}
