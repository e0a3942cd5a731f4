import { spawn } from "node:child_process";
import { once } from "node:events";
import { nextChange } from "../build/watch.ts";
import { startCompiler, tscScriptOf } from "../check/tsc/installed.ts";
import { absolutePath } from "../project/paths.ts";
import { ownHelp, parseArguments } from "../tsc/arguments.ts";
import { type Invocation, isPrettyUnder, Round } from "../tsc/round.ts";
import { countOf, statusLine } from "../tsc/summary.ts";
import { exitCodeAfter } from "./exit-code.ts";
import { abortOnInterrupt } from "./session.ts";

/** Whatever involves no directive and no addon is left to the real tsc, so that not a byte differs. */
export async function tsc(commandLine: readonly string[]): Promise<void> {
  const cwd = absolutePath(".");
  const args = parseArguments(commandLine, cwd);
  const signal = abortOnInterrupt();
  const compiler = startCompiler(cwd, cwd);
  try {
    const given = args.compilesNothing ? undefined : compiler.parseCommandLine(args.forParser);
    const invocation = given?.errors.length === 0 ? { cwd, args, compiler, given, signal } : undefined;
    const exitCode = invocation && (await (given?.options.watch ? watch(invocation) : compileOnce(invocation)));
    process.exitCode = exitCode ?? (await runRealTsc(args.forTsc, cwd, signal));
    if (commandLine.some((arg) => arg === "--help" || arg === "-h")) process.stdout.write(ownHelp());
  } catch (error) {
    if (!signal.aborted) throw error;
    process.exitCode = exitCodeAfter(signal.reason);
  } finally {
    compiler.close();
  }
}

async function compileOnce(invocation: Invocation): Promise<number | undefined> {
  const round = new Round(invocation);
  const units = await round.plan();
  if (units === undefined || (await round.isPlain(units))) return undefined;
  await round.compile(units);
  return round.exitCode;
}

/** Never left to the real tsc, since the next edit may bring the first directive. Ends only by an abort. */
async function watch(invocation: Invocation): Promise<undefined> {
  const announce = (text: string): void => void process.stdout.write(statusLine(text, isPrettyUnder(invocation.given)));
  for (let isFirst = true; ; isFirst = false) {
    // TypeScript's process remembers the files that it has read.
    const compiler = startCompiler(invocation.cwd, invocation.cwd);
    const round = new Round({ ...invocation, compiler });
    try {
      const units = await round.plan();
      if (units === undefined && isFirst) return undefined;
      announce(
        isFirst ? "Starting compilation in watch mode..." : "File change detected. Starting incremental compilation...",
      );
      await round.compile(units ?? []);
    } finally {
      compiler.close();
    }
    announce(`Found ${countOf(round.errorCount)}. Watching for file changes.`);
    await nextChange(round.inputs, invocation.signal);
  }
}

async function runRealTsc(args: readonly string[], cwd: string, signal: AbortSignal): Promise<number> {
  const child = spawn(process.execPath, [tscScriptOf(cwd), ...args], { stdio: "inherit", signal });
  const [code, killedBy] = await once(child, "exit");
  return code ?? exitCodeAfter(killedBy);
}
