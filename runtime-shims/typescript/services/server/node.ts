import { createServer } from "node:http";
import { getRequestListener } from "@hono/node-server";
import type { Hono } from "hono";
import { addressToServe, giveUp, runUntilStopped } from "./lifetime.ts";

const SWEEP_MILLISECONDS = 50;

export function serve(app: Hono): void {
  const { port, hostname } = addressToServe();
  const server = createServer(getRequestListener(app.fetch));
  const finish = (): Promise<unknown> => {
    // A connection that is busy now would stay open after its answer, and might bring requests without end.
    server.prependListener("request", (_request, response) => response.setHeader("Connection", "close"));
    setInterval(() => server.closeIdleConnections(), SWEEP_MILLISECONDS);
    return new Promise((resolve) => server.close(resolve));
  };
  server.on("error", ({ message }) => giveUp(`Cannot serve on port ${port}: ${message}`));
  server.listen(port, hostname, () => {
    const bound = server.address();
    runUntilStopped({ port: typeof bound === "object" && bound ? bound.port : port, hostname }, finish);
  });
}
