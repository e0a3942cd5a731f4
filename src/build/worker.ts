import { parentPort } from "node:worker_threads";
import { installedPath } from "../project/installation.ts";
import type { Answer, Order } from "./builder.ts";
import { CachedScript } from "./cached-script.ts";
import type * as Pipeline from "./pipeline.ts";

/** Where `scripts/build.js` put the bundle of `pipeline.ts`. */
declare const PIPELINE_BUNDLE: string;

const script = new CachedScript<typeof Pipeline>(installedPath(PIPELINE_BUNDLE));
const { runPipeline } = script.run();
const controller = new AbortController();
const answer = (message: Answer): void => parentPort?.postMessage(message);

// A rejection, which an abort causes too, ends the thread and reaches the Builder as its error.
parentPort?.on("message", async (order: Order) => {
  if (order.kind === "abort") return controller.abort();
  const report = await runPipeline(order.request, { signal: controller.signal, notify: answer });
  if (report.artifacts.length > 0) script.save();
  answer({ kind: "report", report });
});
