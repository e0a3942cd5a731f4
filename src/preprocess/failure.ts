import type { LocatedDiagnostic } from "../diagnostics/located.ts";
import { render } from "../diagnostics/render.ts";

export function isError({ severity }: LocatedDiagnostic): boolean {
  return severity === "error";
}

export function renderAll(diagnostics: readonly LocatedDiagnostic[]): string {
  return diagnostics.map((diagnostic) => render(diagnostic)).join("\n");
}

/** For a tool that takes failures as exceptions. The mistake is the user's, so Sempiler's stack would only hide it. */
export function failureOf(report: string): Error {
  const error = new Error(report.trimEnd());
  error.stack = error.message;
  return error;
}
