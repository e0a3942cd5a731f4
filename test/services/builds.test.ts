import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseCases, runCase } from "../harness/cases.ts";
import { install } from "../harness/installation.ts";

const sempiler = install();

test.concurrent.for(parseCases(readFileSync(`${import.meta.dirname}/builds.cases`, "utf8")))("$title", async (each) => {
  expect(await runCase(each, sempiler)).toBeUndefined();
});
