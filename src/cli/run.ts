import { spawn } from "node:child_process";
import { cannotRun } from "../../consumers/diagnostics.ts";
import { type Launcher, launcherOf } from "../../consumers/launcher.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { locateAll } from "../diagnostics/located.ts";
import { ExitCode, exitCodeAfter } from "./exit-code.ts";
import { type Flags, requestFrom } from "./flags.ts";
import { buildAndThen } from "./session.ts";

export function run(entry: string | undefined, args: readonly string[], flags: Flags): Promise<void> {
  const request = { ...requestFrom("build", entry, flags), onlyOne: true };
  return buildAndThen(request, flags, async ({ artifacts: [artifact] }, { terminal, signal }) => {
    if (artifact === undefined) return undefined;
    const launcher = launcherOf(artifact);
    const ending = "command" in launcher ? await start(artifact.name, launcher, args, signal) : launcher;
    if (typeof ending === "number") return ending;
    terminal.report(locateAll([ending], request.cwd));
    return ExitCode.errors;
  });
}

/** Gives the program's exit code. It is spawned directly, since loading execa would slow every run. */
function start(
  name: string,
  launcher: Launcher,
  args: readonly string[],
  signal: AbortSignal,
): Promise<number | Diagnostic> {
  const env = { ...process.env, ...launcher.env };
  const child = spawn(launcher.command, [...launcher.args, ...args], { stdio: "inherit", env });
  signal.addEventListener("abort", () => {
    // A terminal sends Ctrl-C to the program too.
    if (signal.reason !== "SIGINT" || !process.stdin.isTTY)
      child.kill(signal.reason === "SIGINT" ? "SIGINT" : "SIGTERM");
  });
  return new Promise((resolve) => {
    child.on("error", (error) => resolve(cannotRun(undefined, name, error.message)));
    child.on("exit", (code, killedBy) => resolve(killedBy === null ? (code ?? 0) : exitCodeAfter(killedBy)));
  });
}
