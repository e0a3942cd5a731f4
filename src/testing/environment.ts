import { rmdirSync } from "node:fs";
import { posix } from "node:path";
import type { System } from "../addons/context.ts";
import { type Addon, type AddonConfig, addonIn, type Profile, selectProfiles } from "../addons/selection.ts";
import { systemOver } from "../addons/system.ts";
import { diskVolume, memoryVolume, readText, type Volume } from "../addons/volume.ts";
import { startCompiler } from "../check/tsc/installed.ts";
import { locateAll } from "../diagnostics/located.ts";
import { expandFilesSync } from "../preprocess/blocking.ts";
import type { DirectiveOptions } from "../preprocess/expand-files.ts";
import { renderAll } from "../preprocess/failure.ts";
import type { AddonSettings } from "../project/config-schema.ts";
import { disk, type FileSystem, withOverlay } from "../project/file-system.ts";
import { filesUnder } from "../project/glob.ts";
import { absolutePath, ancestors, isInside, relativePath } from "../project/paths.ts";
import { loadTsConfig } from "../project/tsconfig.ts";
import { Compilation } from "../tsc/compilation.ts";
import { optionsOf, readProject } from "../tsc/projects.ts";
import { type ProjectFile, type ProjectFiles, projectFilesUnder, projectFileUnder } from "./project-files.ts";
import { type CompilationResults, type Folders, resultsOf } from "./results.ts";

export interface CompilationOptions extends Omit<DirectiveOptions, "cache"> {
  /** False puts the project and its output on disk. */
  readonly virtual?: boolean;
  /** Compiler options, as a `tsconfig.json` writes them or with TypeScript's enumerations. */
  readonly tsConfig?: Readonly<Record<string, unknown>>;
  /** What a `websmith.config.json` would hold. */
  readonly config?: AddonSettings;
  readonly profile?: string;
  /** Texts by their path from the root. */
  readonly files?: Readonly<Record<string, string>>;
}

export interface CompilerAddon {
  getName(): string;
}

export interface CompilerAddons extends Array<CompilerAddon> {
  getNames(): string[];
}

const NO_FILES: FileSystem = { ...disk, readBytes: () => undefined, kindOf: () => undefined, list: () => [] };
const DEFAULT_OPTIONS = { target: "esnext", module: "esnext", moduleResolution: "bundler", skipLibCheck: true };

/** A project to try addons and directives on. Every call is synchronous, and those that change it can be chained. */
export class CompilationEnv {
  readonly #home = absolutePath(".");
  /** Where the root would be on disk. Folders of addons and projects are looked for from here too. */
  readonly #placeOnDisk: string;
  readonly #folders: Folders;
  readonly #volume: Volume;
  readonly #addons = new Map<string, Addon>();

  constructor(
    rootDir: string,
    private readonly options: CompilationOptions,
  ) {
    this.#placeOnDisk = absolutePath(rootDir);
    const root = this.isVirtual() ? absolutePath("/", rootDir) : this.#placeOnDisk;
    const outDir = options.tsConfig?.outDir ?? this.#profileEntry?.tsConfig?.outDir ?? "dist";
    this.#folders = { root, sources: absolutePath(root, "src"), output: absolutePath(root, String(outDir)) };
    this.#volume = this.isVirtual() ? memoryVolume(disk) : diskVolume(disk);
    this.#addAll(root, options.files ?? {});
  }

  isVirtual(): boolean {
    return this.options.virtual ?? true;
  }

  getRootDir(): string {
    return this.#folders.root;
  }

  getSourceDir(): string {
    return this.#folders.sources;
  }

  getOutputDir(): string {
    return this.#folders.output;
  }

