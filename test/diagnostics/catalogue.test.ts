import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { catalogue, isExplained } from "../../src/diagnostics/catalogue.ts";
import { disk } from "../../src/project/file-system.ts";
import { glob } from "../../src/project/glob.ts";
import { installedPath } from "../../src/project/installation.ts";

const defining = ["src", "emitters", "consumers"]
  .flatMap((folder) => glob(disk, installedPath(folder), "**/*.ts"))
  .filter((path) => readFileSync(path, "utf8").includes("= defineDiagnostic"));

test.each(defining)("the catalogue has every kind of %s", async (path) => {
  const kinds = Object.values(await import(path)).filter(isExplained);
  expect(kinds.length).toBeGreaterThan(0);
  expect(kinds.filter((kind) => !catalogue.includes(kind)).map(({ code }) => code)).toEqual([]);
});

test("each code is in kebab case, is used once, and has an explanation", () => {
  const codes = catalogue.map(({ code }) => code);
  expect(codes.filter((code, index) => codes.indexOf(code) !== index)).toEqual([]);
  expect(codes.filter((code) => !/^[a-z][a-z\d]*(?:-[a-z\d]+)*$/.test(code))).toEqual([]);
  expect(catalogue.filter(({ explanation }) => explanation.length < 20).map(({ code }) => code)).toEqual([]);
});
