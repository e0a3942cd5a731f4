import { existsSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { compilationEnv } from "../../src/testing/index.ts";
import { install } from "../harness/installation.ts";

const sempiler = install();
const tsConfig = { lib: ["es5"] };

test("directives are expanded in memory, and type errors keep their place", () => {
  const results = compilationEnv("./memory", { tsConfig, define: { WORD: "hi" } })
    .addProjectFromSource({
      "a.ts": '#compiler const key = "WORD";\n\nexport const a: number = #run String(Sempiler.define(key));',
    })
    .compile();
  expect(results.getCompiledFile("a.js")?.getContent()).toBe('export const a = "hi";\n');
  expect(results.getDiagnostics()).toMatchObject([{ code: 2322, line: 3, column: 14 }]);
  expect(results.getFailureReport("TS2322")).toContain("src/a.ts(3,14)");
  expect(results.getFailureReport("TS1005")).toBe("");
  expect(existsSync("/memory")).toBe(false);
});

test("a profile chooses addons and gives them its config", () => {
  const addon = (name: string): Record<string, string> => ({
    "addon.ts": `export const activate = (ctx) => {
      ctx.removeOutputFile("src/b.ts");
      ctx.registerResultProcessor(() => ctx.getSystem().writeFile("out/${name}.txt", ctx.getProfileConfig()));
    };`,
  });
  const config = { profiles: { one: { addons: ["first"], config: "set", tsConfig: { outDir: "out" } } } };
  const results = compilationEnv("./memory", { tsConfig, config, profile: "one" })
    .addAddon("first", addon("first"))
    .addAddon("second", addon("second"))
    .addProjectFromSource({ "a.ts": "export {};", "b.ts": "export {};" })
    .compile();
  expect(results.getCompiledFiles().getPaths("out/")).toEqual(["out/a.js", "out/first.txt"]);
  expect(results.getCompiledFile("first.txt")?.getContent()).toBe("set");
});

test("on disk, cleaning up removes only what the environment made", () => {
  const folder = sempiler.newProject({ "root/mine.txt": "", "projects/small/src/a.ts": "export const a = 1;" });
  const environment = compilationEnv(`${folder}/root`, { tsConfig, virtual: false });
  const results = environment.addProjectFromDisk("small", "../projects").compile();
  expect(results.getEmittedFiles()).toEqual([`${folder}/root/dist/a.js`]);
  expect(readdirSync(`${folder}/root`)).toEqual(["dist", "mine.txt", "src"]);
  environment.cleanUp();
  expect(readdirSync(`${folder}/root`)).toEqual(["mine.txt"]);
});
