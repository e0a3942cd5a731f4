// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source text
import { describe, expect, test } from "vitest";
import { docCommentOf, type Node } from "../../src/syntax/ast.ts";
import { CHILD_FIELDS } from "../../src/syntax/nodes/child-fields.ts";
import { parseFragment } from "../../src/syntax/parse.ts";
import { walk } from "../../src/syntax/traversal.ts";
import { SAMPLES } from "./support/samples.ts";
import { all, first, outline, parseValid } from "./support/trees.ts";

describe("the samples", () => {
  const components = Object.entries(SAMPLES).map(([fileName, text]) => parseValid(text, fileName));

  test("hold every kind of node", () => {
    const missing = new Set(Object.keys(CHILD_FIELDS));
    for (const component of components) walk(component, (node) => void missing.delete(node.kind));
    expect([...missing]).toEqual([]);
  });

  test.each(components)(
    "give each node its own id, its parent and a range inside it: $origin.source.path",
    (component) => {
      const nodes: Node[] = [];
      walk(component, (node) => nodes.push(node));
      expect(new Set(nodes.map(({ id }) => id)).size).toBe(nodes.length);
      const isInside = (child: Node, parent: Node): boolean =>
        child.parent === parent && child.origin.start >= parent.origin.start && child.origin.end <= parent.origin.end;
      expect(nodes.filter((node) => !node.children.every((child) => isInside(child, node))).map(outline)).toEqual([]);
    },
  );
});

test.each([
  ["a + b * c ** d ** e", "Addition(a Multiplication(b Exponentiation(c Exponentiation(d e))))"],
  ["a = b ? c : d = e", "Assignment(a PredicateFlat(b c Assignment(d e)))"],
  ["a < b > c", "StrictGreaterThan(StrictLessThan(a b) c)"],
  ["a < b > (c)", "Invocation(a b c)"],
  ["a<b<c>>(d)", "Invocation(a NamedTypeReference(b c) d)"],
  ["a ? (b) : c => d", "PredicateFlat(a b LambdaDeclaration(ParameterDeclaration(c) d))"],
  ["a ? (b) : c => d : e", "PredicateFlat(a LambdaDeclaration(ParameterDeclaration(b) c d) e)"],
  ["async (a)", "Invocation(async a)"],
  ["a\n++\nb", "a; PreIncrement(b)"],
  ["a\n(b)", "Invocation(a b)"],
  ["a / b / c", "Division(Division(a b) c)"],
  ["a?.5:b", "PredicateFlat(a NumericConstant b)"],
  ["type\nA", "type; A"],
  ["return\na", "FunctionTermination; a"],
  ["[a = b] = c", "Assignment(CollectionDestructuring(DestructuredMember(a b)) c)"],
  ["\\u0061\\u{62}.é", "QualifiedAccess(ab é)"],
  ["#run a.b() + c", "Addition(RunDirective(Invocation(QualifiedAccess(a b))) c)"],
  ["#run in a", "MembershipTest(#run a)"],
  ["#insert a + b", "InsertDirective(Addition(a b))"],
  ["#assert (a + b) > c", "AssertDirective(StrictGreaterThan(Addition(a b) c))"],
  ["#assert(\n  a,\n  b,\n)", "AssertDirective(a b)"],
  ["#compiler if (a) b; else if (c) d; #else e", "IfDirective(a b IfDirective(c d e))"],
])("%j is %s", (text, expected) => {
  expect(outline(parseValid(text))).toBe(expected);
});

test.each([
  ["#if (a) {}", ["IfDirective"]],
  ["#if (a) {} b() { this.#if(1); }", ["MethodDeclaration", "MethodDeclaration"]],
  ["#if (a) {} b = '.#if' + /.#if/; // .#if\n", ["IfDirective", "FieldDeclaration"]],
  ["#if(a: A) {} #else() {}", ["MethodDeclaration", "MethodDeclaration"]],
  ["#if (a) b = 1; else c = 2; else() {}", ["IfDirective", "MethodDeclaration"]],
  ["#insert(a) {} #assert = 1; #emit", ["MethodDeclaration", "FieldDeclaration", "FieldDeclaration"]],
  ["#insert(a); #insert `b`", ["InsertDirective", "InsertDirective"]],
])("the members of %j are %j", (members, kinds) => {
  const component = parseValid(`class A { ${members} } other.#if;`);
  expect(first(component, "ObjectTypeDeclaration").members.map(({ kind }) => kind)).toEqual(kinds);
});

test("constants have their values", () => {
  const component = parseValid('0b11, 1_0.5e1, .5, 0xFFn, "\\x41\\u{1F600}\\uD800\\0\\\r\n\\q", tag`a\r\n\\n${0}\\u`');
  expect(all(component, "NumericConstant").map(({ value }) => value)).toEqual([3, 105, 0.5, 0]);
  expect(first(component, "BigIntConstant").value).toBe(255n);
  expect(first(component, "StringConstant").value).toBe("A😀\uD800\0q");
  expect(first(component, "InterpolatedString").texts).toEqual([
    { cooked: "a\n\n", raw: "a\n\\n" },
    { cooked: undefined, raw: "\\u" },
  ]);
});

test("parentheses end an optional chain", () => {
  const links = all(parseValid("(a?.b.c).d"), "QualifiedAccess");
  expect(links.map(({ chain }) => chain)).toEqual(["none", "continued", "optional"]);
});

test("a doc comment belongs to the declaration after it", () => {
  const component = parseValid("a; // not this\n/** This. */\nexport function b() {}");
  expect(component.statements.map(docCommentOf)).toEqual([undefined, "/** This. */"]);
});

describe("a fragment", () => {
  const { origin } = parseValid("place");

  test.each([
    ["statements", "a; let b", ["ExpressionStatement", "VariableDeclarationList"]],
    ["class-members", "a = 1; #if (b) {}", ["FieldDeclaration", "IfDirective"]],
    ["interface-members", "a: 1, b(): void", ["FieldSignature", "MethodSignature"]],
    ["expression", "{ a }", ["DynamicTypeConstruction"]],
  ] as const)("of %s takes the given origin", (position, text, kinds) => {
    const { nodes, diagnostics } = parseFragment(text, position, origin);
    expect(diagnostics).toEqual([]);
    expect(nodes.map(({ kind }) => kind)).toEqual(kinds);
    for (const root of nodes) walk(root, (node) => expect(node.origin).toBe(origin));
  });

  test("quotes its text in an error", () => {
    const { diagnostics } = parseFragment("let a;\nlet b = ;", "statements", origin);
    expect(diagnostics).toMatchObject([{ origin, notes: ["in the generated text: let b = ;"] }]);
  });
});
