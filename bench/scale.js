// Translates a generated program of 10,000 lines and one of 100,000, and compares their time and peak memory.
// Whole processes, no cache, one run of each. Run `npm run build` first.
//   node bench/scale.js [java|swift] [SMALL_LINES LARGE_LINES]
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { fileURLToPath } from "node:url";

const LIMIT = 12;
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const [target = "java", small = 10_000, large = 100_000] = process.argv.slice(2);
const template = readFileSync(here("scale/department.ts"), "utf8");

/** Every department has types of its own, and all of them meet in the functions of `company.ts`. */
function writeProject(lines) {
  const folder = mkdtempSync(`${tmpdir()}/sempiler-bench-`);
  const indexes = Array.from({ length: Math.round(lines / template.split("\n").length) }, (_, index) => index);
  writeFileSync(`${folder}/company.ts`, readFileSync(here("scale/company.ts")));
  for (const index of indexes) writeFileSync(`${folder}/department${index}.ts`, template.replaceAll("Nth", index));
  const imports = indexes.map((index) => `import { open${index} } from "./department${index}.ts";\n`);
  const calls = indexes.map((index) => `await open${index}(${index + 1});\n`);
  const main = ['import { summary } from "./company.ts";\n', ...imports, ...calls, "console.log(summary());\n"];
  writeFileSync(`${folder}/main.ts`, main.join(""));
  return folder;
}

function translate(cwd) {
  const command = [here("../dist/cli.js"), "build", "main.ts", "--target", target, "--emit-only", "--no-cache"];
  const start = performance.now();
  const { status, stdout } = spawnSync(process.execPath, ["--require", here("scale/peak-memory.cjs"), ...command], {
    cwd,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  if (status !== 0) throw new Error(`the build in ${cwd} failed`);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(stdout) / 1024 };
}

function measure(lines) {
  const folder = writeProject(lines);
  const { seconds, megabytes } = translate(folder);
  rmSync(folder, { recursive: true });
  console.log(`${lines} lines: ${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`);
  return { seconds, megabytes };
}

const [before, after] = [measure(Number(small)), measure(Number(large))];
const [time, memory] = [after.seconds / before.seconds, after.megabytes / before.megabytes];
console.log(`time ×${time.toFixed(1)}, memory ×${memory.toFixed(1)}; the target is ×${LIMIT} at most`);
process.exitCode = Math.max(time, memory) <= LIMIT ? 0 : 1;
