import type ts from "typescript6";
import { disk, withOverlay } from "../../project/file-system.ts";
import { absolutePath } from "../../project/paths.ts";
import type { CompilerOptions, TscCompiler, TscOutput, TscProgram, TscProject } from "./compiler.ts";
import { placedAt, type TscMessage } from "./messages.ts";

type TypeScript = typeof ts;

/** A command line leaves these as they were typed. */
const PATH_OPTIONS = ["project", "outDir", "outFile", "rootDir", "baseUrl", "declarationDir", "tsBuildInfoFile"];

/** A project's own TypeScript 5 or 6, given as the module that `require` loaded. */
export function classicCompiler(loaded: unknown, cwd: string): TscCompiler {
  // Its package.json gave the version, which is all that can be known of a module's types.
  const typescript = loaded as TypeScript;
  return {
    runsTransformers: true,
    parseCommandLine: (args) => projectOf(typescript.parseCommandLine(args, typescript.sys.readFile), cwd),
    parseOptions: (written, folder) =>
      projectOf({ ...typescript.convertCompilerOptionsFromJson(written, folder), fileNames: [] }, cwd),
    readConfig: (path, overrides) => {
      const errors: ts.Diagnostic[] = [];
      const host = {
        ...typescript.sys,
        onUnRecoverableConfigFileDiagnostic: (error: ts.Diagnostic) => errors.push(error),
      };
      const parsed = typescript.getParsedCommandLineOfConfigFile(path, classicOptions(overrides), host);
      if (parsed === undefined) return projectOf({ options: {}, fileNames: [], errors }, cwd);
      return projectOf({ ...parsed, errors: [...typescript.getConfigFileParsingDiagnostics(parsed)] }, cwd);
    },
    buildInfoPathOf: (options) => typescript.getTsBuildInfoEmitOutputFilePath(classicOptions(options)),
    open: (project, texts) => open(typescript, project, texts, cwd),
    close: () => {},
  };
}

/** They came from one of TypeScript's parsers, and every version numbers its enumerations alike. */
function classicOptions(options: CompilerOptions): ts.CompilerOptions {
  return { ...options } as ts.CompilerOptions;
}

function projectOf(parsed: ts.ParsedCommandLine, cwd: string): TscProject {
  const options = Object.entries(parsed.options).map(([name, value]) => [
    name,
    PATH_OPTIONS.includes(name) && typeof value === "string" ? absolutePath(cwd, value) : value,
  ]);
  return {
    options: Object.fromEntries(options),
    fileNames: parsed.fileNames.map((name) => absolutePath(cwd, name)),
    references: parsed.projectReferences?.map(({ path }) => path) ?? [],
    errors: parsed.errors.map(messageOf),
  };
}

function open(
  typescript: TypeScript,
  project: TscProject,
  texts: ReadonlyMap<string, string>,
  cwd: string,
): TscProgram {
  const options = classicOptions(project.options);
  const files = withOverlay(disk, texts);
  const host = typescript.createCompilerHost(options, true);
  host.getCurrentDirectory = () => cwd;
  host.readFile = (path) => texts.get(path) ?? typescript.sys.readFile(path);
  host.fileExists = (path) => files.kindOf(path) === "file";
  host.directoryExists = (path) => files.kindOf(absolutePath(path)) === "directory";
  const projectReferences = project.references.map((path) => ({ path }));
  const program = typescript.createProgram({ rootNames: project.fileNames, options, projectReferences, host });
  return {
    stages: [
      () => program.getSyntacticDiagnostics().map(messageOf),
      () => [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()].map(messageOf),
      () => program.getSemanticDiagnostics().map(messageOf),
    ],
    declarationMessages: () => program.getDeclarationDiagnostics().map(messageOf),
    emit: (transformers) => {
      const outputs: TscOutput[] = [];
      const keep: ts.WriteFileCallback = (path, text, hasMark, _onError, sourceFiles = []) => {
        const sources = sourceFiles.map(({ fileName }) => fileName);
        if (sources.length > 0) outputs.push({ path, text: hasMark ? `\uFEFF${text}` : text, sources });
      };
      // An addon wrote these against this very TypeScript.
      const custom = transformers as ts.CustomTransformers | undefined;
      const { diagnostics } = program.emit(undefined, keep, undefined, undefined, custom);
      return { outputs, messages: diagnostics.map(messageOf) };
    },
    filesRead: () => program.getSourceFiles().map(({ fileName }) => fileName),
    close: () => {},
  };
}

function messageOf(diagnostic: ts.DiagnosticRelatedInformation & Partial<ts.Diagnostic>): TscMessage {
  const { file, start = 0, length = 0, code, category, messageText, relatedInformation } = diagnostic;
  const chain = typeof messageText === "string" ? { code, category, messageText } : messageText;
  const message = { ...chainOf(chain), code, relatedInformation: relatedInformation?.map(messageOf) };
  if (file === undefined) return message;
  return placedAt(message, { source: { path: file.fileName, text: file.text }, start, end: start + length });
}

function chainOf({ code, category, messageText, next }: ts.DiagnosticMessageChain): TscMessage {
  return { code, category, text: messageText, pos: -1, end: -1, messageChain: next?.map(chainOf) };
}
