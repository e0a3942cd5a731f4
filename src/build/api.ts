import type { LocatedDiagnostic } from "../diagnostics/located.ts";
import type { BuiltArtifact } from "../project/artifact.ts";
import { absolutePath } from "../project/paths.ts";
import type { Target } from "../project/selection.ts";
import { buildOnce } from "./builder.ts";
import { type BuildEvent, DEFAULT_TIMEOUT_SECONDS, type Goal } from "./request.ts";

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

/** Does what `sempiler build` does. */
export function build(options: Options & { readonly emitOnly?: boolean } = {}): Promise<Result> {
  return perform(options.emitOnly ? "emit" : "build", options);
}

/** Does what `sempiler check` does. */
export function check(options: Options = {}): Promise<Result> {
  return perform("check", options);
}

async function perform(goal: Goal, options: Options): Promise<Result> {
  const { cwd = ".", entry, files, target, config, out, signal = new AbortController().signal } = options;
  const notify = (event: BuildEvent): void => {
    if (event.kind === "output") process.stderr.write(event.text);
  };
  const { diagnostics, artifacts } = await buildOnce(
    {
      ...{ goal, cwd: absolutePath(cwd), entry, files, target, config, out },
      artifacts: options.artifacts ?? [],
      defines: options.define ?? {},
      host: "node",
      timeoutSeconds: options.timeout ?? DEFAULT_TIMEOUT_SECONDS,
      useCache: options.cache ?? true,
    },
    { signal, notify },
  );
  return { diagnostics, artifacts };
}
