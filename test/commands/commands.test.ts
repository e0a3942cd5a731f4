import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { targets } from "../../src/project/selection.ts";
import { parseCases, runCase, targetsNeeded } from "../harness/cases.ts";
import { hasToolchain, install } from "../harness/installation.ts";
import { expectPassUnlessListed, vanishedGaps } from "../harness/known-gaps.ts";

const sempiler = install();
const available = targets.filter(hasToolchain);

describe.each(readdirSync(import.meta.dirname).filter((name) => name.endsWith(".cases")))("%s", (file) => {
  const group = file.replace(".cases", "");
  const cases = parseCases(readFileSync(`${import.meta.dirname}/${file}`, "utf8"));

  for (const each of cases) {
    const name = `${group}: ${each.title}`;
    const canRun = targetsNeeded(each).every((target) => available.includes(target));
    test.runIf(canRun).concurrent(name, async () => expectPassUnlessListed(name, await runCase(each, sempiler)));
  }

  test("every known gap is a case", () => {
    const names = cases.map(({ title }) => `${group}: ${title}`);
    expect(vanishedGaps(group, names)).toEqual([]);
  });
});
