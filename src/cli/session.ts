import { Builder } from "../build/builder.ts";
import type { BuildReport, BuildRequest, Supervisor } from "../build/request.ts";
import { WatchedInputs } from "../build/watched-inputs.ts";
import { exitCodeAfter, exitCodeOf } from "./exit-code.ts";
import type { Flags } from "./flags.ts";
import { Terminal } from "./terminal.ts";

export interface Session {
  readonly terminal: Terminal;
  /** Aborts on an interrupt, and under `--watch` when an input changes. */
  readonly signal: AbortSignal;
}

/** What a command does with a build that has no errors. It may give an exit code. */
export type FollowUp = (report: BuildReport, session: Session) => Promise<number | undefined>;

/** Builds once, or for as long as `--watch` goes on, and sets the exit code. */
export async function buildAndThen(request: BuildRequest, flags: Flags, followUp: FollowUp): Promise<void> {
  const terminal = new Terminal(flags.verbose === true);
  const builder = new Builder({ ownsProcess: true });
  const signal = abortOnInterrupt();
  const watched = flags.watch ? new WatchedInputs() : undefined;
  const supervisor: Supervisor = {
    signal,
    watches: flags.watch,
    notify: (event) => (event.kind === "read" ? watched?.noteRead(event.path) : terminal.follow(event)),
  };

  const conclude = async (report: BuildReport, until: AbortSignal): Promise<void> => {
    const { diagnostics, artifacts, expanded } = report;
    terminal.report(diagnostics);
    const failure = exitCodeOf(diagnostics);
    if (flags.json) {
      const document = { diagnostics, artifacts, expanded: request.goal === "expand" ? expanded : undefined };
      process.stdout.write(`${JSON.stringify(document)}\n`);
    }
    process.exitCode = failure || flags.json ? failure : await followUp(report, { terminal, signal: until });
  };

  try {
    while (true) {
      const report = await builder.build(request, supervisor);
      const inputs = watched?.after(report.inputs) ?? [];
      if (inputs.length === 0) {
        await builder.close();
        return await conclude(report, signal);
      }
      const { nextChange } = await import("../build/watch.ts");
      const outdated = new AbortController();
      const concluded = conclude(report, AbortSignal.any([signal, outdated.signal]));
      terminal.note("watching for changes");
      await nextChange(inputs, signal).finally(() => outdated.abort());
      await concluded;
    }
  } catch (error) {
    if (!signal.aborted) throw error;
    terminal.write("");
    process.exitCode = exitCodeAfter(signal.reason);
  } finally {
    await builder.close();
  }
}

/** The reason is the name of the signal. A second one ends the process at once, as usual. */
export function abortOnInterrupt(): AbortSignal {
  const controller = new AbortController();
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(name, () => controller.abort(name));
  return controller.signal;
}
