/** How numbers and rows pass through the operations on a `JsArray`. Any operation that is not here may do anything. */

export interface ArrayMethod {
  /** `array` gives its elements to the others and to the result, and `element` is stored. */
  readonly operands: readonly ("array" | "element" | "other")[];
  readonly result: "array" | "element" | "other";
  /** It hands elements to code that is out of sight. */
  readonly showsRows?: boolean;
}

const METHODS: readonly (readonly [paths: string, method: ArrayMethod])[] = [
  [".get .at .numberAt .numberOrNaN .pop .shift", { operands: ["array"], result: "element" }],
  [".setLength .indexOf .includes", { operands: ["array"], result: "other" }],
  [".set .setNumber", { operands: ["array", "other", "element"], result: "other" }],
  [".pushOne .pushNumber", { operands: ["array", "element"], result: "other" }],
  [".push .unshift", { operands: ["array", "array"], result: "other" }],
  [".fill .withElement", { operands: ["array", "element"], result: "array" }],
  [".withElementsOf", { operands: ["array", "array"], result: "array" }],
  [".splice", { operands: ["array", "other", "other", "array"], result: "array" }],
  [".slice .reverse .toReversed .requireMutable JsArray.copyOf", { operands: ["array"], result: "array" }],
  [".sort .toSorted .sortByDifference", { operands: ["array"], result: "array", showsRows: true }],
  [".join JsMath.maxOf JsMath.minOf", { operands: ["array"], result: "other", showsRows: true }],
  ["JsArray.ofLength", { operands: [], result: "array" }],
  ["JsArray.filled", { operands: ["other", "element"], result: "array" }],
];

export const ARRAY_METHODS: ReadonlyMap<string, ArrayMethod> = new Map(
  METHODS.flatMap(([paths, method]) => paths.split(" ").map((path) => [path, method] as const)),
);

/** These keep and change nothing. One that can give an array gives its first operand. */
export const LOOKS_ONLY: ReadonlySet<string> = new Set([
  ".length",
  ".isSameAt",
  "Js.required",
  "Js.strictEquals",
  "Js.truthy",
  "Js.isUndefined",
  "Js.isNull",
  "Js.isNullish",
  "Js.primitiveToNumber",
  "Js.primitiveToText",
]);
