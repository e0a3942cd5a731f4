/** Tests whose outcome a value decides. They narrow variables that never change, and drop branches that nothing takes. */
import type { Class, Variable } from "../core/declarations.ts";
import type { Expression } from "../core/expressions.ts";
import { Kind, type Kinds, kindOf } from "../kinds.ts";
import { isSite, type Value } from "./cells.ts";
import type { Flow } from "./flow.ts";
import { isLibrary, portableVariable } from "./library-values.ts";
import { HAS_INSTANCE_KEY, isError, libraryClass, libraryClassName, libraryGlobal } from "./members.ts";
import { isCallable } from "./sites.ts";

export interface Test {
  readonly subject: Expression;
  /** `Kind.true`, `Kind.false` or both. */
  readonly outcome: (value: Value) => Kinds;
  /** The kinds that it looks for, even where the subject's type excludes them. */
  readonly looksFor: Kinds;
}

export interface Guard {
  readonly variable: Variable;
  readonly admits: (value: Value) => boolean;
  readonly outer: Guard | undefined;
}

const outcomeOf = (holds: boolean): Kinds => (holds ? Kind.true : Kind.false);

export function negate(outcome: Kinds): Kinds {
  return outcome === Kind.boolean ? outcome : outcome ^ Kind.boolean;
}

export function truthiness(value: Value): Kinds {
  if (isSite(value) || value === Kind.true || value === Kind.symbol) return Kind.true;
  return value & (Kind.nullish | Kind.false) ? Kind.false : Kind.boolean;
}

export function typeOfValue(value: Value): string {
  if (isSite(value)) {
    const library = value.kind === "libraryClass" ? libraryClass(value.name) : undefined;
    const isNamespace = library && !library.shim && !library.call && !library.construct;
    return isCallable(value) && !isNamespace ? "function" : "object";
  }
  if (value & Kind.nullish) return value === Kind.null ? "object" : "undefined";
  return libraryClassName(value).toLowerCase();
}

/** The class of the program, or the name of the built-in one, that an expression plainly names. */
export function namedClass(flow: Flow, expression: Expression): Class | string | undefined {
  if (expression.kind === "read") return judgesInstances(expression) ? undefined : classOf(expression.variable);
  const global = expression.kind === "global" ? libraryGlobal(expression.name) : undefined;
  if (global?.kind === "portable") return classOf(portableVariable(flow, global));
  return (global?.kind === "class" || global?.kind === "refused") && expression.kind === "global"
    ? expression.name
    : undefined;
}

/** Whether a class, or a parent of it, has a `Symbol.hasInstance`. */
function judgesInstances(expression: Expression | undefined): boolean {
  const declaration = expression?.kind === "read" ? classOf(expression.variable) : undefined;
  return (
    declaration !== undefined &&
    (declaration.methods.some(({ key }) => key === HAS_INSTANCE_KEY) || judgesInstances(declaration.parent))
  );
}

export function classOf({ declaration, isReassigned }: Variable): Class | undefined {
  return declaration?.kind === "defineClass" && !isReassigned ? declaration.declaration : undefined;
}

function instanceOutcome(value: Value, tested: Class | string): Kinds {
  if (!isSite(value)) return Kind.false;
  if (value.kind === "prototype") return Kind.boolean;
  if (typeof tested !== "string") {
    return outcomeOf(value.kind === "instance" && value.class.lineage().some((info) => info.declaration === tested));
  }
  if (tested === "Object") return Kind.boolean;
  if (value.kind === "instance" && value.class.collectionBase() === tested) return Kind.true;
  return outcomeOf(tested === "Error" ? isError(value) : libraryClassName(value) === tested);
}

export function testOf(flow: Flow, condition: Expression): Test | undefined {
  if (condition.kind === "instanceOf") {
    const tested = namedClass(flow, condition.class);
    return tested === undefined
      ? undefined
      : { subject: condition.value, outcome: (value) => instanceOutcome(value, tested), looksFor: Kind.any };
  }
  if (condition.kind === "call") {
    const { callee } = condition;
    const [subject, ...others] = condition.arguments;
    const isArrayTest =
      callee.kind === "member" &&
      callee.key === "isArray" &&
      callee.object.kind === "global" &&
      callee.object.name === "Array";
    if (!isArrayTest || !subject || subject.kind === "spread" || others.length > 0) return undefined;
    return { subject, outcome: (value) => outcomeOf(isLibrary(value, "Array")), looksFor: Kind.any };
  }
  if (condition.kind !== "comparison" || !/^[=!]==?$/.test(condition.operator)) return undefined;
  const { operator, left, right } = condition;
  const isLoose = operator.length === 2;
  const test = equalityTest(left, right, isLoose) ?? equalityTest(right, left, isLoose);
  return test && operator.startsWith("!") ? { ...test, outcome: (value) => negate(test.outcome(value)) } : test;
}

function equalityTest(subject: Expression, other: Expression, isLoose: boolean): Test | undefined {
  if (other.kind !== "constant") return undefined;
  if (subject.kind === "unary" && subject.operator === "typeof" && typeof other.value === "string") {
    const looksFor = other.value === "undefined" ? Kind.undefined : Kind.any;
    return { subject: subject.operand, outcome: (value) => outcomeOf(typeOfValue(value) === other.value), looksFor };
  }
  const kind = kindOf(other.value);
  if ((kind & Kind.nullish) === 0) return undefined;
  const equal = isLoose ? Kind.nullish : kind;
  return { subject, outcome: (value) => outcomeOf(!isSite(value) && (value & equal) !== 0), looksFor: equal };
}

/** The guards that hold once a condition has had an outcome. */
export function guardsAfter(
  flow: Flow,
  condition: Expression,
  outcome: Kinds,
  outer: Guard | undefined,
): Guard | undefined {
  if (condition.kind === "unary" && condition.operator === "!")
    return guardsAfter(flow, condition.operand, negate(outcome), outer);
  if (condition.kind === "logical" && condition.operator !== "??") {
    const { left, right } = condition;
    if ((condition.operator === "&&") === (outcome === Kind.true))
      return guardsAfter(flow, right, outcome, guardsAfter(flow, left, outcome, outer));
    return eitherGuard(
      guardsAfter(flow, left, outcome, undefined),
      guardsAfter(flow, right, outcome, undefined),
      outer,
    );
  }
  const { subject, outcome: outcomeFor } = testOf(flow, condition) ?? { subject: condition, outcome: truthiness };
  if (subject.kind !== "read" || subject.variable.isReassigned) return outer;
  return { variable: subject.variable, admits: (value) => (outcomeFor(value) & outcome) !== 0, outer };
}

function eitherGuard(first: Guard | undefined, second: Guard | undefined, outer: Guard | undefined): Guard | undefined {
  const left = first && admitsFor(first, first.variable);
  const right = first && admitsFor(second, first.variable);
  return first && left && right
    ? { variable: first.variable, admits: (value) => left(value) || right(value), outer }
    : outer;
}

export function admitsFor(innermost: Guard | undefined, variable: Variable): Guard["admits"] | undefined {
  const tests: Guard["admits"][] = [];
  for (let guard = innermost; guard; guard = guard.outer) if (guard.variable === variable) tests.push(guard.admits);
  return tests.length > 0 ? (value) => tests.every((admits) => admits(value)) : undefined;
}
