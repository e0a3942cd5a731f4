/**
 * A closure that is only ever called by name needs no object, no boxed arguments and, in Swift, often no `throws`.
 * It becomes a function that takes what it captured.
 *
 *   const scaled = (x) => x * factor; scaled(2)   →   function scaled(x, factor) { return x * factor; }  scaled(2, factor)
 */
import type { Routine, Variable } from "../ir/typed/declarations.ts";
import type { Expression, RuntimeCall } from "../ir/typed/expressions.ts";
import { Functions } from "../ir/typed/runtime.ts";
import type { Declare } from "../ir/typed/statements.ts";
import { rewriteBlock, visitBlock } from "../ir/typed/traversal.ts";
import { DYNAMIC, isSameType, type Type } from "../ir/typed/types.ts";
import { usedBeforeDeclaration } from "./forward-declarations.ts";
import { convert, derivedRoutine, evaluate, local, sequence, UNDEFINED } from "./nodes.ts";
import { substituting, type Usages, usagesOf } from "./usage.ts";

/** More would make its calls hard to read. */
const MOST_CAPTURES = 8;

interface Candidate {
  readonly declaration: Declare;
  readonly closure: Routine;
  readonly calls: RuntimeCall[];
  /** With those of the candidates that it calls. */
  captures: readonly Variable[];
}

type Candidates = Map<Variable, Candidate>;

/** Adds to the routine's module. */
export function liftClosures(routine: Routine): void {
  const candidates = calledClosures(routine);
  if (candidates.size === 0) return;
  keepThoseWithFixedCaptures(candidates, routine);
  const liftings = new Map(
    [...candidates].map(([variable, candidate]) => [variable, { candidate, lifted: functionFor(candidate, routine) }]),
  );
  routine.body &&= rewriteBlock(routine.body, {
    entersClosures: true,
    statement: (statement) => (statement.kind === "declare" && candidates.has(statement.variable) ? [] : statement),
    expression: (expression) => {
      const callee = calleeOf(expression);
      const lifting = callee && liftings.get(callee);
      return lifting && expression.kind === "runtimeCall"
        ? directCall(expression, lifting.lifted, lifting.candidate.captures)
        : expression;
    },
  });
  for (const { candidate, lifted } of liftings.values()) moveBody(candidate, lifted);
}

function calleeOf(expression: Expression): Variable | undefined {
  const [callee] =
    expression.kind === "runtimeCall" && expression.operation === Functions.call ? expression.arguments : [];
  return callee?.kind === "local" ? callee.variable : undefined;
}

/** Its name and length cannot be seen if it is only called. */
function closureIn(value: Expression | undefined): Routine | undefined {
  if (value?.kind === "runtimeCall" && value.operation === Functions.named) return closureIn(value.arguments[0]);
  return value?.kind === "closure" && !value.routine.self && !value.routine.rest ? value.routine : undefined;
}

function calledClosures(routine: Routine): Candidates {
  const candidates: Candidates = new Map();
  const calls: RuntimeCall[] = [];
  const initializers = new Set<Declare>();
  visitBlock(routine.body ?? [], {
    entersClosures: true,
    statement: (statement) => {
      if (statement.kind === "loop") for (const initializer of statement.initializers) initializers.add(initializer);
      const closure = statement.kind === "declare" && !initializers.has(statement) && closureIn(statement.value);
      if (closure) candidates.set(statement.variable, { declaration: statement, closure, calls: [], captures: [] });
    },
    expression: (expression) => {
      if (expression.kind === "runtimeCall" && calleeOf(expression)) calls.push(expression);
    },
  });
  if (candidates.size === 0) return candidates;
  for (const call of calls) {
    const callee = calleeOf(call);
    const candidate = callee && candidates.get(callee);
    if (candidate && suppliesParameters(call, candidate.closure)) candidate.calls.push(call);
  }
  const usages = usagesOf(routine);
  const isOnlyCalled = ([variable, { calls }]: [Variable, Candidate]): boolean => {
    const usage = usages.get(variable);
    return calls.length > 0 && usage?.reads === calls.length && usage.assignments === 0;
  };
  return new Map([...candidates].filter(isOnlyCalled));
}

