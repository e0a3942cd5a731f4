import { hash } from "node:crypto";
import { type LocatedDiagnostic, withoutRepeats } from "../diagnostics/located.ts";
import type { BuiltArtifact } from "../project/artifact.ts";
import { disk } from "../project/file-system.ts";
import { installedPath } from "../project/installation.ts";
import { absolutePath } from "../project/paths.ts";
import { Cache } from "./cache.ts";
import type { ExpandedFile } from "./description.ts";
import { answerTo, type Observation, stillHold } from "./observations.ts";
import type { BuildReport, BuildRequest } from "./request.ts";

/** What came of one artifact, and what that depended on. */
export interface Outcome {
  /** Missing after an error. */
  readonly artifact: BuiltArtifact | undefined;
  readonly diagnostics: readonly LocatedDiagnostic[];
  readonly expanded: readonly ExpandedFile[];
  readonly inputs: readonly Observation[];
  readonly outputs: readonly Observation[];
  /** Missing unless it is safe to reuse. It then holds all else that the outcome follows from. */
  readonly key: string | undefined;
}

/** The record of a build, from which the next one learns what it need not do. */
export interface Stamp {
  readonly plan: Outcome;
  readonly outcomes: readonly Outcome[];
}

/** With links followed, like the path of every module. */
export function rootOf({ cwd, config }: BuildRequest): string {
  return disk.realPath(config === undefined ? absolutePath(cwd) : absolutePath(cwd, config, ".."));
}

export function cacheOf(request: BuildRequest): Cache | undefined {
  return request.useCache && request.files === undefined ? new Cache(rootOf(request)) : undefined;
}

export function isCurrent({ key, inputs, outputs }: Outcome): boolean {
  return key !== undefined && stillHold(inputs) && stillHold(outputs);
}

export function readStamp(request: BuildRequest): Stamp | undefined {
  const stored = cacheOf(request)?.read(slotOf(request), keyOf(request));
  // The seal shows that this very build of Sempiler wrote it, so its shape is known.
  return stored && JSON.parse(Buffer.from(stored).toString());
}

export function writeStamp(request: BuildRequest, stamp: Stamp): void {
  if (stamp.outcomes.some(({ key }) => key !== undefined)) {
    cacheOf(request)?.write(slotOf(request), keyOf(request), JSON.stringify(stamp));
  }
}

/** The report of the last build, if doing it again would change nothing. */
export function unchangedReport(request: BuildRequest): BuildReport | undefined {
  const stamp = readStamp(request);
  return stamp && [stamp.plan, ...stamp.outcomes].every(isCurrent) ? reportOf(stamp) : undefined;
}

export function reportOf({ plan, outcomes }: Stamp): BuildReport {
  const all = [plan, ...outcomes];
  return {
    diagnostics: withoutRepeats(all.flatMap(({ diagnostics }) => diagnostics)),
    artifacts: all.flatMap(({ artifact }) => artifact ?? []),
    expanded: all.flatMap(({ expanded }) => expanded),
    inputs: all.flatMap(({ inputs }) => inputs),
  };
}

/** Machines that each build one artifact, or a check beside a build, do not evict each other's stamps. */
function slotOf({ goal, target, artifacts }: BuildRequest): string {
  return `stamps/${hash("sha1", JSON.stringify([goal, target, artifacts]))}`;
}

function keyOf(request: BuildRequest): string[] {
  // Build logic can see these through `Date` and `Intl`, without a tracked read.
  const { TZ, LANG, LC_ALL, LC_MESSAGES, NODE_OPTIONS } = process.env;
  const surroundings = [process.version, TZ, LANG, LC_ALL, LC_MESSAGES, NODE_OPTIONS];
  return [JSON.stringify([request, surroundings]), installationKey()];
}

/** Changes when Sempiler is updated or rebuilt. */
export function installationKey(): string {
  return answerTo("status", installedPath("dist/cli.js"));
}
