// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source text
import { expect, test } from "vitest";
import { MAX_NESTING, MAX_SOURCE_LENGTH, MAX_SYNTAX_ERRORS } from "../../src/syntax/limits.ts";
import { print, printWithSpans } from "../../src/syntax/print.ts";
import { resolveScopes } from "../../src/syntax/scopes.ts";
import { cloneNode } from "../../src/syntax/traversal.ts";
import { errorsIn, parseValid } from "./support/trees.ts";

/** Writes out a pattern in which `«…»` marks what repeats. */
function repeated(pattern: string, times: number): string {
  return pattern.replace(/«(.*?)»/g, (_, part: string) => part.repeat(times));
}

test.each([
  "«a + »a",
  "«a ** »a",
  "«a < »a",
  "«a = »a",
  "«a ? b : »a",
  "a«.b()»",
  "a«?.[b]!»",
  "«if (a) b; else »c",
  "«#if (a) b; #else »c",
  "let b: «A extends B ? C : »typeof a",
])("a chain of 5,000 passes every stage: %s", (pattern) => {
  const component = parseValid(repeated(pattern, 5000));
  expect(printWithSpans(cloneNode(component)).text).toBe(print(component));
  expect(resolveScopes(component).globals.has("a")).toBe(true);
});

const NESTINGS = ["«[»«]»", "«f(»«)»", "«{»«}»", "«!»a", "«a => »a", "«(a = »1«)»", "let a: «A<»B«>»", "«`${»a«}`»"];

test.each(NESTINGS)("nesting is accepted up to the limit, and refused beyond it: %s", (pattern) => {
  expect(errorsIn(repeated(pattern, MAX_NESTING / 2 - 2))).toEqual([]);
  expect(errorsIn(repeated(pattern, 20_000))).toEqual(["1 nested-too-deeply"]);
});

// Each of these would take 2 ** 60 steps if a guess were repeated.
test.each([
  "«(a = »1«) => 1»",
  "«async (a = »1«)»",
  "«a ? (b) : c => »1",
  "«f<{ [»a«]: 1 }>()»",
  "let a: «({ [<»B«>c]: 1 })»",
  "type A = «[infer U extends »B« ? 1 : 2]»",
  "a = «class { #if (»b«) {} }»",
])("nested ambiguity does not multiply the work: %s", (pattern) => {
  expect(errorsIn(repeated(pattern, 60))).toEqual([]);
});

test("a huge file is refused", () => {
  expect(errorsIn(" ".repeat(MAX_SOURCE_LENGTH + 1))).toEqual(["1 file-too-large"]);
});

test("parsing stops after too many errors", () => {
  const errors = errorsIn("a b;\n".repeat(1000));
  expect(errors).toHaveLength(MAX_SYNTAX_ERRORS + 1);
  expect(errors.at(-1)).toContain("too-many-syntax-errors");
});
