import { stripVTControlCharacters } from "node:util";
import type { Diagnostic } from "../src/diagnostics/diagnostic.ts";
import type { Manifest } from "../src/project/artifact.ts";
import { missingToolchain, nativeCodeRejected, translationRejected, unusableToolchain } from "./diagnostics.ts";
import { type LineOrigins, locatedError } from "./native-errors.ts";
import { runTool } from "./tool.ts";
import { findOnPath, type Toolchain } from "./toolchain.ts";

/** One run of a platform's compiler, over sources that are already on disk. */
export interface CompilerJob {
  /** The artifact's. */
  readonly name: string;
  /** A scratch folder laid out like the artifact's. */
  readonly folder: string;
  /** Relative to `folder`. */
  readonly files: readonly string[];
  /** The main class in Java, and the module in Swift. */
  readonly main: string | undefined;
  readonly manifest: Manifest | undefined;
  readonly args: readonly string[];
  /** Decides whose fault an error is. */
  readonly hasNativeCode: boolean;
  readonly origins?: LineOrigins | undefined;
  readonly runsOnce?: boolean | undefined;
  /** An earlier product with the very same shims, which then need not be compiled again. */
  readonly withSameShims?: Uint8Array | undefined;
  readonly signal: AbortSignal;
  /** Receives the command line and any warnings. */
  readonly detail: (text: string) => void;
}

/** Gives the bytes of the jar or the executable. */
export type Compiler = (job: CompilerJob) => Promise<Uint8Array | Diagnostic>;

const MAX_LINES_SHOWN = 60;
const MAX_LINE_LENGTH = 300;

/** Gives nothing when the compiler is content. */
export async function invokeCompiler(
  toolchain: Toolchain,
  args: readonly string[],
  job: CompilerJob,
): Promise<Diagnostic | undefined> {
  const { command } = toolchain;
  if (findOnPath(command) === undefined) return missingToolchain(undefined, toolchain);
  job.detail([command, ...args].join(" "));
  const { problem, output } = await runTool(command, args, job.folder, job.signal);
  if (problem === undefined) {
    if (output !== "") job.detail(output);
    return undefined;
  }
  const blamesSources = /\.(?:java|swift):\d+(?::\d+)?: error:|Stack dump|compile command failed/.test(output);
  if (!blamesSources) return unusableToolchain(undefined, toolchain, problem, abridged(output));
  const version = toolchain.outdated?.exec((await runTool(command, ["--version"], job.folder, job.signal)).output);
  if (version) return unusableToolchain(undefined, toolchain, `is too old: ${version[0]}`, []);
  const located = job.hasNativeCode && job.origins ? locatedError(command, output, job.origins) : undefined;
  return (
    located ?? (job.hasNativeCode ? nativeCodeRejected : translationRejected)(undefined, command, abridged(output))
  );
}

/** Starts at the first error, since warnings may come before it. */
function abridged(output: string): string[] {
  const all = stripVTControlCharacters(output).split(/\r?\n/).filter(Boolean);
  const firstError = all.findIndex((line) => line.includes("error:"));
  const lines = all.slice(Math.max(0, firstError));
  const shown = lines.slice(0, MAX_LINES_SHOWN).map((line) => line.slice(0, MAX_LINE_LENGTH));
  return lines.length > shown.length ? [...shown, `… and ${lines.length - shown.length} more lines`] : shown;
}

/** Both compilers read arguments from a file in this form, which has no limit on its length. */
export function responseFile(paths: readonly string[]): string {
  return paths.map((path) => `"${path.replace(/["\\]/g, "\\$&")}"\n`).join("");
}
