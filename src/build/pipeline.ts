import { availableParallelism } from "node:os";
import { type Checker, startChecker } from "../check/checker.ts";
import { KeptChecker } from "../check/kept-checker.ts";
import type { ServerPipes } from "../check/pipe-transport.ts";
import { ArtifactBuild } from "./artifact-build.ts";
import { planBuild } from "./plan.ts";
import type { BuildReport, BuildRequest, Supervisor } from "./request.ts";
import { isCurrent, type Outcome, readStamp, reportOf, rootOf, writeStamp } from "./stamp.ts";
import { type Build, Workspace } from "./workspace.ts";

export interface Finish {
  readonly report: BuildReport;
  /** Set when TypeScript's process has died, so that the build deserves another try, on a new thread. */
  readonly hasLostChecker: boolean;
}

const NOTHING_BUILT: BuildReport = { diagnostics: [], artifacts: [], expanded: [], inputs: [] };

/** A thread serves one project. */
let kept: KeptChecker | undefined;

export async function runPipeline(
  request: BuildRequest,
  supervisor: Supervisor,
  server?: ServerPipes,
): Promise<Finish> {
  const start = (): Checker => startChecker(rootOf(request), server);
  if (!supervisor.watches) return { report: await buildAll(request, supervisor, start), hasLostChecker: false };
  if (kept?.isRunning() === false) return { report: NOTHING_BUILT, hasLostChecker: true };
  const report = await buildAll(request, supervisor, () => {
    kept ??= new KeptChecker(start());
    return kept.lend();
  });
  return { report, hasLostChecker: report.diagnostics.length > 0 && kept?.isRunning() === false };
}

/**
 * Plans the artifacts, and builds those whose inputs changed. They are translated one after another and delivered in
 * the same order, so that build logic and post scripts take turns. Only javac and swiftc work side by side.
 */
async function buildAll(request: BuildRequest, supervisor: Supervisor, start: () => Checker): Promise<BuildReport> {
  let checker: Checker | undefined;
  const build: Build = { ...supervisor, request, checker: () => (checker ??= start()) };
  const underway: ArtifactBuild[] = [];
  try {
    const { recipes, surroundings, outcome: plan } = await planBuild(build);
    const earlier = readStamp(request)?.outcomes ?? [];
    const outcomes: Outcome[] = [];
    const deliveries: (() => Promise<Outcome>)[] = [];
    const deliverUntil = async (remaining: number): Promise<void> => {
      for (const deliver of deliveries.splice(0, deliveries.length - remaining)) outcomes.push(await deliver());
    };

    for (const recipe of recipes) {
      await deliverUntil(availableParallelism());
      const artifact = new ArtifactBuild(recipe, new Workspace(build, surroundings));
      const reusable = earlier.find((outcome) => outcome.key === artifact.key && isCurrent(outcome));
      underway.push(artifact);
      deliveries.push(reusable ? async () => reusable : await artifact.prepare());
    }
    await deliverUntil(0);
    writeStamp(request, { plan, outcomes });
    return reportOf({ plan, outcomes });
  } finally {
    checker?.close();
    await Promise.all(underway.map((artifact) => artifact.close()));
  }
}
