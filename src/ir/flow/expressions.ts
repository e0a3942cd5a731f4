import type { Expression } from "../core/expressions.ts";
import { Kind, kindOf } from "../kinds.ts";
import {
  evaluateAssign,
  evaluateCall,
  evaluateDelete,
  evaluateElement,
  evaluateMember,
  evaluateRead,
  evaluateUpdate,
  invocationOf,
} from "./accesses.ts";
import { callableInfo, constructValue, functionSite } from "./calls.ts";
import { Cell, isSite } from "./cells.ts";
import { evaluateRevive, evaluateSuperConstruct, nameMethod, resolveSuper } from "./classes.ts";
import { globalNotPortable } from "./diagnostics.ts";
import { testOf } from "./guards.ts";
import { libraryClassSite, libraryMemberValue, librarySite, typeArgument } from "./library-values.ts";
import { evaluateArray, evaluateObject } from "./literals.ts";
import { HAS_INSTANCE_KEY, libraryGlobal } from "./members.ts";
import { evaluateNative, evaluateVerbatim } from "./natives.ts";
import {
  combine,
  evaluateComparison,
  evaluateConditional,
  evaluateLogical,
  evaluateTest,
  evaluateUnary,
} from "./operators.ts";
import { noteByName, prototypeKeys } from "./properties.ts";
import { awaitInto, callByName, convertToPrimitive, iterateInto } from "./protocols.ts";
import { noteTested, placeOf, type Scope } from "./scope.ts";
import type { LibrarySite } from "./sites.ts";
import { walk } from "./statements.ts";

export function evaluate(scope: Scope, expression: Expression): Cell {
  const result = new Cell(expression.expected || Kind.any);
  const test = testOf(scope.flow, expression);
  scope.flow.expressions.set(expression, result);
  if (test) evaluateTest(scope, expression, test, result);
  else evaluateInto(scope, expression, result);
  return result;
}

export function evaluateCondition(scope: Scope, condition: Expression): Cell {
  const cell = evaluate(scope, condition);
  noteTested(scope, cell, Kind.nullish);
  return cell;
}

function evaluateInto(scope: Scope, expression: Expression, result: Cell): void {
  const { flow } = scope;
  switch (expression.kind) {
    case "constant":
      result.isDeliberate = expression.value === undefined || expression.value === null;
      if (typeof expression.value === "string" && !scope.owner.module.isPortableLibrary)
        flow.texts.add(expression.value);
      // Both booleans, so that a flag that happens to be fixed does not make the user's code disappear.
      flow.addKinds(result, typeof expression.value === "boolean" ? Kind.boolean : kindOf(expression.value));
      return;
    case "read":
      evaluateRead(scope, expression, result);
      return;
    case "global":
      evaluateGlobal(scope, expression, result);
      return;
    case "member":
      evaluateMember(scope, expression, result);
      return;
    case "element":
      evaluateElement(scope, expression, result);
      return;
    case "call":
      evaluateCall(scope, expression, result);
      return;
    case "construct": {
      const invocation = invocationOf(scope, expression, result);
      flow.each(evaluate(scope, expression.callee), (callee) => constructValue(flow, invocation, callee));
      return;
    }
    case "superConstruct":
      evaluateSuperConstruct(scope, expression);
      flow.add(result, Kind.undefined);
      return;
    case "superMember":
      flow.each(evaluate(scope, expression.self), (self) => flow.each(resolveSuper(scope, expression, self), result));
      return;
    case "nameMethod":
      nameMethod(scope, expression);
      flow.add(result, Kind.undefined);
      return;
    case "revive":
      evaluateRevive(scope, expression, result);
      return;
    case "object":
      evaluateObject(scope, expression, result);
      return;
    case "array":
      evaluateArray(scope, expression, result);
      return;
    case "closure":
      flow.add(result, functionSite(flow, expression.callable));
      return;
    case "binary":
      combine(
        scope,
        placeOf(scope, expression),
        expression.operator,
        evaluate(scope, expression.left),
        evaluate(scope, expression.right),
        result,
      );
      return;
    case "comparison":
      evaluateComparison(scope, expression, result);
      return;
    case "logical":
      evaluateLogical(scope, expression, result);
      return;
    case "unary":
      evaluateUnary(scope, expression, result);
      return;
    case "conditional":
      evaluateConditional(scope, expression, result);
      return;
    case "assign":
      evaluateAssign(scope, expression, result);
      return;
    case "update":
      evaluateUpdate(scope, expression, result);
      return;
    case "template":
      for (const part of expression.parts) {
        const cell = evaluate(scope, part);
        flow.admitAsText(cell);
        convertToPrimitive(flow, placeOf(scope, part), cell);
      }
      flow.add(result, Kind.string);
      return;
    case "instanceOf":
      evaluateInstanceOf(scope, expression);
      flow.addKinds(result, Kind.boolean);
      return;
    case "has":
      evaluateHas(scope, expression);
      flow.addKinds(result, Kind.boolean);
      return;
    case "hasPrivate":
      evaluate(scope, expression.object);
      flow.addKinds(result, Kind.boolean);
      return;
    case "delete":
      evaluateDelete(scope, expression.target);
      flow.addKinds(result, Kind.boolean);
      return;
    case "sequence":
      walk(scope, expression.statements, (after) => flow.pass(evaluate(after, expression.value), result));
      return;
    case "await":
      awaitInto(flow, placeOf(scope, expression), evaluate(scope, expression.value), result);
      return;
    case "yield":
      evaluateYield(scope, expression.value, result);
      return;
    case "returnedValue":
      flow.each(typeArgument(generatorOf(scope), "Sent"), result);
      return;
    case "take":
    case "keysIn":
    case "iterator":
      evaluateIteration(scope, expression, result);
      return;
    case "verbatim":
      evaluateVerbatim(scope, expression, result);
      return;
    case "native":
      evaluateNative(scope, expression, result);
      return;
    case "refused":
      flow.report(expression.diagnostic);
      return;
  }
}

