import { unicodeLocale } from "./toolchain.ts";

export interface ToolResult {
  /** Finishes a sentence that starts with the command. Missing on success. */
  readonly problem: string | undefined;
  /** Stdout and stderr together. */
  readonly output: string;
}

const DEFAULT_TIMEOUT_SECONDS = 1800;

/** Runs a program to its end, with no shell and no input. */
export async function runTool(
  command: string,
  args: readonly string[],
  cwd: string,
  signal: AbortSignal,
): Promise<ToolResult> {
  signal.throwIfAborted();
  const configured = Number(process.env.SEMPILER_TOOL_TIMEOUT);
  const seconds = configured > 0 ? configured : DEFAULT_TIMEOUT_SECONDS;
  const { execa } = await import("execa");
  const child = execa(command, args, { cwd, env: unicodeLocale(), stdin: "ignore", all: true, reject: false });

  let timedOut = false;
  const stop = (): void => {
    // swiftc hands an interrupt on to the jobs that it started, but not a termination.
    child.kill("SIGINT");
    setTimeout(() => child.kill("SIGKILL"), 500).unref();
    // A process that the tool started may outlive it and keep the pipes open.
    child.stdout.destroy();
    child.stderr.destroy();
  };
  const timer = setTimeout(() => {
    timedOut = true;
    stop();
  }, seconds * 1000);
  signal.addEventListener("abort", stop);
  const result = await child;
  clearTimeout(timer);
  signal.removeEventListener("abort", stop);
  signal.throwIfAborted();

  const output = result.all ?? "";
  if (timedOut) return { output, problem: `did not finish in ${seconds} s` };
  if (!result.failed) return { output, problem: undefined };
  if (result.signal !== undefined) return { output, problem: `was ended by ${result.signal}` };
  if (result.exitCode !== undefined) return { output, problem: `exited with code ${result.exitCode}` };
  return { output, problem: result.code === "ENOENT" ? "was not found" : `could not be started (${result.code})` };
}
