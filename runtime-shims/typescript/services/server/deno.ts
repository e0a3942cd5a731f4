import type { Hono } from "hono";
import { type Address, addressToServe, runUntilStopped } from "./lifetime.ts";

declare const Deno: {
  serve(
    options: Address & { onListen(): void },
    handler: Hono["fetch"],
  ): {
    readonly addr: { readonly port: number };
    shutdown(): Promise<void>;
  };
};

export function serve(app: Hono): void {
  const address = addressToServe();
  const server = Deno.serve({ ...address, onListen: () => {} }, app.fetch);
  runUntilStopped({ ...address, port: server.addr.port }, () => server.shutdown());
}
