/** Checks what `lower` promises to printers. */
import type { Program, Routine, Variable } from "../../../src/ir/typed/declarations.ts";
import type { Expression } from "../../../src/ir/typed/expressions.ts";
import type { Statement } from "../../../src/ir/typed/statements.ts";
import {
  allRoutines,
  type Block,
  blocksOf,
  expressionsOf,
  operandsOf,
  visitBlock,
} from "../../../src/ir/typed/traversal.ts";
import { isSameType, type Type } from "../../../src/ir/typed/types.ts";
import { knownValue } from "../../../src/lower/constants.ts";
import { placeOf } from "../../../src/lower/effects.ts";
import type { Features } from "../../../src/lower/features.ts";
import { canComplete, jumpsTo } from "../../../src/lower/jumps.ts";
import { blockWeight } from "../../../src/lower/limits/weight.ts";
import { blockCanThrow } from "../../../src/lower/throws.ts";

export function brokenPromises(program: Program, features: Features): string[] {
  const broken = new Set<string>();
  for (const routine of allRoutines(program)) {
    const body = routine.body ?? [];
    const note = (faults: Record<string, unknown>): void => {
      for (const [fault, isThere] of Object.entries(faults)) if (isThere) broken.add(fault);
    };
    note({
      "runs off its end": routine.result.kind !== "void" && canComplete(body),
      "is too long": blockWeight(body) > 5100,
      "has a statement out of reach": hasDeadEnd(body),
      "changes a parameter": routine.parameters.some(
        (each) => each.isShared || (each.isAssigned && !features.assignsParameters),
      ),
    });
    visitBlock(body, {
      statement: (statement) => note(statementFaults(statement, routine, features)),
      expression: (expression) => note(expressionFaults(expression)),
    });
  }
  return [...broken];
}

function hasDeadEnd(block: Block): boolean {
  return block.slice(0, -1).some((statement) => !canComplete([statement]));
}

function isChange({ kind }: Expression): boolean {
  return kind === "assign" || kind === "update";
}

function statementFaults(statement: Statement, routine: Routine, features: Features): Record<string, unknown> {
  const variable: Variable | undefined = statement.kind === "declare" ? statement.variable : undefined;
  const [value] = expressionsOf(statement);
  return {
    "has a statement out of reach": blocksOf(statement).some(hasDeadEnd),
    "has an unread variable": variable && !variable.isRead,
    "has a change as a value": statement.kind !== "evaluate" && statement.kind !== "loop" && value && isChange(value),
    "has a constant condition": "condition" in statement && statement.condition && knownValue(statement.condition),
    "has an idle block": statement.kind === "block" && !jumpsTo(statement.body, "break", statement.label),
    "has an idle handler": statement.kind === "try" && statement.handler && !blockCanThrow(statement.body),
    "has a finalizer":
      statement.kind === "try" && statement.finalizer && !(features.hasFinally && canComplete(statement.finalizer)),
    "shares a loop's variable":
      statement.kind === "loop" && statement.initializers.some((each) => each.variable.isShared),
    "declares another type": variable && differ(variable.type, value),
    "returns another type": statement.kind === "return" && value && differ(routine.result, value),
  };
}

function differ(type: Type, ...expressions: (Expression | undefined)[]): boolean {
  return expressions.some((expression) => expression === undefined || !isSameType(type, expression.type));
}

function expressionFaults(expression: Expression): Record<string, unknown> {
  return {
    "is not lowered": ["sequence", "coroutine", "suspend"].includes(expression.kind),
    "has a change as a value": operandsOf(expression).some(isChange),
    [`has a mistyped ${expression.kind}`]: isMistyped(expression),
  };
}

function isMistyped(expression: Expression): boolean {
  switch (expression.kind) {
    case "local":
    case "global":
    case "field":
      return differ(placeOf(expression).type, expression);
    case "assign":
      return differ(placeOf(expression.target).type, expression.target, expression.value);
    case "arithmetic":
    case "unary":
      return differ(expression.type, ...operandsOf(expression));
    case "comparison":
      return differ(expression.left.type, expression.right);
    case "conditional":
      return differ(expression.type, expression.whenTrue, expression.whenFalse);
    case "call":
      return (
        differ(expression.routine.result, expression) ||
        expression.routine.parameters.some(({ type }, index) => differ(type, expression.arguments[index]))
      );
    case "runtimeCall":
      return expression.operation.parameters.some(
        (type, index) => type.kind !== "runtime" && differ(type, expression.arguments[index]),
      );
    default:
      return false;
  }
}
