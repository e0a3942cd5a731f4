import type { CompilerOptions, CustomTransformers } from "../check/tsc/compiler.ts";

/** Sees each source file before any processor has changed it. */
export type Generator = (fileName: string, content: string) => void;
/** Gives the text to compile in the file's place. */
export type Processor = (fileName: string, content: string) => string;
export type ResultProcessor = (emittedFiles: string[], context: AddonContext) => void;

/** What an addon's `activate` is given. It has every method of websmith's interface of the same name. */
export interface AddonContext<Config = unknown> {
  registerGenerator(generator: Generator): void;
  registerProcessor(processor: Processor): void;
  registerTransformer(transformers: CustomTransformers): void;
  registerResultProcessor(processor: ResultProcessor): void;

  addInputFile(path: string): void;
  /** Compiles a file that is never written. */
  addVirtualFile(path: string, content: string): void;
  /** A watcher starts again when the asset changes. */
  addAssetDependency(assetPath: string, parentPath: string): void;
  /** Takes a source file's output, or one output file, out of what is written. */
  removeOutputFile(path: string): void;
  /** Has a file emitted under `addonEmitOnly`, though no addon changed it. */
  markFileAsAddonProcessed(path: string): void;

  /** Relative paths, here and in every other method, start from the project's folder. */
  resolvePath(path: string): string;
  /** Empty for a file that does not exist. Once the processors have run, it is the text that they left. */
  getFileContent(path: string): string;
  getFileNames(): string[];
  getCompilerOptions(): CompilerOptions;
  getCliArgs(): { options: CompilerOptions; fileNames: string[]; errors: never[] };
  getProfileConfig(): Config;
  getReporter(): Reporter;
  getSystem(): System;

  /** What websmith first called `getCliArgs`. */
  getConfig(): ReturnType<AddonContext["getCliArgs"]>;
  /** What websmith first called `getProfileConfig`. */
  getTargetConfig(): Config;
}

export interface MessageChain {
  readonly messageText: string;
  readonly next?: readonly MessageChain[] | undefined;
}

/** The part of `ts.Diagnostic` that is shown. */
export interface AddonMessage {
  /** 0 is a warning and 1 an error. Any other is printed as it is. */
  readonly category: number;
  readonly messageText: string | MessageChain;
  readonly file?: { readonly fileName: string; readonly text: string } | undefined;
  readonly start?: number | undefined;
  readonly length?: number | undefined;
}

export interface Reporter {
  reportDiagnostic(message: AddonMessage): void;
  reportWatchStatus(message: AddonMessage): void;
  indent(): void;
  unindent(): void;
}

/** The required members of `ts.System`. Under `compilationEnv`, what is written stays in memory. */
export interface System {
  readonly args: string[];
  readonly newLine: string;
  readonly useCaseSensitiveFileNames: boolean;
  write(text: string): void;
  readFile(path: string): string | undefined;
  writeFile(path: string, text: string): void;
  deleteFile(path: string): void;
  resolvePath(path: string): string;
  fileExists(path: string): boolean;
  directoryExists(path: string): boolean;
  createDirectory(path: string): void;
  getCurrentDirectory(): string;
  getExecutingFilePath(): string;
  getDirectories(path: string): string[];
  readDirectory(
    path: string,
    extensions?: readonly string[],
    exclude?: readonly string[],
    include?: readonly string[],
    depth?: number,
  ): string[];
  exit(code?: number): void;
}
