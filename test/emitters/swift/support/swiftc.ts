import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { afterAll } from "vitest";
import { swiftcFlags } from "../../../../consumers/swiftc.ts";
import { SWIFT_FEATURES } from "../../../../emitters/swift/features.ts";
import { emitSwift, type SwiftSources } from "../../../../emitters/swift/program.ts";
import { writeWithFolders } from "../../../../src/build/scratch.ts";
import { readShims } from "../../../../src/build/shims.ts";
import type { Module } from "../../../../src/ir/typed/declarations.ts";
import type { Statement } from "../../../../src/ir/typed/statements.ts";
import { lower } from "../../../../src/lower/pipeline.ts";
import { newRoutine } from "../../support/programs.ts";

export const SHIMS: ReadonlyMap<string, string> = readShims("swift");

export type Files = Iterable<readonly [path: string, text: string]>;
export type Run = (input?: string) => SpawnSyncReturns<string>;

export function emit(main: Module, body: Statement[], ...others: Module[]): SwiftSources {
  const program = { modules: [main, ...others], start: newRoutine(main, "function", { name: "start", body }) };
  lower(program, SWIFT_FEATURES);
  return emitSwift(program, { moduleName: "App" });
}

export function withShims({ files, shimNames }: SwiftSources): Files {
  return [...files, ...readShims("swift", shimNames)];
}

export function supportFile(name: string): [path: string, text: string] {
  return [name, readFileSync(new URL(name, import.meta.url), "utf8")];
}

/** Gives a function that compiles files, counting a warning as an error. They last until the test file ends. */
export function useSwiftc(): (files: Files, mode?: "-Onone" | "-O" | "-typecheck") => Run {
  const home = mkdtempSync(`${tmpdir()}/sempiler-swift-`);
  afterAll(() => rmSync(home, { recursive: true, force: true }));
  return (files, mode = "-Onone") => {
    const options = { cwd: mkdtempSync(`${home}/sources-`), encoding: "utf8", maxBuffer: 2 ** 28 } as const;
    const sources = new Map(files);
    for (const [path, text] of sources) writeWithFolders(`${options.cwd}/${path}`, text);
    const flags = [mode, ...swiftcFlags, "-warnings-as-errors", "-module-name", "App"];
    const swiftc = spawnSync("swiftc", [...flags, ...sources.keys()], options);
    if (swiftc.status !== 0) throw new Error(swiftc.stderr.slice(0, 8000));
    return (input) => spawnSync("./App", { ...options, input });
  };
}
