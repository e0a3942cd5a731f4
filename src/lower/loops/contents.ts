/** What a loop changes, and so which values are the same on every turn. */
import type { Expression } from "../../ir/typed/expressions.ts";
import type { Statement } from "../../ir/typed/statements.ts";
import { operandsOf, visitBlock } from "../../ir/typed/traversal.ts";
import { isSameType } from "../../ir/typed/types.ts";
import { type Place, placeOf, runsCode } from "../effects.ts";
import { placeRead } from "../stores.ts";
import { variableDeclaredBy } from "../usage.ts";

export interface Contents {
  /** Those that it declares or assigns. */
  readonly changed: ReadonlySet<Place>;
  /** The nodes that may do more than that. */
  readonly actions: readonly Expression[];
}

export function contentsOf(statements: readonly Statement[]): Contents {
  const changed = new Set<Place>();
  const actions: Expression[] = [];
  visitBlock(statements, {
    statement: (statement) => {
      const variable = variableDeclaredBy(statement);
      if (variable) changed.add(variable);
    },
    expression: (expression) => {
      if (expression.kind === "assign" || expression.kind === "update") changed.add(placeOf(expression.target));
      if (runsCode(expression)) actions.push(expression);
    },
  });
  return { changed, actions };
}

/** Whether the value can be had before the loop, without failing, given that the actions assign no place. */
export function isInvariant(value: Expression, contents: Contents): boolean {
  const place = placeRead(value);
  const holds = place
    ? !contents.changed.has(place) && !("isWeak" in place && place.isWeak)
    : value.kind === "constant" || (value.kind === "arithmetic" && (value.operator === "+" || value.operator === "-"));
  return holds && operandsOf(value).every((operand) => isInvariant(operand, contents));
}

/** For places, constants, conversions, arithmetic, and calls to the shims between which nothing changes. */
export function isSameValue(a: Expression, b: Expression): boolean {
  if (a.kind === "constant") return b.kind === "constant" && Object.is(a.value, b.value);
  const others = operandsOf(b);
  return isSameNode(a, b) && operandsOf(a).every((operand, at) => others[at] && isSameValue(operand, others[at]));
}

function isSameNode(a: Expression, b: Expression): boolean {
  switch (a.kind) {
    case "arithmetic":
      return b.kind === "arithmetic" && a.operator === b.operator;
    case "convert":
      return b.kind === "convert" && isSameType(a.type, b.type);
    case "runtimeCall":
      return b.kind === "runtimeCall" && a.operation === b.operation && a.operation.variadic === undefined;
    default:
      return placeRead(a) !== undefined && placeRead(a) === placeRead(b);
  }
}
