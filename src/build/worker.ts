import { setFlagsFromString } from "node:v8";
import { parentPort, workerData } from "node:worker_threads";
import { installedPath } from "../project/installation.ts";
import type { Answer, BuilderOptions, Order } from "./builder.ts";
import { CachedScript } from "./cached-script.ts";
import type * as Pipeline from "./pipeline.ts";

/** Where `scripts/build.js` put the bundle of `pipeline.ts`. */
declare const PIPELINE_BUNDLE: string;

const script = new CachedScript<typeof Pipeline>(installedPath(PIPELINE_BUNDLE));
const { runPipeline } = script.run();
const { ownsProcess }: BuilderOptions = workerData;
// Bytecode is tied to V8's flags, so they may change only once there is none left to load or save.
if (ownsProcess && script.isSaved) optimiseLater();

const controller = new AbortController();
const answer = (message: Answer): void => parentPort?.postMessage(message);

// A rejection, which an abort causes too, ends the thread and reaches the Builder as its error.
parentPort?.on("message", async (order: Order) => {
  if (order.kind === "abort") return controller.abort();
  const supervisor = { signal: controller.signal, notify: answer, watches: order.watches };
  const finish = await runPipeline(order.request, supervisor, order.server);
  if (finish.report.artifacts.length > 0) script.save();
  answer({ kind: "finish", ...finish });
});

/** Node 20 has no tier between its baseline and its costly optimiser, which a short build pays for and never gains from. */
function optimiseLater(): void {
  if (!process.versions.node.startsWith("20.")) return;
  // TypeScript's client needs this, and the change would cost it the bytecode that Node has for it.
  process.getBuiltinModule("node:child_process");
  setFlagsFromString("--interrupt-budget=600000");
}
