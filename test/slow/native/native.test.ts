import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { targets } from "../../../src/project/selection.ts";
import { parseCases, runCase, targetsNeeded } from "../../harness/cases.ts";
import { hasToolchain, install } from "../../harness/installation.ts";

const sempiler = install();
const available = targets.filter(hasToolchain);
const files = readdirSync(import.meta.dirname).filter((name) => name.endsWith(".cases"));
const cases = files.flatMap((file) => parseCases(readFileSync(`${import.meta.dirname}/${file}`, "utf8")));

describe("native code", () => {
  for (const each of cases) {
    const canRun = targetsNeeded(each).every((target) => available.includes(target));
    test.runIf(canRun).concurrent(each.title, async () => expect(await runCase(each, sempiler)).toBeUndefined());
  }
});
