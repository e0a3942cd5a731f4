/**
 * A loop that takes each entry apart at once asks the iterator for the parts, so a map need not make the pair.
 *
 *   entry = JsArray.cast(iterator.current()); key = entry.get(0);   →   key = iterator.currentAt(0);
 */
import type { Variable } from "../../src/ir/typed/declarations.ts";
import type { Expression, RuntimeCall } from "../../src/ir/typed/expressions.ts";
import { Iteration } from "../../src/ir/typed/runtime.ts";
import type { Block } from "../../src/ir/typed/traversal.ts";
import { ARRAY, isSameType } from "../../src/ir/typed/types.ts";
import { usagesIn } from "../../src/lower/usage.ts";
import { renamed } from "./unboxing.ts";

const PART_METHODS: ReadonlyMap<string, string> = new Map([
  ["get", "currentAt"],
  ["numberAt", "currentNumberAt"],
  ["numberOrNaN", "currentNumberOrNaN"],
]);

/** Takes the body of a loop. */
export function withoutEntry(body: Block): Block {
  const [first] = body;
  if (first?.kind !== "declare" || first.value.kind !== "convert" || !isSameType(first.value.type, ARRAY)) return body;
  const step = first.value.value;
  if (step.kind !== "runtimeCall" || step.operation !== Iteration.current || first.comments) return body;
  const parts = [];
  for (const statement of body.slice(1)) {
    const value = statement.kind === "declare" && asPart(statement.value, first.variable, step);
    if (!value) break;
    parts.push({ ...statement, value });
  }
  const rest = body.slice(1 + parts.length);
  return parts.length === 0 || usagesIn(rest).has(first.variable) ? body : [...parts, ...rest];
}

function asPart(read: Expression, entry: Variable, step: RuntimeCall): Expression | undefined {
  if (read.kind === "convert") {
    const value = asPart(read.value, entry, step);
    return value && { ...read, value };
  }
  if (read.kind !== "runtimeCall" || read.operation.owner !== undefined) return undefined;
  const name = PART_METHODS.get(read.operation.name);
  const [array, index] = read.arguments;
  if (!name || array?.kind !== "local" || array.variable !== entry || index?.kind !== "constant") return undefined;
  if (index.value !== 0 && index.value !== 1) return undefined;
  return renamed({ ...step, arguments: [...step.arguments, index] }, name, read.type);
}
