/**
 * A variable that lasts from one state to another is declared outside the coroutine's closure, so there is only one.
 * If a loop declares it and a closure captures it, each turn needs its own: the closure then captures a copy, and if
 * the variable changes, what is copied is a cell that each turn makes anew.
 *
 *   while (…) { let n = 0; yield () => n++; n++; }   →   n = [0]; const nCopy = n; yield () => nCopy[0]++; n[0]++;
 */
import type { Variable } from "../../ir/typed/declarations.ts";
import type { Expression } from "../../ir/typed/expressions.ts";
import { type Rewriter, rewriteBlock, rewriteExpression } from "../../ir/typed/rewriting.ts";
import { Elements } from "../../ir/typed/runtime.ts";
import type { Block } from "../../ir/typed/traversal.ts";
import { ARRAY, DYNAMIC, NUMBER } from "../../ir/typed/types.ts";
import {
  constant,
  convert,
  declare,
  evaluate,
  initialization,
  local,
  runtimeCall,
  sequence,
  UNDEFINED,
} from "../nodes.ts";
import { assignedValue } from "../sequencing.ts";
import { substituting, usagesIn, variableOf } from "../usage.ts";
import type { States } from "./states.ts";

export interface Hoisted {
  readonly declarations: Block;
  /** One for each state. */
  readonly bodies: readonly Block[];
}

export function hoistLastingVariables({ states, repeated }: States): Hoisted {
  const usages = usagesIn(states.flatMap((state) => state.body));
  const lasting = new Set<Variable>();
  for (const state of states) {
    for (const [variable, { isDeclared }] of usagesIn(state.body)) {
      if (!isDeclared && usages.get(variable)?.isDeclared) lasting.add(variable);
    }
  }
  const fresh = [...lasting].filter((variable) => repeated.has(variable) && usages.get(variable)?.isCaptured);
  const changing = fresh.filter((variable) => usages.get(variable)?.assignments !== 0);
  const cells = new Map(
    changing.map((variable): [Variable, Variable] => [variable, { name: variable.name, type: ARRAY }]),
  );
  const held = (variable: Variable): Variable => cells.get(variable) ?? variable;
  const outside = new Set([...lasting].map(held));
  const copied = new Set(fresh.map(held));
  const hoisting: Rewriter = {
    statement: (statement) =>
      statement.kind === "declare" && outside.has(statement.variable) ? initialization(statement) : statement,
    expression: (expression) =>
      expression.kind === "closure" && copied.size > 0 ? capturingCopies(expression, copied) : expression,
  };
  const cellular = inCells(cells);
  return {
    declarations: [...outside].map((variable) => declare(variable)),
    bodies: states.map((state) => rewriteBlock(rewriteBlock(state.body, cellular), hoisting)),
  };
}

function inCells(cells: ReadonlyMap<Variable, Variable>): Rewriter {
  const first = constant(0, NUMBER);
  return {
    entersClosures: true,
    statement: (statement) => {
      const cell = statement.kind === "declare" && cells.get(statement.variable);
      if (!cell) return statement;
      const value = statement.value.kind === "unset" ? UNDEFINED : convert(statement.value, DYNAMIC);
      return { ...statement, variable: cell, value: { kind: "array", type: ARRAY, elements: [value] } };
    },
    expression: (expression) => {
      const variable = variableOf(expression);
      const cell = variable && cells.get(variable);
      if (!cell) return expression;
      const read = convert(runtimeCall(Elements.get, local(cell), first), variable.type);
      if (expression.kind !== "assign" && expression.kind !== "update") return read;
      return runtimeCall(Elements.set, local(cell), first, convert(assignedValue(expression, read), DYNAMIC));
    },
  };
}

function capturingCopies(closure: Expression, copied: ReadonlySet<Variable>): Expression {
  const captured = [...usagesIn([evaluate(closure)]).keys()].filter((variable) => copied.has(variable));
  const copies = new Map(
    captured.map((variable) => [variable, local({ name: `${variable.name}Copy`, type: variable.type })]),
  );
  return sequence(
    [...copies].map(([variable, copy]) => declare(copy.variable, local(variable))),
    rewriteExpression(
      closure,
      substituting((variable) => copies.get(variable)),
    ),
  );
}
