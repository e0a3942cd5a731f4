/**
 * Compilers recurse on nesting, and so do the other passes. This one comes first, and unrolls long chains with loops.
 *
 *   a + b + … + z                       →   const partial = a + b + …; partial + … + z
 *   if (a) f(); else if (b) g(); else …   →   chain: { if (a) { f(); break chain; } if (b) { g(); break chain; } … }
 */
import type { Routine, Variable } from "../../ir/typed/declarations.ts";
import type { Expression } from "../../ir/typed/expressions.ts";
import { mapBlocks, mapExpressions, mapOperands, mapStatements } from "../../ir/typed/rewriting.ts";
import type { If, Label, Statement } from "../../ir/typed/statements.ts";
import { type Block, operandsOf } from "../../ir/typed/traversal.ts";
import { assign, branch, breakTo, declare, local, replacing, sequence, temporary, withOperands } from "../nodes.ts";

const LONGEST_OPERAND_CHAIN = 40;
const LONGEST_BRANCH_CHAIN = 100;

export function unrollChains(routine: Routine): void {
  routine.body &&= unrollBlock(routine.body);
}

function unrollBlock(block: Block): Block {
  return mapStatements(block, (statement) => {
    const chain = statement.kind === "if" ? elseIfChain(statement) : [];
    if (chain.length <= LONGEST_BRANCH_CHAIN) return mapBlocks(mapExpressions(statement, unroll), unrollBlock);
    return replacing(statement, [firstThatHolds(chain, chain.at(-1)?.whenFalse ?? [])]);
  });
}

function elseIfChain(first: If): If[] {
  const chain = [first];
  for (const { whenFalse } of chain)
    if (whenFalse.length === 1 && whenFalse[0]?.kind === "if") chain.push(whenFalse[0]);
  return chain;
}

function firstThatHolds(cases: readonly Pick<If, "condition" | "whenTrue">[], otherwise: Block): Statement {
  const label: Label = { name: "chain" };
  const tests = cases.map(({ condition, whenTrue }) => branch(condition, [...whenTrue, breakTo(label)]));
  return { kind: "block", label, body: unrollBlock([...tests, ...otherwise]) };
}

function unroll(expression: Expression): Expression {
  switch (expression.kind) {
    case "closure":
      unrollChains(expression.routine);
      return expression;
    case "coroutine":
      return { ...expression, body: unrollBlock(expression.body) };
    case "sequence":
      return { ...expression, statements: unrollBlock(expression.statements), value: unroll(expression.value) };
    case "conditional":
      return unrollConditionals(expression);
    default:
      return unrollFirstOperands(expression);
  }
}

function unrollConditionals(first: Extract<Expression, { kind: "conditional" }>): Expression {
  const chain = [first];
  for (const { whenFalse } of chain) if (whenFalse.kind === "conditional") chain.push(whenFalse);
  if (chain.length <= LONGEST_OPERAND_CHAIN) return mapOperands(first, unroll);
  const result = local(temporary("result", first.type));
  const cases = chain.map(({ condition, whenTrue }) => ({ condition, whenTrue: [assign(result, whenTrue)] }));
  const otherwise = assign(result, chain.at(-1)?.whenFalse ?? first);
  return sequence([declare(result.variable), firstThatHolds(cases, [otherwise])], result);
}

/** The first operand runs before all else, so it can always be worked out ahead. */
function unrollFirstOperands(outermost: Expression): Expression {
  const chain: Expression[] = [];
  let innermost = outermost;
  for (let [first] = operandsOf(innermost); first && isLink(innermost); [first] = operandsOf(innermost)) {
    chain.push(innermost);
    innermost = first;
  }
  if (chain.length === 0) return mapOperands(outermost, unroll);
  const steps: Statement[] = [];
  let value = unroll(innermost);
  for (const [index, link] of chain.reverse().entries()) {
    if (index > 0 && index % LONGEST_OPERAND_CHAIN === 0) {
      const partial: Variable = { name: "partial", type: value.type };
      steps.push(declare(partial, value));
      value = local(partial);
    }
    value = withOperands(link, [value, ...operandsOf(link).slice(1).map(unroll)]);
  }
  return sequence(steps, value);
}

function isLink({ kind }: Expression): boolean {
  return kind !== "sequence" && kind !== "conditional" && kind !== "assign";
}
