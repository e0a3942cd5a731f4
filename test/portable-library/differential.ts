/** Compares the portable library with Node's own. */
import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import { Fault } from "./node-runtime.ts";

/** `PORTABLE_RUNS=20000` makes a long search. */
const RUNS = Number(process.env.PORTABLE_RUNS ?? 400);

/** The value, or the name of what was thrown: JavaScript leaves the wording open. */
export function outcome(run: () => unknown): unknown {
  try {
    return { value: run() };
  } catch (error) {
    if (error instanceof Fault || !(error instanceof Error)) throw error;
    return { thrown: error.name };
  }
}

export function agreeOn<Input>(
  inputs: fc.Arbitrary<Input>,
  ours: (input: Input) => unknown,
  nodes: (input: Input) => unknown,
): void {
  const property = fc.property(inputs, (input) =>
    deepStrictEqual(
      outcome(() => ours(input)),
      outcome(() => nodes(input)),
    ),
  );
  fc.assert(property, { seed: 5, numRuns: RUNS, includeErrorInReport: true });
}

/** Texts strung together from the pieces. */
export function textOf(pieces: Iterable<string>, maxLength: number): fc.Arbitrary<string> {
  return fc.string({ unit: fc.constantFrom(...pieces), maxLength, size: "max" });
}

export const AWKWARD_TEXT: fc.Arbitrary<string> = textOf(
  [..."ab1 '\"`\\/%\n\t\0\x7f\x9fé中\u0301😀\u2028\ufeff", "${", "\ud800", "\udc00"],
  12,
);
