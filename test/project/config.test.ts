import { expect, test } from "vitest";
import * as z from "zod";
import { locateAll } from "../../src/diagnostics/located.ts";
import { parseConfig } from "../../src/project/config.ts";
import { configSchema } from "../../src/project/config-schema.ts";
import { disk, withOverlay } from "../../src/project/file-system.ts";
import { LongFormReader } from "../../src/project/long-form.ts";

function problemsIn(text: string): string[] {
  const { config, diagnostics } = parseConfig({ path: "/app/c.json", text });
  const reader =
    config && new LongFormReader(config, { files: withOverlay(disk, new Map()), root: "/app", out: "/app/out" });
  reader?.recipes("/app/main.ts");
  const located = locateAll([...diagnostics, ...(reader?.diagnostics ?? [])], "/app");
  return located.map(({ line, column, message, help }) => `${line}:${column} ${message}; ${help}`);
}

test("the JSON Schema matches the checks (`npx vitest -u` rewrites it)", async () => {
  const schema = z.toJSONSchema(configSchema, { target: "draft-7" });
  const forEditors = { ...schema, allowComments: true, allowTrailingCommas: true };
  await expect(`${JSON.stringify(forEditors, undefined, 2)}\n`).toMatchFileSnapshot("../../sempiler.schema.json");
});

test.each(["", "// nothing yet", '{ /* why */ "out": "x", }'])("accepts %j", (text) => {
  expect(problemsIn(text)).toEqual([]);
});

test("an unknown key at any depth suggests the nearest known one", () => {
  const text = '{\n"entri": "a.ts",\n"artifacts": { "a": { "language": "java", "platform": "jvm", "platfrom": 1 } } }';
  expect(problemsIn(text).sort()).toEqual([
    "2:1 unknown key `entri`; did you mean `entry`?",
    "3:62 unknown key `platfrom`; did you mean `platform`?",
  ]);
});

test("a wrong value and broken syntax are shown where they stand", () => {
  expect(problemsIn('{\n  "out": 3 }')[0]).toMatch(/^2:10 `out` is not valid: expected string/);
  expect(problemsIn('{ "out": "a"\n  "entry": "b" }')[0]).toMatch(/^2:3 this is not JSON: comma expected/);
  expect(problemsIn("[]")[0]).toMatch(/^1:1 the config is not valid/);
});

test("the long form's names must lead somewhere", () => {
  const text = JSON.stringify({
    compilation: { a: { compiler: { emission: "e", transformation: ["constructor"], consumption: ["c"] } } },
    emission: { e: { emitter: "$swfit" } },
    consumption: { c: { consumer: "./absent.ts" } },
  });
  expect(problemsIn(text).join("\n")).toMatch(
    /named `constructor`.*cannot read `.\/absent.ts`.*did you mean `\$swift`/s,
  );
});
