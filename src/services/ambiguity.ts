import { alternativesOf, type Obstacle, type Shape } from "./contract.ts";
import { choicesAmong } from "./unions.ts";

/**
 * Finds a place where two different values would be the same JSON. `isInList` says that the value cannot be left out,
 * so that `undefined` must travel as `null`.
 */
export function ambiguityIn(root: Shape, isInList: boolean): Obstacle | undefined {
  const seen = new Set<Shape>();
  const pending = [{ shape: root, path: "", isInList }];
  for (const { shape, path, isInList } of pending) {
    const kinds = alternativesOf(shape).map(({ kind }) => kind);
    if (isInList && kinds.includes("null") && kinds.includes("undefined")) {
      const problem = "may be `null` or `undefined`, and in a list JSON has only `null`";
      return { kind: "obstacle", path, problem, help: "allow just one of the two, or make it a property of an object" };
    }
    if (seen.has(shape)) continue;
    seen.add(shape);
    if (shape.kind === "union" && choicesAmong(shape.members) === undefined) {
      const help = 'make its members objects that differ in a literal property, such as `kind: "text"`';
      return { kind: "obstacle", path, problem: "is a union whose members look alike as JSON", help };
    }
    for (const [step, part, isInList] of partsOf(shape)) pending.push({ shape: part, path: path + step, isInList });
  }
  return undefined;
}

function partsOf(shape: Shape): (readonly [step: string, part: Shape, isInList: boolean])[] {
  switch (shape.kind) {
    case "array":
    case "set":
      return [["[]", shape.element, true]];
    case "map":
      return [shape.key, shape.value].map((part) => ["[]", part, true]);
    case "tuple":
      return shape.elements.map((element, index) => [`[${index}]`, element, true]);
    case "record":
      return [["[]", shape.value, true]];
    case "object":
      return shape.properties.map((property) => [`.${property.name}`, property.shape, false]);
    case "union":
      return shape.members.map((member) => ["", member, false]);
    case "definition":
      return [["", shape.shape, false]];
    default:
      return [];
  }
}
