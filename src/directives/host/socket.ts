import { randomBytes, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import type { IncomingMessage } from "node:http";
import { type WebSocket, WebSocketServer } from "ws";
import type { Breakdown } from "./host.ts";

const largestMessageInMegabytes = 64;

export interface Socket {
  readonly url: string;
  /** To be shown as `Authorization: Bearer <token>`. */
  readonly token: string;
  /** Holds the text back until the client has connected. */
  send(text: string): void;
  close(): void;
}

/** Listens on loopback for the one client that shows the token. */
export async function openSocket(
  deliver: (event: string | Breakdown) => void,
  megabytes: number = largestMessageInMegabytes,
): Promise<Socket> {
  const token = randomBytes(32).toString("hex");
  const unsent: string[] = [];
  let client: WebSocket | undefined;

  const server = new WebSocketServer({
    host: "127.0.0.1",
    port: 0,
    maxPayload: megabytes * 2 ** 20,
    verifyClient: ({ req }: { req: IncomingMessage }) => client === undefined && showsToken(req, token),
  });
  server.on("connection", (connection) => {
    client = connection;
    connection.on("message", (data, isBinary) => {
      deliver(isBinary ? { kind: "malformed", reason: "it is not text" } : data.toString());
    });
    connection.on("error", (error) => {
      const isOversized = "code" in error && error.code === "WS_ERR_UNSUPPORTED_MESSAGE_LENGTH";
      deliver(isOversized ? { kind: "oversized", megabytes } : { kind: "malformed", reason: error.message });
    });
    for (const text of unsent.splice(0)) connection.send(text);
  });
  await once(server, "listening");

  const address = server.address();
  if (address === null || typeof address === "string") throw new Error("The socket has no port.");
  return {
    url: `ws://127.0.0.1:${address.port}`,
    token,
    send: (text) => (client === undefined ? void unsent.push(text) : client.send(text)),
    close: () => {
      client?.terminate();
      server.close();
    },
  };
}

function showsToken(request: IncomingMessage, token: string): boolean {
  const shown = Buffer.from(request.headers.authorization ?? "");
  const expected = Buffer.from(`Bearer ${token}`);
  return shown.length === expected.length && timingSafeEqual(shown, expected);
}
