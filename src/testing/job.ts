import type { Addon } from "../addons/selection.ts";
import type { DirectiveOptions } from "../preprocess/tool-workspace.ts";
import type { AddonSettings } from "../project/config-schema.ts";
import type { Folders, Outcome } from "./results.ts";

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

/** What `compile()` sends to the process that does the work. */
export interface Job {
  readonly folders: Folders;
  readonly options: CompilationOptions;
  readonly addons: readonly Addon[];
  readonly fileNames: readonly string[];
  /** Those of the project's `tsconfig.json`. */
  readonly compilerOptions: Readonly<Record<string, unknown>>;
  /** Null when the project is on disk. */
  readonly inMemory: readonly (readonly [path: string, text: string])[] | null;
}

export interface Answer extends Outcome {
  /** The text is null for a file that was removed. */
  readonly changes: readonly (readonly [path: string, text: string | null])[];
}

/** Stdout is left to the addons. */
export const ANSWER_DESCRIPTOR = 3;
