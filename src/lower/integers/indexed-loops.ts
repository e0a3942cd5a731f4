/**
 * A loop over the elements of an array gives doubles, so one whose variable is an `int` goes by index.
 *
 *   for (const n of list) …
 *   →   for (int index = 0; index < list.length(); index++) { int n = list.intAt(index); … }
 */
import type { Variable } from "../../ir/typed/declarations.ts";
import type { Expression } from "../../ir/typed/expressions.ts";
import { Arrays, Elements, IntArrays } from "../../ir/typed/runtime.ts";
import type { ForEach, Loop } from "../../ir/typed/statements.ts";
import type { Block } from "../../ir/typed/traversal.ts";
import { INT } from "../../ir/typed/types.ts";
import { contentsOf } from "../loops/contents.ts";
import { compare, constant, declare, local, replacing, runtimeCall } from "../nodes.ts";

/** The elements of an array that is written out in place. */
export function literalElements(array: Expression): readonly Expression[] | undefined {
  if (array.kind === "array") return array.elements;
  return array.kind === "runtimeCall" && array.operation === IntArrays.of ? array.arguments : undefined;
}

/** `toInt` is given the read of an element. */
export function byIndex(original: ForEach, toInt: (read: Expression) => Expression): Block {
  const { label, variable, array, body } = original;
  const { changed, actions } = contentsOf(body);
  const isSteady = array.kind === "local" && actions.length === 0 && !changed.has(array.variable);
  const items: Variable = isSteady ? array.variable : { name: "items", type: array.type };
  const index = local({ name: "index", type: INT });
  const read = runtimeCall(Elements.numberAt.withIntIndex ?? Elements.numberAt, local(items), index);
  const loop: Loop = {
    kind: "loop",
    label,
    initializers: [declare(index.variable, constant(0, INT))],
    condition: compare(index, "<", runtimeCall(Arrays.length, local(items))),
    updates: [{ kind: "update", type: INT, target: index, operator: "+", isPrefix: false }],
    body: [declare(variable, toInt(read)), ...body],
    testsFirst: true,
  };
  return replacing(original, isSteady ? [loop] : [declare(items, array), loop]);
}
