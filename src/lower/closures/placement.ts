/**
 * JavaScript hoists a function declaration above the variables that it uses, which would then all need declaring
 * ahead. Making a closure has no effect, so it can wait for them, though never past its own first use.
 *
 *   const f = () => n; const n = 1; f();   →   const n = 1; const f = () => n; f();
 */
import type { Routine, Variable } from "../../ir/typed/declarations.ts";
import type { Expression } from "../../ir/typed/expressions.ts";
import { rewriteBlock } from "../../ir/typed/rewriting.ts";
import { Functions } from "../../ir/typed/runtime.ts";
import type { Declare, Statement } from "../../ir/typed/statements.ts";
import type { Block } from "../../ir/typed/traversal.ts";
import { usagesIn } from "../usage.ts";

export function placeClosures(routine: Routine): void {
  routine.body &&= rewriteBlock(routine.body, { entersClosures: true, block: withClosuresSunk });
}

/** The routine of a closure, which may have been given a name. */
export function closureIn(value: Expression | undefined): Routine | undefined {
  if (value?.kind === "runtimeCall" && value.operation === Functions.named) return closureIn(value.arguments[0]);
  return value?.kind === "closure" ? value.routine : undefined;
}

function declaresClosure(statement: Statement): statement is Declare {
  return statement.kind === "declare" && closureIn(statement.value) !== undefined;
}

function withClosuresSunk(block: Block): Block {
  const declarations = block.filter(declaresClosure);
  if (declarations.length === 0) return block;
  const positions = new Map(
    block.flatMap((statement, index) => (statement.kind === "declare" ? [[statement.variable, index] as const] : [])),
  );
  const namedBy = (statement: Statement): Variable[] =>
    [...usagesIn([statement]).keys()].filter((variable) => positions.has(variable));
  const captures = new Map(declarations.map((declaration) => [declaration.variable, namedBy(declaration)]));
  const reachedFrom = (variables: readonly Variable[]): Set<Variable> => {
    const reached = new Set(variables);
    for (const variable of reached) for (const next of captures.get(variable) ?? []) reached.add(next);
    return reached;
  };

  const firstUses = new Map<Variable, number>();
  for (const [index, statement] of block.entries()) {
    if (declaresClosure(statement)) continue;
    const fresh = namedBy(statement).filter((variable) => !firstUses.has(variable));
    for (const variable of reachedFrom(fresh)) if (!firstUses.has(variable)) firstUses.set(variable, index);
  }

  const slots = block.map((statement): Statement[] => (declaresClosure(statement) ? [] : [statement]));
  for (const declaration of calleesFirst(declarations, captures)) {
    const { variable } = declaration;
    const limit = firstUses.get(variable) ?? block.length;
    const awaited = [...reachedFrom([variable])]
      .map((each) => positions.get(each) ?? 0)
      .filter((index) => index < limit);
    slots[awaited.reduce((a, b) => Math.max(a, b), positions.get(variable) ?? 0)]?.push(declaration);
  }
  return slots.flat();
}

function calleesFirst(
  declarations: readonly Declare[],
  captures: ReadonlyMap<Variable, readonly Variable[]>,
): Declare[] {
  const pending = new Map(declarations.map((declaration) => [declaration.variable, declaration]));
  const take = (variable: Variable): Declare[] => {
    const declaration = pending.get(variable);
    pending.delete(variable);
    return declaration ? [...(captures.get(variable) ?? []).flatMap(take), declaration] : [];
  };
  return declarations.flatMap(({ variable }) => take(variable));
}
