import { posix } from "node:path";
import { addonNeedsTypeScript } from "../addons/diagnostics.ts";
import { AddonHost } from "../addons/host.ts";
import type { Profile } from "../addons/selection.ts";
import type { Volume } from "../addons/volume.ts";
import { cannotWrite } from "../build/diagnostics.ts";
import type { Observation } from "../build/observations.ts";
import { CONVENTIONAL_ENTRIES } from "../build/plan.ts";
import { isSystemError } from "../build/scratch.ts";
import { classicCompiler } from "../check/tsc/classic.ts";
import type { TscCompiler, TscEmission, TscOutput, TscProgram, TscProject } from "../check/tsc/compiler.ts";
import { loadClassicTypeScript } from "../check/tsc/installed.ts";
import { isTscError, type TscMessage } from "../check/tsc/messages.ts";
import { type LocatedDiagnostic, locateAll } from "../diagnostics/located.ts";
import { survey } from "../preprocess/detection.ts";
import { type ExpandedFiles, expandFiles, type FilesRequest } from "../preprocess/expand-files.ts";
import { isError } from "../preprocess/failure.ts";
import { foldersOf, projectsAbove } from "../preprocess/server-folders.ts";
import type { DirectiveOptions } from "../preprocess/tool-workspace.ts";
import { withOverlay } from "../project/file-system.ts";
import { isSourceFile, relativePath } from "../project/paths.ts";
import { createResolver } from "../project/resolver.ts";
import { loadTsConfig } from "../project/tsconfig.ts";
import { type ExpandedByPath, traceMessages, traceOutput } from "./tracing.ts";

export interface CompilationJob {
  readonly compiler: TscCompiler;
  /** With the profile's options laid over its own. */
  readonly project: TscProject;
  readonly profile: Profile;
  /** The project's folder. */
  readonly root: string;
  /** Where build logic runs and packages are found. It is the root, unless that exists only in memory. */
  readonly home: string;
  readonly volume: Volume;
  readonly directives: DirectiveOptions;
  /** TypeScript's diagnostics that neither count nor keep it from checking further. */
  readonly ignoredCodes?: ReadonlySet<number>;
  /** The file that may declare artifacts. The default is the conventional one. */
  readonly entry?: string;
  readonly signal?: AbortSignal;
}

export interface CompilationResult {
  /** Sempiler's own: about directives and addons. */
  readonly diagnostics: readonly LocatedDiagnostic[];
  readonly messages: readonly TscMessage[];
  readonly outputs: readonly TscOutput[];
  /** Whether errors kept the output from being made. */
  readonly isEmitSkipped: boolean;
  readonly filesRead: readonly string[];
  /** What build logic read. All else was read through the volume, or is in `filesRead`. */
  readonly inputs: readonly Observation[];
}

/** One run of tsc, with addons and directives before it. Rejects only when aborted. */
export async function compileProject(job: CompilationJob): Promise<CompilationResult> {
  const compilation = new Compilation(job);
  const request = compilation.prepare();
  const expansion = request && (await expandFiles({ ...request, signal: job.signal }));
  job.signal?.throwIfAborted();
  return compilation.finish(expansion);
}

class Compilation {
  readonly #addons: AddonHost;
  readonly #tsconfig: string | undefined;

  constructor(private readonly job: CompilationJob) {
    const { options, fileNames } = job.project;
    const print = (text: string): void => void process.stdout.write(text);
    this.#addons = new AddonHost({ ...job, options, fileNames, print });
    this.#tsconfig = typeof options.configFilePath === "string" ? options.configFilePath : undefined;
  }

