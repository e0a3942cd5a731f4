/**
 * Reading a body through a web stream is about half the work of a small call on Node, so such a body is taken from the
 * socket before the app starts on it.
 */
import type { IncomingMessage, ServerResponse } from "node:http";

export interface Connection {
  /** Hono's adapter takes `rawBody` for the body, once that has been read. */
  readonly incoming: IncomingMessage & { rawBody?: Buffer };
  readonly outgoing: ServerResponse;
}

/** A larger body stays unread until the limit and the middleware have let it through. */
const MOST_BYTES = 64 * 1024;

const utf8 = new TextDecoder();

export function hasSmallBody({ method, headers }: IncomingMessage): boolean {
  return method === "POST" && Number(headers["content-length"]) <= MOST_BYTES && !headers["transfer-encoding"];
}

/** Never settles if the caller leaves halfway, since there is then nobody to answer. */
export function readAhead(request: Request, { incoming, outgoing }: Connection): Promise<void> {
  // The adapter aborts only a signal that has been asked for, and a service may first ask after its caller has left.
  outgoing.prependListener("close", () => outgoing.writableFinished || request.signal);
  return new Promise((resolve) => {
    const chunks: Buffer[] = [];
    incoming.on("data", (chunk: Buffer) => chunks.push(chunk));
    incoming.on("end", () => {
      const body = Buffer.concat(chunks);
      incoming.rawBody = body;
      Object.defineProperty(request, "text", { value: async () => utf8.decode(body) });
      resolve();
    });
  });
}
