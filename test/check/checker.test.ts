import { afterAll, describe, expect, test } from "vitest";
import { type CheckRequest, type Reflection, startChecker } from "../../src/check/checker.ts";
import type { Node } from "../../src/syntax/ast.ts";
import { findAll } from "../../src/syntax/traversal.ts";
import { type Files, openProject, type Project } from "../ir/support/project.ts";

const checker = startChecker(import.meta.dirname);
afterAll(() => checker.close());

/** The text that each error points at. */
function blamed(files: Files, request: Partial<CheckRequest> = {}): (string | undefined)[] {
  const { checked } = openProject(checker, files, request);
  return checked.diagnostics().map(({ origin }) => origin?.source.text.slice(origin.start, origin.end));
}

function lastCall({ modules }: Project): Extract<Node, { kind: "Invocation" }> | undefined {
  return modules.flatMap(({ component }) => findAll(component, (node) => node.kind === "Invocation")).at(-1);
}

describe("errors", () => {
  test("point at the user's own text, however it is laid out", () => {
    const text = `const   é = "😀",\r\n\r\n\r\n   label : string=1;\nfunction f ( ) : number {  if(label)  return  ;  return Math.abs(  (  é  ) ) }\né .  missing`;
    expect(blamed({ "main.ts": text })).toEqual(["label", "return", "é", "missing"]);
  });

  test("carry TypeScript's number and reasons", () => {
    const [error] = openProject(checker, {
      "main.ts": "const a = { n: 1 }; const b: { n: string } = a;",
    }).checked.diagnostics();
    expect(error).toMatchObject({ code: "type-error", message: expect.stringContaining("TS2322") });
    expect(error?.notes?.at(-1)).toContain("'number' is not assignable to type 'string'");
  });

  test("respect `@ts-expect-error`", () => {
    expect(blamed({ "main.ts": "// @ts-expect-error\nconst a: string = 1;" })).toEqual([]);
  });
});

describe("globals", () => {
  test.each([
    ["node", "process.exit(Buffer.from('a').length);", []],
    ["node", "document.title;", ["document"]],
    ["web", "document.title; process.exit();", ["process"]],
    ["cloudflare", "new Response('a'); document;", ["document"]],
    ["jvm", "clearTimeout(setTimeout(() => console.log(new TextEncoder().encode('a'))));", []],
    ["jvm", "import { readFileSync } from 'node:fs'; readFileSync('a'); typeof Buffer; nonsense;", ["nonsense"]],
    ["ios", "if (typeof window !== 'undefined') window.alert(1); document;", ["document"]],
    ["jvm", "Sempiler.readText('a');", ["Sempiler"]],
  ])("on %s: %s", (platform, text, errors) => {
    expect(blamed({ "main.ts": text }, { platform })).toEqual(errors);
  });

  test("build logic has its API and Node's types on any platform", () => {
    const files = { "main.ts": "const size: number = Sempiler.readText(process.cwd());" };
    expect(blamed(files, { platform: "web", hasBuildLogic: true })).toEqual(["size"]);
  });
});

test("the project's tsconfig.json sets strictness and paths", () => {
  const compilerOptions = { strict: false, baseUrl: "lib", moduleResolution: "node", paths: { "@/*": ["*"] } };
  const files = {
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "main.ts": "import { a } from '@/a'; import { a as b } from 'a'; const none: number = null, text: string = a + b;",
    "lib/a.ts": "export const a = 1;",
  };
  expect(blamed(files)).toEqual(["text"]);
});

describe("reflect", () => {
  function reflect(type: string, declarations = ""): Reflection | undefined {
    const project = openProject(checker, {
      "main.ts": `${declarations}\ndeclare function f<T>(): void; f<${type}>();`,
    });
    const node = lastCall(project)?.typeArguments[0];
    return node && project.checked.reflect(node);
  }

  test("describes an interface, and stops where it recurs", () => {
    expect(reflect("User", "interface User { id: number; admin?: boolean; since: Date; friends: User[] }")).toEqual({
      kind: "object",
      text: "User",
      properties: [
        { name: "id", optional: false, type: { kind: "number", text: "number" } },
        { name: "admin", optional: true, type: { kind: "boolean", text: "boolean" } },
        { name: "since", optional: false, type: { kind: "object", text: "Date" } },
        {
          name: "friends",
          optional: false,
          type: { kind: "array", text: "User[]", element: { kind: "object", text: "User" } },
        },
      ],
    });
  });

  test("describes unions, tuples, enums and instances of generic types", () => {
    expect(reflect("'a' | 1")?.members?.map(({ value }) => value)).toEqual(["a", 1]);
    expect(reflect("[string, () => void]")?.members?.map(({ kind }) => kind)).toEqual(["string", "function"]);
    expect(reflect("E", "enum E { A, B = 'b' }")?.members?.map(({ value }) => value)).toEqual([0, "b"]);
    expect(reflect("Box<bigint>", "type Box<T> = { item: T }")?.properties?.[0]?.type.kind).toBe("bigint");
  });
});

test("spells a type so that it is valid where the expression stands", () => {
  const project = openProject(checker, {
    "main.ts": "import { make } from './shape.ts'; make();",
    "shape.ts": "export class Shape {} export const make = (): Map<string, Shape> => new Map();",
  });
  const call = lastCall(project);
  expect(call && project.checked.spell([call])).toEqual([
    expect.stringMatching(/^Map<string, import\(".*shape.*"\)\.Shape>$/),
  ]);
});
