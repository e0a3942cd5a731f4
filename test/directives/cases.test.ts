import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parseCases, runCase } from "../harness/cases.ts";
import { install } from "../harness/installation.ts";

const sempiler = install();

describe.each(readdirSync(import.meta.dirname).filter((name) => name.endsWith(".cases")))("%s", (file) => {
  for (const each of parseCases(readFileSync(`${import.meta.dirname}/${file}`, "utf8"))) {
    test.concurrent(each.title, async () => expect(await runCase(each, sempiler)).toBeUndefined());
  }
});
