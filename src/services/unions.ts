/** How the members of a union are told apart, both as values and as JSON. */
import { admits, alternativesOf, type LiteralValue, type ObjectShape, resolved, type Shape } from "./contract.ts";

export type JsonKind = "string" | "number" | "boolean" | "list" | "object";

export type Test =
  | { readonly kind: "undefined" | "null" | JsonKind }
  | { readonly kind: "equals"; readonly value: LiteralValue }
  /** These two are for objects alone. */
  | { readonly kind: "tagged"; readonly property: string; readonly values: readonly LiteralValue[] }
  | { readonly kind: "has"; readonly property: string };

export interface Choice {
  readonly test: Test;
  readonly shape: Shape;
}

/** Tests to try in order; or nothing, if two members look alike as JSON. */
export function choicesAmong(members: readonly Shape[]): Choice[] | undefined {
  if (hasLiteralInDisguise(members.map(resolved))) return undefined;
  const choices: Choice[] = [];
  const groups = new Map<JsonKind, Shape[]>();
  for (const shape of members) {
    const inner = resolved(shape);
    const kind = jsonKindOf(inner);
    if (inner.kind === "undefined" || inner.kind === "null") choices.push({ test: { kind: inner.kind }, shape });
    else if (inner.kind === "literal") choices.push({ test: { kind: "equals", value: inner.value }, shape });
    else if (kind !== undefined) groups.set(kind, [...(groups.get(kind) ?? []), shape]);
  }
  for (const [kind, group] of groups) {
    for (let rivals = group; rivals.length > 0; ) {
      const choice = distinguishOne(kind, rivals);
      if (choice === undefined) return undefined;
      choices.push(choice);
      rivals = rivals.filter((shape) => shape !== choice.shape);
    }
  }
  return choices;
}

/** As in `"5" | bigint`, where the string is also the JSON of another member. */
function hasLiteralInDisguise(members: readonly Shape[]): boolean {
  const has = (wanted: Shape["kind"]): boolean => members.some(({ kind }) => kind === wanted);
  return members.some((member) => {
    const text = member.kind === "literal" ? member.value : undefined;
    if (typeof text !== "string") return false;
    return (has("bigint") && /^-?\d+$/.test(text)) || (has("date") && new Date(text).toJSON() === text);
  });
}

function jsonKindOf({ kind }: Shape): JsonKind | undefined {
  if (kind === "string" || kind === "bigint" || kind === "date") return "string";
  if (kind === "array" || kind === "set" || kind === "map" || kind === "tuple") return "list";
  if (kind === "object" || kind === "record") return "object";
  return kind === "number" || kind === "boolean" ? kind : undefined;
}

function distinguishOne(kind: JsonKind, rivals: readonly Shape[]): Choice | undefined {
  const [first] = rivals;
  if (first !== undefined && rivals.length === 1) return { test: { kind }, shape: first };
  const objects = rivals.map(resolved).filter((shape) => shape.kind === "object");
  if (objects.length < rivals.length) return undefined;
  for (const findTest of [tagOf, ownPropertyOf]) {
    for (const [index, object] of objects.entries()) {
      const [test, shape] = [findTest(object, objects.toSpliced(index, 1)), rivals[index]];
      if (test && shape) return { test, shape };
    }
  }
  return undefined;
}

/** A property that always holds a literal which it never holds in the others. */
function tagOf({ properties }: ObjectShape, others: readonly ObjectShape[]): Test | undefined {
  for (const { name, shape } of properties) {
    const values = literalsOf(shape);
    const isDisjoint = (other: ObjectShape): boolean =>
      literalsOf(shapeOf(other, name))?.every((value) => !values?.includes(value)) === true;
    if (values && others.every(isDisjoint)) return { kind: "tagged", property: name, values };
  }
  return undefined;
}

/** A property that is always there, and never in the others. */
function ownPropertyOf({ properties }: ObjectShape, others: readonly ObjectShape[]): Test | undefined {
  const own = properties.find(
    ({ name, shape }) =>
      !admits(shape, "undefined") && others.every((other) => shapeOf(other, name).kind === "undefined"),
  );
  return own && { kind: "has", property: own.name };
}

function shapeOf({ properties }: ObjectShape, name: string): Shape {
  return properties.find((property) => property.name === name)?.shape ?? { kind: "undefined" };
}

function literalsOf(shape: Shape): LiteralValue[] | undefined {
  const members = alternativesOf(shape);
  const values = members.flatMap((member) => (member.kind === "literal" ? [member.value] : []));
  return values.length === members.length ? values : undefined;
}