function evaluateGlobal(scope: Scope, expression: Expression & { kind: "global" }, result: Cell): void {
  const { flow, owner } = scope;
  const { name, origin } = expression;
  const seesRuntime = expression.isImplied || owner.module.isPortableLibrary || flow.program.seesRuntime;
  const isHidden = name === "TypedArray" || (name === "Runtime" && !seesRuntime);
  const global = isHidden ? undefined : libraryGlobal(name);
  if (!global) flow.report(globalNotPortable(origin, name));
  else if (global.kind === "class") flow.add(result, libraryClassSite(flow, name));
  else
    libraryMemberValue(
      flow,
      placeOf(scope, expression),
      { member: global, owner: undefined, name, takesReceiver: false },
      result,
    );
}

function evaluateInstanceOf(scope: Scope, test: Expression & { kind: "instanceOf" }): void {
  const tested = evaluate(scope, test.value);
  noteTested(scope, tested, Kind.any);
  scope.flow.each(evaluate(scope, test.class), (judge) =>
    callByName(scope.flow, placeOf(scope, test), judge, HAS_INSTANCE_KEY, [tested]),
  );
}

function evaluateHas(scope: Scope, { key, object }: Expression & { kind: "has" }): void {
  const { flow } = scope;
  convertToPrimitive(flow, placeOf(scope, key), evaluate(scope, key));
  flow.each(evaluate(scope, object), (value) => {
    if (!isSite(value)) return;
    for (const name of key.kind === "constant" ? [String(key.value)] : prototypeKeys(value))
      noteByName(flow, value, name);
  });
}

function generatorOf({ flow, owner }: Scope): LibrarySite {
  const { wrapper } = callableInfo(flow, owner);
  if (!wrapper) throw new Error("a yield outside a generator");
  return wrapper;
}

function evaluateYield(scope: Scope, value: Expression, result: Cell): void {
  const { flow } = scope;
  const wrapper = generatorOf(scope);
  const yielded = evaluate(scope, value);
  flow.admitStored(yielded);
  flow.each(yielded, typeArgument(wrapper, "T"));
  flow.each(typeArgument(wrapper, "Sent"), result);
}

function evaluateIteration(
  scope: Scope,
  expression: Expression & { kind: "take" | "keysIn" | "iterator" },
  result: Cell,
): void {
  const { flow } = scope;
  const place = placeOf(scope, expression);
  const site = librarySite(
    expression.kind === "take"
      ? "Array"
      : expression.kind === "iterator" && expression.isAsync
        ? "AsyncIterator"
        : "Iterator",
  );
  const elements = typeArgument(site, "T");
  flow.add(result, site);
  if (expression.kind === "keysIn") {
    flow.admitUnchecked(evaluate(scope, expression.object));
    flow.add(elements, Kind.string);
  } else if (expression.kind === "take")
    iterateInto(flow, place, evaluate(scope, expression.iterable), elements, { isPattern: true });
  else {
    site.handsOnSteps = true;
    const delegation = { sent: typeArgument(site, "Sent"), returned: typeArgument(site, "Returned") };
    iterateInto(flow, place, evaluate(scope, expression.iterable), elements, {
      isAsync: expression.isAsync,
      delegation,
    });
  }
}
