import { internalFault } from "../build/diagnostics.ts";
import type { Observation } from "../build/observations.ts";
import { definesOf, readConfig } from "../build/plan.ts";
import { type BuildRequest, DEFAULT_TIMEOUT_SECONDS } from "../build/request.ts";
import { type Build, Workspace } from "../build/workspace.ts";
import { type Checker, startChecker } from "../check/checker.ts";
import { type Diagnostic, hasErrors } from "../diagnostics/diagnostic.ts";
import type { Config } from "../project/config.ts";

/** What build logic is told about the build, when another tool is in charge of it. */
export interface DirectiveOptions {
  /** Read by `Sempiler.define`, over those of `sempiler.config.json`. */
  readonly define?: Readonly<Record<string, string>> | undefined;
  /** What `artifact_name` tests, by default `main`. It also says whether a server's code belongs in the output. */
  readonly artifact?: string | undefined;
  /** What `target_platform` tests. The default follows the tool's own target. */
  readonly platform?: string | undefined;
  /** The limit for build logic, in seconds. */
  readonly timeout?: number | undefined;
  /** Whether results are kept in `.sempiler/`. */
  readonly cache?: boolean | undefined;
}

/** Paths are absolute. */
export interface ToolProject extends DirectiveOptions {
  readonly root: string;
  readonly tsconfig?: string | undefined;
  /** Texts that stand in for files on disk. */
  readonly texts?: readonly (readonly [path: string, text: string])[];
  /** Set when nothing is written that could be taken for a client, so that a server may stay as it is on Node. */
  readonly writesNothing?: boolean | undefined;
  readonly signal?: AbortSignal | undefined;
}

export interface Worked<Value> {
  /** Missing if the work could not start, or threw. */
  readonly value: Value | undefined;
  readonly diagnostics: readonly Diagnostic[];
  readonly inputs: readonly Observation[];
  /** False when build logic may have read more than `inputs`. */
  readonly isRepeatable: boolean;
}

export interface Bench {
  readonly workspace: Workspace;
  readonly config: Config | undefined;
  readonly report: (diagnostic: Diagnostic) => void;
}

/** Works in a project for a tool that compiles the TypeScript itself. Never rejects. */
export async function workIn<Value>(
  project: ToolProject,
  work: (bench: Bench) => Promise<Value>,
): Promise<Worked<Value>> {
  let checker: Checker | undefined;
  const build: Build = {
    request: buildRequestOf(project),
    signal: project.signal ?? new AbortController().signal,
    notify: (event) => event.kind === "output" && process.stderr.write(event.text),
    checker: () => (checker ??= startChecker(project.root)),
  };
  const surroundings = { inMemory: new Map(project.texts), defines: new Map(), tsconfig: project.tsconfig };
  const bare = new Workspace(build, surroundings);
  const answer = (value: Value | undefined, diagnostics: readonly Diagnostic[]): Worked<Value> => ({
    value,
    diagnostics,
    inputs: bare.observer.observations,
    isRepeatable: bare.observer.isComplete,
  });
  try {
    const { config, diagnostics } = await readConfig(bare);
    if (hasErrors(diagnostics)) return answer(undefined, diagnostics);
    const defines = definesOf(config, build.request);
    const workspace = new Workspace(build, { ...surroundings, defines }, bare.observer);
    const reported: Diagnostic[] = [];
    return answer(await work({ workspace, config, report: (diagnostic) => void reported.push(diagnostic) }), reported);
  } catch (error) {
    return answer(undefined, [internalFault(undefined, error)]);
  } finally {
    checker?.close();
  }
}

function buildRequestOf({ root, define = {}, timeout, cache = true }: ToolProject): BuildRequest {
  const limits = { timeoutSeconds: timeout ?? DEFAULT_TIMEOUT_SECONDS, useCache: cache };
  return { goal: "expand", cwd: root, artifacts: [], defines: define, host: "node", ...limits };
}
