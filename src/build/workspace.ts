import type { CheckedProgram, Checker } from "../check/checker.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { locateAll } from "../diagnostics/located.ts";
import type { ExpansionContext } from "../directives/expansion.ts";
import { missingFile } from "../project/diagnostics.ts";
import { type FileSystem, withOverlay } from "../project/file-system.ts";
import { isInPackage, relativePath } from "../project/paths.ts";
import { createResolver } from "../project/resolver.ts";
import { loadTsConfig, type TsConfig } from "../project/tsconfig.ts";
import type { Component } from "../syntax/ast.ts";
import { decode } from "../syntax/decode.ts";
import type { Origin, Source } from "../syntax/origin.ts";
import type { OutputFile } from "./emission.ts";
import { type NativeSurroundings, nativeSurroundingsOf } from "./native-world.ts";
import { Observer } from "./observations.ts";
import type { BuildRequest, Supervisor } from "./request.ts";
import { cacheOf, type Outcome, rootOf } from "./stamp.ts";

/** What all the parts of one build share. */
export interface Build extends Supervisor {
  readonly request: BuildRequest;
  /** Starts TypeScript's process the first time. */
  readonly checker: () => Checker;
}

/** What the config adds to the request. */
export interface Surroundings {
  readonly inMemory: ReadonlyMap<string, string>;
  readonly defines: ReadonlyMap<string, string>;
  /** In place of the `tsconfig.json` in the root. */
  readonly tsconfig?: string | undefined;
}

export interface Supply {
  /** The file that has its types. */
  readonly types: string;
  /** For a package, which is bundled: a folder from which a search finds it. */
  readonly searchFrom?: string;
}

/** The project as one part of a build sees it. Whatever is read through it becomes an input of that part. */
export class Workspace {
  readonly observer: Observer;
  readonly root: string;
  readonly files: FileSystem;
  readonly tsconfig: TsConfig | undefined;
  /** By specifier: the imports that Sempiler has undertaken to supply, so that the project need not install them. */
  readonly supplied = new Map<string, Supply>();

  constructor(
    readonly build: Build,
    readonly surroundings: Surroundings,
    observer: Observer = new Observer(),
  ) {
    this.observer = observer;
    this.root = rootOf(build.request);
    this.files = withOverlay(observer.files, surroundings.inMemory);
    this.tsconfig = loadTsConfig(this.files, this.root, surroundings.tsconfig);
  }

  readSource(path: string, wantedBy: Origin | undefined): Source | Diagnostic {
    const bytes = this.files.readBytes(path);
    if (bytes === undefined) return missingFile(wantedBy, this.shown(path));
    const { source, diagnostic } = decode(bytes, path);
    return source ?? diagnostic;
  }

  /** A path as messages give it. */
  shown(path: string): string {
    return relativePath(this.build.request.cwd, path) || ".";
  }

  /** Files to go into the output as they are. */
  copy(paths: readonly string[], place: (path: string) => string): OutputFile[] {
    return paths.map((path) => [place(path), this.files.readBytes(path) ?? ""]);
  }

  openProgram(
    trees: readonly Component[],
    platform: string,
    hasBuildLogic: boolean = false,
    { natives }: { natives: NativeSurroundings | undefined } = {
      natives: nativeSurroundingsOf(platform, trees, { classPath: [], hasRawSources: false }, this.observer),
    },
  ): CheckedProgram {
    const { root, files, tsconfig, observer } = this;
    observer.observe("declarationsIn", root);
    observer.observe("declarationsBelow", tsconfig ? root : `${root}/src`);
    const aliases = Object.fromEntries([...this.supplied].map(([specifier, { types }]) => [specifier, [types]]));
    const declarations = new Map(natives ? [[`${root}/.sempiler/native.d.ts`, natives.text]] : []);
    const program = this.build
      .checker()
      .open({ root, files, tsconfig, aliases, platform, trees, hasBuildLogic, natives, declarations });
    for (const path of program.filesRead()) observer.observe(isInPackage(path) ? "status" : "content", path);
    return program;
  }

  expansionContext(): ExpansionContext {
    const { request, notify } = this.build;
    const ask = async <Answer>(
      platform: string,
      trees: readonly Component[],
      question: (program: CheckedProgram) => Answer,
    ): Promise<Answer> => closing(this.openProgram(trees, platform, true), question);
    return {
      root: this.root,
      files: this.files,
      resolve: createResolver(this.files, this.tsconfig),
      readSource: (path, wantedBy) => this.readSource(path, wantedBy),
      defines: this.surroundings.defines,
      env: (name) => {
        this.observer.observe("variable", name);
        return process.env[name];
      },
      noteUntracked: () => {
        this.observer.isComplete = false;
      },
      noteRead: this.build.watches ? (path) => notify({ kind: "read", path }) : undefined,
      signal: this.build.signal,
      timeoutSeconds: request.timeoutSeconds,
      cacheDirectory: cacheOf(request)?.directory,
      print: (text) => notify({ kind: "output", text }),
      noteResult: ({ source: { path }, start }, result) => {
        if (request.reportsResults) notify({ kind: "result", path, start, result });
      },
      types: {
        reflect: ({ platform }, trees, type) => ask(platform, trees, (program) => program.reflect(type)),
        spell: ({ platform }, trees, nodes) => ask(platform, trees, (program) => program.spell(nodes)),
      },
    };
  }

  outcome(diagnostics: readonly Diagnostic[], achieved: Partial<Outcome> = {}): Outcome {
    return {
      artifact: undefined,
      expanded: [],
      outputs: [],
      key: undefined,
      ...achieved,
      diagnostics: locateAll(diagnostics, this.build.request.cwd),
      inputs: this.observer.observations,
    };
  }
}

export function closing<Result>(program: CheckedProgram, use: (program: CheckedProgram) => Result): Result {
  try {
    return use(program);
  } finally {
    program.close();
  }
}
