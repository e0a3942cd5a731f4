import { type Observation, stillHold } from "../build/observations.ts";
import { holdsBuildLogic } from "../preprocess/detection.ts";
import type { ExpandedText } from "../preprocess/expanded-text.ts";
import { isError, renderAll } from "../preprocess/failure.ts";
import type { DirectiveOptions, ToolProject } from "../preprocess/tool-workspace.ts";
import { absolutePath, isInPackage, isSourceFile } from "../project/paths.ts";
import { type Dependencies, dependenciesIn } from "./dependencies.ts";
import { isHidden, touchesServer } from "./service-imports.ts";

export interface PluginOptions extends DirectiveOptions {
  /** Where build logic runs, and where the configs are. The default is the bundler's own root. */
  readonly root?: string | undefined;
}

/** What the bundler knows, for whatever the options leave open. */
export interface Defaults {
  readonly root: string;
  readonly platform: string;
  /** As under a test runner. */
  readonly writesNothing?: boolean;
}

export interface ModuleExpansion {
  /** Missing after an error. */
  readonly expanded: ExpandedText | undefined;
  /** Rendered, and empty when there are none. */
  readonly errors: string;
  readonly warnings: string;
  readonly dependencies: Dependencies;
  /** Whether the result holds for as long as its dependencies stay the same. */
  readonly isCacheable: boolean;
}

/** Vite adds a query to an id, and Rollup's virtual modules start with a zero. */
export const SOURCE_ID = /^[^\0?]+\.(?:[cm]?ts|tsx)(?:\?|$)/;

export function pathOf(id: string): string {
  return absolutePath(id.replace(/\?.*/s, ""));
}

/** Expands one module at a time, as a bundler asks for them, and remembers what each depended on. */
export class Expander {
  readonly #inputs = new Map<string, { readonly seen: readonly Observation[]; readonly isComplete: boolean }>();
  /** A bundler asks for hundreds of modules at once, and each may need a process. */
  #queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly options: PluginOptions) {}

  /** Gives nothing for a module that needs no change. */
  async expand(id: string, text: string, defaults: Defaults): Promise<ModuleExpansion | undefined> {
    const path = pathOf(id);
    const request = this.#requestUnder(defaults);
    this.#inputs.delete(id);
    const isForeign = isInPackage(path) && !isInPackage(`${request.root}/`);
    if (!isSourceFile(path) || isForeign) return undefined;
    if (!holdsBuildLogic({ path, text }) && !(await touchesServer(path, text, request))) return undefined;

    const { expandFiles } = await import("../preprocess/expand-files.ts");
    const texts = [[path, text] as const];
    const turn = this.#queue.then(() =>
      expandFiles({ ...request, paths: [], entry: path, followsImports: false, texts }),
    );
    this.#queue = turn;
    const { files, diagnostics, filesRead, inputs, isRepeatable } = await turn;
    this.#inputs.set(id, { seen: inputs, isComplete: isRepeatable });
    return {
      expanded: files.find(({ original }) => original.path === path),
      errors: renderAll(diagnostics.filter(isError)),
      warnings: renderAll(diagnostics.filter((diagnostic) => !isError(diagnostic))),
      dependencies: dependenciesIn(
        inputs,
        filesRead.filter((each) => each !== path),
      ),
      isCacheable: isRepeatable && inputs.every(([probe]) => probe !== "variable"),
    };
  }

  /**
   * Gives nothing unless the module is to be a stub. A bundler must not read that from the file, since it puts the
   * text that it loaded into source maps.
   */
  async load(id: string, defaults: Defaults): Promise<ModuleExpansion | undefined> {
    const path = pathOf(id);
    return (await isHidden(path, this.#requestUnder(defaults))) ? this.expand(id, "", defaults) : undefined;
  }

  #requestUnder({ root, platform, writesNothing }: Defaults): ToolProject {
    const { options } = this;
    return {
      ...options,
      root: absolutePath(options.root ?? root),
      platform: options.platform ?? platform,
      writesNothing,
    };
  }

  /** The modules whose build logic would now read something else. */
  outdated(): string[] {
    return [...this.#inputs].flatMap(([id, { seen }]) => (stillHold(seen) ? [] : id));
  }

  mustRunAgain(id: string): boolean {
    const inputs = this.#inputs.get(id);
    return inputs !== undefined && !(inputs.isComplete && stillHold(inputs.seen));
  }
}
