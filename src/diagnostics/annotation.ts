import type { LocatedDiagnostic } from "./located.ts";

/** The workflow command that makes GitHub Actions show a diagnostic beside the line in a pull request. */
export function annotate({ severity, code, message, file, line, column, notes = [], help }: LocatedDiagnostic): string {
  const place = file === null ? "" : `file=${escapeProperty(file)},line=${line},col=${column},`;
  const text = [message, ...notes, ...(help === undefined ? [] : [`help: ${help}`])].join("\n");
  return `::${severity} ${place}title=${escapeProperty(code)}::${text.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}

function escapeProperty(text: string): string {
  return text.replace(/[%\r\n:,]/g, encodeURIComponent);
}
