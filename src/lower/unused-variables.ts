/**
 * swiftc warns of a variable that is never read, and refuses to assign one to itself.
 *
 *   let n = f(); n = g(); n++; x = x;   →   f(); g();
 */
import type { Routine, Variable } from "../ir/typed/declarations.ts";
import type { Expression } from "../ir/typed/expressions.ts";
import { rewriteBlock } from "../ir/typed/rewriting.ts";
import type { Loop, Statement } from "../ir/typed/statements.ts";
import { type Block, visitBlock, visitExpression } from "../ir/typed/traversal.ts";
import { effectsOf, hasEffects, isSamePlace } from "./effects.ts";
import { turnOf } from "./jumps.ts";
import { evaluate, replacing } from "./nodes.ts";
import { type Usages, usagesOf, variableOf } from "./usage.ts";

/** Takes sequenced code. Says whether anything went. */
export function removeUnusedVariables(routine: Routine): boolean {
  const unread = unreadVariables(routine.body ?? [], usagesOf(routine));
  let hasChanged = false;
  const remainsOf = (statement: Statement): Block => {
    const store = storeOf(statement);
    const isNeedless = store ? unread.has(store.variable) : false;
    if (!isNeedless && !(statement.kind === "evaluate" && isSelfAssignment(statement.value))) return [statement];
    hasChanged = true;
    return replacing(statement, isNeedless && store?.value ? effectsOf(store.value) : []);
  };
  routine.body &&= rewriteBlock(routine.body, {
    entersClosures: true,
    statement: (statement) => {
      if (statement.kind === "loop") return withHead(statement, remainsOf);
      if (statement.kind === "try" && statement.handler?.variable && unread.has(statement.handler.variable)) {
        return { ...statement, handler: { ...statement.handler, variable: undefined } };
      }
      return remainsOf(statement);
    },
  });
  return hasChanged;
}

/** The variable that a statement sets, and the expression that it runs to do so. */
function storeOf(statement: Statement): { variable: Variable; value: Expression | undefined } | undefined {
  if (statement.kind === "declare") return statement;
  if (statement.kind !== "evaluate" || statement.value.kind === "local") return undefined;
  const variable = variableOf(statement.value);
  return variable && { variable, value: statement.value.kind === "assign" ? statement.value.value : undefined };
}

/** Those too that are read only to compute one that is unread. */
function unreadVariables(body: Block, usages: Usages): ReadonlySet<Variable> {
  const unread = new Set([...usages].filter(([, usage]) => usage.reads === 0).map(([variable]) => variable));
  if (unread.size === 0) return unread;
  const sources = new Map<Variable, Expression[]>();
  visitBlock(body, {
    entersClosures: true,
    statement: (statement) => {
      const store = storeOf(statement);
      if (store?.value && !sources.get(store.variable)?.push(store.value)) sources.set(store.variable, [store.value]);
    },
  });
  for (const variable of unread) {
    for (const value of (sources.get(variable) ?? []).filter((source) => !hasEffects(source))) {
      visitExpression(value, {
        expression: (expression) => {
          const usage = expression.kind === "local" && usages.get(expression.variable);
          if (usage && --usage.reads === 0) unread.add(expression.variable);
        },
      });
    }
  }
  return unread;
}

function withHead(loop: Loop, remainsOf: (statement: Statement) => Block): Block {
  const setup = loop.initializers.flatMap(remainsOf);
  const steps = loop.updates.map(evaluate).flatMap(remainsOf);
  const initializers = setup.filter((statement) => statement.kind === "declare");
  const updates = steps.flatMap((step) => (step.kind === "evaluate" ? step.value : []));
  const stepped =
    updates.length === steps.length
      ? { ...loop, updates }
      : { ...loop, updates: [], body: [...turnOf(loop), ...steps] };
  if (initializers.length === setup.length) return [{ ...stepped, initializers }];
  return replacing(loop, [...setup, { ...stepped, initializers: [] }]);
}

function isSelfAssignment(expression: Expression): boolean {
  return expression.kind === "assign" && !expression.operator && isSamePlace(expression.target, expression.value);
}
