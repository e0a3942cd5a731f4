import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parseCases, runCase } from "./cases.ts";
import { hasToolchain, install } from "./installation.ts";

/** Makes a test of each case in a folder's `.cases` files. */
export function testCasesIn(folder: string): void {
  const sempiler = install();
  describe.each(readdirSync(folder).filter((name) => name.endsWith(".cases")))("%s", (file) => {
    for (const each of parseCases(readFileSync(`${folder}/${file}`, "utf8"))) {
      test.runIf(hasToolchain(each.target ?? "node")).concurrent(each.title, async () => {
        expect(await runCase(each, sempiler)).toBeUndefined();
      });
    }
  });
}
