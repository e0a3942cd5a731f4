import type { Callable, Variable as CoreVariable } from "../core/declarations.ts";
import type * as core from "../core/expressions.ts";
import { type Cell, isSite } from "../flow/cells.ts";
import { superResolution } from "../flow/classes.ts";
import { resolveMember } from "../flow/members.ts";
import { isCallable } from "../flow/sites.ts";
import { nameOfKey } from "../keys.ts";
import { Kind } from "../kinds.ts";
import type { Expression } from "../typed/expressions.ts";
import { Arrays, Functions, PLAIN_LOG } from "../typed/runtime.ts";
import type { Statement } from "../typed/statements.ts";
import { ARRAY, DYNAMIC, FUNCTION } from "../typed/types.ts";
import { type Arguments, arrayOf, match, needsStatements, passTo, selectArguments } from "./arguments.ts";
import { inlineArrayCallback, inlineArrayFrom } from "./array-callbacks.ts";
import type { Context } from "./context.ts";
import { bare, convert, hold, isNullish, isSubtype, type Operand, operand, perform } from "./conversions.ts";
import { readElement, selectParts } from "./elements.ts";
import { select, selectEffects } from "./expressions.ts";
import { callLibraryClass, callLibraryMember } from "./library-calls.ts";
import { castTo, heldReceiver, planMember, type Receiver, readMember, receiverOf } from "./members.ts";
import { after, call, choose, closure, constant, giveBack, local, never, newRoutine } from "./nodes.ts";
import { staticFunctionOf } from "./signatures.ts";
import { deadZoneCheck, readVariable } from "./variables.ts";

export function selectCall(context: Context, node: core.Call): Expression {
  const { callee } = node;
  const given = (): Arguments => selectArguments(context, node.arguments);
  const callees = context.flow.of(callee);
  if (context.flow.plainLogs.has(node)) return perform(PLAIN_LOG, ...given().leading.map(({ code }) => code));
  if (callee.kind === "member")
    return inlineArrayCallback(context, node) ?? inlineArrayFrom(context, node) ?? callMember(context, callee, given);
  if (callee.kind === "superMember") return selectSuper(context, callee, given());
  if (callee.kind === "element") {
    const before: Statement[] = [];
    const [object, index] = selectParts(context, callee);
    const self = usesThis(callees) ? hold(before, "receiver", object) : undefined;
    const found = operand(readElement(context, self ?? object, index, callees), callees);
    return after(before, callValue(found, self, given(), "the element"));
  }
  if (callee.kind === "read" && staticFunctionOf(callee.variable))
    return callVariable(context, callee.variable, given());
  const [only, other] = callees.values;
  if (only !== undefined && isSite(only) && other === undefined) {
    const effects = (): Statement[] =>
      callee.kind === "global" || callee.kind === "read" ? [] : selectEffects(context, callee);
    if (only.kind === "libraryClass") return after(effects(), callLibraryClass(context, only.name, "call", given()));
    if (only.kind === "libraryFunction" && !only.takesReceiver)
      return after(effects(), callLibraryMember(context, only.member, given(), undefined));
    if (only.kind === "function" && callee.kind === "global") return callFunction(context, only.callable, given());
  }
  return callValue(
    select(context, callee),
    undefined,
    given(),
    callee.kind === "read" ? callee.variable.name : "the value",
  );
}

export function callVariable(context: Context, variable: CoreVariable, given: Arguments): Expression {
  const callable = staticFunctionOf(variable);
  if (!context.flow.usedVariables.has(variable)) return never(DYNAMIC);
  return callable
    ? after(deadZoneCheck(context, variable), callFunction(context, callable, given))
    : callValue(bare(readVariable(context, variable)), undefined, given, variable.name);
}

export function callFunction({ signatures }: Context, callable: Callable, given: Arguments): Expression {
  const routine = signatures.routines.get(callable);
  if (!routine) return never(DYNAMIC);
  return passTo(
    routine.parameters.map(({ type }) => type),
    callable.rest !== undefined,
    given,
    (values) => call(routine, values),
  );
}

export function callMethod(
  context: Context,
  receiver: Receiver,
  callable: Callable,
  given: Arguments,
  isSuper = false,
): Expression {
  const own = context.signatures.routines.get(callable);
  if (own?.role === "static") {
    return callable.self
      ? callFunction(context, callable, { ...given, leading: [receiver.value(), ...given.leading] })
      : after(receiver.effects(), callFunction(context, callable, given));
  }
  const object = receiver.value();
  const root = context.signatures.roots.get(callable);
  const routine =
    isSuper || (own?.owner && isSubtype(object.code.type, { kind: "class", declaration: own.owner })) ? own : root;
  if (!routine?.owner) return never(DYNAMIC);
  const { owner, parameters } = routine;
  const hasRest = callable.rest !== undefined;
  const before: Statement[] = [];
  const held =
    !isSuper && needsStatements(given, parameters.length - Number(hasRest), hasRest)
      ? hold(before, "receiver", object)
      : object;
  const make = (values: Expression[]): Expression => ({
    kind: "methodCall",
    type: routine.result,
    object: castTo(held.code, owner),
    routine,
    arguments: values,
    isSuper,
  });
  return passTo(
    parameters.map(({ type }) => type),
    hasRest,
    given,
    make,
    before,
  );
}

