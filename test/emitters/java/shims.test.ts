import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { shimClassOf } from "../../../emitters/java/shim-classes.ts";
import { hasToolchain } from "../../harness/installation.ts";
import { testShims } from "../support/shim-scripts.ts";
import { type Run, SHIMS, useJavac } from "./support/jvm.ts";

function supportPath(name: string): string {
  return fileURLToPath(new URL(`support/${name}`, import.meta.url));
}

describe.runIf(hasToolchain("java"))("the Java shims answer as Node does", () => {
  const compile = useJavac();
  let run: Run;
  beforeAll(() => {
    const drivers = ["ShimDriver.java", "JobOrder.java"];
    run = compile([...SHIMS, ...drivers.map((name) => [name, readFileSync(supportPath(name), "utf8")] as const)]);
  });

  test("promises and timers, up to an unhandled rejection", () => {
    const { stdout } = spawnSync(process.execPath, [supportPath("job-order.js")], { encoding: "utf8" });
    expect(stdout).toContain("late argument");
    expect(run("JobOrder")).toMatchObject({ stdout, stderr: "RangeError: lost\n", status: 1 });
  });

  const relocate = (call: string): string =>
    call.replace(/^(\w+)\.(\w+)/, (_, owner: string, name: string) => `${shimClassOf({ owner, name })}.${name}`);
  testShims((calls) => run("ShimDriver", calls.map(relocate).join("\n")));
});
