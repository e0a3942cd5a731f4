import { fileURLToPath, pathToFileURL } from "node:url";
import { languageServiceConfig } from "../check/language-service.ts";
import { disk } from "../project/file-system.ts";
import { absolutePath } from "../project/paths.ts";
import { loadTsConfig } from "../project/tsconfig.ts";
import { mayTargetWeb } from "./artifacts.ts";
import type { Verdict } from "./evaluation.ts";
import { JavaDeclarations } from "./java-declarations.ts";
import { type LanguageService, SERVICE_CONFIG_NAME } from "./language-service.ts";
import { type Project, projectOf, sourcesOf, textOnDisk } from "./project.ts";
import { SourceFile } from "./source-file.ts";

interface OpenFile {
  /** As the editor spells it. */
  readonly uri: string;
  readonly text: string;
}

/** With links followed, as in a build. Nothing for a text that is no file. */
export function pathOf(uri: string): string | undefined {
  return uri.startsWith("file:") ? disk.realPath(absolutePath(fileURLToPath(uri))) : undefined;
}

/** The files of the projects that are being edited. It keeps TypeScript's picture of them up to date. */
export class EditorWorkspace {
  readonly #files = new Map<string, SourceFile>();
  readonly #java = new JavaDeclarations();
  readonly #open = new Map<string, OpenFile>();
  /** The paths of each project, by its root. */
  readonly #members = new Map<string, readonly string[]>();
  /** Of each project's last check, by its root. */
  readonly #verdicts = new Map<string, ReadonlyMap<string, Verdict>>();

  constructor(
    readonly service: LanguageService,
    private readonly folders: readonly string[],
  ) {}

  get openPaths(): string[] {
    return [...this.#open.keys()];
  }

  /** Those that a check has found something in. */
  get judgedPaths(): string[] {
    return [...this.#verdicts.values()].flatMap((verdicts) => [...verdicts.keys()]);
  }

  get files(): SourceFile[] {
    return [...this.#files.values()];
  }

  fileAt(uri: string): SourceFile | undefined {
    const path = pathOf(uri);
    return path === undefined ? undefined : this.#files.get(path);
  }

  uriOf(path: string): string {
    return this.#open.get(path)?.uri ?? pathToFileURL(path).href;
  }

  projectOf(path: string): Project | undefined {
    return projectOf(path, this.folders);
  }

  verdictOn(path: string): Verdict | undefined {
    return [...this.#verdicts.values()].map((verdicts) => verdicts.get(path)).find((found) => found !== undefined);
  }

  /** Takes the editor's text, or with none goes back to the disk's. */
  edit(path: string, open: OpenFile | undefined): void {
    if (open) this.#open.set(path, open);
    else this.#open.delete(path);
    this.#files.delete(path);
    this.#load(path);
    const project = this.projectOf(path);
    if (project && this.#members.get(project.root)?.includes(path)) this.#configure(project);
    else if (project) this.scan(project);
  }

  judge(project: Project, verdicts: ReadonlyMap<string, Verdict>): void {
    this.#verdicts.set(project.root, verdicts);
    this.scan(project);
  }

  /** For files that another program changed. */
  noteChanges(paths: readonly string[]): void {
    for (const path of paths) if (!this.#files.has(path)) this.service.reread(path);
    const projects = this.openPaths.flatMap((path) => this.projectOf(path) ?? []);
    for (const project of new Map(projects.map((each) => [each.root, each])).values()) this.scan(project);
  }

  /** Catches up with the disk. */
  scan(project: Project): void {
    const open = this.openPaths.filter((path) => this.projectOf(path)?.root === project.root);
    const paths = [...new Set([...sourcesOf(project), ...open])];
    for (const path of new Set([...paths, ...(this.#members.get(project.root) ?? [])])) this.#load(path);
    this.#members.set(project.root, paths);
    this.#configure(project);
  }

  close(): void {
    this.#java.close();
    this.service.close();
  }

  filesOf(root: string): SourceFile[] {
    return (this.#members.get(root) ?? []).flatMap((path) => this.#files.get(path) ?? []);
  }

  #load(path: string): void {
    const open = this.#open.get(path);
    const [text, verdict, known] = [open?.text ?? textOnDisk(path), this.verdictOn(path), this.#files.get(path)];
    if (known && known.text === text && known.verdict === verdict) return;
    const file = text === undefined ? undefined : new SourceFile(path, text, verdict);
    if (file) this.#files.set(path, file);
    else this.#files.delete(path);
    if (file && (open || file.plain.text !== text)) this.service.show(path, file.plain.text);
    else this.service.reread(path);
  }

  #configure({ root }: Project): void {
    const files = this.filesOf(root);
    const platform = mayTargetWeb(root, files) ? "web" : "node";
    const project = { root, files: disk, tsconfig: loadTsConfig(disk, root), platform };
    const mayUseJava = files.filter(({ path, text }) => this.#open.has(path) || text.includes("java:"));
    const java = this.#java.declare(root, mayUseJava);
    if (java) this.service.show(java.path, java.text);
    const paths = [...files, ...(java ? [java] : [])].map(({ path }) => path);
    this.service.show(`${root}/${SERVICE_CONFIG_NAME}`, languageServiceConfig(project, paths));
  }
}
