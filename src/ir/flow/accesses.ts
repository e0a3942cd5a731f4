/** The expressions that read, write or call through a variable, a member or an element. */
import type { Argument, Assign, Call, Element, Expression, Member, Read, Target, Update } from "../core/expressions.ts";
import { Kind } from "../kinds.ts";
import { callableInfo, callCell, callMember } from "./calls.ts";
import { Cell, isSite, type Value } from "./cells.ts";
import { resolveSuper } from "./classes.ts";
import { readMemberOfEach } from "./crowded-reads.ts";
import { evaluate } from "./expressions.ts";
import { admitsFor } from "./guards.ts";
import { Invocation } from "./invocations.ts";
import { combine } from "./operators.ts";
import { noteDelete } from "./own-properties.ts";
import { assumePlainLog, mayBePlainLog } from "./plain-logs.ts";
import { noteHoles, readBuiltInMethods, readElement, readPlace, writeElement, writeMember } from "./properties.ts";
import { convertToPrimitive, iterateInto } from "./protocols.ts";
import { placeOf, type Scope } from "./scope.ts";
import { useVariable } from "./variables.ts";

/** In a `try`, a missing object must throw the TypeError that the handler is there for. */
function evaluateObjectOf(scope: Scope, access: Member | Element): Cell {
  const cell = evaluate(scope, access.object);
  if (scope.isInTry) scope.flow.allow(cell, Kind.nullish);
  return cell;
}

export function evaluateRead(scope: Scope, read: Read, result: Cell): void {
  const { flow, guards } = scope;
  const { variable } = read;
  readPlace(
    flow,
    useVariable(flow, placeOf(scope, read), variable),
    variable.declared,
    result,
    admitsFor(guards, variable),
  );
}

export function evaluateMember(scope: Scope, member: Member, result: Cell): void {
  const { flow } = scope;
  const place = placeOf(scope, member);
  const object = evaluateObjectOf(scope, member);
  callableInfo(flow, scope.owner).keysRead.add(member.key);
  if (result.allowed !== Kind.any) result.tolerated |= result.allowed & Kind.undefined;
  readMemberOfEach(flow, place, object, member.key, result);
  // A key of a dictionary is as unchecked as an index.
  const isDictionary = (value: Value): boolean =>
    isSite(value) && value.kind === "record" && value.isDictionary && value.literal !== undefined;
  flow.when(object, isDictionary, () => flow.allow(result, Kind.undefined));
}

export function evaluateElement(scope: Scope, element: Element, result: Cell): Cell {
  const { flow } = scope;
  const place = placeOf(scope, element);
  const object = evaluateObjectOf(scope, element);
  const index = evaluateIndex(scope, element);
  result.isUnchecked = true;
  flow.each(object, (value) => readElement(flow, place, value, index, result));
  return object;
}

function evaluateIndex(scope: Scope, element: Element): Cell {
  const index = evaluate(scope, element.index);
  scope.flow.admitStored(index);
  convertToPrimitive(scope.flow, placeOf(scope, element), index);
  return index;
}

/** The target's own parts have been evaluated. */
function write(scope: Scope, target: Target, written: Cell): void {
  const { flow } = scope;
  const place = placeOf(scope, target);
  if (target.kind === "member") callableInfo(flow, scope.owner).keysWritten.add(target.key);
  if (target.kind === "read") flow.pass(written, useVariable(flow, place, target.variable));
  else if (target.kind === "member")
    flow.each(flow.of(target.object), (value) => writeMember(flow, place, value, target.key, written));
  else {
    flow.admitStored(written);
    flow.each(flow.of(target.object), (value) => writeElement(flow, place, value, flow.of(target.index), written));
  }
}

export function evaluateAssign(scope: Scope, assign: Assign, result: Cell): void {
  const { target, operator } = assign;
  if (operator) {
    combine(scope, placeOf(scope, assign), operator, evaluate(scope, target), evaluate(scope, assign.value), result);
    write(scope, target, result);
    return;
  }
  scope.flow.expressions.set(target, new Cell());
  if (target.kind !== "read") evaluateObjectOf(scope, target);
  if (target.kind === "element") evaluateIndex(scope, target);
  const value = evaluate(scope, assign.value);
  scope.flow.pass(value, result);
  // In `while ((node = node.next!) !== undefined)`, the variable too must hold what the test looks for.
  if (target.kind === "read") scope.flow.link(scope.flow.variable(target.variable), result);
  write(scope, target, value);
}

export function evaluateUpdate(scope: Scope, update: Update, result: Cell): void {
  const { flow } = scope;
  const current = evaluate(scope, update.target);
  flow.admitUnchecked(current);
  convertToPrimitive(flow, placeOf(scope, update), current);
  flow.each(current, (value) => flow.add(result, value === Kind.bigint ? value : Kind.number));
  write(scope, update.target, result);
}

export function evaluateDelete(scope: Scope, target: Member | Element): void {
  const { flow } = scope;
  if (target.kind === "element") evaluateIndex(scope, target);
  flow.each(evaluateObjectOf(scope, target), (value) => {
    if (!isSite(value)) return;
    noteDelete(flow, value, target.kind === "member" ? target.key : undefined);
    noteHoles(flow, value);
  });
}

export function invocationOf(
  scope: Scope,
  call: Expression & { arguments: readonly Argument[] },
  result: Cell,
): Invocation {
  const { flow } = scope;
  const place = placeOf(scope, call);
  const leading: Cell[] = [];
  let spread: Cell | undefined;
  for (const argument of call.arguments) {
    if (argument.kind === "read" && argument.variable.binding === "self")
      callableInfo(flow, scope.owner).selfPassedAt.push(call.origin.start);
    if (argument.kind === "spread") {
      spread ??= new Cell();
      iterateInto(flow, place, evaluate(scope, argument.value), spread);
    } else if (spread) flow.each(evaluate(scope, argument), spread);
    else leading.push(evaluate(scope, argument));
  }
  return new Invocation(place, leading, spread, result);
}

export function evaluateCall(scope: Scope, call: Call, result: Cell): void {
  const invocation = invocationOf(scope, call, result);
  // `JSON.stringify(undefined)` is typed as a string.
  result.isUnchecked = result.allowed === Kind.string;
  if (mayBePlainLog(call)) assumePlainLog(scope.flow, call, invocation, () => invoke(scope, call, invocation));
  else invoke(scope, call, invocation);
}

function invoke(scope: Scope, call: Call, invocation: Invocation): void {
  const { flow } = scope;
  const { callee } = call;
  if (callee.kind === "member") {
    const found = new Cell(callee.expected);
    flow.expressions.set(callee, found);
    callableInfo(flow, scope.owner).keysRead.add(callee.key);
    flow.each(evaluateObjectOf(scope, callee), (receiver) => callMember(flow, invocation, receiver, callee.key, found));
  } else if (callee.kind === "element") {
    const found = new Cell();
    flow.expressions.set(callee, found);
    flow.each(evaluateElement(scope, callee, found), (receiver) => {
      readBuiltInMethods(flow, invocation.place, receiver, flow.of(callee.index), found);
      callCell(flow, invocation, found, receiver);
    });
  } else if (callee.kind === "superMember") {
    flow.each(evaluate(scope, callee.self), (self) =>
      callCell(flow, invocation, resolveSuper(scope, callee, self), self),
    );
  } else {
    const callees = evaluate(scope, callee);
    if (scope.isInTry) flow.allow(callees, Kind.any);
    callCell(flow, invocation, callees);
  }
}
