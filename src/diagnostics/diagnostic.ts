import type { Origin } from "../syntax/origin.ts";

export type Severity = "error" | "warning";

export interface Diagnostic {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  /** Missing only when no file is at fault, as with a toolchain that is not installed. */
  readonly origin?: Origin | undefined;
  /** The way out. */
  readonly help?: string | undefined;
  /** Further lines, such as the operands of an assertion or a stack. */
  readonly notes?: readonly string[] | undefined;
}

export type Wording = Pick<Diagnostic, "message" | "help" | "notes">;

interface Definition<Details extends unknown[]> {
  /** Stable, in kebab case. */
  readonly code: string;
  readonly severity?: Severity;
  /** The long form, for `sempiler explain`. */
  readonly explanation: string;
  readonly word: (...details: Details) => Wording;
}

export interface DiagnosticKind<Details extends unknown[]> {
  (origin: Origin | undefined, ...details: Details): Diagnostic;
  readonly code: string;
  readonly explanation: string;
}

/** Each phase defines its kinds in a `diagnostics.ts` beside its code. */
export function defineDiagnostic<Details extends unknown[]>(definition: Definition<Details>): DiagnosticKind<Details> {
  const { code, explanation, severity = "error", word } = definition;
  const create = (origin: Origin | undefined, ...details: Details): Diagnostic => ({
    severity,
    code,
    origin,
    ...word(...details),
  });
  return Object.assign(create, { code, explanation });
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === "error");
}
