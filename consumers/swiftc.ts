import { readFileSync, writeFileSync } from "node:fs";
import { executableProductOf, SWIFT_FLAGS } from "../emitters/swift/manifests/package.ts";
import type { Diagnostic } from "../src/diagnostics/diagnostic.ts";
import { type CompilerJob, invokeCompiler, responseFile } from "./compiler.ts";
import { missingToolchain, unresolvedDependency } from "./diagnostics.ts";
import { runTool } from "./tool.ts";
import { findOnPath, toolchains } from "./toolchain.ts";

/** When set, swiftc does not optimise, and is several times faster. */
export const SWIFT_DEBUG_VARIABLE = "SEMPILER_SWIFT_DEBUG";

export const swiftcFlags: readonly string[] = ["-wmo", "-swift-version", "5", ...SWIFT_FLAGS];

/** Portable code has one thread, so its reference counts need not be atomic. */
const PORTABLE_FLAGS: readonly string[] = ["-Xfrontend", "-assume-single-threaded"];
const THREADED_SHIM = "/JSHttp.swift";

/** Everything is compiled as one module, so that the shims can be inlined and specialised. */
export async function compileSwift(job: CompilerJob): Promise<Uint8Array | Diagnostic> {
  if (job.hasNativeCode && job.manifest?.dependencies.size) return buildPackage(job);
  const { folder, files, main = "Main" } = job;
  const sources = files.filter((path) => path.endsWith(".swift") && path !== "Package.swift");
  writeFileSync(`${folder}/sources.txt`, responseFile(sources));
  const optimisation = job.runsOnce || process.env[SWIFT_DEBUG_VARIABLE] ? "-Onone" : "-O";
  const hasThreads = job.hasNativeCode || sources.some((path) => path.endsWith(THREADED_SHIM));
  const flags = [...swiftcFlags, ...(hasThreads ? [] : PORTABLE_FLAGS)];
  const args = [optimisation, ...flags, "-module-name", main, ...job.args, "@sources.txt", "-o", "executable"];
  return (await invokeCompiler(toolchains.swiftc, args, job)) ?? readFileSync(`${folder}/executable`);
}

/** Only SwiftPM can fetch and build dependencies. It is slower than swiftc alone, and portable code can use none. */
async function buildPackage(job: CompilerJob): Promise<Uint8Array | Diagnostic> {
  const { name, folder, main = "Main", signal } = job;
  const swift = { ...toolchains.swiftc, command: "swift" };
  if (findOnPath(swift.command) === undefined) return missingToolchain(undefined, swift);
  const { problem, output } = await runTool(swift.command, ["package", "resolve"], folder, signal);
  if (problem !== undefined) return unresolvedDependency(undefined, swift.command, output.split("\n"));

  const configuration = process.env[SWIFT_DEBUG_VARIABLE] ? "debug" : "release";
  const product = executableProductOf(name, main);
  const args = ["build", "-c", configuration, "--product", product, ...job.args.flatMap((arg) => ["-Xswiftc", arg])];
  return (await invokeCompiler(swift, args, job)) ?? readFileSync(`${folder}/.build/${configuration}/${product}`);
}
