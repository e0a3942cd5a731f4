import fc from "fast-check";
import { expect, test } from "vitest";
import { Date as OurDate } from "../../runtime-shims/portable/date/date.ts";
import * as ours from "../../runtime-shims/portable/descriptors.ts";
import { structuredClone as clone } from "../../runtime-shims/portable/structured-clone.ts";
import { agreeOn, outcome } from "./differential.ts";

test("structuredClone copies as Node does", () => {
  const specials = fc.constantFrom<unknown>(
    1,
    "a",
    undefined,
    2n,
    Symbol.iterator,
    new TypeError("bad", { cause: [1] }),
    new WeakSet(),
  );
  const key = fc.constantFrom("a", "b", "0");
  agreeOn(
    fc.anything({
      key,
      values: [specials],
      maxDepth: 2,
      withMap: true,
      withSet: true,
      withSparseArray: true,
      withTypedArray: true,
    }),
    clone,
    structuredClone,
  );
});

test("structuredClone keeps sharing and cycles", () => {
  const bytes = new Uint8Array(4);
  const original = { date: new OurDate(5), views: [bytes, bytes.subarray(1)], cycle: new Set<unknown>() };
  original.cycle.add(original);
  const copy = clone(original) as typeof original;
  expect(copy.cycle.has(copy)).toBe(true);
  expect([copy.date === original.date, copy.date.getTime()]).toEqual([false, 5]);
  expect(copy.views[0].buffer).toBe(copy.views[1].buffer);
  expect(copy.views[0].buffer).not.toBe(bytes.buffer);
});

test("data properties are defined and redefined as on Node", () => {
  const descriptor = fc.record(
    { value: fc.nat(1), writable: fc.boolean(), enumerable: fc.boolean(), configurable: fc.boolean() },
    { requiredKeys: [] },
  );
  const run = (library: Pick<typeof ours, "defineProperties" | "getOwnPropertyDescriptors">, steps: object[]) => {
    const target = {};
    return steps.map((a) => outcome(() => library.getOwnPropertyDescriptors(library.defineProperties(target, { a }))));
  };
  agreeOn(
    fc.array(descriptor, { maxLength: 3 }),
    (steps) => run(ours, steps),
    (steps) => run(Object as unknown as typeof ours, steps),
  );
});
