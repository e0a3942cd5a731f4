import { spawnSync } from "node:child_process";
import { rmdirSync } from "node:fs";
import { posix } from "node:path";
import type { System } from "../addons/context.ts";
import { type Addon, addonIn } from "../addons/selection.ts";
import { systemOver } from "../addons/system.ts";
import { diskVolume, memoryVolume, readText, type Volume } from "../addons/volume.ts";
import type { AddonSettings } from "../project/config-schema.ts";
import { disk, type FileSystem, withOverlay } from "../project/file-system.ts";
import { filesUnder } from "../project/glob.ts";
import { installedPath } from "../project/installation.ts";
import { absolutePath, ancestors, isDeclarationFile, isInside, isSourceFile, relativePath } from "../project/paths.ts";
import { loadTsConfig } from "../project/tsconfig.ts";
import { ANSWER_DESCRIPTOR, type Answer, type CompilationOptions, type Job } from "./job.ts";
import { type ProjectFile, type ProjectFiles, projectFilesUnder, projectFileUnder } from "./project-files.ts";
import { type CompilationResults, type Folders, resultsOf } from "./results.ts";

export interface CompilerAddon {
  getName(): string;
}

export interface CompilerAddons extends Array<CompilerAddon> {
  getNames(): string[];
}

const NO_FILES: FileSystem = { ...disk, readBytes: () => undefined, kindOf: () => undefined, list: () => [] };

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
    return systemOver(this.#volume, this.#folders.root, (text) => void process.stdout.write(text));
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
    const names = this.#activeAddons.map(({ name }) => name);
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
    const { changes, ...outcome } = perform({
      folders: this.#folders,
      options: this.options,
      addons: this.#activeAddons,
      fileNames: filesUnder(this.#ownFiles, this.#folders.sources).filter(
        (path) => isSourceFile(path) || isDeclarationFile(path),
      ),
      compilerOptions: loadTsConfig(this.#ownFiles, this.#folders.root)?.compilerOptions ?? {},
      inMemory: this.isVirtual() ? [...this.#volume.files.inMemory] : null,
    });
    for (const [path, text] of changes) {
      if (text === null) this.#volume.remove(path);
      else this.#volume.write(path, text);
    }
    return resultsOf(outcome, this.#ownFiles, this.#folders);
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
  get #activeAddons(): Addon[] {
    const listed = this.#profileEntry?.addons;
    if (listed === undefined) return [...this.#addons.values()];
    return [...new Set([...(this.options.config?.addons ?? []), ...listed])].flatMap(
      (name) => this.#addons.get(name) ?? [],
    );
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

function perform(job: Job): Answer {
  const { output, error, status, signal } = spawnSync(process.execPath, [installedPath("dist/testing-process.js")], {
    input: JSON.stringify(job),
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
    stdio: ["pipe", "inherit", "inherit", "pipe"],
  });
  const answer = output?.[ANSWER_DESCRIPTOR];
  if (!answer) throw error ?? new Error(`The compilation ended early, with ${signal ?? `exit code ${status}`}`);
  return JSON.parse(answer);
}

function removeEmptyFolders(deepest: string, root: string): void {
  for (const folder of ancestors(deepest)) {
    if (disk.kindOf(folder) === "directory" && disk.list(folder).length === 0) rmdirSync(folder);
    if (folder === root) return;
  }
}
