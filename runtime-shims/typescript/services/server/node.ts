import { createServer } from "node:http";
import type { Socket } from "node:net";
import { getRequestListener } from "@hono/node-server";
import type { Hono } from "hono";
import { type Endpoint, pathOf } from "./endpoints.ts";
import { addressToServe, giveUp, runUntilStopped } from "./lifetime.ts";
import { type Connection, hasSmallBody, readAhead } from "./node-body.ts";

const SWEEP_MILLISECONDS = 50;

export function serve(app: Hono, endpoints: readonly Endpoint[]): void {
  const { port, hostname } = addressToServe();
  const paths = new Set<string | undefined>(endpoints.map(pathOf));
  const listener = getRequestListener((request, bindings) => {
    // This server does not speak HTTP/2.
    const connection = bindings as Connection;
    if (!paths.has(connection.incoming.url) || !hasSmallBody(connection.incoming)) return app.fetch(request, bindings);
    return readAhead(request, connection).then(() => app.fetch(request, bindings));
  });
  const server = createServer(listener);
  const sockets = new Set<Socket>();
  server.on("connection", (socket) => sockets.add(socket.on("close", () => sockets.delete(socket))));
  const closeIdle = (): void => {
    server.closeIdleConnections();
    // Browsers open connections in advance, and Node counts one as busy until it has had a request.
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  };
  const finish = (): Promise<unknown> => {
    // A connection that is busy now would stay open after its answer, and might bring requests without end.
    server.prependListener("request", (_request, response) => response.setHeader("Connection", "close"));
    setInterval(closeIdle, SWEEP_MILLISECONDS);
    return new Promise((resolve) => server.close(resolve));
  };
  server.on("error", ({ message }) => giveUp(`Cannot serve on port ${port}: ${message}`));
  server.listen(port, hostname, () => {
    const bound = server.address();
    runUntilStopped({ port: typeof bound === "object" && bound ? bound.port : port, hostname }, finish);
  });
}
