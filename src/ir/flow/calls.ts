/** Calls and constructions, one callee at a time. */
import type { Callable, Variable } from "../core/declarations.ts";
import type { Key } from "../keys.ts";
import { Kind } from "../kinds.ts";
import { Cell, isSite, type Value } from "./cells.ts";
import { callOnCrowd, invocationFor } from "./crowded-calls.ts";
import { classNotPortable } from "./diagnostics.ts";
import type { CallableInfo, Flow } from "./flow.ts";
import { Invocation } from "./invocations.ts";
import { callLibraryClass, callLibraryMember, constructLibraryClass, initializeError } from "./library-calls.ts";
import { librarySite, typeArgument } from "./library-values.ts";
import { resolveMember } from "./members.ts";
import { readByName, readMember } from "./properties.ts";
import { awaitInto, iterateInto } from "./protocols.ts";
import { type ClassInfo, type FunctionSite, type LibrarySite, Properties } from "./sites.ts";
import { passStandIns } from "./stand-ins.ts";

const MOST_REBINDINGS = 4;

export function callableInfo(flow: Flow, callable: Callable): CallableInfo {
  let info = flow.callables.get(callable);
  if (!info) {
    const returned = flow.place(callable.isGenerator ? Kind.any : callable.declaredResult, callable.module);
    info = {
      site: { kind: "function", callable, properties: new Properties() },
      returned,
      result: callable.isAsync || callable.isGenerator ? new Cell() : returned,
      wrapper: undefined,
      isReached: false,
      calls: [],
      keysRead: new Set(),
      keysWritten: new Set(),
      selfPassedAt: [],
      outerUses: [],
    };
    flow.callables.set(callable, info);
  }
  return info;
}

export function functionSite(flow: Flow, callable: Callable): FunctionSite {
  return callableInfo(flow, callable).site;
}

export function reach(flow: Flow, callable: Callable): CallableInfo {
  const info = callableInfo(flow, callable);
  if (info.isReached) return info;
  info.isReached = true;
  if (callable.isAsync || callable.isGenerator) {
    const wrapper = librarySite(callable.isGenerator ? (callable.isAsync ? "AsyncIterator" : "Iterator") : "Promise");
    info.wrapper = wrapper;
    flow.add(info.result, wrapper);
    if (callable.isGenerator) flow.generators.add(wrapper);
    if (callable.isGenerator) flow.each(info.returned, typeArgument(wrapper, "Returned"));
    else {
      // The declared result is that of the awaited value, and `return` may give a promise of it.
      flow.allow(info.returned, Kind.object);
      awaitInto(flow, { owner: callable, origin: callable.origin }, info.returned, typeArgument(wrapper, "T"));
    }
  }
  if (callable.rest) flow.add(flow.variable(callable.rest), restSite(flow, callable.rest));
  flow.later(() => flow.visit.body(flow, callable));
  return info;
}

function restSite(flow: Flow, rest: Variable): LibrarySite {
  return flow.singleton(rest, () => librarySite("Array"));
}

export function callCallable(flow: Flow, invocation: Invocation, callable: Callable, self: Value): void {
  if (callable.self && callable.role !== "arrow") flow.add(flow.variable(callable.self), self);
  invocation.once(callable, () => {
    const info = reach(flow, callable);
    callableInfo(flow, invocation.place.owner).calls.push({ place: invocation.place, callee: callable });
    callable.parameters.forEach((parameter, position) => {
      const cell = flow.variable(parameter);
      const argument = invocation.arguments[position];
      if (argument) {
        flow.pass(argument, cell);
        return;
      }
      if (invocation.spread) flow.each(invocation.spread, cell);
      else flow.allow(cell, Kind.undefined);
      flow.add(cell, Kind.undefined);
    });
    if (callable.rest) {
      const elements = typeArgument(restSite(flow, callable.rest), "T");
      for (const argument of invocation.from(callable.parameters.length)) {
        flow.admitUnchecked(argument);
        flow.each(argument, elements);
      }
    }
    flow.pass(info.result, invocation.result);
  });
}

export function callValue(flow: Flow, invocation: Invocation, callee: Value, self: Value): void {
  if (!isSite(callee)) return;
  switch (callee.kind) {
    case "function":
      callCallable(flow, invocationFor(flow, invocation, callee.callable), callee.callable, self);
      return;
    case "nativeFunction":
      invocation.once(callee, () => callee.onCall(invocation));
      return;
    case "libraryFunction":
      callLibraryMember(flow, invocation, callee, self);
      return;
    case "libraryClass":
      invocation.once(callee, () => callLibraryClass(flow, invocation, callee));
      return;
    default:
      return;
  }
}

