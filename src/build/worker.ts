import { parentPort } from "node:worker_threads";
import type { Answer, Order } from "./builder.ts";
import { runPipeline } from "./pipeline.ts";

const controller = new AbortController();
const answer = (message: Answer): void => parentPort?.postMessage(message);

// A rejection, which an abort causes too, ends the thread and reaches the Builder as its error.
parentPort?.on("message", async (order: Order) => {
  if (order.kind === "abort") return controller.abort();
  answer({ kind: "report", report: await runPipeline(order.request, { signal: controller.signal, notify: answer }) });
});
