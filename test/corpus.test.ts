/**
 * Every program in corpus/ must print on each target what it prints on Node.
 * `CORPUS=^string- TARGETS=java,swift npx vitest run corpus` builds only some.
 */
import { readdirSync, readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { type Target, targets } from "../src/project/selection.ts";
import { run, runOnNode } from "./harness/answers.ts";
import { buildBatch, type Prepared } from "./harness/batches.ts";
import { type Finished, hasToolchain, install } from "./harness/installation.ts";
import { expectPassUnlessListed, vanishedGaps } from "./harness/known-gaps.ts";

const folder = `${import.meta.dirname}/corpus`;
const names = readdirSync(folder).flatMap((file) => /^(.*)\.ts$/.exec(file)?.[1] ?? []);
const chosen = names.filter((name) => new RegExp(process.env.CORPUS ?? "").test(name));
const programs = new Map(chosen.map((name) => [name, readFileSync(`${folder}/${name}.ts`, "utf8")]));
const sempiler = install();

const testName = (name: string, target: Target): string => `corpus: ${name} [${target}]`;

const answers = new Map<string, Promise<Finished>>();

function nodeAnswer(name: string, text: string): Promise<Finished> {
  const answer = answers.get(name) ?? runOnNode(text);
  answers.set(name, answer);
  return answer;
}

const wanted = targets.filter((target) => (process.env.TARGETS ?? target).includes(target));
const built = new Map<Target, Promise<(name: string) => Promise<Prepared>>>();

beforeAll(async () => {
  for (const target of wanted.filter(hasToolchain)) built.set(target, buildBatch(programs, target, sempiler));
  await Promise.all(built.values());
});

for (const target of wanted) {
  describe.runIf(hasToolchain(target))(target, () => {
    for (const [name, text] of programs) {
      test.concurrent(testName(name, target), async () => {
        const prepared = await (await built.get(target))?.(name);
        const expected = await nodeAnswer(name, text);
        expect(expected.stdout, expected.stderr).not.toBe("");
        if (prepared === undefined || "problem" in prepared) {
          return expectPassUnlessListed(testName(name, target), prepared?.problem ?? "it was not built");
        }
        const actual = await run(prepared.command);
        if (actual.exitCode !== expected.exitCode && actual.exitCode !== 0) {
          return expectPassUnlessListed(testName(name, target), `exited with ${actual.exitCode}\n${actual.stderr}`);
        }
        // No list excuses a quietly different answer.
        expect(actual.stdout).toBe(expected.stdout);
        expect(actual.exitCode).toBe(expected.exitCode);
        expectPassUnlessListed(testName(name, target), undefined);
      });
    }
  });
}

test("every known gap is a program", () => {
  const all = names.flatMap((name) => targets.map((target) => testName(name, target)));
  expect(vanishedGaps("corpus", all)).toEqual([]);
});
