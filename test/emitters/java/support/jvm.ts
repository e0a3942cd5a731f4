import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { afterAll } from "vitest";
import { SHIM_DIRECTORY } from "../../../../emitters/java/program.ts";
import { writeWithFolders } from "../../../../src/build/scratch.ts";

const SHIM_FOLDER = new URL("../../../../runtime-shims/java/", import.meta.url);

export const SHIMS: ReadonlyMap<string, string> = new Map(
  readdirSync(SHIM_FOLDER).map((name) => [
    `${SHIM_DIRECTORY}/${name}`,
    readFileSync(new URL(name, SHIM_FOLDER), "utf8"),
  ]),
);

export type Run = (mainClass: string, input?: string) => SpawnSyncReturns<string>;

/** Gives a function that compiles files, counting a warning as an error. They last until the test file ends. */
export function useJavac(): (files: Iterable<readonly [string, string]>) => Run {
  const home = mkdtempSync(`${tmpdir()}/sempiler-java-`);
  afterAll(() => rmSync(home, { recursive: true, force: true }));
  return (files) => {
    const cwd = mkdtempSync(`${home}/sources-`);
    const sources = new Map(files);
    for (const [path, text] of sources) writeWithFolders(`${cwd}/${path}`, text);
    const flags = ["-J-XX:TieredStopAtLevel=1", "--release", "17", "-encoding", "UTF-8", "-Xlint:all", "-Werror"];
    const javac = spawnSync("javac", [...flags, "-d", "classes", ...sources.keys()], { cwd, encoding: "utf8" });
    if (javac.status !== 0) throw new Error(javac.stderr);
    return (mainClass, input) =>
      spawnSync("java", ["-cp", "classes", mainClass], { cwd, input, encoding: "utf8", maxBuffer: 2 ** 28 });
  };
}
