import type { TscMessage } from "./messages.ts";

/** As TypeScript holds them once parsed: enumerations are numbers, and paths are absolute. */
export type CompilerOptions = Readonly<Record<string, unknown>>;

/** What a `tsconfig.json` or a command line asks for. */
export interface TscProject {
  readonly options: CompilerOptions;
  readonly fileNames: readonly string[];
  /** Each is a config file or its folder. */
  readonly references: readonly string[];
  readonly errors: readonly TscMessage[];
}

export interface TscOutput {
  readonly path: string;
  readonly text: string;
  /** More than one only under `outFile`. */
  readonly sources: readonly string[];
}

export interface TscEmission {
  readonly outputs: readonly TscOutput[];
  readonly messages: readonly TscMessage[];
}

/** Takes TypeScript's transformation context, and gives a function from tree to tree, or an object with two. */
export type TransformerFactory = (context: never) => unknown;

/** `ts.CustomTransformers`, without the types of a package that may not be installed. */
export interface CustomTransformers {
  readonly before?: readonly TransformerFactory[] | undefined;
  readonly after?: readonly TransformerFactory[] | undefined;
  readonly afterDeclarations?: readonly TransformerFactory[] | undefined;
}

export interface TscProgram {
  /** As tsc does, a caller stops at the first of these that has something to say. */
  readonly stages: readonly (() => readonly TscMessage[])[];
  declarationMessages(): readonly TscMessage[];
  /** Writes nothing. Only TypeScript 5 and 6 run transformers. */
  emit(transformers?: CustomTransformers): TscEmission;
  filesRead(): readonly string[];
  close(): void;
}

/** One version of TypeScript, as far as standing in for its `tsc` needs it. */
export interface TscCompiler {
  readonly runsTransformers: boolean;
  parseCommandLine(args: readonly string[]): TscProject;
  /** Takes options as a `tsconfig.json` in `folder` would write them. */
  parseOptions(written: object, folder: string): TscProject;
  readConfig(path: string, overrides: CompilerOptions): TscProject;
  buildInfoPathOf(options: CompilerOptions): string | undefined;
  /** `texts` stand in for files on disk. */
  open(project: TscProject, texts: ReadonlyMap<string, string>): TscProgram;
  close(): void;
}
