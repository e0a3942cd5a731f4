/** How a routine, with the closures in it, uses its variables. */
import type { Routine, Variable } from "../ir/typed/declarations.ts";
import type { Expression, Target } from "../ir/typed/expressions.ts";
import type { Rewriter } from "../ir/typed/rewriting.ts";
import type { Statement } from "../ir/typed/statements.ts";
import { type Block, visitBlock } from "../ir/typed/traversal.ts";

export interface Usage {
  /** `x++` and `x += 1` as statements do not count. */
  reads: number;
  assignments: number;
  isCaptured: boolean;
  /** Whether the statements that were looked at declare it. */
  isDeclared: boolean;
}

/** In the order in which the variables are first named. */
export type Usages = ReadonlyMap<Variable, Usage>;

export function parametersOf(routine: Routine): Variable[] {
  return [routine.self, ...routine.parameters, routine.rest].filter((variable) => variable !== undefined);
}

export function variableDeclaredBy(statement: Statement): Variable | undefined {
  if (statement.kind === "declare" || statement.kind === "forEach") return statement.variable;
  return statement.kind === "try" ? statement.handler?.variable : undefined;
}

/** The variable that this node reads or assigns. */
export function variableOf(expression: Expression): Variable | undefined {
  const place = expression.kind === "assign" || expression.kind === "update" ? expression.target : expression;
  return place.kind === "local" ? place.variable : undefined;
}

export function usagesOf(routine: Routine): Usages {
  return usagesIn(routine.body ?? [], parametersOf(routine));
}

export function usagesIn(block: Block, parameters: readonly Variable[] = []): Usages {
  const usages = new Map<Variable, Usage & { depth: number; deepest: number }>();
  const usageOf = (variable: Variable, depth: number): Usage => {
    let usage = usages.get(variable);
    if (usage === undefined) {
      usage = { reads: 0, assignments: 0, isCaptured: false, isDeclared: false, depth: 0, deepest: 0 };
      usages.set(variable, usage);
    }
    usage.deepest = Math.max(usage.deepest, depth);
    return usage;
  };
  const noteDeclaration = (variable: Variable, depth: number): void => {
    Object.assign(usageOf(variable, depth), { isDeclared: true, depth });
  };
  const visit = (body: Block, depth: number): void =>
    visitBlock(body, {
      statement: (statement) => {
        const variable = variableDeclaredBy(statement);
        if (variable) noteDeclaration(variable, depth);
      },
      expression: (expression) => {
        if (expression.kind === "closure") {
          for (const parameter of parametersOf(expression.routine)) noteDeclaration(parameter, depth + 1);
          visit(expression.routine.body ?? [], depth + 1);
        }
        const variable = variableOf(expression);
        if (variable) usageOf(variable, depth)[expression.kind === "local" ? "reads" : "assignments"]++;
      },
    });
  for (const parameter of parameters) noteDeclaration(parameter, 0);
  visit(block, 0);
  for (const usage of usages.values()) usage.isCaptured = usage.deepest > usage.depth;
  return usages;
}

/** Whether a call could change the variable. */
export function isShared(usage: Usage | undefined): boolean {
  return usage?.isCaptured === true && usage.assignments > 0;
}

/** Puts a place of the same type where each variable is read or assigned. */
export function substituting(replacement: (variable: Variable) => Target | undefined): Rewriter {
  return {
    entersClosures: true,
    expression: (expression) => {
      const variable = variableOf(expression);
      const target = variable && replacement(variable);
      if (target === undefined) return expression;
      return expression.kind === "assign" || expression.kind === "update" ? { ...expression, target } : target;
    },
  };
}
