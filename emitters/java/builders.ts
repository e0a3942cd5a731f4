/**
 * JavaScript appends to a string in constant time, where Java copies it. So a local that a loop only appends to is a
 * `StringBuilder`.
 *
 *   let text = ""; for (…) text += word; return text;
 *   →   StringBuilder text = new StringBuilder(); for (…) text.append(word); return text.toString();
 */
import type { Routine, Variable } from "../../src/ir/typed/declarations.ts";
import type { Assign, Expression } from "../../src/ir/typed/expressions.ts";
import type { Statement } from "../../src/ir/typed/statements.ts";
import { type Block, blocksOf, expressionsOf, visitExpression, withClosures } from "../../src/ir/typed/traversal.ts";
import { STRING } from "../../src/ir/typed/types.ts";

/** Those of a routine and of its closures. */
export function findBuilders(root: Routine): Set<Variable> {
  const appendedInLoop = new Set<Variable>();
  const unfit = new Set<Variable>();
  for (const routine of withClosures(root)) {
    /** How many loops are around each declaration. A captured variable or a parameter has no entry. */
    const depths = new Map<Variable, number>();

    const scanExpression = (expression: Expression, depth: number, isRepeated: boolean): void =>
      visitExpression(expression, {
        expression: (node) => {
          const variable = variableOf(node);
          if (variable === undefined) return true;
          const declaredAt = depths.get(variable);
          const isInLoop = depth > (declaredAt ?? 0);
          if (declaredAt === undefined || (node.kind === "local" && isInLoop && isRepeated)) unfit.add(variable);
          if (node.kind !== "assign") return false;
          const appended = appendedBy(node);
          if (appended && isInLoop) appendedInLoop.add(variable);
          scanExpression(appended ?? node.value, depth, isRepeated);
          return false;
        },
      });

    const scanBlock = (block: Block, depth: number): void => {
      for (const statement of block) {
        if (statement.kind === "declare") depths.set(statement.variable, depth);
        for (const expression of expressionsOf(statement)) {
          scanExpression(expression, statement.kind === "loop" ? depth + 1 : depth, !leavesRoutine(statement));
        }
        const isLoop = statement.kind === "loop" || statement.kind === "forEach";
        for (const inner of blocksOf(statement)) scanBlock(inner, isLoop ? depth + 1 : depth);
        if (statement.kind === "loop") for (const { variable } of statement.initializers) unfit.add(variable);
      }
    };
    scanBlock(routine.body ?? [], 0);
  }
  return new Set([...appendedInLoop].filter((variable) => variable.type.kind === "string" && !unfit.has(variable)));
}

/** What `text += x` or `text = text + x` adds. */
export function appendedBy({ target, operator, value }: Assign): Expression | undefined {
  if (operator === "+") return value;
  if (target.kind !== "local" || value.kind !== "concatenate") return undefined;
  const [first, ...parts] = value.parts;
  if (first?.kind !== "local" || first.variable !== target.variable) return undefined;
  return parts.length === 1 ? parts[0] : { kind: "concatenate", type: STRING, parts };
}

/** The variable in `text.length`, which a builder answers without a copy. */
export function measuredBy(expression: Expression): Variable | undefined {
  if (expression.kind !== "runtimeCall") return undefined;
  const {
    operation,
    arguments: [text],
  } = expression;
  return operation.owner === "JsStrings" && operation.name === "length" && text?.kind === "local"
    ? text.variable
    : undefined;
}

/** The variable that an expression reads, measures or assigns. */
function variableOf(expression: Expression): Variable | undefined {
  const named = expression.kind === "assign" ? expression.target : expression;
  return named.kind === "local" ? named.variable : measuredBy(named);
}

function leavesRoutine({ kind }: Statement): boolean {
  return kind === "return" || kind === "throw";
}
