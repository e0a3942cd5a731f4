import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { installedPath } from "../../../src/project/installation.ts";
import { parseCases, runCase } from "../../harness/cases.ts";
import { type Installation, install } from "../../harness/installation.ts";

const installed = install();
const tools = installedPath("test/slow/tools");
const variables = {
  TOOLS: tools,
  PACKAGES: installedPath("node_modules"),
  JAVA_SHIMS: installedPath("dist/shims/java"),
  DENO_NO_UPDATE_CHECK: "1",
};
const sempiler: Installation = {
  ...installed,
  shell: (line, cwd) => installed.shell(`PATH="$TOOLS/node_modules/.bin:$PATH"; ${line}`, cwd, variables),
};

describe.each(readdirSync(import.meta.dirname).filter((name) => name.endsWith(".cases")))("%s", (file) => {
  for (const each of parseCases(readFileSync(`${import.meta.dirname}/${file}`, "utf8"))) {
    test.concurrent(each.title, async () => expect(await runCase(each, sempiler)).toBeUndefined());
  }
});
