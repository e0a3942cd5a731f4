// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are programs
/** What the core IR looks like, where running it cannot tell. */
import { readdirSync, readFileSync } from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { startChecker } from "../../src/check/checker.ts";
import type { Program } from "../../src/ir/core/declarations.ts";
import type { Expression } from "../../src/ir/core/expressions.ts";
import type { Declare, Statement } from "../../src/ir/core/statements.ts";
import { Kind } from "../../src/ir/kinds.ts";
import { installedPath } from "../../src/project/installation.ts";
import { printProgram } from "./support/core-printer.ts";
import { buildProject, openProject } from "./support/project.ts";

const checker = startChecker(import.meta.dirname);
afterAll(() => checker.close());

const build = (text: string): Program => buildProject(openProject(checker, { "main.ts": text }));
const topOf = (text: string): Statement[] => build(text).modules[0]?.body.body ?? [];

function declarationOf(name: string, text: string): Declare {
  const found = topOf(text).find((each) => each.kind === "declare" && each.variable.name === name);
  if (found?.kind !== "declare") throw new Error(`Nothing declares ${name}`);
  return found;
}

/** The nodes of one kind, anywhere in the program. */
function all<Name extends string>(kind: Name, text: string): Extract<Expression | Statement, { kind: Name }>[] {
  const reached = new Set<object>(topOf(text));
  for (const node of reached) {
    for (const [field, child] of Object.entries(node)) {
      if (typeof child === "object" && child !== null && field !== "origin") reached.add(child);
    }
  }
  const matches = (node: object): node is Extract<Expression | Statement, { kind: Name }> =>
    "kind" in node && node.kind === kind;
  return [...reached].filter(matches);
}

describe("declared kinds", () => {
  test.each([
    ["number | undefined", Kind.number | Kind.undefined],
    ["true", Kind.boolean],
    ["Level", Kind.number],
    ["string & { brand: 1 }", Kind.string],
    ["{ length: number }", Kind.object | Kind.string],
    ["Iterable<string>", Kind.object | Kind.string],
    ["Iterator<number>", Kind.object],
    ["{ toString(): string }", Kind.any],
    ["{}", Kind.any],
    ["Map<string, number> | null", Kind.object | Kind.null],
    ["Free", Kind.any],
    ["Bound", Kind.string | Kind.number],
    ["Bound[]", Kind.object],
    ["keyof Free", Kind.string | Kind.number | Kind.symbol],
  ])("%s", (type, kinds) => {
    const [closure] = all(
      "closure",
      `enum Level { A, B } function f<Free, Bound extends string | Level>(value: ${type}) {}`,
    );
    expect(closure?.callable.parameters[0]?.declared).toBe(kinds);
  });

  test("a variable whose type evolves allows anything", () => {
    expect(declarationOf("value", "let value = null; value = 1;").variable.declared).toBe(Kind.any);
  });

  test("without strict null checks everything allows null and undefined", () => {
    const files = { "main.ts": "let count = 1;", "tsconfig.json": '{ "compilerOptions": { "strict": false } }' };
    const [statement] = buildProject(openProject(checker, files)).modules[0]?.body.body ?? [];
    expect(statement).toMatchObject({ variable: { declared: Kind.number | Kind.nullish } });
  });

  test("reads are narrowed, a `!` takes away null, and a cast changes nothing", () => {
    const reads = all(
      "read",
      "function f(v: string | number | null) { return typeof v === 'string' ? [v] : [v!, v as number]; }",
    );
    expect(reads.map(({ expected }) => expected)).toEqual([
      Kind.string | Kind.number | Kind.null,
      Kind.string,
      Kind.number,
      Kind.number | Kind.null,
    ]);
  });

  test("the result of an async function is awaited", () => {
    const closures = all("closure", "async function f() { return Promise.resolve(1); } const g = () => 'a';");
    expect(closures.map(({ callable }) => callable.declaredResult)).toEqual([Kind.number, Kind.string]);
  });
});

describe("plain code stays plain", () => {
  test.each([
    "function f(a: number[], n: number) { for (let i = 0; i < n; i++) a[i] += a[i - 1] * Math.abs(n); }",
    "class A { n = 0; bump() { this.n++; this.n ||= 1; } }",
    "function f(a?: { b(): number }) { return a?.b(); }",
    "function f() { const [a, b] = [1, 2]; return a + b; }",
  ])("no temporary in %s", (text) => {
    expect(all("declare", text).filter(({ variable }) => variable.binding === "temporary")).toEqual([]);
  });

  test("a switch on the members of an enum is a switch on constants", () => {
    const text =
      "function f(c: C) { switch (c) { case C.A: case C.B: { f(c); break; } default: return; } } enum C { A, B, D }";
    expect(all("switch", text)).toMatchObject([{ clauses: [{ tests: [0, 1], body: [{ kind: "evaluate" }] }] }]);
    expect(declarationOf("CB", text)).toMatchObject({
      isPure: true,
      variable: { isGlobal: true },
      value: { value: 1 },
    });
  });

  test("a `var` that acts as a `let` is one", () => {
    const text = "function f() { var a = 1; for (var i = 0; i < a; i++) { var last = i; } return last!; }";
    const bindings = all("declare", text).map(({ variable }) => `${variable.binding} ${variable.name}`);
    expect(bindings.sort()).toEqual(["function f", "let a", "let i", "var last"]);
  });

  test("comments and blank lines are kept", () => {
    const { comments } = declarationOf("b", "const a = 1;\n\n// Why.\n/**\n * What.\n */\nconst b = 2; // After.");
    expect(comments).toEqual({ doc: ["What."], leading: ["Why.", "After."], blankLineBefore: true });
  });

  test("an object literal knows the type that it is written for", () => {
    const literals = all(
      "object",
      `interface Point { /** Across. */ x: number } type Shape = { kind: "a" } | { kind: "b" };
       const point: Point | undefined = { x: 1 }, shape: Shape = { kind: "a" }, part: Readonly<Point> = { x: 1 };
       const counts: Record<string, number> = {}, loose = { y: 1 };`,
    );
    expect(literals.map(({ type, nameHint, isDictionary }) => [type?.name, nameHint, isDictionary])).toEqual([
      ["Point", "point", false],
      ["Shape", "shape", false],
      ["Point", "part", false],
      [undefined, "counts", true],
      [undefined, "loose", false],
    ]);
    expect(literals[0]?.type).toBe(literals[2]?.type);
    expect(literals[0]?.type?.fieldComments.get("x")?.doc).toEqual(["Across."]);
  });
});

