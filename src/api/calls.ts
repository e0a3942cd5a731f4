import { buildOnce } from "../build/builder.ts";
import type { ExpandedFile } from "../build/description.ts";
import { type BuildEvent, type BuildReport, type BuildRequest, DEFAULT_TIMEOUT_SECONDS } from "../build/request.ts";
import type { LocatedDiagnostic } from "../diagnostics/located.ts";
import type { BuiltArtifact } from "../project/artifact.ts";
import { absolutePath } from "../project/paths.ts";
import type { Target } from "../project/selection.ts";

export interface Options {
  /** The folder that the other paths start from. */
  readonly cwd?: string;
  readonly entry?: string;
  /** Texts that stand in for files on disk, by path. */
  readonly files?: Readonly<Record<string, string>>;
  readonly target?: Target;
  /** Only these artifacts. */
  readonly artifacts?: readonly string[];
  readonly config?: string;
  readonly out?: string;
  readonly define?: Readonly<Record<string, string>>;
  /** In place of those that the config names. */
  readonly addons?: readonly string[];
  readonly profile?: string;
  /** The limit for build logic, in seconds. */
  readonly timeout?: number;
  readonly cache?: boolean;
  /** Aborting is the only thing that makes a call reject. */
  readonly signal?: AbortSignal;
}

export interface Result {
  readonly diagnostics: readonly LocatedDiagnostic[];
  /** Those without errors. */
  readonly artifacts: readonly BuiltArtifact[];
}

export interface BuildOptions extends Options {
  readonly emitOnly?: boolean;
  /** False gives each artifact its `contents`, and writes nothing. It is the default with `files` and no `out`. */
  readonly write?: boolean;
}

export interface ModulesResult {
  readonly diagnostics: readonly LocatedDiagnostic[];
  /** Each artifact's, in the order that they run. */
  readonly modules: readonly ExpandedFile[];
}

/** Does what `sempiler build` does. */
export async function build(options: BuildOptions = {}): Promise<Result> {
  const { emitOnly, files, out, write = files === undefined || out !== undefined } = options;
  const { diagnostics, artifacts } = await perform(options, {
    goal: emitOnly ? "emit" : "build",
    staysInMemory: !write,
  });
  return { diagnostics, artifacts };
}

/** Does what `sempiler check` does. */
export async function check(options: Options = {}): Promise<Result> {
  const { diagnostics, artifacts } = await perform(options, { goal: "check" });
  return { diagnostics, artifacts };
}

/** The modules that the entry reaches once its directives have run. No type is checked. */
export async function resolve(options: Options = {}): Promise<ModulesResult> {
  const { diagnostics, expanded } = await perform(options, { goal: "expand" });
  return { diagnostics, modules: expanded };
}

/** Those modules, checked, each with its top-level `declarations` and their types. */
export async function reflect(options: Options = {}): Promise<ModulesResult> {
  const { diagnostics, expanded } = await perform(options, { goal: "check", reflects: true });
  return { diagnostics, modules: expanded };
}

type Purpose = Pick<BuildRequest, "goal" | "staysInMemory" | "reflects" | "onlyOne">;

export function perform(options: Options, purpose: Purpose): Promise<BuildReport> {
  const { cwd = ".", entry, files, target, config, out, addons, profile } = options;
  const notify = (event: BuildEvent): void => {
    if (event.kind === "output") process.stderr.write(event.text);
  };
  return buildOnce(
    {
      ...{ ...purpose, cwd: absolutePath(cwd), entry, files, target, config, out, addons, profile },
      artifacts: options.artifacts ?? [],
      defines: options.define ?? {},
      host: "node",
      timeoutSeconds: options.timeout ?? DEFAULT_TIMEOUT_SECONDS,
      useCache: !purpose.staysInMemory && (options.cache ?? true),
    },
    { signal: options.signal ?? new AbortController().signal, notify },
  );
}
