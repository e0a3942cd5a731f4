import { on } from "node:events";
import { readFileSync, rmSync, statSync } from "node:fs";
import { createInterface } from "node:readline";
import { execa } from "execa";
import { expect, onTestFinished, test } from "vitest";
import { stillHold } from "../../../src/build/observations.ts";
import { writeWithFolders } from "../../../src/build/scratch.ts";
import { WatchedInputs } from "../../../src/build/watched-inputs.ts";
import { installedPath } from "../../../src/project/installation.ts";
import { install } from "../../harness/installation.ts";

const { newProject } = install();

interface Watching {
  readonly folder: string;
  /** The messages of the next build's diagnostics. */
  next(): Promise<string[]>;
  edit(path: string, text: string): Promise<string[]>;
  /** The ids of TypeScript's processes. */
  checkers(): Promise<number[]>;
}

function watch(files: Readonly<Record<string, string>>): Watching {
  const folder = newProject(files);
  const command = [installedPath("dist/cli.js"), "build", "--watch", "--json"];
  const child = execa(process.execPath, command, { cwd: folder, reject: false });
  onTestFinished(async () => void (child.kill() && (await child)));
  const lines = on(createInterface({ input: child.stdout }), "line", { close: ["close"] });
  const next = async (): Promise<string[]> => {
    const { diagnostics }: { diagnostics: { message: string }[] } = JSON.parse((await lines.next()).value[0]);
    return diagnostics.map(({ message }) => message);
  };
  const edit = (path: string, text: string): Promise<string[]> => {
    writeWithFolders(`${folder}/${path}`, text);
    return next();
  };
  const checkers = async (): Promise<number[]> =>
    (await execa("pgrep", ["-P", `${child.pid}`, "-x", "tsc"], { reject: false })).stdout.split("\n").map(Number);
  return { folder, next, edit, checkers };
}

test("one checker serves every build, sees each change, and is replaced if it dies", async () => {
  const { folder, next, edit, checkers } = watch({
    "src/index.ts": '#compiler build("a", "typescript", "node");\n#compiler build("b", "typescript", "web");',
    "src/a.ts": 'import { size } from "sizes";\nexport const sum: number = size + extra;',
    "src/b.ts": '#compiler Sempiler.warn(Sempiler.define("WORD") ?? "b");\nexport const same = (given) => given;',
    "src/globals.d.ts": "declare const extra: number;",
    "tsconfig.json": '{ "compilerOptions": { "strict": false } }',
    "node_modules/sizes/index.d.ts": "export const size: number;",
  });
  const mistyped = [expect.stringContaining("'string' is not assignable"), "b"];
  expect(await next()).toEqual(["b"]);
  const [first, ...others] = await checkers();
  const written = statSync(`${folder}/out/b/package.json`).mtimeMs;

  expect(await edit("src/globals.d.ts", "declare const extra: string;")).toEqual(mistyped);
  expect(await edit("src/globals.d.ts", "declare const extra: 1;")).toEqual(["b"]);
  expect(await edit("node_modules/sizes/index.d.ts", "export const size: string;")).toEqual(mistyped);
  expect(await edit("src/a.ts", "export const sum = 1;")).toEqual(["b"]);
  expect(await edit("tsconfig.json", "{}")).toContainEqual(expect.stringContaining("implicitly has an 'any' type"));
  expect(await edit("tsconfig.json", '{ "compilerOptions": { "strict": false } }')).toEqual(["b"]);
  expect(await edit("sempiler.config.json", '{ "define": { "WORD": "new" } }')).toEqual(["new"]);
  expect([await checkers(), others]).toEqual([[first], []]);
  expect(statSync(`${folder}/out/b/package.json`).mtimeMs).toBe(written);

  process.kill(Number(first), "SIGKILL");
  expect(await edit("src/a.ts", "export const sum = 2;")).toEqual(["new"]);
  expect(readFileSync(`${folder}/out/a/dist/a.js`, "utf8")).toContain("sum = 2");
});

test("what build logic reads by itself is followed", async () => {
  const { folder, next, edit } = watch({
    "main.ts": `
      import { readdirSync, readFileSync } from "node:fs";
      import { word } from "./word.mjs";
      #compiler Sempiler.warn(\`\${readFileSync("data.txt")} \${readdirSync("list")} \${word}\`);`,
    "word.mjs": 'export { word } from "./inner.mjs";',
    "inner.mjs": 'export const word = "old";',
    "data.txt": "one",
    "list/a": "",
  });
  expect(await next()).toEqual(["one a old"]);
  expect(await edit("data.txt", "two")).toEqual(["two a old"]);
  expect(await edit("list/b", "")).toEqual(["two a,b old"]);
  expect(await edit("inner.mjs", 'export const word = "new";')).toEqual(["two a,b new"]);
  rmSync(`${folder}/data.txt`);
  expect(await next()).toEqual([expect.stringContaining("ENOENT")]);
  expect(await edit("data.txt", "back")).toEqual(["back a,b new"]);
});

test("a file that changes during every build starts just one more, and a fault forgets no input", () => {
  const path = `${newProject({})}/runs.txt`;
  const watched = new WatchedInputs();
  const isSettledAfter = (text: string): boolean => {
    watched.noteRead(path);
    writeWithFolders(path, text);
    return stillHold(watched.after([["kind", "/", "directory"]]));
  };
  expect(["1", "12", "123"].map(isSettledAfter)).toEqual([false, true, true]);
  expect(watched.after([]).map(([, subject]) => subject)).toEqual(["/", path]);
});
