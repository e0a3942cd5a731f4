// Runs the parser's property tests for longer, from a new seed. A failure prints the smallest text that shows it.
//   node scripts/fuzz-parser.js [runs] [seed]
import { randomInt } from "node:crypto";
import { fileURLToPath } from "node:url";
import { execa } from "execa";

const [runs = "20000", seed = String(randomInt(2 ** 31))] = process.argv.slice(2);
console.log(`${runs} runs of each property, from seed ${seed}`);

const { failed } = await execa("vitest", ["run", "--testTimeout=0", "test/syntax/properties.test.ts"], {
  cwd: fileURLToPath(new URL("..", import.meta.url)),
  env: { FUZZ_RUNS: runs, FUZZ_SEED: seed },
  preferLocal: true,
  stdio: "inherit",
  reject: false,
});
process.exitCode = failed ? 1 : 0;
