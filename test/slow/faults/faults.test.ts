import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { installedPath } from "../../../src/project/installation.ts";
import { parseCases, runCase } from "../../harness/cases.ts";
import { install } from "../../harness/installation.ts";

process.env.FAILING_DISK = JSON.stringify(installedPath("test/slow/faults/failing-disk.cjs"));
const sempiler = install();

// No case gets as far as a real javac or swiftc.
for (const fault of parseCases(readFileSync(installedPath("test/slow/faults/faults.cases"), "utf8"))) {
  test.concurrent(fault.title, async () => {
    expect(await runCase(fault, sempiler)).toBeUndefined();
  });
}