  getAddonsDir(): string {
    return absolutePath(this.#folders.root, "addons");
  }

  getSystem(): System {
    return systemOver(this.#volume, this.#folders.root, print);
  }

  /** `source` is the folder that holds the addon's folder, or the addon's own files. */
  addAddon(name: string, source: string | Readonly<Record<string, string>> = "../addons"): this {
    const folder = typeof source === "string" ? this.#findFolder(source, name) : `${this.getAddonsDir()}/${name}`;
    if (typeof source !== "string") {
      for (const [path, text] of Object.entries(source)) {
        const base = path.startsWith(`${name}/`) ? this.getAddonsDir() : folder;
        this.#volume.write(absolutePath(base, path), text);
      }
    }
    const addon = addonIn(this.#volume.files, folder);
    if (addon === undefined) throw new Error(`The addon "${name}" has no addon.ts or addon.js in ${folder}`);
    this.#addons.set(name, addon);
    return this;
  }

  addAddons(names: readonly string[], folder?: string): this {
    for (const name of names) this.addAddon(name, folder);
    return this;
  }

  getActiveAddons(): CompilerAddons {
    const names = [...this.#addons.keys()];
    const addons = names.map((name) => ({ getName: () => name }));
    return Object.assign(addons, { getNames: () => [...names] });
  }

  getActiveAddon(name: string): CompilerAddon | undefined {
    return this.getActiveAddons().find((addon) => addon.getName() === name);
  }

  /** Into `src/`, unless a path starts with that or is a `tsconfig.json`. */
  addProjectFromSource(files: Readonly<Record<string, string>>): this {
    for (const [path, text] of Object.entries(files)) {
      if (/^(?:\.\/)?(?:src\/|tsconfig\.json$)/.test(path)) this.addProjectFile(path, text);
      else this.addSourceFile(path, text);
    }
    return this;
  }

  /** Copies `<folder>/<name>/` into the root, or into `src/` if it has none of its own. */
  addProjectFromDisk(name: string, folder: string = "../test-projects"): this {
    const from = this.#findFolder(folder, name);
    const to = disk.kindOf(`${from}/src`) ? this.#folders.root : this.#folders.sources;
    const texts = filesUnder(disk, from).map((path) => [relativePath(from, path), readText(disk, path) ?? ""]);
    return this.#addAll(to, Object.fromEntries(texts));
  }

  addProjectFile(path: string, content: string): this {
    return this.#addAll(this.#folders.root, { [path]: content });
  }

  addSourceFile(path: string, content: string): this {
    return this.#addAll(this.#folders.sources, { [path]: content });
  }

  getProjectFiles(folder: string = "."): ProjectFiles {
    return projectFilesUnder(this.#ownFiles, absolutePath(this.#folders.root, folder));
  }

  getProjectFile(path: string): ProjectFile | undefined {
    return projectFileUnder(this.#ownFiles, this.#folders.root, path);
  }

  getSourceFiles(folder: string = "."): ProjectFiles {
    return projectFilesUnder(this.#ownFiles, absolutePath(this.#folders.sources, folder));
  }

  getSourceFile(path: string): ProjectFile | undefined {
    return projectFileUnder(this.#ownFiles, this.#folders.sources, path);
  }

  getCompiledFiles(folder: string = this.#folders.output): ProjectFiles {
    return projectFilesUnder(this.#ownFiles, absolutePath(this.#folders.root, folder));
  }

  getCompiledFile(path: string): ProjectFile | undefined {
    return projectFileUnder(this.#ownFiles, this.#folders.output, path);
  }

  /** Does what `sempiler tsc` does, to every TypeScript file under `src/`. */
  compile(): CompilationResults {
    const { root, sources, output } = this.#folders;
    const [home, volume, profile] = [this.#home, this.#volume, this.#profile()];
    const { define, artifact, platform, timeout, tsConfig } = this.options;
    const compiler = startCompiler(home, home);
    try {
      const compilerOptions = {
        ...DEFAULT_OPTIONS,
        ...loadTsConfig(this.#ownFiles, root)?.compilerOptions,
        ...profile.compilerOptions,
      };
      const fileNames = this.getSourceFiles()
        .getPaths()
        .filter((path) => /\.(?:[cm]?ts|tsx)$/.test(path));
      const given = { ...optionsOf(compiler, { rootDir: sources, ...tsConfig, outDir: output }, root), fileNames };
      const project = readProject(compiler, undefined, { ...profile, compilerOptions }, given);
      const directives = { define, artifact, platform, timeout, cache: false };
      const compilation = new Compilation({ compiler, project, profile, root, home, volume, directives, print });
      const request = compilation.prepare();
      const result = compilation.finish(request && expandFilesSync(request));
      return resultsOf(result, this.#ownFiles, this.#folders);
    } finally {
      compiler.close();
    }
  }

  /** Removes what was added or written through this object, and nothing that was there before. */
  cleanUp(what: "project" | "addons" | "all" = "all"): this {
    if (what !== "project") this.#addons.clear();
    const { root } = this.#folders;
    for (const path of [...this.#volume.touched].filter((each) => isInside(root, each))) {
      if (what !== "all" && isInside(this.getAddonsDir(), path) !== (what === "addons")) continue;
      this.#volume.remove(path);
      if (!this.isVirtual()) removeEmptyFolders(posix.dirname(path), root);
    }
    return this;
  }

  /** A virtual root may share its path with a real folder, whose files are not the project's. */
  get #ownFiles(): FileSystem {
    return this.isVirtual() ? withOverlay(NO_FILES, this.#volume.files.inMemory) : disk;
  }

  get #profileEntry(): NonNullable<AddonSettings["profiles"]>[string] | undefined {
    const { config, profile = "" } = this.options;
    return config?.profiles?.[profile] ?? config?.targets?.[profile];
  }

  /** Every addon that was added is active, unless the chosen profile lists its own. */
  #profile(): Profile {
    const { config: settings = {}, profile: name } = this.options;
    const config: AddonConfig = { settings, folder: this.#folders.root };
    const { profiles, diagnostics } = selectProfiles(disk, config, { addons: [], profiles: name ? [name] : [] });
    const profile = profiles.at(-1);
    if (profile === undefined) throw new Error(renderAll(locateAll(diagnostics, this.#home)));
    const listed = this.#profileEntry?.addons;
    const isListed = (addon: Addon): boolean => !listed || [...(settings.addons ?? []), ...listed].includes(addon.name);
    return { ...profile, addons: [...this.#addons.values()].filter(isListed) };
  }

  #addAll(folder: string, files: Readonly<Record<string, string>>): this {
    for (const [path, text] of Object.entries(files)) this.#volume.write(absolutePath(folder, path), text);
    return this;
  }

  #findFolder(parent: string, name: string): string {
    const places = [this.#placeOnDisk, this.#home].map((base) => absolutePath(base, parent, name));
    const found = places.find((place) => disk.kindOf(place) === "directory");
    if (found === undefined) throw new Error(`There is no folder ${[...new Set(places)].join(" or ")}`);
    return found;
  }
}

function print(text: string): void {
  process.stdout.write(text);
}

function removeEmptyFolders(deepest: string, root: string): void {
  for (const folder of ancestors(deepest)) {
    if (disk.kindOf(folder) === "directory" && disk.list(folder).length === 0) rmdirSync(folder);
    if (folder === root) return;
  }
}
