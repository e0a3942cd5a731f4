// Makes a fresh clone ready: installs the packages if they are missing, and builds dist/.
// It imports nothing but Node's own modules, since it runs before anything is installed.
import { execFileSync, execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

if (!existsSync("node_modules"))
  execSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", { stdio: "inherit" });
execFileSync(process.execPath, ["scripts/build.js"], { stdio: "inherit" });
