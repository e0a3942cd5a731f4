import { on } from "node:events";
import type { Worker } from "node:worker_threads";
import { type EarlyServer, startEarlyServer } from "../check/early-server.ts";
import { likelyLibraries } from "../check/libraries.ts";
import type { ServerPipes } from "../check/pipe-transport.ts";
import { locateAll } from "../diagnostics/located.ts";
import { installedPath } from "../project/installation.ts";
import { internalFault } from "./diagnostics.ts";
import type { Finish } from "./pipeline.ts";
import type { BuildEvent, BuildReport, BuildRequest, Supervisor } from "./request.ts";
import { rootOf, unchangedReport } from "./stamp.ts";

export type Order =
  | {
      readonly kind: "build";
      readonly request: BuildRequest;
      readonly server: ServerPipes | undefined;
      readonly watches: boolean | undefined;
    }
  | { readonly kind: "abort" };
export type Answer = BuildEvent | ({ readonly kind: "finish" } & Finish);

export interface BuilderOptions {
  /** Lets the thread tune V8, whose flags hold for the whole process. */
  readonly ownsProcess?: boolean;
}

/**
 * Passes recurse over chains of thousands of operators. Only the pages that are touched cost memory, and time too: a
 * young generation that stays small is collected sooner than a large one is paged in.
 */
const resourceLimits = { stackSizeMb: 256, maxYoungGenerationSizeMb: 12, maxOldGenerationSizeMb: 8192 };
/** How long an aborted build has to stop its processes and remove its files. */
const GRACE_MS = 2000;

/**
 * Runs builds, one at a time, on a thread of their own. That gives them a deep stack, and leaves the caller free to
 * handle signals and show progress. The thread starts only when there is work, and stays warm until `close`.
 */
export class Builder {
  readonly #options: BuilderOptions;
  #worker: Worker | undefined;
  #server: EarlyServer | undefined;

  constructor(options: BuilderOptions = {}) {
    this.#options = options;
  }

  /** Rejects only when aborted. */
  async build(request: BuildRequest, supervisor: Supervisor): Promise<BuildReport> {
    supervisor.signal.throwIfAborted();
    try {
      return unchangedReport(request) ?? (await this.#persist(request, supervisor));
    } catch (error) {
      await this.close();
      supervisor.signal.throwIfAborted();
      const diagnostics = locateAll([internalFault(undefined, error)], request.cwd);
      return { diagnostics, artifacts: [], expanded: [], inputs: [] };
    }
  }

  async close(): Promise<void> {
    const worker = this.#worker;
    this.#worker = undefined;
    const server = this.#server;
    this.#server = undefined;
    // Until the thread has ended, it may read the server's descriptors.
    await worker?.terminate();
    server?.stop();
  }

  async #persist(request: BuildRequest, supervisor: Supervisor, triesLeft: number = 2): Promise<BuildReport> {
    const { report, hasLostChecker } = await this.#delegate(request, supervisor);
    if (!hasLostChecker) return report;
    await this.close();
    return triesLeft > 1 ? this.#persist(request, supervisor, triesLeft - 1) : report;
  }

  async #delegate(request: BuildRequest, { signal, notify, watches }: Supervisor): Promise<Finish> {
    const { Worker } = await import("node:worker_threads");
    signal.throwIfAborted();
    const isFirst = this.#worker === undefined;
    this.#worker ??= new Worker(installedPath("dist/worker.cjs"), {
      resourceLimits,
      execArgv: [],
      workerData: this.#options,
    });
    const worker = this.#worker;
    if (isFirst && request.goal !== "expand") this.#server = serverFor(request);
    let grace: NodeJS.Timeout | undefined;
    const abort = (): void => {
      worker.postMessage({ kind: "abort" } satisfies Order);
      grace = setTimeout(() => worker.terminate(), GRACE_MS);
    };
    signal.addEventListener("abort", abort);
    const server = isFirst || watches ? this.#server?.pipes : undefined;
    worker.postMessage({ kind: "build", request, server, watches } satisfies Order);
    try {
      for await (const [message] of on(worker, "message", { close: ["exit"] })) {
        const answer: Answer = message;
        if (answer.kind === "finish") {
          signal.throwIfAborted();
          return answer;
        }
        notify(answer);
      }
      throw new Error("the build's thread ended early");
    } finally {
      clearTimeout(grace);
      signal.removeEventListener("abort", abort);
    }
  }
}

function serverFor(request: BuildRequest): EarlyServer | undefined {
  const root = rootOf(request);
  return startEarlyServer(root, likelyLibraries(root, request.target === "java" || request.target === "swift"));
}

export async function buildOnce(request: BuildRequest, supervisor: Supervisor): Promise<BuildReport> {
  const builder = new Builder();
  try {
    return await builder.build(request, supervisor);
  } finally {
    await builder.close();
  }
}
