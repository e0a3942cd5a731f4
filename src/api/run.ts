import { mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { pathToFileURL } from "node:url";
import { launcherOf } from "../../consumers/launcher.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { type LocatedDiagnostic, locateAll } from "../diagnostics/located.ts";
import type { BuiltArtifact } from "../project/artifact.ts";
import { disk } from "../project/file-system.ts";
import { readJsonObject } from "../project/json-file.ts";
import { absolutePath, ancestors } from "../project/paths.ts";
import { type Options, perform } from "./calls.ts";
import { programFailed } from "./diagnostics.ts";

export interface RunResult {
  readonly diagnostics: readonly LocatedDiagnostic[];
  /** The entry's, for a JavaScript target that ran without error. */
  readonly exports?: Readonly<Record<string, unknown>> | undefined;
  /** These three are for Java and Swift, which run in a process of their own. */
  readonly stdout?: string | undefined;
  readonly stderr?: string | undefined;
  readonly exitCode?: number | undefined;
}

type Ran = Omit<RunResult, "diagnostics"> & { readonly failure?: Diagnostic | undefined };

/** Builds one artifact in a temporary folder and runs it. JavaScript runs in this process, with all its rights. */
export async function run(options: Omit<Options, "out"> = {}): Promise<RunResult> {
  const cwd = absolutePath(options.cwd ?? ".");
  const out = makeScratch(cwd);
  const discard = (): void => rmSync(out, { recursive: true, force: true });
  let isStillNeeded = false;
  try {
    const { diagnostics, artifacts } = await perform(
      { ...options, out, cache: false },
      { goal: "build", onlyOne: true },
    );
    const [artifact] = artifacts;
    if (artifact === undefined) return { diagnostics };
    const isJavaScript = artifact.language === "typescript" || artifact.language === "javascript";
    isStillNeeded = isJavaScript && importsLater(artifact);
    const { failure, ...ran } = isJavaScript ? await load(artifact) : await execute(artifact, cwd, options.signal);
    return { ...ran, diagnostics: [...diagnostics, ...locateAll(failure ? [failure] : [], cwd)] };
  } finally {
    if (isStillNeeded) process.once("exit", discard);
    else discard();
  }
}

/** Beside the project's packages if it can be, so that the program finds them. */
function makeScratch(cwd: string): string {
  const packages = [...ancestors(cwd)].map((folder) => absolutePath(folder, "node_modules")).find(disk.kindOf);
  const makeIn = (parent: string): string => {
    mkdirSync(parent, { recursive: true });
    return disk.realPath(mkdtempSync(`${parent}/.sempiler-run-`));
  };
  try {
    return makeIn(packages ?? tmpdir());
  } catch {
    return makeIn(tmpdir());
  }
}

function importsLater({ directory, files }: BuiltArtifact): boolean {
  const scripts = files.filter((file) => /^dist\/.*js$/.test(file));
  return scripts.some((file) => readFileSync(`${directory}/${file}`, "utf8").includes("import("));
}

async function load({ name, directory }: BuiltArtifact): Promise<Ran> {
  const program = absolutePath(directory, String(readJsonObject(disk, `${directory}/package.json`)?.exports));
  try {
    return { exports: { ...(await import(pathToFileURL(program).href)) } };
  } catch (error) {
    return { failure: programFailed(undefined, name, String(error)) };
  }
}

async function execute(artifact: BuiltArtifact, cwd: string, signal: AbortSignal | undefined): Promise<Ran> {
  const launcher = launcherOf(artifact);
  if ("code" in launcher) return { failure: launcher };
  const { execa } = await import("execa");
  const settings = { cwd, env: launcher.env, cancelSignal: signal, reject: false, stripFinalNewline: false };
  const { stdout, stderr, exitCode, failed } = await execa(launcher.command, launcher.args, {
    ...settings,
    stdin: "ignore",
  });
  signal?.throwIfAborted();
  const reason = stderr.trim() || `exit code ${exitCode}`;
  return { stdout, stderr, exitCode, failure: failed ? programFailed(undefined, artifact.name, reason) : undefined };
}
