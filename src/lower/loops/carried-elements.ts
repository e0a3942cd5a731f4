/**
 * A running total, or a row of a dynamic program, reads on each turn the element that the last turn wrote. Kept in a
 * variable too, it need not wait for memory.
 *
 *   for (let i = 1; …; i++) a[i] = a[i - 1] + b[i];
 *   →   let carried = a[0]; for (let i = 1; …; i++) { carried = carried + b[i]; a[i] = carried; }
 */
import type { Routine, Variable } from "../../ir/typed/declarations.ts";
import type { Expression } from "../../ir/typed/expressions.ts";
import { rewriteBlock } from "../../ir/typed/rewriting.ts";
import { Elements } from "../../ir/typed/runtime.ts";
import type { Loop, Statement } from "../../ir/typed/statements.ts";
import { type Block, visitBlock } from "../../ir/typed/traversal.ts";
import { ARRAY, BOOLEAN, INT, isSameType, NUMBER } from "../../ir/typed/types.ts";
import { pathOf } from "../integers/operations.ts";
import { assign, constant, declare, evaluate, local, replacing } from "../nodes.ts";
import { contentsOf, isInvariant, isSameValue } from "./contents.ts";

/** Takes sequenced code whose indices are `int`s where they can be. */
export function carryElements(routine: Routine): void {
  routine.body &&= rewriteBlock(routine.body, {
    entersClosures: true,
    statement: (statement) => (statement.kind === "loop" && withCarriedElement(statement)) || statement,
  });
}

function withCarriedElement(loop: Loop): Block | undefined {
  const last = loop.body.at(-1);
  const store = last?.kind === "evaluate" ? last.value : undefined;
  if (!last || store?.kind !== "runtimeCall" || pathOf(store) !== ".setNumber") return undefined;
  const [array, index, value] = store.arguments;
  const count = countOf(loop);
  const offset = count && index && offsetOf(index, count.counter);
  if (!count || !array || !value || offset === undefined || !holdsNumbers(array)) return undefined;
  const contents = contentsOf([loop]);
  const holder = array.kind === "convert" && array.value.type.kind === "optional" ? array.value : array;
  if (contents.actions.length > 1 || ![holder, count.start].every((each) => isInvariant(each, contents)))
    return undefined;

  const carried: Variable = { name: "carried", type: NUMBER };
  const isCarried = (read: Expression): boolean => {
    const [source, at] = read.kind === "runtimeCall" && pathOf(read) === ".numberOrNaN" ? read.arguments : [];
    return !!source && !!at && isSameValue(source, array) && offsetOf(at, count.counter) === offset - 1;
  };
  const turn = [...loop.body.slice(0, -1), ...replacing(last, [assign(local(carried), value)])];
  const body = rewriteBlock(turn, { expression: (read) => (isCarried(read) ? local(carried) : read) });
  if (body === turn) return undefined;
  const stored = evaluate({ ...store, arguments: store.arguments.with(2, local(carried)) });
  const first = declare(carried, firstRead(array, holder, plus(count.start, offset - 1)));
  return replacing(loop, [first, { ...loop, body: [...body, stored] }]);
}

/** The counter of a loop that steps it by one, and runs its body to the end before each step. */
function countOf({ label, initializers, updates, body }: Loop): { counter: Variable; start: Expression } | undefined {
  const [[initializer], [update]] = [initializers, updates];
  if (initializer?.variable.type.kind !== "int" || initializers.length > 1 || updates.length > 1) return undefined;
  const { variable: counter, value: start } = initializer;
  if (update?.kind !== "update" || update.operator !== "+" || !isSameValue(update.target, local(counter)))
    return undefined;
  let skips = contentsOf(body).changed.has(counter);
  visitBlock(body, {
    statement: (statement: Statement) => {
      skips ||= statement.kind === "continue" && statement.target === label;
    },
  });
  return skips ? undefined : { counter, start };
}

/** What is added to the counter. */
function offsetOf(index: Expression, counter: Variable): number | undefined {
  if (index.kind === "local") return index.variable === counter ? 0 : undefined;
  if (index.kind !== "arithmetic" || index.right.kind !== "constant" || offsetOf(index.left, counter) !== 0)
    return undefined;
  if (index.operator === "+") return Number(index.right.value);
  return index.operator === "-" ? -Number(index.right.value) : undefined;
}

/** So that reading an element early cannot be a fault. */
function holdsNumbers({ type }: Expression): boolean {
  return type.kind === "runtime" && isSameType(type, ARRAY) && type.arguments[0]?.kind === "number";
}

function plus(start: Expression, offset: number): Expression {
  if (start.kind === "constant") return constant((Number(start.value) + offset) | 0, INT);
  if (offset === 0) return start;
  return {
    kind: "arithmetic",
    type: INT,
    operator: offset > 0 ? "+" : "-",
    left: start,
    right: constant(Math.abs(offset), INT),
  };
}

function firstRead(array: Expression, holder: Expression, index: Expression): Expression {
  const operation = Elements.numberOrNaN.withIntIndex ?? Elements.numberOrNaN;
  const read: Expression = { kind: "runtimeCall", type: NUMBER, operation, arguments: [array, index] };
  if (holder === array) return read;
  const condition: Expression = { kind: "isAbsent", type: BOOLEAN, value: holder };
  return { kind: "conditional", type: NUMBER, condition, whenTrue: constant(Number.NaN, NUMBER), whenFalse: read };
}
