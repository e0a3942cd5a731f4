import { posix } from "node:path";
import { type Profile, readAddonConfig, selectProfiles } from "../addons/selection.ts";
import { diskVolume } from "../addons/volume.ts";
import { answerTo, type Observation, Observer } from "../build/observations.ts";
import type { TscCompiler, TscProject } from "../check/tsc/compiler.ts";
import { formatMessages, isTscError } from "../check/tsc/messages.ts";
import { exitCodeOf } from "../cli/exit-code.ts";
import { Terminal } from "../cli/terminal.ts";
import { type LocatedDiagnostic, locateAll } from "../diagnostics/located.ts";
import { survey } from "../preprocess/detection.ts";
import { isError } from "../preprocess/failure.ts";
import { foldersOf } from "../preprocess/server-folders.ts";
import { serversToHide } from "../preprocess/servers.ts";
import { isInPackage, relativePath } from "../project/paths.ts";
import { createResolver } from "../project/resolver.ts";
import { loadTsConfig } from "../project/tsconfig.ts";
import type { TscArguments } from "./arguments.ts";
import { type CompilationResult, compileProject } from "./compilation.ts";
import { buildOrder, configAt, findTsConfig, readProject } from "./projects.ts";
import { inOrder, statusLine, summaryOf } from "./summary.ts";

const TscExitCode = { fine: 0, outputsSkipped: 1, outputsGenerated: 2 } as const;

export interface Invocation {
  readonly cwd: string;
  readonly args: TscArguments;
  readonly compiler: TscCompiler;
  /** The command line, as TypeScript parsed it. */
  readonly given: TscProject;
  readonly signal: AbortSignal;
}

/** One project under one profile. */
export interface Unit {
  readonly root: string;
  readonly config: string | undefined;
  readonly profile: Profile;
  readonly project: TscProject;
}

/** Everything that a command line asks for, done once. `--watch` makes one after another. */
export class Round {
  exitCode: number = TscExitCode.fine;
  errorCount = 0;
  isPretty: boolean;
  readonly #observer = new Observer();
  readonly #volume = diskVolume(this.#observer.files);
  readonly #furtherInputs: Observation[] = [];

  constructor(private readonly invocation: Invocation) {
    this.isPretty = isPrettyUnder(invocation.given);
  }

