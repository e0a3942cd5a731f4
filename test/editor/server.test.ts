import { existsSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import type { CompletionList, Location, WorkspaceEdit } from "vscode-languageserver";
import { hasToolchain, install } from "../harness/installation.ts";
import { Editor } from "./client.ts";

const sempiler = install();
const INDEX = "src/index.ts";
const rates = `export const base = #run 20;
export async function rateOf(region: string): Promise<number> {
  return region.length + base;
}
export const spare = 1;
`;
const index = `import { rateOf } from "./rates.ts";
import { writeFileSync } from "node:fs";
#compiler build("one", "typescript", "node");
#compiler build("two", "javascript", "node");
#compiler writeFileSync("ran", "");
const rate = /* 😀 */ #run rateOf("eu"), other = #run (await rateOf("asia"));
#assert(rate > 0, "no rate");
const who = #run Sempiler.artifact.name;
#if (target_platform("node")) {
  /** Where it runs. */
  const host = "server";
} #else {
  const host = 7;
}
#insert "const made = [1, 2];";
interface Shape {
  #if (artifact_name("one")) { size: number } else { size: string }
  name: string
}
class Box {
  width = 1
  #if (target_language("java")) { grow(): void {} }
}
function pick(): number {
  #if (artifact_name("one")) return #run await rateOf("x"); else return made.length;
}
console.log(rate, other, who, host.length, pick(), new Box().width, { name: "", size: 0 as never } satisfies Shape);
`;

function editorOn(files: Record<string, string>, options?: object): Editor {
  const editor = new Editor(sempiler.newProject(files));
  beforeAll(async () => {
    await editor.start(options);
    await editor.type(INDEX);
  });
  afterAll(async () => expect(await editor.stop()).toBe(0));
  return editor;
}

describe("in a workspace that is not trusted", () => {
  const editor = editorOn({ [INDEX]: index, "src/rates.ts": rates });
  const labels = async (place: string): Promise<string[]> =>
    (await editor.ask<CompletionList>("completion", INDEX, place)).items.map(({ label }) => label);

  test("no directive is underlined", async () => {
    expect(await editor.problems(INDEX)).toEqual([]);
  });

  test("hover gives types, through `#run` and in the build-time API", async () => {
    expect(await editor.hover(INDEX, "const ra|te")).toContain("const rate: number");
    expect(await editor.hover(INDEX, "ot|her =")).toContain("const other: number");
    expect(await editor.hover(INDEX, "Sempiler.artifact.na|me")).toContain("name: string");
    expect(await editor.hover(INDEX, "ho|st.length")).toContain("Where it runs.");
    expect(await editor.hover(INDEX, "#r|un rateOf")).toContain("trusted workspace");
  });

  test("definitions and references reach files that are not open", async () => {
    const definitions = await editor.ask<Location[]>("definition", INDEX, "#run |rateOf");
    expect(definitions.map((place) => editor.describe(place))).toEqual(["src/rates.ts:2 rateOf"]);
    const context = { includeDeclaration: true };
    const references = await editor.ask<Location[]>("references", INDEX, "await rate|Of", { context });
    const lines = ["index.ts:1", "index.ts:25", "index.ts:6", "index.ts:6", "rates.ts:2"];
    expect(references.map((place) => editor.describe(place)).sort()).toEqual(lines.map((at) => `src/${at} rateOf`));
  });

  test.for([
    ["ho|st.length", "host"],
    ["si|ze: string", "size"],
    ["#assert(ra|te", "rate"],
  ] as const)("renaming at %s reaches every branch and directive", async ([place, name]) => {
    const edit = await editor.ask<WorkspaceEdit>("rename", INDEX, place, { newName: "renamed" });
    const expected = index.replace(new RegExp(`\\b${name}\\b(?!["s])`, "g"), "renamed");
    expect(editor.applied(edit)).toEqual({ [INDEX]: expected });
  });

  test("errors are marked where they were written", async () => {
    await editor.type(INDEX, "const n: string = #run 1 + #run Sempiler.readText(2).length; n.missing;\n");
    expect(await editor.problems(INDEX)).toEqual(["2322 n", "2345 2", "2339 missing"]);
    await editor.type(INDEX, "const n = #rnu f();\n");
    expect(await editor.problems(INDEX)).toEqual(["unknown-directive #rnu"]);
  });

  test("completion works in a half-typed directive, and offers directives", async () => {
    await editor.type(INDEX, "const text = #run Sempiler.\n");
    expect(await labels("Sempiler.|")).toEqual(expect.arrayContaining(["readText", "reflect"]));
    await editor.type(INDEX, "#as\n");
    expect(await labels("#as|")).toContain("#assert");
  });

  test("a completion brings its import", async () => {
    await editor.type(INDEX, '#assert true;\nimport { base } from "./rates.ts";\nconst n = #run base + spa;\n');
    const { items } = await editor.ask<CompletionList>("completion", INDEX, "spa|");
    expect(items.filter(({ label }) => label.includes("ǂ"))).toEqual([]);
    const item = await editor.resolve(items.find(({ label }) => label === "spare"));
    const changes = { [`file://${editor.folder}/${INDEX}`]: item?.additionalTextEdits ?? [] };
    expect(editor.applied({ changes })[INDEX]).toContain("import { base, spare } from");
  });

  test("build logic never ran", async () => {
    await editor.type(INDEX, index);
    await editor.save(INDEX);
    await editor.problems(INDEX);
    expect([existsSync(`${editor.folder}/ran`), existsSync(`${editor.folder}/.sempiler`)]).toEqual([false, false]);
  });
});

describe("in a trusted workspace", () => {
  const tsconfig = '{ "compilerOptions": { "strict": true, "paths": { "@/*": ["./src/*"] } } }';
  const files = { [INDEX]: index.replace("./rates.ts", "@/rates"), "src/rates.ts": rates, "tsconfig.json": tsconfig };
  const editor = editorOn(files, { trusted: true });
  const dimmed = ["const host = 7;", "grow(): void {}"].map((text) => `No artifact keeps this branch. ${text}`);

  test("a branch is dimmed when every artifact drops it", async () => {
    expect(await editor.problems(INDEX, "No artifact")).toEqual(dimmed);
    expect([existsSync(`${editor.folder}/ran`), existsSync(`${editor.folder}/out`)]).toEqual([true, false]);
  });

  test("hover shows what a directive left", async () => {
    expect(await editor.hover(INDEX, "#r|un rateOf")).toContain("\\n22\\n");
    expect(await editor.hover(INDEX, "#r|un Sempiler")).toMatch(/For one:.*"one".*For two:.*"two"/);
    expect(await editor.hover(INDEX, "#i|f (target_platform")).toContain("true");
  });

  test("inserted names have types, and are not half renamed", async () => {
    expect(await editor.hover(INDEX, "ma|de.length")).toContain("number[]");
    await expect(editor.ask("rename", INDEX, "ma|de.length", { newName: "x" })).rejects.toThrow("`#insert` writes");
  });

  test("results follow an edit, and build logic runs again only on saving", async () => {
    await editor.type(INDEX, files[INDEX].replace('"eu"', '"europe"').replace("rate > 0", "rate < 0"));
    expect(await editor.problems(INDEX)).toEqual(dimmed);
    expect(await editor.hover(INDEX, "#r|un rateOf")).toContain("No result yet");
    await editor.save(INDEX);
    expect(await editor.problems(INDEX, "assert")).toContain('assertion-failed #assert(rate < 0, "no rate");');
    expect(await editor.hover(INDEX, "#r|un rateOf")).toContain("\\n26\\n");
  });
});

describe.runIf(hasToolchain("java"))("with Java's classes", () => {
  const imports = 'import { LocalDate } from "java:java.time";\n';
  const program = `${imports}const day = LocalDate.of(#run 2020, 1, 2);\nSystem.out.println(day.getYear());\n`;
  const editor = editorOn({ [INDEX]: program });

  test("they have their types, and a definition that can be opened", async () => {
    expect(await editor.problems(INDEX)).toEqual([]);
    expect(await editor.hover(INDEX, "const d|ay")).toContain("LocalDate");
    const definitions = await editor.ask<Location[]>("definition", INDEX, "get|Year");
    expect(definitions.map((place) => editor.describe(place)).join()).toContain("getYear");
    await expect(editor.ask("rename", INDEX, "get|Year", { newName: "x" })).rejects.toThrow("outside the project");
  });

  test("members are checked, and complete at the end of a half-typed chain", async () => {
    await editor.type(INDEX, `${imports}LocalDate.now().nothing();\n`);
    expect(await editor.problems(INDEX)).toEqual(["2339 nothing"]);
    await editor.type(INDEX, `${imports}LocalDate.now().getDayOfWeek().\n`);
    const { items } = await editor.ask<CompletionList>("completion", INDEX, "Week().|");
    expect(items.map(({ label }) => label)).toContain("getDisplayName");
  });
});
