import { expect, test } from "vitest";
import { createNode } from "../../src/syntax/factory.ts";
import { parseFragment } from "../../src/syntax/parse.ts";
import { print, printWithSpans } from "../../src/syntax/print.ts";
import { cloneNode, insertAfter, insertBefore, removeNode, replaceNode, walk } from "../../src/syntax/traversal.ts";
import { SAMPLES } from "./support/samples.ts";
import { all, first, parseValid } from "./support/trees.ts";

/** Prints `text` with the code `inserted` in the place of the name `X`. */
function printEdited(text: string, inserted: string, position: "expression" | "statements"): string {
  const component = parseValid(text);
  for (const name of all(component, "Identifier").filter((each) => each.name === "X")) {
    const old = position === "statements" && name.parent ? name.parent : name;
    replaceNode(old, parseFragment(inserted, position, old.origin).nodes);
  }
  return print(component).trimEnd();
}

test.each(Object.entries(SAMPLES))("%s prints as it was written", (fileName, text) => {
  expect(print(parseValid(text, fileName))).toBe(text);
});

test.each(Object.entries(SAMPLES))("the spans of %s are the origins in the printed text", (fileName, text) => {
  const { spans } = printWithSpans(parseValid(text, fileName));
  const differing = [...spans].filter(
    ([{ kind, origin }, { start, end }]) =>
      kind !== "Component" && kind !== "Elision" && (origin.start !== start || origin.end !== end),
  );
  expect(differing.map(([node]) => `${node.kind} ${print(node)}`)).toEqual([]);
});

test.each([
  ["X * 2", "a + b", "(a + b) * 2;"],
  ["X.a", "1", "(1).a;"],
  ["X.a", "b?.c", "(b?.c).a;"],
  ["X ?? a", "b || c", "(b || c) ?? a;"],
  ["X ** 2", "-1", "(-1) ** 2;"],
  ["-X", "-1", "- -1;"],
  ["new X()", "a().b", "new (a().b)();"],
  ["X.a", "{}", "({}.a);"],
  ["() => X", "{}", "() => ({});"],
  ["f(a < b, c > X)", "d as T", "f(a < b, (c > (d as T)));"],
  ["for (let a = X; ; );", "b in c", "for (let a = (b in c);;);"],
  ["return X + 1", "// why\na", "return a + 1; // why"],
])("%j with %j for X is %j", (text, inserted, expected) => {
  expect(printEdited(text, inserted, "expression")).toBe(expected);
});

test.each([
  ["if (a) X; else b;", "if (c) d;", "if (a) {\n  if (c) d;\n} else b;"],
  ["while (a) X;", "b; c;", "while (a) {\n  b;\n  c;\n}"],
  ["while (a) X;", "", "while (a) {}"],
  ["a;\n\n// before\nX; // after", "b; c;", "a;\n\n// before\nb;\nc; // after"],
])("%j with the statements %j is %j", (text, inserted, expected) => {
  expect(printEdited(text, inserted, "statements")).toBe(expected);
});

test("a file's header outlives its first statement", () => {
  const component = parseValid("// @ts-nocheck\n// About a.\na;\nb;");
  removeNode(first(component, "ExpressionStatement"));
  expect(print(component)).toBe("// @ts-nocheck\nb;\n");
});

test("a made string is escaped", () => {
  const { origin } = parseValid("");
  const value = '"\n\u2028\uD800';
  expect(print(createNode("StringConstant", origin, { value, raw: undefined }))).toBe('"\\"\\n\\u2028\\ud800"');
});

test("inserted copies get their own ids and leave the original alone", () => {
  const component = parseValid("a();");
  const statement = first(component, "ExpressionStatement");
  const copy = cloneNode(statement);
  first(copy, "Identifier").name = "b";
  insertBefore(statement, [copy]);
  insertAfter(statement, [cloneNode(copy)]);
  const ids: number[] = [];
  walk(component, ({ id }) => ids.push(id));
  expect(print(component)).toBe("b();\na();\nb();\n");
  expect(new Set(ids).size).toBe(ids.length);
  expect(copy.parent).toBe(component);
});

test("a very long list is printed in rows, and loses nothing", () => {
  const text = `const table = [${Array.from({ length: 1000 }, (_, index) => index).join(", ")}];`;
  const rows = print(parseValid(text)).trim().split("\n");
  expect(rows).toHaveLength(5);
  expect(rows.map((row) => row.trim()).join(" ")).toBe(text);
});
