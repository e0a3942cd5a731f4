import type { Origin } from "../../syntax/origin.ts";
import type { Callable } from "../core/declarations.ts";
import type { Expression } from "../core/expressions.ts";
import { Kind, type Kinds } from "../kinds.ts";
import type { Cell } from "./cells.ts";
import type { Flow } from "./flow.ts";
import { type Guard, guardsAfter, truthiness } from "./guards.ts";
import type { Place } from "./invocations.ts";

/** What is known at a point in a body. */
export interface Scope {
  readonly flow: Flow;
  readonly owner: Callable;
  readonly guards: Guard | undefined;
  readonly isInLoop: boolean;
  readonly isInTry: boolean;
}

export function scopeOf(flow: Flow, owner: Callable): Scope {
  return { flow, owner, guards: undefined, isInLoop: false, isInTry: false };
}

export function placeOf({ owner, isInLoop }: Scope, { origin }: { readonly origin: Origin }): Place {
  return { owner, origin, isRepeated: isInLoop };
}

/** Notes that the program tests a value for these kinds. The portable library is trusted to test only what may be. */
export function noteTested({ flow, owner }: Scope, cell: Cell, kinds: Kinds): void {
  flow.tolerate(cell, owner.module.isPortableLibrary ? kinds & Kind.undefined : kinds);
}

/** Analyses a branch once the condition, already analysed, can have that outcome. */
export function whenOutcome(
  scope: Scope,
  condition: Expression,
  outcome: Kinds,
  analyse: (inside: Scope) => void,
): void {
  const { flow } = scope;
  flow.when(
    flow.of(condition),
    (value) => (truthiness(value) & outcome) !== 0,
    () => analyse({ ...scope, guards: guardsAfter(flow, condition, outcome, scope.guards) }),
  );
}
