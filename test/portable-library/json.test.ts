import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "../../runtime-shims/portable/json/parse.ts";
import { stringify } from "../../runtime-shims/portable/json/stringify.ts";
import { AWKWARD_TEXT, agreeOn, textOf } from "./differential.ts";

const key = fc.constantFrom("a", "b", "1", "0", "", "é\n");
const anything = fc.anything({
  key,
  maxDepth: 3,
  withDate: true,
  withMap: true,
  withSparseArray: true,
  withTypedArray: true,
  values: [AWKWARD_TEXT, fc.double(), fc.constantFrom<unknown>(null, undefined, true, Symbol.iterator, parse)],
});

function visitor(this: unknown, name: string, value: unknown): unknown {
  if (name === "a") return undefined;
  return typeof value === "number" ? `${name} of ${Array.isArray(this)}` : value;
}

test("stringify", () => {
  const inputs = fc.tuple(anything, fc.constantFrom(undefined, 0, 2, 2.5, 20, "\t", "0123456789ab"));
  const keys = ["b", 1, "b", "a"];
  agreeOn(
    inputs,
    ([value, gap]) => [stringify(value, null, gap), stringify(value, visitor, gap), stringify(value, keys, gap)],
    ([value, gap]) => [
      JSON.stringify(value, null, gap),
      JSON.stringify(value, visitor, gap),
      JSON.stringify(value, keys, gap),
    ],
  );
});

test("stringify refuses cycles and bigints", () => {
  const cycle: unknown[] = [];
  cycle.push({ cycle });
  expect(() => stringify(cycle)).toThrow(TypeError);
  expect(() => stringify([1n])).toThrow(TypeError);
});

test("parse", () => {
  const texts = fc.oneof(
    anything.map((value) => `${JSON.stringify(value, null, 1)}`),
    textOf([...'[]{}"",:-+.eE019 \n\\/', "true", "null", '"a"', "\\u00e9"], 6),
  );
  agreeOn(
    texts,
    (text) => [parse(text), parse(text, visitor)],
    (text) => [JSON.parse(text), JSON.parse(text, visitor)],
  );
});
