import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseCases, runCase } from "../../harness/cases.ts";
import { install } from "../../harness/installation.ts";

const sempiler = install();

for (const each of parseCases(readFileSync(`${import.meta.dirname}/calling-in.cases`, "utf8"))) {
  test.concurrent(each.title, async () => expect(await runCase(each, sempiler)).toBeUndefined());
}