function suppliesParameters(call: RuntimeCall, { parameters }: Routine): boolean {
  const count = call.arguments.length - 1;
  return count <= parameters.length && parameters.slice(count).every(({ type }) => type.kind === "dynamic");
}

/** A capture is passed by value at each call, so it must have its one value by then. */
function keepThoseWithFixedCaptures(candidates: Candidates, routine: Routine): void {
  const usages = usagesOf(routine);
  const early = usedBeforeDeclaration(routine.body ?? []);
  const inner = new Map([...candidates.values()].map((candidate) => [candidate, usagesOf(candidate.closure)]));
  const order = new Map([...usages.keys()].map((variable, index) => [variable, index]));
  const isFixedBefore = (capture: Variable, callee: Variable): boolean =>
    usages.get(capture)?.assignments === 0 &&
    !early.has(capture) &&
    (order.get(capture) ?? 0) < (order.get(callee) ?? 0);
  for (let count = Infinity; candidates.size < count; ) {
    count = candidates.size;
    for (const [variable, candidate] of candidates) {
      candidate.captures = capturesOf(candidate, candidates, inner);
      const areFixed = candidate.captures.every((capture) => isFixedBefore(capture, variable));
      if (!areFixed || candidate.captures.length > MOST_CAPTURES) candidates.delete(variable);
    }
  }
}

function capturesOf(first: Candidate, candidates: Candidates, inner: ReadonlyMap<Candidate, Usages>): Variable[] {
  const captures = new Set<Variable>();
  const reached = new Set([first]);
  for (const candidate of reached) {
    for (const [variable, { isDeclared }] of inner.get(candidate) ?? []) {
      const callee = candidates.get(variable);
      if (isDeclared) continue;
      if (callee) reached.add(callee);
      else if (!inner.get(first)?.get(variable)?.isDeclared) captures.add(variable);
    }
  }
  return [...captures];
}

function unboxed(value: Expression): Expression {
  return value.kind === "convert" && value.type.kind === "dynamic" ? value.value : value;
}

/** The one type that all its results have before they are boxed. */
function resultOf({ closure, declaration }: Candidate): Type {
  const types: Type[] = [];
  visitBlock(closure.body ?? [], {
    statement: (statement) => {
      const value = statement.kind === "return" && statement.value;
      if (value && calleeOf(value) !== declaration.variable) types.push(unboxed(value).type);
    },
  });
  const [first = closure.result] = types;
  return closure.result.kind === "dynamic" && types.every((type) => isSameType(type, first)) ? first : closure.result;
}

function functionFor(candidate: Candidate, outer: Routine): Routine {
  const { closure, declaration, captures } = candidate;
  const extra = captures.map((variable) => ({
    name: variable === outer.self ? "instance" : variable.name,
    type: variable.type,
  }));
  const { doc, leading } = declaration.comments ?? {};
  return {
    ...derivedRoutine(closure, "function", declaration.variable.name, []),
    comments: doc || leading ? { doc, leading } : closure.comments,
    parameters: [...closure.parameters, ...extra],
    result: resultOf(candidate),
  };
}

function directCall(original: RuntimeCall, routine: Routine, captures: readonly Variable[]): Expression {
  const own = routine.parameters.slice(0, routine.parameters.length - captures.length);
  const passed = own.map(({ type }, index) => convert(original.arguments[index + 1] ?? UNDEFINED, type));
  const call: Expression = {
    kind: "call",
    type: routine.result,
    routine,
    arguments: [...passed, ...captures.map(local)],
  };
  return call.type.kind === "void" ? sequence([evaluate(call)], UNDEFINED) : convert(call, DYNAMIC);
}

function moveBody({ closure, captures }: Candidate, lifted: Routine): void {
  const extra = lifted.parameters.slice(closure.parameters.length).map(local);
  const body = rewriteBlock(
    closure.body ?? [],
    substituting((variable) => extra[captures.indexOf(variable)]),
  );
  const unboxes = lifted.result !== closure.result && lifted.result.kind !== "dynamic";
  lifted.body = rewriteBlock(body, {
    statement: (statement) =>
      unboxes && statement.kind === "return" && statement.value
        ? { ...statement, value: unboxed(statement.value) }
        : statement,
  });
  lifted.module.functions.push(lifted);
}
