// Sees to the toolchains that the tests need. As root on Debian it installs a missing one.
// Elsewhere it says which tests will be skipped, and under CI that is a failure.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const toolchains = [
  {
    command: "javac",
    language: "Java",
    install: ["sh", "-c", "apt-get update -qq && apt-get install -y -qq --no-install-recommends default-jdk-headless"],
  },
  { command: "swiftc", language: "Swift", install: ["bash", fileURLToPath(new URL("install-swift", import.meta.url))] },
];

const isDebian = existsSync("/etc/os-release") && /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));
const mayInstall = isDebian && process.getuid?.() === 0;
const works = (command) => spawnSync(command, ["--version"]).status === 0;

for (const { command, language, install } of toolchains) {
  if (works(command)) continue;
  if (mayInstall) {
    console.error(`Installing ${language}, which the tests need.`);
    const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
    spawnSync(install[0], install.slice(1), { stdio: "inherit", env });
    if (works(command)) continue;
  }
  const outcome = process.env.CI ? "which is an error under CI" : `so ALL ${language.toUpperCase()} TESTS ARE SKIPPED`;
  const rule = "!".repeat(100);
  console.error(
    `${rule}\n${command} is missing, ${outcome}.\n\`node dist/cli.js doctor\` says how to install it.\n${rule}`,
  );
  if (process.env.CI) process.exitCode = 1;
}
