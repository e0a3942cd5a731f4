/** Each program, built into the core IR and printed back as JavaScript, must print what it does on Node. */
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { transform } from "esbuild";
import { execa } from "execa";
import { afterAll, expect, test } from "vitest";
import { startChecker } from "../../src/check/checker.ts";
import { printProgram } from "./support/core-printer.ts";
import { buildProject, type Files, openProject } from "./support/project.ts";

const checker = startChecker(import.meta.dirname);
afterAll(() => checker.close());

async function runOnNode(files: Files): Promise<string> {
  const folder = mkdtempSync(`${tmpdir()}/core-`);
  try {
    for (const [path, text] of Object.entries(files).filter(([path]) => path.endsWith(".ts"))) {
      const options = { loader: "ts", target: "node20", keepNames: true, tsconfigRaw: files["tsconfig.json"] } as const;
      const { code } = await transform(text, options);
      writeFileSync(`${folder}/${path.replace(/ts$/, "mjs")}`, code.replaceAll('.ts"', '.mjs"'));
    }
    return (await execa(process.execPath, [`${folder}/main.mjs`])).stdout;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Gives the places where a value was not of its expected kinds. */
async function expectSameOutput(files: Files): Promise<string> {
  const project = openProject(checker, files);
  expect(project.checked.diagnostics().map(({ message }) => message)).toEqual([]);
  const input = printProgram(buildProject(project));
  project.checked.close();
  const [built, original] = await Promise.all([
    execa(process.execPath, ["--input-type=module"], { input }),
    runOnNode(files),
  ]);
  expect(built.stdout).toBe(original);
  return built.stderr;
}

function programsIn(folder: string): [name: string, text: string][] {
  const path = `${import.meta.dirname}/${folder}`;
  const names = readdirSync(path).filter((name) => name.endsWith(".ts"));
  return names.map((name) => [name, readFileSync(`${path}/${name}`, "utf8")]);
}

test.concurrent.each(programsIn("../corpus"))("the corpus: %s", async (_, text) => {
  await expectSameOutput({ "main.ts": text });
});

test.concurrent.each(programsIn("programs"))("%s, with every value as expected", async (_, text) => {
  const broken = await expectSameOutput({ "main.ts": text });
  // TypeScript's type is wrong for a field that is read before it has a value.
  expect(broken.split("\n").filter((line) => line !== "" && !line.startsWith("this."))).toEqual([]);
});

test("modules run in order, and an import is the exporter's variable", async () => {
  await expectSameOutput({
    "main.ts": `
      import { Unused } from "./types.ts";
      import "./effect.ts";
      import * as all from "./index.ts";
      import make, { bump, counter, shapes } from "./index.ts";
      bump();
      const typed: Unused = { size: shapes.Kind.Round };
      console.log(counter, all.counter, all.renamed, typed, make(), make.name, shapes.default.name, Object.keys(all));
      console.log((({ counter }) => counter)(all), Object.keys(shapes));`,
    "types.ts": `console.log("types"); export interface Unused { size: number }`,
    "effect.ts": `console.log("effect"); await 0; export {};`,
    "index.ts": `
      export * from "./counter.ts";
      export * as shapes from "./shapes.ts";
      export { default as renamed } from "./counter.ts";
      export type { Unused } from "./types.ts";
      export default function () { return "made"; }`,
    "counter.ts": `
      import make from "./index.ts";
      export let counter = 0;
      export default counter;
      export const bump = () => counter++;
      if (make() !== "made") throw new Error("A function is ready before its module runs");`,
    "shapes.ts": "export enum Kind { Flat, Round } export default class {}",
  });
});

test("fields follow `useDefineForClassFields`", async () => {
  await expectSameOutput({
    "tsconfig.json": JSON.stringify({ compilerOptions: { useDefineForClassFields: false } }),
    "main.ts": `
      class Box { missing?: number; twice = this.size * 2; constructor(public size: number) {} }
      console.log(new Box(2));`,
  });
});
