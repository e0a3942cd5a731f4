/** What is known of variables at one point of a routine, beyond their summaries. */
import type { Variable } from "../../ir/typed/declarations.ts";
import { includes, type Range, union } from "./ranges.ts";

export type Known = ReadonlyMap<Variable, Range>;

/** Missing where control never comes. */
export type Facts = Known | undefined;

/** Forgetting is always safe, and keeps a routine with thousands of variables from taking quadratic time. */
const MOST_FACTS = 64;

export function withFact(known: Known, variable: Variable, range: Range): Known {
  const facts = new Map(known);
  facts.delete(variable);
  const [oldest] = facts.keys();
  if (oldest && facts.size >= MOST_FACTS) facts.delete(oldest);
  return facts.set(variable, range);
}

export function without(known: Known, isLost: (variable: Variable, range: Range) => boolean): Known {
  const kept = [...known].filter(([variable, range]) => !isLost(variable, range));
  return kept.length === known.size ? known : new Map(kept);
}

/** What holds where two paths meet. */
export function merge(a: Facts, b: Facts, combine: (a: Range, b: Range) => Range = union): Facts {
  if (a === undefined || b === undefined || a === b) return a ?? b;
  const facts = new Map<Variable, Range>();
  for (const [variable, range] of a) {
    const other = b.get(variable);
    if (other) facts.set(variable, combine(range, other));
  }
  return facts;
}

export function implies(specific: Facts, general: Known): boolean {
  if (specific === undefined) return true;
  return [...general].every(([variable, range]) => {
    const actual = specific.get(variable);
    return actual !== undefined && includes(range, actual);
  });
}
