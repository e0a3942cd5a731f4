import { CompilationEnv } from "./environment.ts";
import type { CompilationOptions } from "./job.ts";

export type { CompilerAddon, CompilerAddons } from "./environment.ts";
export type { ProjectFile, ProjectFiles } from "./project-files.ts";
export type { CompilationResults, ReportedDiagnostic } from "./results.ts";
export { CompilationEnv, type CompilationOptions };

/** In memory, `rootDir` starts from `/`, so that the paths in a test are the same on every machine. */
export function compilationEnv(rootDir: string = "./project", options: CompilationOptions = {}): CompilationEnv {
  return new CompilationEnv(rootDir, options);
}
