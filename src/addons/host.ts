import type { CompilerOptions, CustomTransformers, TransformerFactory } from "../check/tsc/compiler.ts";
import { type Diagnostic, hasErrors } from "../diagnostics/diagnostic.ts";
import { sourcesImportedBy } from "../directives/modules/module.ts";
import { absolutePath, isDeclarationFile, isInPackage, relativePath } from "../project/paths.ts";
import type { Resolver } from "../project/resolver.ts";
import { parseSource } from "../syntax/parse.ts";
import type { AddonContext, AddonMessage, Generator, Processor, ResultProcessor } from "./context.ts";
import { addonError, addonFailed, addonNeedsTypeScript, addonWarning } from "./diagnostics.ts";
import { Inputs } from "./inputs.ts";
import { MissingTypeScript, ModuleLoader } from "./module-loader.ts";
import type { Addon, Profile } from "./selection.ts";
import { systemOver } from "./system.ts";
import type { Volume } from "./volume.ts";
import { aggregateMessages, Category } from "./websmith-api.ts";

export interface AddonSetting {
  readonly profile: Profile;
  /** The project's folder. */
  readonly root: string;
  /** A folder on disk from which packages are found. */
  readonly home: string;
  readonly volume: Volume;
  readonly options: CompilerOptions;
  readonly fileNames: readonly string[];
  readonly print: (text: string) => void;
}

/** What one addon registered. */
export interface Hooks {
  readonly name: string;
  readonly generators: Generator[];
  readonly processors: Processor[];
  readonly transformers: CustomTransformers[];
  readonly resultProcessors: ResultProcessor[];
  readonly wants: (path: string) => boolean;
}

/** Runs the addons of one compilation. After the first of them fails, none runs again. */
export class AddonHost {
  readonly inputs: Inputs;
  readonly active: Hooks[] = [];
  readonly diagnostics: Diagnostic[] = [];
  readonly #loader: ModuleLoader;
  readonly #contexts = new Map<Hooks, AddonContext>();
  #hasFailed = false;

  constructor(private readonly setting: AddonSetting) {
    this.inputs = new Inputs(setting.fileNames, setting.volume);
    this.#loader = new ModuleLoader(setting.volume.files, setting.home, setting.print);
    for (const addon of setting.profile.addons) this.#attempt(addon, "loading", () => this.#activate(addon));
  }

  get hasErrors(): boolean {
    return hasErrors(this.diagnostics);
  }

  /** Runs generators and then processors on each file: the roots, what they import, and what generators add. */
  processSources(resolve: Resolver): void {
    const { inputs } = this;
    if (this.active.every(({ generators, processors }) => generators.length + processors.length === 0)) return;
    for (const path of inputs.reached) {
      const original = isDeclarationFile(path) ? undefined : inputs.textOf(path);
      if (original === undefined) continue;
      inputs.current = path;
      const text = this.#process(path, original);
      inputs.current = undefined;
      if (text !== original) {
        inputs.texts.set(path, text);
        inputs.touched.add(path);
      }
      const imported = sourcesImportedBy(parseSource({ path, text }).component, resolve);
      for (const each of imported) if (!isInPackage(each)) inputs.reached.add(each);
    }
  }

  /** Those of every addon, made to report an exception and leave the tree alone. */
  transformers(): CustomTransformers {
    const ofPhase = (phase: keyof CustomTransformers): TransformerFactory[] =>
      this.active.flatMap((hooks) =>
        hooks.transformers.flatMap((each) => each[phase] ?? []).map((factory) => this.#guarded(hooks, factory)),
      );
    return { before: ofPhase("before"), after: ofPhase("after"), afterDeclarations: ofPhase("afterDeclarations") };
  }

  processResults(emittedFiles: readonly string[]): void {
    for (const [hooks, context] of this.#contexts) {
      for (const process of hooks.resultProcessors) {
        this.#attempt(hooks, "processing the results", () => process([...emittedFiles], context));
      }
    }
  }

  #activate({ name, path }: Addon): void {
    const exports = this.#loader.load(path);
    const activate = methodOf(exports, "activate");
    if (activate === undefined) throw new Error(`\`${relativePath(".", path)}\` exports no function \`activate\``);
    const filter = methodOf(exports, "shouldProcessFile");
    const wants = (file: string): boolean => filter === undefined || Boolean(filter(file, context));
    const hooks: Hooks = { name, wants, generators: [], processors: [], transformers: [], resultProcessors: [] };
    const context = this.#contextFor(hooks);
    this.active.push(hooks);
    this.#contexts.set(hooks, context);
    refusePromise(activate(context), "`activate`");
  }

  #process(path: string, original: string): string {
    const doing = `working on \`${relativePath(".", path)}\``;
    const interested = this.active.filter((hooks) => this.#attempt(hooks, doing, () => hooks.wants(path)));
    for (const hooks of interested) {
      for (const generate of hooks.generators) {
        this.#attempt(hooks, doing, () => refusePromise(generate(path, original), "a generator"));
      }
    }
    let text = original;
    for (const hooks of interested) {
      for (const process of hooks.processors) {
        text = this.#attempt(hooks, doing, () => requireText(process(path, text))) ?? text;
      }
    }
    return text;
  }

