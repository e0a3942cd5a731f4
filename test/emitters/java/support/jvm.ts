import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { afterAll } from "vitest";
import { SHIM_DIRECTORY } from "../../../../emitters/java/program.ts";
import { writeWithFolders } from "../../../../src/build/scratch.ts";
import { readShims } from "../../../../src/build/shims.ts";

export function shimsFor(names?: Iterable<string>): ReadonlyMap<string, string> {
  return new Map([...readShims("java", names)].map(([path, text]) => [`${SHIM_DIRECTORY}/${path}`, text]));
}

export const SHIMS = shimsFor();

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
