import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { setImmediate as yieldTurn } from "node:timers/promises";
import { expect, test } from "vitest";
import { Cache } from "../../src/build/cache.ts";
import { internalFault } from "../../src/build/diagnostics.ts";
import { installOutput, staysInside } from "../../src/build/output-folder.ts";
import { writeWithFolders } from "../../src/build/scratch.ts";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import { disk } from "../../src/project/file-system.ts";
import { glob } from "../../src/project/glob.ts";
import { install } from "../harness/installation.ts";

const { newProject } = install();

type Files = Record<string, string>;

function put(directory: string, files: Files, approve: () => Promise<Diagnostic[]> = async () => []): Promise<unknown> {
  return installOutput({ directory, files: new Map(Object.entries(files)) }, new AbortController().signal, approve);
}

function contentsOf(directory: string): Files {
  const paths = glob(disk, directory, "**");
  return Object.fromEntries(paths.map((path) => [path.slice(directory.length + 1), readFileSync(path, "utf8")]));
}

test("removes only what it wrote, and leaves an unchanged file untouched", async () => {
  const app = `${newProject({ "app/mine.txt": "mine" })}/app`;
  await put(app, { same: "1", "old/gone": "2", turns: "file" });
  const { ino } = statSync(`${app}/same`);
  await put(app, { same: "1", "turns/into": "folder" });
  expect(contentsOf(app)).toEqual({ "mine.txt": "mine", same: "1", "turns/into": "folder" });
  expect([existsSync(`${app}/old`), statSync(`${app}/same`).ino]).toEqual([false, ino]);
});

test("the last output returns when approval fails, or a rename does", async () => {
  const app = `${newProject({ "app/taken/mine": "mine" })}/app`;
  await put(app, { a: "1", b: "1" });
  const good = contentsOf(app);
  await put(app, { a: "2", c: "2" }, async () => [internalFault(undefined, "no")]);
  expect(contentsOf(app)).toEqual(good);
  await expect(put(app, { a: "3", taken: "3" })).rejects.toThrow();
  expect(contentsOf(app)).toEqual(good);
  await put(app, {});
  expect(contentsOf(app)).toEqual({ "taken/mine": "mine" });
});

test("two builds at once take turns", async () => {
  const app = `${newProject({})}/app`;
  const seen: Files[] = [];
  const look = async (): Promise<Diagnostic[]> => {
    await yieldTurn();
    seen.push(contentsOf(app));
    return [];
  };
  await Promise.all([put(app, { a: "1", b: "1" }, look), put(app, { a: "2", c: "2" }, look)]);
  expect(seen).toEqual([
    { a: "1", b: "1" },
    { a: "2", c: "2" },
  ]);
});

test("clears the lock and the scratch folder of a killed build", async () => {
  const { pid } = spawnSync(process.execPath, ["-e", "0"]);
  const out = newProject({ ".app.lock": String(pid), [`.sempiler-${pid}-abcdef/0.new`]: "" });
  await put(`${out}/app`, { a: "1" });
  expect(readdirSync(out)).toEqual(["app"]);
});

test("no path leaves the folder, not even one from a damaged ledger", async () => {
  const escaping = ["../x", "/x", "a/../../x", "", ".", "a\0b"];
  expect(escaping.filter((path) => staysInside("/out/app", path))).toEqual([]);
  const out = newProject({ precious: "mine", "app/.sempiler-files.json": '{ "files": ["../precious", 7] }' });
  await put(`${out}/app`, { a: "1" });
  expect(contentsOf(out)).toEqual({ precious: "mine", "app/a": "1" });
});

test("a cache gives nothing for another key or a damaged value", () => {
  const cache = new Cache(newProject({}));
  cache.write("slot", ["a", "b"], "value");
  expect([String(cache.read("slot", ["a", "b"])), cache.read("slot", ["ab"])]).toEqual(["value", undefined]);
  writeWithFolders(`${cache.directory}/slot`, readFileSync(`${cache.directory}/slot`).subarray(0, -1));
  expect(cache.read("slot", ["a", "b"])).toBeUndefined();
});
