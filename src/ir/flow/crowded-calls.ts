/**
 * A thousand calls that can each reach a thousand functions would take a million links. Past a few dozen callees, a
 * call reaches the rest through one shared call. Their values mix, which costs speed in the output and never an answer.
 */
import type { Callable } from "../core/declarations.ts";
import type { Key } from "../keys.ts";
import { Kind } from "../kinds.ts";
import { callableInfo, callValue } from "./calls.ts";
import { Cell, isSite, type Value } from "./cells.ts";
import type { Flow } from "./flow.ts";
import { Invocation } from "./invocations.ts";
import { readMember } from "./properties.ts";

const MOST_DIRECT_CALLEES = 32;
const SHARED_POSITIONS = 6;

/** The invocation that stands for this one in a call of the function. */
export function invocationFor(flow: Flow, invocation: Invocation, callable: Callable): Invocation {
  const direct = invocation.once("callees", () => new Set<Callable>());
  if (direct.size < MOST_DIRECT_CALLEES) direct.add(callable);
  if (direct.has(callable)) return invocation;
  flow.crowdedCall ??= sharedCall(invocation);
  const shared = flow.crowdedCall;
  invocation.once(shared, () => join(flow, invocation, shared));
  return shared;
}

/** Past a few dozen plain objects as receivers, the rest are no longer told apart. Gives whether it took the call. */
export function callOnCrowd(
  flow: Flow,
  invocation: Invocation,
  receiver: Value,
  key: Key,
  found: Cell | undefined,
): boolean {
  if (!isSite(receiver) || (receiver.kind !== "record" && receiver.kind !== "function")) return false;
  const receivers = invocation.once("receivers", () => new Set<Value>());
  if (receivers.add(receiver).size <= MOST_DIRECT_CALLEES) return false;
  const { selves, callees } = invocation.once("crowd", () => {
    const crowd = { selves: new Cell(), callees: new Cell() };
    if (found) flow.each(crowd.callees, found);
    flow.each(crowd.callees, (callee) => {
      const self = isSite(callee) && callee.kind === "function" ? callee.callable.self : undefined;
      if (self) flow.each(crowd.selves, flow.variable(self));
      if (isSite(callee) && callee.kind === "libraryFunction")
        flow.each(crowd.selves, (each) => callValue(flow, invocation, callee, each));
      else callValue(flow, invocation, callee, receiver);
    });
    return crowd;
  });
  flow.add(selves, receiver);
  readMember(flow, invocation.place, receiver, key, callees);
  return true;
}

function sharedCall({ place: { owner, origin } }: Invocation): Invocation {
  const positions = Array.from({ length: SHARED_POSITIONS }, () => new Cell());
  return new Invocation({ owner: { ...owner }, origin, isRepeated: true }, positions, new Cell());
}

function join(flow: Flow, invocation: Invocation, shared: Invocation): void {
  const { place, spread, result } = invocation;
  callableInfo(flow, place.owner).calls.push({ place, callee: shared.place.owner });
  shared.arguments.forEach((cell, position) => {
    const argument = invocation.arguments[position];
    const given = argument ?? spread;
    if (given) flow.pass(given, cell);
    if (!argument) flow.add(cell, Kind.undefined);
  });
  for (const argument of invocation.from(SHARED_POSITIONS)) if (shared.spread) flow.each(argument, shared.spread);
  flow.pass(shared.result, result);
}
