// Builds the example that sempiler.config.json names, and runs it on each toolchain that is present.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { build } from "../dist/index.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const sempiler = (...args) => spawnSync(process.execPath, ["dist/cli.js", ...args], { stdio: "inherit" }).status;

const { artifacts, diagnostics } = await build({ emitOnly: true });
if (diagnostics.some(({ severity }) => severity === "error")) process.exit(sempiler("check") || 1);

for (const { name, language, platform } of artifacts) {
  console.log(`\n== ${name}: ${language} on ${platform}, with its sources in out/${name}/\n`);
  if (sempiler("run", "--artifact", name) === 0) continue;
  // Sempiler has just said what is wrong. A missing toolchain is the one cause that is no failure.
  const { diagnostics: causes } = await build({ artifacts: [name] });
  if (!causes.some(({ code }) => code === "missing-toolchain")) process.exitCode = 1;
}
