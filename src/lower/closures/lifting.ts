/**
 * A closure that is only ever called by name needs no object, no boxed arguments and, in Swift, often no `throws`.
 * It becomes a function that takes what it captured. Captured variables that change move into an object first.
 *
 *   const scaled = (x) => x * factor; scaled(2)   →   function scaled(x, factor) { return x * factor; }  scaled(2, factor)
 */
import type { Routine, Variable } from "../../ir/typed/declarations.ts";
import type { Expression, RuntimeCall } from "../../ir/typed/expressions.ts";
import { rewriteBlock } from "../../ir/typed/rewriting.ts";
import { visitBlock } from "../../ir/typed/traversal.ts";
import { DYNAMIC, isSameType, type Type } from "../../ir/typed/types.ts";
import { canComplete } from "../jumps.ts";
import { convert, derivedRoutine, evaluate, local, sequence, UNDEFINED } from "../nodes.ts";
import { substituting } from "../usage.ts";
import { type Candidate, calleeOf, liftableClosures } from "./direct-calls.ts";

/** Adds to the routine's module. */
export function liftClosures(routine: Routine): void {
  const candidates = liftableClosures(routine);
  if (candidates.size === 0) return;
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
  const { functions } = routine.module;
  functions.splice(
    functions.indexOf(routine) + 1 || functions.length,
    0,
    ...[...liftings.values()].map(({ lifted }) => lifted),
  );
}

/** Selection ends each closure with `return undefined`, which would make its result look dynamic. */
export function dropUnreachedReturn(closure: Routine): void {
  const before = closure.body?.slice(0, -1) ?? [];
  if (closure.body?.at(-1)?.kind === "return" && !canComplete(before)) closure.body = before;
}

function unboxed(value: Expression): Expression {
  return value.kind === "convert" && value.type.kind === "dynamic" ? value.value : value;
}

/** The one type that all its results have before they are boxed. */
export function resultOf(closure: Routine, ownName?: Variable): Type {
  const types: Type[] = [];
  visitBlock(closure.body ?? [], {
    statement: (statement) => {
      const value = statement.kind === "return" && statement.value;
      if (value && (ownName === undefined || calleeOf(value) !== ownName)) types.push(unboxed(value).type);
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
    result: resultOf(closure, declaration.variable),
  };
}

export function directCall(original: RuntimeCall, routine: Routine, captures: readonly Variable[]): Expression {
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

export function moveBody({ closure, captures }: Pick<Candidate, "closure" | "captures">, lifted: Routine): void {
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
}
