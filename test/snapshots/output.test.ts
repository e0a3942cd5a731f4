/** What a few plain programs become, kept for people to read. `npm run snapshots` writes the files again. */
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { test } from "vitest";
import type { Result } from "../../src/index.ts";
import { disk } from "../../src/project/file-system.ts";
import { glob } from "../../src/project/glob.ts";
import { installedPath } from "../../src/project/installation.ts";
import { install } from "../harness/installation.ts";

const PROGRAMS = {
  classes: "test/corpus/basics-classes.ts",
  closures: "test/corpus/basics-objects-closures.ts",
  loops: "test/corpus/basics-control-flow.ts",
  orders: "bench/programs/orders/main.ts",
};
const CONFIG = {
  artifacts: { droid: { language: "java", platform: "jvm" }, phone: { language: "swift", platform: "linux" } },
};

const sempiler = install();
const shims = new Set(glob(disk, installedPath("runtime-shims"), "**/*").map((path) => posix.basename(path)));

function isTranslated(path: string): boolean {
  return /^(src\/main\/java\/droid|Sources\/Phone)\/[^/]+$/.test(path) && !shims.has(posix.basename(path));
}

function section(path: string, text: string): string {
  return `## ${posix.basename(path)}\n\n\`\`\`${posix.extname(path).slice(1)}\n${text}\`\`\`\n`;
}

test.concurrent.for(Object.entries(PROGRAMS))("%s", async ([name, path], { expect }) => {
  const source = readFileSync(installedPath(path), "utf8");
  const folder = sempiler.newProject({ "main.ts": source, "sempiler.config.json": JSON.stringify(CONFIG) });
  const { stdout } = await sempiler.shell("sempiler build --emit-only --no-cache --json", folder);
  const { artifacts, diagnostics }: Result = JSON.parse(stdout);
  expect(diagnostics).toEqual([]);

  const output = artifacts.flatMap(({ directory, files }) =>
    files.filter(isTranslated).map((file) => section(file, readFileSync(`${directory}/${file}`, "utf8"))),
  );
  await expect([`# ${path}\n`, section("main.ts", source), ...output].join("\n")).toMatchFileSnapshot(`${name}.md`);
});
