// Installs what only the slow tests need: the runtimes from npm and, as root on Debian, the system's packages.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const tools = fileURLToPath(new URL("../test/slow/tools", import.meta.url));

/** Each Debian package, with a file that shows that it is installed. */
const packages = {
  aapt: "/usr/bin/aapt",
  "android-framework-res": "/usr/share/android-framework-res/framework-res.apk",
  chromium: "/usr/bin/chromium",
  git: "/usr/bin/git",
  maven: "/usr/bin/mvn",
  unzip: "/usr/bin/unzip",
};

if (!existsSync(`${tools}/node_modules`)) {
  execSync("npm install --no-package-lock --no-audit --no-fund", { cwd: tools, stdio: "inherit" });
}

const missing = Object.keys(packages).filter((name) => !existsSync(packages[name]));
if (missing.length > 0) {
  const install = `apt-get update -qq && apt-get install -y -qq --no-install-recommends ${missing.join(" ")}`;
  if (existsSync("/etc/debian_version") && process.getuid?.() === 0) {
    execSync(install, { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } });
  } else {
    console.error(`Some of the slow tests will fail until you run, as root on Debian:\n  ${install}`);
  }
}