  /** What this round wrote itself is left out, or it would start the next. */
  get inputs(): Observation[] {
    const all = [...this.#observer.observations, ...this.#furtherInputs];
    return all.filter(([, subject]) => !this.#volume.touched.has(subject));
  }

  /** Gives nothing when there is no project to be found, which tsc has its own words for. */
  async plan(): Promise<Unit[] | undefined> {
    const { cwd, args, compiler, given } = this.invocation;
    const { files } = this.#volume;
    const configs = this.#findConfigs();
    if (configs === undefined) return undefined;
    const units: Unit[] = [];
    for (const config of configs) {
      const root = config === undefined ? cwd : posix.dirname(config);

      const addonConfig = await readAddonConfig(files, args.build ? root : this.#homeOf(root), args.choice.configFile);
      // Under `--build`, a referenced project with no config of its own is compiled without addons.
      const isNamed = args.build === undefined || addonConfig.originOf !== undefined || config === configs.at(-1);
      const { profiles, diagnostics } = selectProfiles(files, addonConfig, isNamed ? args.choice : {});
      this.#report(locateAll(diagnostics, cwd));
      units.push(
        ...profiles.map((profile) => ({
          root,
          config,
          profile,
          project: readProject(compiler, config, profile, given),
        })),
      );
    }
    return units;
  }

  /** Whether the real tsc would do all that is asked. */
  async isPlain(units: readonly Unit[]): Promise<boolean> {
    if (this.errorCount > 0) return false;
    for (const unit of units) if (await this.#hasWork(unit)) return false;
    return true;
  }

  async #hasWork({ root, config, profile, project }: Unit): Promise<boolean> {
    const { files } = this.#volume;
    const { addons, compilerOptions, writesFiles, transpileOnly, addonEmitOnly } = profile;
    if (addons.length + Object.keys(compilerOptions).length > 0 || !writesFiles || transpileOnly || addonEmitOnly)
      return true;
    const resolve = createResolver(files, loadTsConfig(files, root, config));
    const { paths, hasBuildLogic } = survey(project.fileNames, files, resolve);
    if (hasBuildLogic) return true;
    const { define, artifact } = this.invocation.args;
    const writesNothing = project.options.noEmit === true;
    const { servers, diagnostics } = await serversToHide(foldersOf(paths), { root, define, artifact, writesNothing });
    return servers.length + diagnostics.length > 0;
  }

  async compile(units: readonly Unit[]): Promise<void> {
    const { args, cwd } = this.invocation;
    for (const unit of this.errorCount > 0 ? [] : units) {
      // A solution's config only lists other projects.
      if (args.build && unit.project.fileNames.length + unit.project.errors.length === 0) continue;
      this.isPretty = isPrettyUnder(unit.project);
      if (args.build?.isVerbose) {
        process.stdout.write(
          statusLine(`Building project '${relativePath(cwd, unit.config ?? unit.root)}'...`, this.isPretty),
        );
      }
      this.#show(await this.#compileUnit(unit), unit.project);
      if (args.build?.stopsOnErrors && this.errorCount > 0) return;
    }
  }

  #findConfigs(): (string | undefined)[] | undefined {
    const { cwd, args, compiler, given } = this.invocation;
    const { files } = this.#volume;
    if (args.build) return buildOrder(compiler, files, given.fileNames.length > 0 ? given.fileNames : [cwd]);
    const { project } = given.options;
    if (given.fileNames.length > 0) return project === undefined ? [undefined] : undefined;
    const config = typeof project === "string" ? configAt(files, project) : findTsConfig(files, cwd);
    return config !== undefined && files.kindOf(config) === "file" ? [config] : undefined;
  }

  /** Addons are set up beside the config, or else in the folder that the command runs in. */
  #homeOf(root: string): string {
    const isSetUp = (folder: string): boolean =>
      ["websmith.config.json", "sempiler.config.json", "addons"].some((name) =>
        this.#volume.files.kindOf(`${folder}/${name}`),
      );
    return isSetUp(root) ? root : this.invocation.cwd;
  }

  async #compileUnit({ root, profile, project }: Unit): Promise<CompilationResult> {
    const { compiler, args, signal } = this.invocation;
    const [observer, volume] = [this.#observer, this.#volume];
    const directives = { define: args.define, artifact: args.artifact };
    const sourcesBefore = answerTo("sourcesBelow", root);
    const result = await compileProject({ compiler, project, profile, root, home: root, volume, directives, signal });

    // A later tsc would trust its record of outputs that have now been replaced.
    const buildInfo = compiler.buildInfoPathOf(project.options);
    if (buildInfo !== undefined && result.outputs.length > 0 && profile.writesFiles) volume.remove(buildInfo);
    for (const path of result.filesRead) if (!isInPackage(path)) observer.observe("content", path);
    observer.observe("declarationsBelow", root);
    this.#furtherInputs.push(...result.inputs, ["sourcesBelow", root, sourcesBefore]);
    return result;
  }

  #show(
    { diagnostics, messages, outputs, filesRead, isEmitSkipped }: CompilationResult,
    { options }: TscProject,
  ): void {
    const { cwd } = this.invocation;
    const ordered = inOrder(messages);
    const emitted = options.listEmittedFiles ? outputs.map(({ path }) => `TSFILE: ${path}`) : [];
    const lists = [...emitted, ...(options.listFiles ? filesRead : [])].map((line) => `${line}\n`);
    const summary = this.isPretty && !options.watch ? summaryOf(ordered, cwd) : "";
    process.stdout.write(formatMessages(ordered, cwd, this.isPretty) + lists.join("") + summary);
    const errors = ordered.filter(isTscError).length;
    this.errorCount += errors;
    if (errors > 0) this.exitCode ||= isEmitSkipped ? TscExitCode.outputsSkipped : TscExitCode.outputsGenerated;
    this.#report(diagnostics);
  }

  #report(diagnostics: readonly LocatedDiagnostic[]): void {
    new Terminal(false).report(diagnostics);
    this.errorCount += diagnostics.filter(isError).length;
    this.exitCode ||= exitCodeOf(diagnostics);
  }
}

export function isPrettyUnder({ options: { pretty } }: TscProject): boolean {
  return typeof pretty === "boolean" ? pretty : process.stdout.isTTY === true && !process.env.NO_COLOR;
}