export function callCell(flow: Flow, invocation: Invocation, callees: Cell, self: Value = Kind.undefined): void {
  flow.each(callees, (callee) => callValue(flow, invocation, callee, self));
}

/** `receiver.key(…)`. The functions found are also added to `found`. */
export function callMember(flow: Flow, invocation: Invocation, receiver: Value, key: Key, found?: Cell): void {
  if (resolveMember(receiver, key).kind === "functionMethod") {
    callFunctionMethod(flow, invocation, receiver, key);
    return;
  }
  if (callOnCrowd(flow, invocation, receiver, key, found)) return;
  const callees = new Cell();
  readMember(flow, invocation.place, receiver, key, callees);
  if (found) flow.each(callees, found);
  callCell(flow, invocation, callees, receiver);
}

function callFunctionMethod(flow: Flow, invocation: Invocation, callee: Value, key: Key): void {
  const { place, spread, result } = invocation;
  const [self = spread ?? flow.cell(Kind.undefined), ...rest] = invocation.arguments;
  const forward = (inner: Invocation): void => flow.each(self, (value) => callValue(flow, inner, callee, value));
  if (key === "call") forward(invocation.once("call", () => new Invocation(place, rest, spread, result)));
  else if (key === "apply") {
    const elements = new Cell();
    for (const list of invocation.from(1)) iterateInto(flow, place, list, elements);
    forward(new Invocation(place, [], elements, result));
  } else
    flow.add(
      invocation.once("bind", () => bindTargets(flow, invocation, self)),
      callee,
    );
}

/** Makes the one site of a call of `bind`, and gives the cell of the functions that it is bound to. */
function bindTargets(flow: Flow, binding: Invocation, selves: Cell): Cell {
  const targets = new Cell();
  const timesFrom = new Map<Cell, number>();
  const onCall = (call: Invocation): void => {
    // A function that is bound to itself again and again would gather arguments for ever.
    const times = (timesFrom.get(call.result) ?? 0) + 1;
    timesFrom.set(call.result, times);
    if (times > MOST_REBINDINGS) return;
    const inner = withBoundArguments(flow, call, binding.arguments.slice(1), binding.spread);
    flow.each(selves, (self) => callCell(flow, inner, targets, self));
  };
  flow.add(binding.result, { kind: "nativeFunction", onCall, properties: new Properties() });
  return targets;
}

function withBoundArguments(
  flow: Flow,
  call: Invocation,
  bound: readonly Cell[],
  spread: Cell | undefined,
): Invocation {
  const { place, result } = call;
  if (!spread && bound.length === 0) return call;
  if (!spread) return new Invocation(place, [...bound, ...call.arguments], call.spread, result);
  const tail = new Cell();
  for (const argument of [spread, ...call.from(0)]) flow.each(argument, tail);
  return new Invocation(place, bound, tail, result);
}

export function constructValue(flow: Flow, invocation: Invocation, callee: Value): void {
  if (!isSite(callee)) return;
  if (callee.kind === "class") {
    instantiate(flow, callee.class);
    flow.add(invocation.result, callee.class.instances);
    const { place, spread } = invocation;
    const call = invocation.once("constructor", () => new Invocation(place, invocation.arguments, spread));
    callConstructor(flow, call, callee.class, callee.class.instances);
    passStandIns(flow, callee.class, invocation.result);
  } else if (callee.kind === "libraryClass") constructLibraryClass(flow, invocation, callee);
  else if (callee.kind === "function" && callee.callable.role === "function") {
    flow.report(
      classNotPortable(
        invocation.place.origin,
        "`new` on a plain function cannot be translated to Java or Swift",
        "make the function a class",
      ),
    );
  }
}

/** A made-up constructor hands its arguments straight to its parent's, so that they do not mix in a rest array. */
export function callConstructor(flow: Flow, invocation: Invocation, info: ClassInfo, self: Value): void {
  const { constructorFunction, forwardsArguments } = info.declaration;
  const own = forwardsArguments
    ? invocation.once("forwarding", () => new Invocation(invocation.place, []))
    : invocation;
  callCallable(flow, own, constructorFunction, self);
  if (!forwardsArguments) return;
  if (info.parent) callConstructor(flow, invocation, info.parent, self);
  else initializeError(flow, invocation);
}

export function instantiate(flow: Flow, info: ClassInfo): void {
  if (info.isInstantiated) return;
  info.isInstantiated = true;
  if (!info.errorBase) return;
  // An uncaught error is printed by its name and message.
  const place = { owner: info.variable.owner, origin: info.declaration.origin, isDeferred: true };
  for (const key of ["name", "message"]) {
    readByName(flow, place, info.instances, key, new Cell());
  }
}
