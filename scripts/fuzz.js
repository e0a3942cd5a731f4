// Runs a file of seeded tests for longer, from a new seed.
//   npm run fuzz:parser -- [runs] [seed]      a failure prints the smallest text that shows it
//   npm run fuzz:programs -- [runs] [seed]    a program that fails is kept in out/fuzz/; TARGETS=java tries one target
import { randomInt } from "node:crypto";
import { fileURLToPath } from "node:url";
import { execa } from "execa";

const SUBJECTS = {
  parser: { file: "test/syntax/properties.test.ts", usualRuns: "20000" },
  programs: { file: "test/generator/programs.test.ts", usualRuns: "20" },
};

const { file, usualRuns } = SUBJECTS[process.argv[2]];
const [runs = usualRuns, seed = String(randomInt(2 ** 31))] = process.argv.slice(3);
console.log(`${runs} runs, from seed ${seed}`);

const { failed } = await execa("vitest", ["run", "--testTimeout=0", file], {
  cwd: fileURLToPath(new URL("..", import.meta.url)),
  env: { FUZZ_RUNS: runs, FUZZ_SEED: seed },
  preferLocal: true,
  stdio: "inherit",
  reject: false,
});
process.exitCode = failed ? 1 : 0;
