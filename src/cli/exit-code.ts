import { constants } from "node:os";
import { translationRejected } from "../../consumers/diagnostics.ts";
import { internalFault } from "../build/diagnostics.ts";
import type { LocatedDiagnostic } from "../diagnostics/located.ts";
import { unclearSelection } from "../project/diagnostics.ts";

export const ExitCode = { fine: 0, errors: 1, usage: 2, fault: 70 } as const;

export function exitCodeOf(diagnostics: readonly LocatedDiagnostic[]): number {
  const codes = new Set(diagnostics.filter(({ severity }) => severity === "error").map(({ code }) => code));
  if (codes.has(internalFault.code) || codes.has(translationRejected.code)) return ExitCode.fault;
  if (codes.has(unclearSelection.code)) return ExitCode.usage;
  return codes.size > 0 ? ExitCode.errors : ExitCode.fine;
}

/** What a shell reports for a process that a signal ended. */
export function exitCodeAfter(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal];
}
