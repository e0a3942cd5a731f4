/** Generated programs must print on each target what they print on Node. `npm run fuzz:programs` tries many more. */
import { describe, expect, test } from "vitest";
import { writeWithFolders } from "../../src/build/scratch.ts";
import { installedPath } from "../../src/project/installation.ts";
import { targets } from "../../src/project/selection.ts";
import { run, runOnNode } from "../harness/answers.ts";
import { buildBatch } from "../harness/batches.ts";
import { hasToolchain, install } from "../harness/installation.ts";
import { generateProgram } from "./program.ts";

const GROUPS_IN_A_PROGRAM = 3;
const firstSeed = Number(process.env.FUZZ_SEED ?? 1);
const seeds = Array.from({ length: Number(process.env.FUZZ_RUNS ?? 1) }, (_, index) => firstSeed + index);
const programs = new Map(seeds.map((seed) => [`seed-${seed}`, generateProgram(seed, GROUPS_IN_A_PROGRAM)]));
const sempiler = install();

test("a seed always gives the same program, and another seed another", () => {
  expect(generateProgram(7, 1)).toBe(generateProgram(7, 1));
  expect(generateProgram(7, 1)).not.toBe(generateProgram(8, 1));
});

for (const target of targets.filter((each) => (process.env.TARGETS ?? each).includes(each))) {
  describe.runIf(hasToolchain(target))(target, () => {
    let batch: ReturnType<typeof buildBatch> | undefined;
    for (const [name, text] of programs) {
      test(name, async ({ onTestFailed }) => {
        onTestFailed(() => writeWithFolders(installedPath(`out/fuzz/${name}.ts`), text));
        batch ??= buildBatch(programs, target, sempiler);
        const prepared = await (await batch)(name);
        if ("problem" in prepared) expect.fail(prepared.problem);
        const [expected, actual] = [await runOnNode(text), await run(prepared.command)];
        expect(expected.exitCode, expected.stderr).toBe(0);
        expect(actual.stderr).toBe("");
        expect(actual.stdout).toBe(expected.stdout);
      });
    }
  });
}
