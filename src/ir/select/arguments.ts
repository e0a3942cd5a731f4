import type * as core from "../core/expressions.ts";
import { Kind } from "../kinds.ts";
import type { Expression } from "../typed/expressions.ts";
import { Arrays, Elements } from "../typed/runtime.ts";
import type { Statement } from "../typed/statements.ts";
import { ARRAY, NUMBER, type Type } from "../typed/types.ts";
import type { Context } from "./context.ts";
import { bare, box, convert, hold, type Operand, perform } from "./conversions.ts";
import { indexedClass } from "./elements.ts";
import { select } from "./expressions.ts";
import { after, constant, evaluate, runtime } from "./nodes.ts";

export type ListItem = { readonly kind: "value" | "spread"; readonly value: Operand } | { readonly kind: "hole" };

export interface Arguments {
  /** Those before any spread. */
  readonly leading: readonly Operand[];
  /** From the first spread on. */
  readonly trailing?: readonly ListItem[] | undefined;
}

export function selectItems(context: Context, items: readonly (core.Argument | core.Hole)[]): ListItem[] {
  return items.map((item) =>
    item.kind === "hole"
      ? item
      : item.kind === "spread"
        ? { kind: "spread", value: select(context, item.value) }
        : { kind: "value", value: select(context, item) },
  );
}

export function splitItems(items: readonly ListItem[]): Arguments {
  const firstOther = items.findIndex((item) => item.kind !== "value");
  const leading = (firstOther < 0 ? items : items.slice(0, firstOther)).flatMap((item) =>
    item.kind === "value" ? [item.value] : [],
  );
  return { leading, trailing: firstOther < 0 ? undefined : items.slice(firstOther) };
}

export function selectArguments(context: Context, written: readonly core.Argument[]): Arguments {
  return splitItems(selectItems(context, written));
}

/** A new array of all the arguments. */
export function arrayOf({ leading, trailing = [] }: Arguments, type: Type = ARRAY): Expression {
  const isNumeric =
    leading.length > 0 && leading.every(({ code }) => code.type.kind === "number" || code.type.kind === "int");
  const start: Expression = {
    kind: "array",
    type,
    elements: leading.map(({ code }) => (isNumeric ? convert(code, NUMBER) : box(code))),
  };
  return trailing.reduce((array: Expression, item) => {
    if (item.kind === "hole") return runtime(Arrays.withHole, [array], type);
    const isArray = item.kind === "spread" && item.value.kinds === Kind.object && indexedClass(item.value) === "Array";
    const operation = item.kind === "value" ? Arrays.withElement : isArray ? Arrays.withElementsOf : Arrays.withAll;
    return { ...perform(operation, array, item.value.code), type };
  }, start);
}

/** The arguments from a position of an array on. */
export function remainderOf(array: Expression, from: number): Expression {
  if (from === 0) return array;
  return runtime({ owner: undefined, name: "slice", parameters: [ARRAY, NUMBER], result: ARRAY, effect: "writes" }, [
    array,
    constant(from),
  ]);
}

export interface Matched {
  /** What must run first. Any receiver must be held in it. */
  readonly before: Statement[];
  /** One for each parameter that has an argument. */
  readonly values: readonly Operand[];
  readonly rest: Expression | undefined;
}

export function needsStatements({ leading, trailing }: Arguments, count: number, hasRest: boolean): boolean {
  return trailing ? !hasRest || leading.length < count : !hasRest && leading.length > count;
}

/** Gives `count` parameters, and a rest parameter if there is one, their arguments. */
export function match(given: Arguments, count: number, hasRest: boolean, before: Statement[] = []): Matched {
  const { leading, trailing } = given;
  if (!needsStatements(given, count, hasRest)) {
    return {
      before,
      values: leading.slice(0, count),
      rest: hasRest ? arrayOf({ leading: leading.slice(count), trailing }) : undefined,
    };
  }
  const values = leading.slice(0, count).map((value) => hold(before, "argument", value));
  for (const extra of leading.slice(count)) before.push(evaluate(extra.code));
  if (!trailing) return { before, values, rest: undefined };
  const list = hold(before, "list", bare(arrayOf({ leading: [], trailing }))).code;
  const taken = count - values.length;
  for (let position = 0; position < taken; position++)
    values.push(bare(runtime(Elements.get, [list, constant(position)])));
  return { before, values, rest: hasRest ? remainderOf(list, taken) : undefined };
}

/** The arguments of a routine whose last parameter takes the rest if `hasRest`, and a way to finish the call. */
export function passTo(
  types: readonly Type[],
  hasRest: boolean,
  given: Arguments,
  make: (values: Expression[]) => Expression,
  before: Statement[] = [],
): Expression {
  const count = types.length - Number(hasRest);
  const { values, rest } = match(given, count, hasRest, before);
  return after(
    before,
    make(
      types.map((type, position) =>
        convert((position < count ? values[position]?.code : rest) ?? constant(undefined), type),
      ),
    ),
  );
}
