import { Category } from "../addons/websmith-api.ts";
import { formatMessages, type TscMessage } from "../check/tsc/messages.ts";
import type { LocatedDiagnostic } from "../diagnostics/located.ts";
import { render } from "../diagnostics/render.ts";
import type { FileSystem } from "../project/file-system.ts";
import { absolutePath } from "../project/paths.ts";
import type { CompilationResult } from "../tsc/compilation.ts";
import { inOrder } from "../tsc/summary.ts";
import { type ProjectFile, type ProjectFiles, projectFilesUnder, projectFileUnder } from "./project-files.ts";

/** Shaped like a `ts.Diagnostic`, whether it came from TypeScript, a directive or an addon. */
export interface ReportedDiagnostic {
  /** 0 is a warning, and 1 an error. */
  readonly category: number;
  /** TypeScript's number, or Sempiler's name. */
  readonly code: number | string;
  readonly messageText: string;
  readonly file: { readonly fileName: string } | undefined;
  /** Counted from 1. */
  readonly line: number | undefined;
  readonly column: number | undefined;
  /** As the command line would print it. */
  readonly report: string;
}

export interface CompilationResults {
  getSourceDir(): string;
  getOutputDir(): string;
  getCompiledDir(): string;
  /** All that is in the output folder, whether TypeScript or an addon wrote it. */
  getCompiledFiles(): ProjectFiles;
  getCompiledFile(path: string): ProjectFile | undefined;
  getEmittedFiles(): string[];
  hasEmitSkipped(): boolean;
  getDiagnostics(): ReportedDiagnostic[];
  hasFailures(): boolean;
  /** The errors; with a filter, those whose report contains it. */
  getFailureReport(filter?: string): string;
}

export interface Folders {
  readonly root: string;
  readonly sources: string;
  readonly output: string;
}

export function resultsOf(
  result: CompilationResult,
  files: FileSystem,
  { root, sources, output }: Folders,
): CompilationResults {
  const diagnostics = [
    ...result.diagnostics.map(fromOwn),
    ...inOrder(result.messages).map((each) => fromTsc(each, root)),
  ];
  const failures = diagnostics.filter(({ category }) => category === Category.error).map(({ report }) => report);
  return {
    getSourceDir: () => sources,
    getOutputDir: () => output,
    getCompiledDir: () => output,
    getCompiledFiles: () => projectFilesUnder(files, output),
    getCompiledFile: (path) => projectFileUnder(files, output, path),
    getEmittedFiles: () => result.outputs.map(({ path }) => path),
    hasEmitSkipped: () => result.isEmitSkipped,
    getDiagnostics: () => [...diagnostics],
    hasFailures: () => failures.length > 0,
    getFailureReport: (filter = "") => failures.filter((report) => report.includes(filter)).join(""),
  };
}

function fromOwn(diagnostic: LocatedDiagnostic): ReportedDiagnostic {
  const { severity, code, message: messageText, file, line, column } = diagnostic;
  return {
    ...{ category: Category[severity], code, messageText, report: render(diagnostic) },
    file: file === null ? undefined : { fileName: absolutePath(file) },
    line: line ?? undefined,
    column: column ?? undefined,
  };
}

function fromTsc(message: TscMessage, root: string): ReportedDiagnostic {
  const { category, code, text: messageText, fileName, startPosition } = message;
  return {
    ...{ category, code, messageText, report: formatMessages([message], root, false) },
    file: fileName && { fileName },
    line: startPosition && startPosition.line + 1,
    column: startPosition && startPosition.character + 1,
  };
}
