import { cpSync, readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { installedPath } from "../../../src/project/installation.ts";
import { install } from "../../harness/installation.ts";

const { newProject, shell } = install();
const extension = installedPath("editors/vscode");

test("the extension packs, with every file that its manifest names", async () => {
  const folder = newProject({});
  cpSync(extension, folder, { recursive: true, filter: (path) => !path.endsWith("/node_modules") });
  const { exitCode, stdout, stderr } = await shell(
    "npm ci --prefer-offline --ignore-scripts && npm run package",
    folder,
  );
  expect(exitCode, stdout + stderr).toBe(0);

  const { main, contributes } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const named = [main, ...(JSON.stringify(contributes).match(/(?<="\.\/)[^"]+/g) ?? [])];
  const packed = Object.keys(unzipSync(readFileSync(`${folder}/sempiler.vsix`)));
  expect(packed).toEqual(expect.arrayContaining(named.map((path) => `extension/${path}`)));
});

test("the grammar's pattern tells directives from private names", () => {
  const { patterns } = JSON.parse(readFileSync(`${extension}/syntaxes/directives.json`, "utf8"));
  const directive = new RegExp(patterns[0].match);
  const directives = ["x = #run f()", "#if (a) {", "} #else {", "#compiler {", "#assert(a)", "#insert a", "#emit`a`"];
  const privateNames = ["this.#run()", "#run() {}", "#assert = 1", "#emit in x", "#runs", "#if: number"];
  expect([...directives, ...privateNames].filter((code) => directive.test(code))).toEqual(directives);
});
