import type { LocatedDiagnostic } from "../diagnostics/located.ts";
import type { DirectiveResult } from "../directives/expansion.ts";
import type { BuiltArtifact } from "../project/artifact.ts";
import type { Selection } from "../project/selection.ts";
import type { ExpandedFile } from "./description.ts";
import type { Observation } from "./observations.ts";

/** How far a build goes: each goal includes the ones before it. */
export type Goal = "expand" | "check" | "emit" | "build";

export const DEFAULT_TIMEOUT_SECONDS = 300;

/** Plain data, since it crosses to another thread. Relative paths start from `cwd`. */
export interface BuildRequest extends Selection {
  readonly goal: Goal;
  readonly cwd: string;
  readonly entry?: string | undefined;
  readonly config?: string | undefined;
  readonly out?: string | undefined;
  readonly defines: Readonly<Record<string, string>>;
  readonly host: "node" | "target";
  readonly timeoutSeconds: number;
  readonly useCache: boolean;
  /** Asks for an event for each directive that runs. */
  readonly reportsResults?: boolean | undefined;
  /** Texts that stand in for files on disk. */
  readonly files?: Readonly<Record<string, string>> | undefined;
  /** In place of the addons that the config names. */
  readonly addons?: readonly string[] | undefined;
  readonly profile?: string | undefined;
  /** Gives each artifact its `contents` in place of writing them, and so runs no consumer or post script. */
  readonly staysInMemory?: boolean | undefined;
  /** Has `check` describe the modules too, with their declarations. */
  readonly reflects?: boolean | undefined;
}

export interface BuildReport {
  readonly diagnostics: readonly LocatedDiagnostic[];
  /** Those without errors. Under `check` and `expand` they have no files. */
  readonly artifacts: readonly BuiltArtifact[];
  /** Filled only by `expand`, and under `reflects`. */
  readonly expanded: readonly ExpandedFile[];
  /** All that the build saw of the disk, for a watcher. */
  readonly inputs: readonly Observation[];
}

export type BuildEvent =
  /** What build logic or a consumer printed. */
  | { readonly kind: "output"; readonly text: string }
  | { readonly kind: "phase"; readonly artifact: string; readonly phase: string }
  /** Of the directive at this offset, in the artifact of the latest phase. */
  | { readonly kind: "result"; readonly path: string; readonly start: number; readonly result: DirectiveResult }
  /** What build logic read other than through `Sempiler`. Only a supervisor that watches is told. */
  | { readonly kind: "read"; readonly path: string }
  /** For `--verbose`. */
  | { readonly kind: "detail"; readonly text: string };

export interface Supervisor {
  readonly signal: AbortSignal;
  readonly notify: (event: BuildEvent) => void;
  readonly watches?: boolean | undefined;
}
