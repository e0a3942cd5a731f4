// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source text
import { expect, test } from "vitest";
import { parse } from "../../src/syntax/parse.ts";
import { errorsIn } from "./support/trees.ts";

test.each([
  ['let a = "b', "unclosed"],
  ["let a = `b${c}", "unclosed"],
  ["let a = /b", "unclosed"],
  ["/* a", "unclosed"],
  ["function a() { if (b) {", "unclosed"],
  ["let a = <b>c", "unclosed"],
  ["let a = “b”", "invalid-character"],
  ['"\\u12"', "invalid-escape"],
  ["`\\1`", "invalid-escape"],
  ...["010", "1__0", "1_", "0x", "1e", "1.5n", "3px"].map((number) => [number, "invalid-number"]),
  ["-a ** b", "invalid-syntax"],
  ["a + b = c", "invalid-syntax"],
  ["let a = <b></c>", "invalid-syntax"],
  ["let a = <b><c {...</b>;", "unexpected-token"],
  ["#asert(a)", "unknown-directive"],
  ["class A { #insret a() }", "unknown-directive"],
  ["let a = #if (b) c", "misplaced-directive"],
  ["#else {}", "misplaced-directive"],
  ["interface A { #assert b }", "misplaced-directive"],
])("%j gives one %s", (text, code) => {
  expect(errorsIn(text, "main.tsx")).toEqual([`1 ${code}`]);
});

test.each([
  ["#complier build()", "did you mean `#compiler`?"],
  ["fucntion a() {}", "did you mean `function`?"],
  ["let class = 1", "choose a name that is not a keyword"],
])("%j is helped with %j", (text, help) => {
  expect(parse(text, "main.ts").diagnostics).toMatchObject([{ help }]);
});

/** The lines that end with `//!` are those at fault. */
test.each([
  "let a = ; //!\nfunction b() {\n  return 1 +; //!\n}\nclass C {\n  d: = 2; //!\n  e = 3;\n}",
  "function a(b c) { //!\n  return 1 +; //!\n}\nlet d;",
  "a(1, 2; //!\nb();\nlet c = [1, 2; //!",
  "let a = ; //!\n#asert(a); //!",
  "let a = 'b; //!\nlet c = ; //!",
  "let a = {\n  b: , //!\n  c: 1,\n  d: 1 +, //!\n};",
  "if (a { //!\n  b();\n} else {\n  c(; //!\n}\nd();",
  "let a = `${1 +} ${2} '`; //!\nlet b = ; //!",
  "for (let i = ; i < 3; i++) { //!\n  a();\n}",
  "switch (a) {\n  case 1 //!\n    b();\n    break;\n  case 2:\n    c(; //!\n}",
  "class A {\n  b() {\n    c(); //!\n\n  d() {}\n  e(): void {}\n}",
  "import { a from 'a'; //!\nexport const b = ; //!",
])("each mistake is reported once in %j", (text) => {
  const marked = text.split("\n").flatMap((line, index) => (line.endsWith("//!") ? [index + 1] : []));
  expect(errorsIn(text).map((error) => Number.parseInt(error, 10))).toEqual(marked);
});

test("the statements around a mistake are kept", () => {
  const { component } = parse("let a;\nlet b = ;\nclass C {}", "main.ts");
  expect(component.statements.map(({ kind }) => kind)).toEqual(["VariableDeclarationList", "ObjectTypeDeclaration"]);
});
