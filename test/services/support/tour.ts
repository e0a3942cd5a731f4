import { readFileSync } from "node:fs";
import { connect } from "node:net";
import { expect } from "vitest";
import type { Installation } from "../../harness/installation.ts";
import { startServer } from "./server.ts";

/** Runs a client built from `project/src/tour.ts`, which ends by having the server send itself SIGTERM. */
export async function expectTour(
  sempiler: Installation,
  folder: string,
  client: string,
  serverCommand?: string[],
): Promise<void> {
  const server = await startServer(folder, serverCommand);
  // A connection that never brings a request must not keep the server from stopping.
  const silent = serverCommand
    ? undefined
    : connect(Number(new URL(server.url).port), "127.0.0.1").on("error", () => {});
  try {
    const { stdout, stderr } = await sempiler.shell(client, folder, { SEMPILER_SERVICE_URL: server.url });
    expect(stdout + stderr).toBe(readFileSync(`${folder}/tour.txt`, "utf8"));
    expect(await server.ended).toBe(0);
  } finally {
    silent?.destroy();
    await server.stop();
  }
}
