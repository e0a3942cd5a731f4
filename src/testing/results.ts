import { Category } from "../addons/websmith-api.ts";
import type { FileSystem } from "../project/file-system.ts";
import { type ProjectFile, type ProjectFiles, projectFilesUnder, projectFileUnder } from "./project-files.ts";

/** Shaped like a `ts.Diagnostic`, whether it came from TypeScript, a directive or an addon. */
export interface ReportedDiagnostic {
  /** 0 is a warning, and 1 an error. */
  readonly category: number;
  /** TypeScript's number, or Sempiler's name. */
  readonly code: number | string;
  readonly messageText: string;
  readonly file?: { readonly fileName: string } | undefined;
  /** Counted from 1. */
  readonly line?: number | undefined;
  readonly column?: number | undefined;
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

export interface Outcome {
  readonly diagnostics: readonly ReportedDiagnostic[];
  readonly emittedFiles: readonly string[];
  readonly isEmitSkipped: boolean;
}

export function resultsOf(outcome: Outcome, files: FileSystem, { sources, output }: Folders): CompilationResults {
  const { diagnostics, emittedFiles, isEmitSkipped } = outcome;
  const failures = diagnostics.filter(({ category }) => category === Category.error).map(({ report }) => report);
  return {
    getSourceDir: () => sources,
    getOutputDir: () => output,
    getCompiledDir: () => output,
    getCompiledFiles: () => projectFilesUnder(files, output),
    getCompiledFile: (path) => projectFileUnder(files, output, path),
    getEmittedFiles: () => [...emittedFiles],
    hasEmitSkipped: () => isEmitSkipped,
    getDiagnostics: () => [...diagnostics],
    hasFailures: () => failures.length > 0,
    getFailureReport: (filter = "") => failures.filter((report) => report.includes(filter)).join(""),
  };
}
