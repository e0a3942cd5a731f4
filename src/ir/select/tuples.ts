/**
 * The making and reading of arrays that have a class of their own.
 *
 *   const [cost, node] = [0, start];   →   const items = new Pair(0, start), cost = items.first, node = items.second;
 */
import type * as core from "../core/expressions.ts";
import { isSite } from "../flow/cells.ts";
import type { Class } from "../typed/declarations.ts";
import type { Expression } from "../typed/expressions.ts";
import type { Context } from "./context.ts";
import { required } from "./conversions.ts";
import { select, selectAs } from "./expressions.ts";
import { fieldOn } from "./members.ts";
import { classType } from "./representations.ts";
import { positionRead } from "./tuple-shapes.ts";

function tupleClassOf({ flow, representations }: Context, expression: core.Expression): Class | undefined {
  const site = flow.of(expression).values.find(isSite);
  return site && representations.tuples.get(site);
}

/** Gives nothing unless the expression makes, takes apart or reads a tuple. */
export function selectTuple(context: Context, expression: core.Expression): Expression | undefined {
  if (expression.kind === "element") return readPosition(context, expression);
  if (expression.kind !== "array" && expression.kind !== "take") return undefined;
  const declaration = tupleClassOf(context, expression);
  if (!declaration) return undefined;
  const type = classType(declaration);
  if (expression.kind === "take") return selectAs(context, expression.iterable, type);
  const values = declaration.fields.flatMap((field, position) => {
    const element = expression.elements[position];
    return !element || element.kind === "hole" || element.kind === "spread"
      ? []
      : selectAs(context, element, field.type);
  });
  return { kind: "construct", type, declaration, arguments: values };
}

function readPosition(context: Context, element: core.Element): Expression | undefined {
  const declaration = tupleClassOf(context, element.object);
  const field = declaration?.fields[positionRead(element) ?? -1];
  if (!field) return undefined;
  const tuple = required(select(context, element.object), "an element");
  return fieldOn(tuple.code, field);
}
