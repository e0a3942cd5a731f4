/**
 * An array that a counting loop fills gets its room at once, so it is neither copied as it grows nor left too large.
 *
 *   made = []; for (i = 0; i < n; i++) made.push(x);   →   made = []; made.expectNumbers(n); for (…) …
 */
import type { Variable } from "../../src/ir/typed/declarations.ts";
import type { Expression, RuntimeCall } from "../../src/ir/typed/expressions.ts";
import { Arrays } from "../../src/ir/typed/runtime.ts";
import type { Loop, Statement } from "../../src/ir/typed/statements.ts";
import { type Block, visitBlock } from "../../src/ir/typed/traversal.ts";
import { VOID } from "../../src/ir/typed/types.ts";
import { evaluate, replacing } from "../../src/lower/nodes.ts";
import { usagesIn } from "../../src/lower/usage.ts";
import { renamed } from "./unboxing.ts";

/** How far before the loop the array may be declared. */
const REACH = 3;
/** A loop of no more turns is not worth the line. */
const FEW_TURNS = 16;
const JUMPS: ReadonlySet<Statement["kind"]> = new Set(["break", "continue", "return"]);

export function withCapacities(block: Block): Block {
  if (!block.some(({ kind }) => kind === "loop")) return block;
  return block.flatMap((statement, index) => {
    const hint = statement.kind === "loop" && hintFor(statement, block.slice(Math.max(index - REACH, 0), index));
    return hint ? replacing(statement, [hint, { ...statement, comments: undefined }]) : statement;
  });
}

function hintFor(loop: Loop, before: Block): Statement | undefined {
  const push = lastPushOf(loop);
  const [array, value] = push?.arguments ?? [];
  if (!push || array?.kind !== "local" || !value || !declares(before, array.variable)) return undefined;
  const name = push.operation === Arrays.pushNumber ? "expectNumbers" : isObject(value) ? "expectObjects" : undefined;
  const turns = turnsOf(loop);
  if (!name || !turns || hasJump(loop.body)) return undefined;
  // A loop that names the array again may take elements out.
  if (usagesIn(loop.body).get(array.variable)?.reads !== 1) return undefined;
  return evaluate(renamed({ ...push, arguments: [array, turns] }, name, VOID));
}

function lastPushOf({ body }: Loop): RuntimeCall | undefined {
  const last = body.at(-1);
  const call = last?.kind === "evaluate" && last.value.kind === "runtimeCall" ? last.value : undefined;
  return call?.operation === Arrays.pushNumber || call?.operation === Arrays.pushOne ? call : undefined;
}

function declares(block: Block, variable: Variable): boolean {
  return block.some((statement) => statement.kind === "declare" && statement.variable === variable);
}

function isObject(value: Expression): boolean {
  const { kind } = (value.kind === "convert" ? value.value : value).type;
  return kind === "class" || kind === "runtime" || kind === "string";
}

/** The limit of `for (i = 0; i < limit; i++)`, if it can be read ahead of the loop. */
function turnsOf({ initializers, condition, updates }: Loop): Expression | undefined {
  const [start, further] = initializers;
  if (further || start?.value.kind !== "constant" || start.value.value !== 0) return undefined;
  if (updates[0]?.kind !== "update" || condition?.kind !== "comparison" || condition.operator !== "<") return undefined;
  const { left, right } = condition;
  if (left.kind !== "local" || left.variable !== start.variable) return undefined;
  if (right.kind === "constant") return Number(right.value) > FEW_TURNS ? right : undefined;
  return right.kind === "global" || (right.kind === "local" && right.variable !== start.variable) ? right : undefined;
}

function hasJump(body: Block): boolean {
  let isFound = false;
  visitBlock(body, {
    statement: ({ kind }) => {
      isFound ||= JUMPS.has(kind);
    },
  });
  return isFound;
}