function usesThis({ values }: Cell): boolean {
  return values.some(
    (value) =>
      isSite(value) &&
      (value.kind === "function"
        ? value.callable.self !== undefined
        : value.kind === "libraryFunction" && value.takesReceiver),
  );
}

function callMember(context: Context, callee: core.Member, given: () => Arguments): Expression {
  const { key } = callee;
  const found = context.flow.of(callee);
  const receiver = receiverOf(context, callee.object, key);
  const plan = planMember(context, receiver.known, key, "read", found.has(Kind.undefined));
  if (plan.kind === "method" && plan.callable.role === "method")
    return callMethod(context, receiver, plan.callable, given());
  if (plan.kind === "library" && plan.member.kind !== "accessor" && plan.member.kind !== "constant") {
    if (plan.isStatic) return after(receiver.effects(), callLibraryMember(context, plan.member, given(), undefined));
    return callLibraryMember(context, plan.member, given(), { owner: plan.owner, value: receiver.value() });
  }
  if (receiver.known.values.some((value) => resolveMember(value, key).kind === "functionMethod"))
    return callFunctionMethod(context, receiver.value(), key, given());
  const before: Statement[] = [];
  const self = usesThis(found) ? hold(before, "receiver", receiver.value()) : undefined;
  const value = readMember(context, self ? heldReceiver(self) : receiver, key, found.has(Kind.undefined));
  return after(before, callValue(operand(value, found), self, given(), nameOfKey(key)));
}

export function asFunction({ code, kinds, values }: Operand, name: string): Expression {
  const isCertain =
    kinds === Kind.object && values.length > 0 && values.every((value) => isSite(value) && isCallable(value));
  return isCertain || isSubtype(code.type, FUNCTION)
    ? convert(code, FUNCTION)
    : perform(Functions.callable, code, constant(name));
}

export function callValue(callee: Operand, self: Operand | undefined, given: Arguments, name: string): Expression {
  const target = asFunction(callee, name);
  if (given.trailing) return perform(Functions.apply, target, self?.code ?? constant(undefined), arrayOf(given));
  const values = given.leading.map(({ code }) => code);
  return self ? perform(Functions.callWith, target, self.code, ...values) : perform(Functions.call, target, ...values);
}

function callFunctionMethod(context: Context, callee: Operand, key: string, given: Arguments): Expression {
  const before: Statement[] = [];
  const target = hold(before, "target", bare(asFunction(callee, key)));
  const { values, rest } = match(given, key === "apply" ? 2 : 1, key !== "apply", before);
  const [self = bare(constant(undefined)), list] = values;
  if (key === "call" && !given.trailing)
    return after(before, callValue(target, self, { leading: given.leading.slice(1) }, key));
  if (key === "call")
    return after(before, perform(Functions.apply, target.code, self.code, rest ?? arrayOf({ leading: [] })));
  const heldSelf = hold(before, "receiver", self).code;
  if (key === "apply") {
    const held = list && hold(before, "list", list);
    const spread = held && arrayOf({ leading: [], trailing: [{ kind: "spread", value: held }] });
    const none = arrayOf({ leading: [] });
    return after(
      before,
      perform(
        Functions.apply,
        target.code,
        heldSelf,
        held && spread ? choose(isNullish(held, Kind.nullish), none, spread) : none,
      ),
    );
  }
  const later = { name: "later", type: ARRAY };
  const hasEarly = given.trailing !== undefined || given.leading.length > 1;
  const early = hasEarly && rest ? hold(before, "early", bare(rest)).code : undefined;
  const all = early
    ? perform(Arrays.withElementsOf, perform(Arrays.withElementsOf, arrayOf({ leading: [] }), early), local(later))
    : local(later);
  const body = [giveBack(perform(Functions.apply, target.code, heldSelf, all))];
  return after(
    before,
    closure(newRoutine("bound", context.module, { role: "closure", rest: later, result: DYNAMIC, body })),
  );
}

/** `super.key(…)`, or without arguments `super.key`. */
export function selectSuper(context: Context, member: core.SuperMember, given: Arguments | undefined): Expression {
  const resolution = superResolution(context.flow, member);
  const self = select(context, member.self);
  if (resolution.kind === "method") {
    const { callable } = resolution.method;
    if (callable.role === "method" && given) return callMethod(context, heldReceiver(self), callable, given, true);
    if (callable.role === "getter") {
      const value = callMethod(context, heldReceiver(self), callable, { leading: [] }, true);
      return given ? callValue(bare(value), self, given, nameOfKey(member.key)) : value;
    }
  }
  if (resolution.kind === "library" && given)
    return callLibraryMember(context, resolution.member, given, { owner: resolution.owner, value: self });
  if (resolution.kind === "undeclared" && !given) return constant(undefined);
  return resolution.kind === "field" && !given
    ? readMember(context, heldReceiver({ ...self, values: [resolution.field.owner.value] }), member.key, false)
    : never(DYNAMIC);
}
