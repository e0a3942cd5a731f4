import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { parentPort, workerData } from "node:worker_threads";
import type { Answer, BuilderOptions, Order } from "./builder.ts";
import { CachedScripts } from "./cached-scripts.ts";
import type * as Pipeline from "./pipeline.ts";

/** What the build of Sempiler called the script of `pipeline.ts`. */
declare const PIPELINE_SCRIPT: string;

const { ownsProcess }: BuilderOptions = workerData;
if (ownsProcess) optimiseLater();
const scripts = new CachedScripts(join(__dirname, "pipeline"));
const { runPipeline } = scripts.load<typeof Pipeline>(PIPELINE_SCRIPT);

const controller = new AbortController();
const answer = (message: Answer): void => parentPort?.postMessage(message);

// A rejection, which an abort causes too, ends the thread and reaches the Builder as its error.
parentPort?.on("message", async (order: Order) => {
  if (order.kind === "abort") return controller.abort();
  const supervisor = { signal: controller.signal, notify: answer, watches: order.watches };
  const finish = await runPipeline(order.request, supervisor, order.server);
  if (finish.report.artifacts.length > 0) scripts.save();
  answer({ kind: "finish", ...finish });
});

/** Node 20 has no tier between its baseline and its costly optimiser, which a short build pays for and never gains from. */
function optimiseLater(): void {
  if (!process.versions.node.startsWith("20.")) return;
  // Every build needs these, and the change would cost them the bytecode that Node has for them.
  for (const name of ["node:crypto", "node:os", "node:zlib"]) process.getBuiltinModule(name);
  setFlagsFromString("--interrupt-budget=600000");
}
