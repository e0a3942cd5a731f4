import { Builder } from "../build/builder.ts";
import { CONFIG_NAME, CONVENTIONAL_ENTRIES } from "../build/plan.ts";
import { type BuildEvent, type BuildRequest, DEFAULT_TIMEOUT_SECONDS } from "../build/request.ts";
import type { LocatedDiagnostic } from "../diagnostics/located.ts";
import type { DirectiveResult } from "../directives/expansion.ts";
import { disk } from "../project/file-system.ts";
import { absolutePath } from "../project/paths.ts";
import type { Target } from "../project/selection.ts";
import { textOnDisk } from "./project.ts";

export interface Finding {
  /** The directive's offset. */
  readonly start: number;
  /** Missing for one that ran while the artifacts were being declared. */
  readonly artifact: string | undefined;
  readonly result: DirectiveResult;
}

/** What a check found in one file. */
export interface Verdict {
  /** The text that the offsets and lines are in. */
  readonly text: string;
  readonly findings: Finding[];
  readonly diagnostics: LocatedDiagnostic[];
}

export interface Evaluation {
  /** By path. */
  readonly verdicts: ReadonlyMap<string, Verdict>;
  /** Errors that belong to no file. */
  readonly unplaced: readonly LocatedDiagnostic[];
}

/** What stands in for the entry and the artifacts of a project that declares none. */
export interface Defaults {
  readonly file: string;
  readonly target: Target | undefined;
}

/** Runs `sempiler check` on a project's saved files. This is the only way that the editor runs build logic. */
export class ProjectChecker {
  readonly #builder = new Builder();
  #controller = new AbortController();
  #latest: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly root: string,
    private readonly print: (text: string) => void,
  ) {}

  /** Gives nothing when a later call overtakes it. */
  check(defaults: Defaults): Promise<Evaluation | undefined> {
    this.#controller.abort();
    this.#controller = new AbortController();
    const { signal } = this.#controller;
    // A build rejects only when it is aborted.
    const evaluation = this.#latest.then(() => this.#evaluate(defaults, signal)).catch(() => undefined);
    this.#latest = evaluation;
    return evaluation;
  }

  async close(): Promise<void> {
    this.#controller.abort();
    await this.#latest;
    await this.#builder.close();
  }

  async #evaluate(defaults: Defaults, signal: AbortSignal): Promise<Evaluation> {
    const verdicts = new Map<string, Verdict>();
    const verdictOn = (path: string): Verdict => {
      const verdict = verdicts.get(path) ?? { text: textOnDisk(path) ?? "", findings: [], diagnostics: [] };
      verdicts.set(path, verdict);
      return verdict;
    };
    let artifact: string | undefined;
    const notify = (event: BuildEvent): void => {
      if (event.kind === "output") this.print(event.text);
      if (event.kind === "phase") artifact = event.artifact;
      if (event.kind === "result") verdictOn(event.path).findings.push({ ...event, artifact });
    };
    const { diagnostics } = await this.#builder.build(this.#requestFor(defaults), { signal, notify });
    for (const diagnostic of diagnostics) {
      if (diagnostic.file !== null) verdictOn(absolutePath(this.root, diagnostic.file)).diagnostics.push(diagnostic);
    }
    return { verdicts, unplaced: diagnostics.filter((diagnostic) => diagnostic.file === null) };
  }

  #requestFor({ file, target }: Defaults): BuildRequest {
    const hasEntry = [CONFIG_NAME, ...CONVENTIONAL_ENTRIES].some((name) => disk.kindOf(`${this.root}/${name}`));
    return {
      goal: "check",
      cwd: this.root,
      entry: hasEntry ? undefined : file,
      target,
      artifacts: [],
      defines: {},
      host: "node",
      timeoutSeconds: DEFAULT_TIMEOUT_SECONDS,
      // A check that is answered from the cache runs no directive, and so reports no result.
      useCache: false,
      reportsResults: true,
    };
  }
}
