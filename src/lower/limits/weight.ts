/** A measure of size, in which a unit never takes more than about twelve bytes of a JVM method. */
import type { Expression } from "../../ir/typed/expressions.ts";
import type { Statement } from "../../ir/typed/statements.ts";
import { type Block, blocksOf, expressionsOf, operandsOf } from "../../ir/typed/traversal.ts";

/** A closure is a method of its own, but making it loads what it captures. */
const CLOSURE_WEIGHT = 4;
const CASE_WEIGHT = 4;

export function sum<Item>(items: readonly Item[], measure: (item: Item) => number): number {
  return items.reduce((total, item) => total + measure(item), 0);
}

export function expressionWeight(expression: Expression): number {
  return expression.kind === "closure" ? CLOSURE_WEIGHT : 1 + sum(operandsOf(expression), expressionWeight);
}

export function clauseWeight(clause: { readonly tests: readonly unknown[]; readonly body: Block }): number {
  return clause.tests.length * CASE_WEIGHT + blockWeight(clause.body);
}

export function statementWeight(statement: Statement): number {
  const own = 1 + sum(expressionsOf(statement), expressionWeight);
  if (statement.kind === "switch") return own + sum(statement.clauses, clauseWeight) + blockWeight(statement.otherwise);
  // javac copies a finalizer to each way out.
  const copies = statement.kind === "try" && statement.finalizer ? 2 + countJumps([statement]) : 0;
  const copied = statement.kind === "try" ? copies * blockWeight(statement.finalizer ?? []) : 0;
  return own + copied + sum(blocksOf(statement), blockWeight);
}

export function blockWeight(block: Block): number {
  return sum(block, statementWeight);
}

function countJumps(block: Block): number {
  return sum(block, (statement) =>
    statement.kind === "return" || "target" in statement ? 1 : sum(blocksOf(statement), countJumps),
  );
}

/** Runs of neighbours, each within `limit` unless it is a single item. */
export function runsWithin<Item>(items: readonly Item[], limit: number, measure: (item: Item) => number): Item[][] {
  const runs: Item[][] = [];
  let room = 0;
  for (const item of items) {
    const weight = measure(item);
    if (weight > room || runs.length === 0) {
      runs.push([]);
      room = limit;
    }
    runs.at(-1)?.push(item);
    room -= weight;
  }
  return runs;
}
