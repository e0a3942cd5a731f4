/**
 * Translates the engine of regular expressions into shims, once, when Sempiler itself is built. It is larger than most
 * programs that use it, and no value of theirs but a string enters it, so each would get the same translation.
 */
import { posix } from "node:path";
import { SHIM_PACKAGE } from "../../emitters/java/file.ts";
import { emitJava, JAVA_FEATURES, SHIM_DIRECTORY } from "../../emitters/java/program.ts";
import { SWIFT_FEATURES } from "../../emitters/swift/features.ts";
import { emitSwift } from "../../emitters/swift/program.ts";
import type { Checker } from "../check/checker.ts";
import { buildProgram, type ImportTarget, type SourceModule } from "../ir/build/program.ts";
import { analyse } from "../ir/flow/analyse.ts";
import { selectProgram } from "../ir/select/program.ts";
import type { Program } from "../ir/typed/declarations.ts";
import type { Features } from "../lower/features.ts";
import { lower } from "../lower/pipeline.ts";
import { disk } from "../project/file-system.ts";
import { installedPath } from "../project/installation.ts";
import type { NativeLanguage } from "./shims.ts";
import { loadPortable } from "./translate.ts";
import { closing } from "./workspace.ts";

const ROOT = "regexp/engine/engine.ts";
const NOTICE = "// Translated by Sempiler from its own TypeScript.\n";

/** By path among the language's shims. `JsPattern` is their only user. */
export function translatePatternEngine(language: NativeLanguage, checker: Checker): Map<string, string> {
  if (language === "swift") {
    const options = { moduleName: "", hasMain: false, prefix: "JSPattern" };
    const { files } = emitSwift(engineFor(SWIFT_FEATURES, checker), options);
    return new Map([["JSPatternEngine.swift", [NOTICE, ...files.values()].join("\n")]]);
  }
  const { files } = emitJava(engineFor(JAVA_FEATURES, checker), { packageName: SHIM_PACKAGE, hasMain: false });
  return new Map([...files].map(([path, text]) => [posix.relative(SHIM_DIRECTORY, path), NOTICE + text]));
}

function engineFor(features: Features, checker: Checker): Program {
  const modules = [...modulesFrom(ROOT).values()];
  const trees = modules.map(({ component }) => component);
  const root = installedPath("runtime-shims/portable");
  return closing(checker.open({ root, files: disk, tsconfig: undefined, platform: "jvm", trees }), (checked) => {
    const built = buildProgram({ modules, roots: [ROOT], facts: checked.facts, loadPortable });
    const flow = analyse({ ...built, seesRuntime: true });
    const [problem] = [...checked.diagnostics(), ...flow.diagnostics];
    if (problem) throw new Error(`${problem.origin?.source.path}: ${problem.message}`);
    const program = selectProgram(flow);
    lower(program, features);
    dropUses(program);
    // Printed as part of the library, it is public, and apart from the hand-written shims.
    for (const module of program.modules) Object.assign(module, { isPortableLibrary: true });
    return program;
  });
}

function modulesFrom(path: string, found: Map<string, SourceModule> = new Map()): Map<string, SourceModule> {
  if (found.has(path)) return found;
  const component = loadPortable(path.replace(/\.ts$/, ""));
  const imports = new Map<string, ImportTarget>();
  found.set(path, { path, component, imports });
  for (const statement of component.statements) {
    if (statement.kind !== "ImportDeclaration") continue;
    const imported = posix.join(path, "..", statement.source.value);
    imports.set(statement.source.value, { kind: "module", path: imported });
    modulesFrom(imported, found);
  }
  return found;
}

/** The root's own code is only there to be analysed. What is left of `start` sets the engine's constants. */
function dropUses({ start }: Program): void {
  start.body = start.body?.slice(0, -1);
  start.module.functions = [start];
  start.module.globals = [];
}
