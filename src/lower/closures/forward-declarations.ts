/**
 * A JavaScript closure may name a variable that is declared later, or is just being declared. Elsewhere it may not.
 *
 *   const walk = () => walk();   →   let walk; walk = () => walk();
 */
import type { Routine, Variable } from "../../ir/typed/declarations.ts";
import { rewriteBlock } from "../../ir/typed/rewriting.ts";
import { type Block, visitBlock } from "../../ir/typed/traversal.ts";
import { declare, initialization, replacing } from "../nodes.ts";
import { variableOf } from "../usage.ts";

export function declareAhead(routine: Routine): void {
  const early = usedBeforeDeclaration(routine.body ?? []);
  if (early.size === 0) return;
  routine.body &&= rewriteBlock(routine.body, { entersClosures: true, block: (block) => declareFirst(block, early) });
}

export function usedBeforeDeclaration(body: Block): Set<Variable> {
  const used = new Set<Variable>();
  const early = new Set<Variable>();
  const visit = (block: Block): void =>
    visitBlock(block, {
      entersClosures: true,
      statement: (statement) => {
        if (statement.kind !== "declare") return true;
        visit([{ kind: "evaluate", value: statement.value }]);
        if (used.has(statement.variable)) early.add(statement.variable);
        return false;
      },
      expression: (expression) => {
        const variable = variableOf(expression);
        if (variable) used.add(variable);
      },
    });
  visit(body);
  return early;
}

/** Declares each of the block's own early variables just before the first statement that names it. */
function declareFirst(block: Block, early: ReadonlySet<Variable>): Block {
  const pending = new Set(
    block.flatMap((statement) =>
      statement.kind === "declare" && early.has(statement.variable) ? statement.variable : [],
    ),
  );
  if (pending.size === 0) return block;
  return block.flatMap((statement) => {
    const needed: Variable[] = [];
    visitBlock([statement], {
      entersClosures: true,
      expression: (expression) => {
        const variable = variableOf(expression);
        if (variable && pending.delete(variable)) needed.push(variable);
      },
    });
    const rest =
      statement.kind === "declare" && early.has(statement.variable) ? initialization(statement) : [statement];
    return replacing(statement, [...needed.map((variable) => declare(variable)), ...rest]);
  });
}
