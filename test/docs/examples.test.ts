import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { installedPath } from "../../src/project/installation.ts";
import { targets } from "../../src/project/selection.ts";
import { runCase, targetsNeeded } from "../harness/cases.ts";
import { hasToolchain, install } from "../harness/installation.ts";
import { examplesIn } from "../harness/manual.ts";

const sempiler = install();
const available = targets.filter(hasToolchain);
const pages = readdirSync(installedPath("docs")).filter((name) => name.endsWith(".md"));

for (const page of ["README.md", ...pages.map((name) => `docs/${name}`)]) {
  for (const example of examplesIn(readFileSync(installedPath(page), "utf8"))) {
    const canRun = targetsNeeded(example).every((target) => available.includes(target));
    test.runIf(canRun).concurrent(`${page}: ${example.title}`, async () => {
      expect(await runCase(example, sempiler)).toBeUndefined();
    });
  }
}

test.concurrent.for(available)("the pricing example gives the same figures on %s", async (target) => {
  const command = `sempiler run --target ${target} --no-cache --out "${sempiler.newProject({})}"`;
  const { stdout, stderr } = await sempiler.shell(command, installedPath("."));
  expect(stderr).toBe("");
  expect(stdout.split("\n")).toEqual([
    "region           goods  shipping       tax     total",
    "Germany          53.45      0.00     10.16     63.61",
    "France           53.45      5.90     11.87     71.22",
    "Switzerland      53.45     12.90      5.37     71.72",
    "",
  ]);
});
