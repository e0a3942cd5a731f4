import { expect, test } from "vitest";
import type { Node } from "../../src/syntax/ast.ts";
import { resolveScopes } from "../../src/syntax/scopes.ts";
import { findAll } from "../../src/syntax/traversal.ts";
import { parseValid } from "./support/trees.ts";

const MARK = /(?<=\b[xX])[\d?-]/g;

// Each `x` carries a mark: the same digit for the same symbol, `?` for a global, and `-` where it is no variable.
test.each([
  "let x1; { x2; let x2; } x1;",
  "x?; function f() { x1; { var x1; } }",
  "{ function x1() {} x1(); } x?;",
  "let x1; function f(a = x1) { let x2; x2; }",
  "function f(x1, a = x1) { var x1; }",
  "(function x1() { x1; }); (class x2 { a = x2; }); x?;",
  "for (const x1 of []) x1; try {} catch ({ a: x2 }) { x2; } x?;",
  "let x1; switch (x1) { case 1: let x2; default: x2; }",
  "let x1; ({ x1, x-: a.x- }); x-: for (;;) break x-;",
  "let x1; class A { [x1](@x1 x2) { x2; } x- = x1; }",
  "let x1; function f<x2>(a: x2): typeof x1 { return x1; }",
  "function x1(): void; function x1() {} namespace x1 {} interface x1 {}",
  "namespace A { export let x1; } namespace A { x1; } x?;",
  "namespace A { let x1; } namespace A { x?; }",
  "namespace A.x1 {} namespace A { let a: x1.x-; }",
  "namespace x1 { export type A = 1; } x?;",
  "enum A { x1 } enum A { y = x1 } namespace A { x?; }",
  "type A = x? extends [infer x1] ? x1 : x?; type B = { [x2 in K]: x2 };",
  "import { x- as a, b as x1 } from 'a'; export { x1, a as x- }; export { x- } from 'b';",
  "#if (a) { const x1 = 1; } else { const x1 = 2; } x1;",
  "#compiler const x1 = 1; #compiler { const x2 = 2; } #run x1;",
  "class A { #x1; f() { this.#x1; class B { #x2; g = #x2 in this; } } }",
  "let x1, X2; <x- x-={x1}><X2 /><x1.x- /></x>;",
])("%s", (marked) => {
  const component = parseValid(marked.replace(MARK, ""), "main.tsx");
  const scopes = resolveScopes(component);
  const names = findAll(component, (node): node is Node => "name" in node && /^#?x$/i.test(String(node.name)));
  const symbols = [...new Set(names.flatMap((name) => scopes.symbolOf(name) ?? []))];
  const marks = names.map((name) => {
    const symbol = scopes.symbolOf(name);
    if (symbol) return String(symbols.indexOf(symbol) + 1);
    return scopes.referenceOf(name) ? "?" : "-";
  });
  expect(marks).toEqual(marked.match(MARK));
});

test.each([
  ["x; x.a = 1; [a = x] = b", ["read", "read", "read"]],
  ["x = 1; (x as T) = 1; [x] = a; ({ x } = a); for (x of a);", ["write", "write", "write", "write", "write"]],
  ["x++; x ??= 1", ["read write", "read write"]],
  ["let a: typeof x; export type { x }", ["read type", "read type"]],
])("the references in %j are %j", (text, expected) => {
  const symbol = resolveScopes(parseValid(`let x = 0; ${text}`)).root.symbols.get("x");
  const uses = symbol?.references.map(({ reads, writes, inType }) =>
    [reads && "read", writes && "write", inType && "type"].filter(Boolean).join(" "),
  );
  expect(uses).toEqual(expected);
});

test("a merged symbol has the kind of its value", () => {
  const symbol = resolveScopes(parseValid("interface A {} const A = 1;")).root.symbols.get("A");
  expect(symbol?.kind).toBe("const");
  expect(symbol?.declarations.map(({ node }) => node.kind)).toEqual(["InterfaceDeclaration", "DataValueDeclaration"]);
});