  #guarded(hooks: Hooks, factory: TransformerFactory): TransformerFactory {
    return (context) => {
      const made = this.#attempt(hooks, "making a transformer", () => factory(context));
      return (tree: { readonly fileName?: string }): unknown => {
        const { fileName } = tree;
        const doing = fileName ? `transforming \`${relativePath(".", fileName)}\`` : "transforming the bundle";
        const transformed = this.#attempt(hooks, doing, () => {
          if (fileName !== undefined && !hooks.wants(fileName)) return tree;
          if (typeof made === "function") return made(tree);
          return methodOf(made, fileName ? "transformSourceFile" : "transformBundle")?.(tree);
        });
        return transformed ?? tree;
      };
    };
  }

  #attempt<Result>({ name }: { readonly name: string }, doing: string, run: () => Result): Result | undefined {
    if (this.#hasFailed) return undefined;
    try {
      return run();
    } catch (thrown) {
      this.#hasFailed = true;
      const origin = this.#loader.originOf(thrown);
      const [reason = ""] = (thrown instanceof Error ? thrown.message : String(thrown)).split("\nRequire stack:");
      const isMissing = thrown instanceof MissingTypeScript;
      this.diagnostics.push(isMissing ? addonNeedsTypeScript(origin, name) : addonFailed(origin, name, doing, reason));
      return undefined;
    }
  }

  #contextFor(hooks: Hooks): AddonContext {
    const { inputs } = this;
    const { root, volume, options, profile, print } = this.setting;
    const at = (path: string): string => absolutePath(root, path);
    const system = systemOver(volume, root, print);
    const report = (message: AddonMessage): void => this.#report(hooks.name, message);
    const reporter = { reportDiagnostic: report, reportWatchStatus: report, indent: () => {}, unindent: () => {} };
    const getCliArgs: AddonContext["getCliArgs"] = () => ({ options, fileNames: [...inputs.roots], errors: [] });
    return {
      registerGenerator: (generator) => void hooks.generators.push(generator),
      registerProcessor: (processor) => void hooks.processors.push(processor),
      registerTransformer: (transformers) => void hooks.transformers.push(requireTransformers(transformers)),
      registerResultProcessor: (processor) => void hooks.resultProcessors.push(processor),
      addInputFile: (path) => inputs.add(at(path)),
      addVirtualFile: (path, content) => inputs.add(at(path), content),
      // Whatever is read through the volume is watched.
      addAssetDependency: (path) => void volume.files.readBytes(at(path)),
      removeOutputFile: (path) => void inputs.withheld.add(at(path)),
      markFileAsAddonProcessed: (path) => void inputs.touched.add(at(path)),
      resolvePath: at,
      getFileContent: (path) => inputs.textOf(at(path)) ?? "",
      getFileNames: () => [...inputs.roots],
      getCompilerOptions: () => options,
      getCliArgs,
      getConfig: getCliArgs,
      getProfileConfig: () => profile.config,
      getTargetConfig: () => profile.config,
      getReporter: () => reporter,
      getSystem: () => system,
    };
  }

  #report(name: string, { category, messageText, file, start = 0, length = 0 }: AddonMessage): void {
    const text = aggregateMessages(messageText);
    const source = file && { path: absolutePath(this.setting.root, file.fileName), text: file.text };
    const origin = source && { source, start, end: start + length };
    if (category === Category.error) this.diagnostics.push(addonError(origin, name, text));
    else if (category === Category.warning) this.diagnostics.push(addonWarning(origin, name, text));
    else this.setting.print(`${text}\n`);
  }
}

function methodOf(owner: unknown, name: string): ((...args: unknown[]) => unknown) | undefined {
  const member: unknown = typeof owner === "object" && owner !== null ? Reflect.get(owner, name) : undefined;
  return typeof member === "function" ? (...args) => Reflect.apply(member, owner, args) : undefined;
}

/** What it did after its first `await` would come too late for the compilation. */
function refusePromise(result: unknown, hook: string): void {
  if (!(result instanceof Promise)) return;
  result.catch(() => {});
  throw new Error(`${hook} must not be async`);
}

function requireText(result: unknown): string {
  refusePromise(result, "a processor");
  if (typeof result !== "string") throw new Error(`a processor must return the file's text, but gave ${typeof result}`);
  return result;
}

function requireTransformers(given: CustomTransformers): CustomTransformers {
  const isSound = typeof given === "object" && [given.before, given.after, given.afterDeclarations].some(Array.isArray);
  if (isSound || (typeof given === "object" && Object.keys(given).length === 0)) return given;
  throw new Error("`registerTransformer` takes lists of factories, as in `{ before: [factory] }`");
}
