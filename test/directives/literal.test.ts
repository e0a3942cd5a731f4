import { transformSync } from "esbuild";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decode } from "../../runtime-shims/typescript/build-time/decode.ts";
import { encode } from "../../runtime-shims/typescript/build-time/encode.ts";
import { encodedValue } from "../../src/directives/values/encoding.ts";
import { literalFor, type Names } from "../../src/directives/values/literal.ts";

const names: Names = { ofGlobal: (name) => name, ofClass: () => "", fresh: (name) => name };

function literalOf(value: unknown): string {
  const sent = JSON.stringify(encode(value, () => undefined));
  return literalFor(encodedValue.parse(JSON.parse(sent)), names);
}

function throughLiteral(value: unknown): unknown {
  return new Function(
    transformSync(`const value = ${literalOf(value)};`, { loader: "ts" }).code.concat("return value;"),
  )();
}

function throughDecoding(value: unknown): unknown {
  return decode(
    encode(value, () => undefined),
    () => Object,
  );
}

const roundTrips = [throughLiteral, throughDecoding].map((roundTrip) => ({ name: roundTrip.name, roundTrip }));

test.each(roundTrips)("any value comes back as it was: $name", ({ roundTrip }) => {
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    withNullPrototype: true,
    withUnicodeString: true,
    maxDepth: 3,
  });
  fc.assert(
    fc.property(anything, (value) => void expect(roundTrip(value)).toEqual(value)),
    { seed: 1, numRuns: 200 },
  );
});

test.each(roundTrips)("any graph of containers keeps its shape: $name", ({ roundTrip }) => {
  const kinds = fc.array(fc.constantFrom("array", "object", "map", "set"), { minLength: 1, maxLength: 6 });
  const edges = fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 12 });
  const property = fc.property(kinds, edges, (containers, links) => {
    const nodes = containers.map((kind) => ({ array: [], object: {}, map: new Map(), set: new Set() })[kind]);
    for (const [index, [from, to]] of links.entries()) {
      const [holder = {}, held] = [nodes[from % nodes.length], nodes[to % nodes.length]];
      if (holder instanceof Map) holder.set(index, held);
      else if (holder instanceof Set) holder.add(held);
      else Reflect.set(holder, Array.isArray(holder) ? holder.length : `key${index}`, held);
    }
    // The encoding numbers objects by identity, so equal encodings mean equal graphs.
    expect(encode(roundTrip(nodes[0]), () => undefined)).toEqual(encode(nodes[0], () => undefined));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("a value without sharing is a plain literal", () => {
  const value = { list: [1, -0], map: new Map([["a", 1n]]), when: new Date(5) };
  expect(literalOf(value)).toBe('{ list: [1, -0], map: new Map([["a", 1n]]), when: new Date(5) }');
});
