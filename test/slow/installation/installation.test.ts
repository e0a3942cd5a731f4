import { cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import { execa } from "execa";
import { beforeAll, expect, test } from "vitest";
import { installedPath } from "../../../src/project/installation.ts";
import { targets } from "../../../src/project/selection.ts";
import { hasToolchain, install } from "../../harness/installation.ts";
import { filesIn } from "../../harness/manual.ts";

const { newProject, shell } = install();
const NPM_INSTALL = "npm install --save-dev --prefer-offline --no-audit --no-fund";
const COMMIT = "git init -q && git add -A && git -c user.name=Test -c user.email=test@example.com commit -qm Start";
/** By its path, since the harness puts the working tree's own build on PATH. */
const SEMPILER = "node_modules/.bin/sempiler";

/** Packing builds, which in the working tree would take dist/ away from the other tests. */
const clone = newProject({});
let tarball = "";

async function outputOf(line: string, folder: string): Promise<string> {
  const { stdout, stderr, exitCode } = await shell(line, folder, { TURBO_TELEMETRY_DISABLED: "1" });
  expect(exitCode, `${line}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

beforeAll(async () => {
  const listing = await execa("git", ["ls-files", "-z", "-co", "--exclude-standard"], { cwd: installedPath(".") });
  const paths = listing.stdout.split("\0").filter((path) => path !== "" && existsSync(installedPath(path)));
  for (const path of paths) cpSync(installedPath(path), `${clone}/${path}`);
  await outputOf(COMMIT, clone);
  symlinkSync(installedPath("node_modules"), `${clone}/node_modules`);
  tarball = `${clone}/${(await outputOf("npm pack --silent | tail -1", clone)).trim()}`;
});

test("the package holds what its manifest names, and no sources or tests", async () => {
  const paths = (await outputOf(`tar -tzf ${tarball}`, clone))
    .trim()
    .replaceAll(/^package\//gm, "")
    .split("\n");
  const named = readFileSync(`${clone}/package.json`, "utf8").match(/(?<!!)dist\/[\w./-]+/g) ?? [];
  expect(paths).toEqual(expect.arrayContaining(["dist/cli.js", "dist/NOTICES.txt", ...named]));
  const wanted =
    /^(?:dist\/(?:.*\.(?:c?js|d\.c?ts)|shims\/.*|NOTICES\.txt)|docs\/.*\.md|(?:runtime-shims|editors\/neovim)\/.*)$/;
  const isWanted = (path: string): boolean => wanted.test(path) || /^[\w.]+\.(?:json|md)$/.test(path);
  expect(paths.filter((path) => !isWanted(path) || /\.test\.|node_modules/.test(path))).toEqual([]);
});

test.for(["npm pack", "a git URL"])("installed from %s in an empty folder, it runs on every target", async (source) => {
  const folder = newProject({
    "package.json": "{}",
    "main.ts": 'const words = #run "a b".split(" ");\nconsole.log(JSON.stringify(words));\n',
  });
  await outputOf(`${NPM_INSTALL} ${source === "npm pack" ? tarball : `git+file://${clone}`}`, folder);
  await outputOf(`${SEMPILER} check && ${SEMPILER} init app && cd app && ../${SEMPILER} check`, folder);
  for (const target of targets.filter(hasToolchain)) {
    expect(await outputOf(`${SEMPILER} run --target ${target}`, folder)).toBe('["a","b"]\n');
  }
});

test("what is bundled need not be installed: apps, servers, tree edits and the editor work without it", async () => {
  const folder = newProject({
    "package.json": "{}",
    "src/index.ts": [
      '#compiler build("phone", "swift", "ios");',
      '#compiler build("droid", "java", "android");',
      '#compiler build("server", "typescript", "node");',
      '#compiler Sempiler.ast.querySelectorAll("FunctionDeclaration");',
    ].join("\n"),
    "src/server/services/sums.ts": "export const add = async (a: number, b: number) => a + b;",
  });
  await outputOf(`${NPM_INSTALL} ${tarball} && test ! -e node_modules/execa && ${SEMPILER} build`, folder);
  const entries = ["", "/vite", "/rollup", "/webpack", "/esbuild", "/loader", "/testing", "/services", "/query"];
  await outputOf(`node ${entries.map((entry) => `--import sempiler${entry}`).join(" ")} -e 0`, folder);
  const request = '{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}';
  const greet = `printf 'Content-Length: ${request.length}\\r\\n\\r\\n%s' '${request}'`;
  const wait = "for i in $(seq 600); do grep -q capabilities answer && break; sleep 0.1; done";
  expect(await outputOf(`(${greet}; ${wait}) | ${SEMPILER} lsp > answer; cat answer`, folder)).toContain(
    "capabilities",
  );
});

test.runIf(hasToolchain("java"))("the manual's Turborepo recipe restores what other machines built", async () => {
  const first = newProject(filesIn(readFileSync(installedPath("docs/ci.md"), "utf8")));
  await outputOf(`${NPM_INSTALL} ${tarball} turbo@2 && ${COMMIT}`, first);
  const [second, third, cache] = [newProject({}), newProject({}), newProject({})];
  for (const machine of [second, third])
    await outputOf(`git clone -q ${first} . && ln -s ${first}/node_modules`, machine);
  const turbo = `npx turbo run --cache=local:rw --no-update-notifier --cache-dir ${cache}`;
  const runBoth = "node out/server && java -jar out/tool/tool.jar";

  expect(await outputOf(`${turbo} build:server`, first)).toContain("0 cached");
  expect(await outputOf(`${turbo} build:tool`, second)).toContain("0 cached");
  expect(await outputOf(`${turbo} build:server build:tool`, third)).toContain("2 cached");
  expect(await outputOf(runBoth, third)).toBe("server dev\ntool dev\n");
  expect(await outputOf(`RELEASE=1.2 ${turbo} build:server`, third)).toContain("0 cached");
  expect(await outputOf(runBoth, third)).toBe("server 1.2\ntool dev\n");
});
