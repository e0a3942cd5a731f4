/** Gives every value a representation, and every operation the code for it, from what the flow analysis found. */
import type * as core from "../core/declarations.ts";
import type { Flow } from "../flow/flow.ts";
import type { Site } from "../flow/sites.ts";
import type { Program, Routine } from "../typed/declarations.ts";
import { PROMISE, VOID } from "../typed/types.ts";
import { selectFactory } from "./constructions.ts";
import { type Selection, Storage } from "./context.ts";
import { declareEntries, progressSteps } from "./entries.ts";
import { addHooks } from "./hooks.ts";
import { markInterchangeable } from "./identities.ts";
import { call, evaluate, newRoutine, returning } from "./nodes.ts";
import { findOnlyComputedWith } from "./numeric-uses.ts";
import { declareRecordConstructor } from "./records.ts";
import { Reflection } from "./reflection.ts";
import { Representations } from "./representations.ts";
import { selectRoutine } from "./routines.ts";
import { Signatures } from "./signatures.ts";
import { runModules } from "./start.ts";

export function selectProgram(flow: Flow): Program {
  const representations = new Representations(flow);
  const signatures = new Signatures(representations);
  const reflection = new Reflection(representations);
  const selection: Selection = {
    flow,
    representations,
    signatures,
    reflection,
    globals: new Storage(),
    onlyComputedWith: findOnlyComputedWith(flow),
    finishers: [],
  };
  const api = flow.program.api && declareEntries(selection, flow.program.api);
  const order = [...inDependencyOrder(flow), ...flow.program.modules];
  const initializers = order.map((module) => [module, selectModule(selection, module)] as const);
  for (const [callable, routine] of signatures.routines) selectRoutine(selection, callable, routine);
  for (const [info, factory] of signatures.factories) selectFactory(selection, info, factory);

  const support = {
    ...selection,
    module: reflection.module,
    callable: undefined,
    locals: new Storage(),
    returns: VOID,
    leave: returning,
  };
  const setUp = newRoutine("initialize", reflection.module, { body: reflection.finish(support, allSites(flow)) });
  addHooks(selection);
  for (const finish of selection.finishers) finish();
  for (const record of representations.recordClasses) declareRecordConstructor(record.declaration);
  for (const tuple of representations.tupleClasses.keys()) declareRecordConstructor(tuple);
  markInterchangeable(representations);

  const steps = new Map(initializers.filter(([, routine]) => hasCode(routine)));
  const preparation = [setUp].filter(hasCode);
  for (const step of [...preparation, ...steps.values()]) step.module.functions.push(step);
  if (api) {
    const [first, last] = progressSteps(api);
    preparation.unshift(first);
    order.push(api.description.module);
    steps.set(api.description.module, last);
  }
  const start = newRoutine("start", initializers.at(-1)?.[1].module ?? reflection.module, {
    body: [...preparation.map((step) => evaluate(call(step, []))), ...runModules(order, steps)],
  });
  start.module.functions.push(start);
  const modules = [reflection.module, ...representations.modules.values()];
  for (const module of modules) {
    module.functions.sort(bySource);
    for (const declaration of module.classes) declaration.methods.sort(bySource);
  }
  return {
    modules: modules.filter(
      ({ globals, functions, classes }) => globals.length + functions.length + classes.length > 0,
    ),
    start,
    api,
  };
}

function hasCode({ body }: Routine): boolean {
  return body !== undefined && body.length > 0;
}

function bySource(a: Routine, b: Routine): number {
  return (a.origin?.start ?? Number.MAX_SAFE_INTEGER) - (b.origin?.start ?? Number.MAX_SAFE_INTEGER);
}

function selectModule(selection: Selection, module: core.Module): Routine {
  const routine = newRoutine("initialize", selection.representations.moduleOf(module), {
    result: module.body.isAsync ? PROMISE : VOID,
  });
  selectRoutine(selection, module.body, routine);
  return routine;
}

/** The modules of the portable library, each after those that it uses. */
function inDependencyOrder(flow: Flow): core.Module[] {
  const uses = new Map([...flow.portableModules].map((module) => [module, new Set<core.Module>()]));
  for (const [{ module }, { outerUses }] of flow.callables)
    for (const { variable } of outerUses) uses.get(module)?.add(variable.owner.module);
  const order: core.Module[] = [];
  const visit = (module: core.Module): void => {
    const used = uses.get(module);
    if (!used || !uses.delete(module)) return;
    used.forEach(visit);
    order.push(module);
  };
  flow.portableModules.forEach(visit);
  return order;
}

function allSites(flow: Flow): Site[] {
  return [
    ...flow.records,
    ...flow.singletons.values(),
    ...[...flow.classes.values()].flatMap((info) => [info.instances, info.value]),
  ];
}
