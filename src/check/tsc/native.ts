import { posix } from "node:path";
import { createFileSystemLayer } from "typescript/fs";
import { toRootedPath } from "typescript/path";
import { API, type ParsedCommandLine } from "typescript/sync";
import type { CompilerOptions, TscCompiler, TscProgram, TscProject } from "./compiler.ts";

/** The options that change which files a config includes. */
const SELECTING_OPTIONS = ["allowJs", "checkJs", "outDir", "declarationDir"];

/** The TypeScript 7 that comes with Sempiler. */
export function startNativeCompiler(cwd: string): TscCompiler {
  const api = new API({ cwd });
  return {
    runsTransformers: false,
    parseCommandLine: (args) => projectOf(api.parseCommandLine(args)),
    parseOptions: (compilerOptions, configDirectory) => {
      const parsed = api.parseJsonConfigFileContent({ compilerOptions, files: ["index.ts"] }, { configDirectory });
      return { ...projectOf(parsed), fileNames: [] };
    },
    readConfig: (path, overrides) => readConfig(api, path, overrides),
    buildInfoPathOf: (options) => api.getTsBuildInfoEmitOutputFilePath(options),
    open: (project, texts) => open(api, project, texts),
    close: () => api.close(),
  };
}

function projectOf({ options, fileNames, projectReferences = [], errors }: ParsedCommandLine): TscProject {
  return { options: { ...options }, fileNames, references: projectReferences.map(({ path }) => path), errors };
}

function readConfig(api: API, path: string, overrides: CompilerOptions): TscProject {
  const project = projectOf(api.parseConfigFile(path));
  const options = { ...project.options, ...overrides };
  const selecting = Object.entries(overrides).filter(([name]) => SELECTING_OPTIONS.includes(name));
  if (selecting.length === 0) return { ...project, options };
  const json = { extends: path, compilerOptions: Object.fromEntries(selecting) };
  const { fileNames } = api.parseJsonConfigFileContent(json, { configDirectory: posix.dirname(path) });
  return { ...project, options, fileNames };
}

function open(api: API, project: TscProject, texts: ReadonlyMap<string, string>): TscProgram {
  const projectReferences = project.references.map((path) => ({ path: toRootedPath(path, api.getCurrentDirectory()) }));
  // Like tsc and unlike an editor, see a referenced project through its declarations: its sources may have directives.
  const compilerOptions = { ...project.options, disableSourceOfProjectReferenceRedirect: true };
  const snapshot = api.createSnapshot({
    fileSystem: createFileSystemLayer([...texts]),
    createPrograms: [{ rootFiles: project.fileNames, compilerOptions, options: { projectReferences } }],
  });
  const [program] = snapshot.operation.createdPrograms;
  return {
    stages: [
      () => program.getSyntacticDiagnostics(),
      () => [...program.getProgramDiagnostics(), ...program.getGlobalDiagnostics()],
      () => program.getSemanticDiagnostics(),
    ],
    declarationMessages: () => program.getDeclarationDiagnostics(),
    emit: () => {
      const { outputFiles, diagnostics } = program.emitToString();
      const outputs = [...outputFiles].map(([path, { text, sourceFileName }]) => ({
        path,
        text,
        sources: sourceFileName ? [sourceFileName] : [],
      }));
      return { outputs, messages: diagnostics };
    },
    filesRead: () => program.getSourceFileNames(),
    close: () => snapshot.dispose(),
  };
}