  /** Runs generators and processors. Gives what to expand, if there are directives or may be servers. */
  prepare(): FilesRequest | undefined {
    const { root, home, volume, directives } = this.job;
    const { inputs } = this.#addons;
    const tsconfig = loadTsConfig(volume.files, root, this.#tsconfig);
    this.#addons.processSources(createResolver(volume.files, tsconfig));
    if (this.#addons.hasErrors) return undefined;

    const files = withOverlay(volume.files, inputs.texts);
    const paths = [...inputs.roots].filter((path) => isSourceFile(path) && files.kindOf(path) === "file");
    const reached = survey(paths, files, createResolver(files, tsconfig));
    if (!reached.hasBuildLogic && projectsAbove(foldersOf(reached.paths)).length === 0) return undefined;
    const entry =
      this.job.entry ?? CONVENTIONAL_ENTRIES.map((name) => `${root}/${name}`).find((path) => paths.includes(path));
    const texts = [...files.inMemory];
    const project = { ...directives, root: home, tsconfig: tsconfig?.path, texts };
    return { ...project, paths, entry, followsImports: true, writesNothing: this.job.project.options.noEmit === true };
  }

  /** Checks, emits and writes, and then runs the result processors. */
  finish(expansion: ExpandedFiles | undefined): CompilationResult {
    const { files = [], diagnostics = [], inputs = [] } = expansion ?? {};
    const compiler = this.#addons.hasErrors || diagnostics.some(isError) ? undefined : this.#chooseCompiler();
    const compiled = compiler && this.#compile(compiler, new Map(files.map((file) => [file.original.path, file])));
    if (compiled && !compiled.isEmitSkipped) this.#deliver(compiled.outputs);
    return {
      ...(compiled ?? { messages: [], outputs: [], isEmitSkipped: true, filesRead: [] }),
      diagnostics: [...diagnostics, ...locateAll(this.#addons.diagnostics, process.cwd())],
      inputs,
    };
  }

  #chooseCompiler(): TscCompiler | undefined {
    const { compiler, home } = this.job;
    const transforming = this.#addons.active.find(({ transformers }) => transformers.length > 0);
    if (transforming === undefined || compiler.runsTransformers) return compiler;
    const typescript = loadClassicTypeScript(home);
    if (typescript !== undefined) return classicCompiler(typescript, home);
    this.#addons.diagnostics.push(addonNeedsTypeScript(undefined, transforming.name));
    return undefined;
  }

  #compile(compiler: TscCompiler, expanded: ExpandedByPath): Omit<CompilationResult, "diagnostics" | "inputs"> {
    const { project, profile, volume } = this.job;
    const { roots, texts } = this.#addons.inputs;
    const overlay = new Map([...volume.files.inMemory, ...texts]);
    for (const [path, { text }] of expanded) overlay.set(path, text);
    // `noEmitOnError` is seen to here, since tracing drops some of TypeScript's errors.
    const options = { ...project.options, noEmitOnError: false, ...(profile.transpileOnly && { noCheck: true }) };
    const program = compiler.open({ ...project, options, fileNames: [...roots] }, overlay);
    try {
      const found = [...project.errors, ...this.#check(program, expanded)];
      const isBlocked = project.options.noEmitOnError === true && found.some(isTscError);
      const { outputs = [], messages = [] } = isBlocked || project.options.noEmit ? {} : this.#emit(program);
      const isEmitSkipped = isBlocked || this.#addons.hasErrors;
      return {
        messages: [...found, ...traceMessages(messages, expanded)],
        outputs: isEmitSkipped ? [] : outputs.map((output) => traceOutput(output, expanded)),
        isEmitSkipped,
        filesRead: program.filesRead(),
      };
    } finally {
      program.close();
    }
  }

  #check(program: TscProgram, expanded: ExpandedByPath): TscMessage[] {
    const { noEmit, noEmitOnError, declaration, composite } = this.job.project.options;
    const stages = program.stages.slice(0, this.job.profile.transpileOnly ? 2 : undefined);
    // Otherwise emitting finds these.
    if ((noEmit || noEmitOnError) && (declaration || composite)) stages.push(() => program.declarationMessages());
    for (const stage of stages) {
      const messages = traceMessages(stage(), expanded).filter(({ code }) => !this.job.ignoredCodes?.has(code));
      if (messages.length > 0) return messages;
    }
    return [];
  }

  #emit(program: TscProgram): TscEmission {
    const { touched, withheld } = this.#addons.inputs;
    const { addonEmitOnly } = this.job.profile;
    const hasTransformers = this.#addons.active.some(({ transformers }) => transformers.length > 0);
    // First, since a transformer may change a tree in place.
    const plain = addonEmitOnly && hasTransformers ? program.emit().outputs : undefined;
    const { outputs, messages } = program.emit(this.#addons.transformers());
    const plainTexts = new Map(plain?.map(({ path, text }) => [path, text]));
    const transformed = plain ? outputs.filter(({ path, text }) => plainTexts.get(path) !== text) : [];
    for (const source of transformed.flatMap(({ sources }) => sources)) touched.add(source);

    const isWanted = ({ path, sources }: TscOutput): boolean =>
      ![path, ...sources].some((each) => withheld.has(each)) &&
      (!addonEmitOnly || sources.some((source) => touched.has(source)));
    return { outputs: outputs.filter(isWanted), messages };
  }

  #deliver(outputs: readonly TscOutput[]): void {
    const { volume, profile, project } = this.job;
    if (project.options.noEmit) return;
    for (const { path, text } of profile.writesFiles ? outputs : []) {
      try {
        volume.write(path, text);
      } catch (error) {
        if (!isSystemError(error)) throw error;
        const failure = cannotWrite(undefined, relativePath(".", posix.dirname(path)), error);
        this.#addons.diagnostics.push({ ...failure, help: "free the space or the path, or choose another `outDir`" });
        return;
      }
    }
    this.#addons.processResults(outputs.map(({ path }) => path));
  }
}
