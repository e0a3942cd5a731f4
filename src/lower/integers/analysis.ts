/** Finds the range of every number in a program: all routines are run on ranges until nothing grows. */
import type { Field, Global, Program, Routine } from "../../ir/typed/declarations.ts";
import { declaredRoutines, withClosures } from "../../ir/typed/traversal.ts";
import { knownValue } from "../constants.ts";
import { ArrayGroups } from "./array-groups.ts";
import { hasRange } from "./evaluation.ts";
import { type Findings, RangeFlow } from "./flow.ts";
import { ANY_NUMBER, exactly } from "./ranges.ts";
import { Summaries } from "./summaries.ts";

export function analyzeRanges(program: Program): Findings {
  const findings: Findings = {
    summaries: new Summaries(),
    ranges: new Map(),
    stored: new Map(),
    arrays: new ArrayGroups(program),
    bitUses: new Map(),
  };
  const { summaries } = findings;
  const routines = declaredRoutines(program);
  for (const routine of routines) shareWithOverridden(routine, summaries);
  for (const routine of routines) admitOutsiders(routine, summaries);
  for (const place of globalsAndFields(program)) {
    if (!hasRange(place.type)) continue;
    const initial = "constant" in place && place.constant ? knownValue(place.constant)?.value : 0;
    const isOpen = place.isPublic && !("constant" in place && place.constant);
    summaries.add(place, typeof initial === "number" && !isOpen ? exactly(initial) : ANY_NUMBER);
  }
  const flows = new Map(routines.map((routine) => [routine, new RangeFlow(routine, findings)]));
  for (const routine of routines) summaries.stale.add(routine);
  for (const routine of summaries.stale) {
    summaries.stale.delete(routine);
    flows.get(routine)?.run();
  }
  return findings;
}

export function globalsAndFields(program: Program): (Global | Field)[] {
  return program.modules.flatMap(({ globals, classes }) => [
    ...globals,
    ...classes.flatMap((each) => [...each.globals, ...each.fields]),
  ]);
}

function shareWithOverridden(routine: Routine, summaries: Summaries): void {
  let first = routine;
  while (typeof first.overrides === "object") first = first.overrides;
  summaries.share(routine, first);
  for (const [index, parameter] of routine.parameters.entries())
    summaries.share(parameter, first.parameters[index] ?? parameter);
}

/** Code that the analysis cannot see may pass or return any number, and expects the types as they are. */
function admitOutsiders(routine: Routine, summaries: Summaries): void {
  for (const each of withClosures(routine)) {
    if (!each.isPublic && each.role !== "closure" && each.overrides !== "runtime") continue;
    for (const holder of [each, ...each.parameters]) summaries.add(holder, ANY_NUMBER);
  }
}