test.each([
  ["[1, { a: () => f() }, `a${1 + 2}`, /a/g, new Map(), BigInt(1)]", true],
  ["/* @__PURE__ */ f(f())", true],
  ["f()", false],
  ["/* @__PURE__ */ f(console.log())", false],
  ["`${{ toString: f }}`", false],
  ["new RegExp('(')", false],
])("the purity of %s is %s", (value, isPure) => {
  expect(declarationOf("x", `declare function f(v?: unknown): string; const x = ${value};`).isPure).toBe(isPure);
});

test.each([
  [
    'import * as fs from "node:fs"; export const f = () => fs.readFileSync("a");',
    "`readFileSync` comes from",
    "fs.readFileSync",
  ],
  ['import "./styles.css";', '"./styles.css" is not TypeScript', '"./styles.css"'],
  ["export const url = import.meta;", "`import.meta`", "import.meta"],
  ['import("./main.ts");', "A dynamic `import()`", "import"],
  ["const o = { __proto__: null };", "`__proto__`", "__proto__"],
  ["const k = Symbol(); const a = { get [k]() { return 1; } };", "An accessor", "[k]"],
  ["declare function d(...v: unknown[]): void; class A { @d m() {} }", "A decorator", "@d"],
  ["declare var total: number; total = 1;", "Changing a global", "total"],
])("refuses %s", (text, message, place) => {
  const [refusal, ...others] = all("refused", text);
  expect(others).toEqual([]);
  expect(refusal?.diagnostic.message).toContain(message);
  expect(refusal?.diagnostic.help).toBeTruthy();
  expect(text.slice(refusal?.origin.start, refusal?.origin.end)).toBe(place);
});

test("`#emit` is checked, and becomes text around values", () => {
  const project = openProject(checker, { "main.ts": 'const n = 1; const m: number = #emit`f("\\n", ${n})`;' });
  expect(project.checked.diagnostics()).toEqual([]);
  const value = { kind: "verbatim", texts: ['f("\\n", ', ")"], values: [{ kind: "read" }] };
  expect(buildProject(project).modules[0]?.body.body[1]).toMatchObject({ value });
});

test("exports are the values, and describe what outside code may pass", () => {
  const { exports } = build(`
    export interface Tree { children: readonly Tree[]; owner?: Owner }
    export class Owner { name = "" }
    export declare const absent: number;
    export function walk(tree: Tree, sizes: Map<string, number>, visit: () => string, limit = 1) {}`);
  expect(exports.map(({ name }) => name)).toEqual(["Owner", "walk"]);
  const declaration = exports[1]?.variable.declaration;
  const value = declaration?.kind === "declare" ? declaration.value : undefined;
  const [tree, ...others] = value?.kind === "closure" ? value.callable.externalParameters() : [];
  const fields = tree?.kind === "record" ? tree.fields : undefined;
  const children = fields?.get("children");
  expect(children?.kind === "library" && children.name === "Array" && children.arguments[0]).toBe(tree);
  expect(fields?.get("owner")).toMatchObject({ members: [{ kinds: Kind.undefined }, { kind: "instance" }] });
  expect(others).toMatchObject([
    { name: "Map", arguments: [{ kinds: Kind.string }, { kinds: Kind.number }] },
    { kind: "function", result: { kinds: Kind.string } },
    { members: [{ kinds: Kind.number }, { kinds: Kind.undefined }] },
  ]);
});

test("every module of the portable library builds, once, with no refusal", () => {
  const program = build("");
  const folder = installedPath("runtime-shims/portable");
  const modules = readdirSync(folder, { recursive: true, encoding: "utf8" }).flatMap((path) => {
    const text = path.endsWith(".ts") ? readFileSync(`${folder}/${path}`, "utf8") : "";
    const name = /^export (?:function\*?|class|const) (\w+)/m.exec(text)?.[1];
    if (name === undefined) return [];
    const variable = program.portable(path.slice(0, -".ts".length), name);
    expect(program.portable(path.slice(0, -".ts".length), name)).toBe(variable);
    return [variable.owner.module];
  });
  expect(modules.length).toBeGreaterThan(10);
  expect(() => printProgram({ ...program, modules })).not.toThrow();
});

test("only the start of a very long chain of members is typed", () => {
  const members = all(
    "member",
    `interface L { next: L } declare const list: L; const last = list${".next".repeat(200)};`,
  );
  expect(members).toHaveLength(200);
  expect([members.at(-1)?.expected, members[0]?.expected]).toEqual([Kind.object, undefined]);
});
