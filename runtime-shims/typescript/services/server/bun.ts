import type { Hono } from "hono";
import { type Address, addressToServe, runUntilStopped } from "./lifetime.ts";

declare const Bun: {
  serve(options: Address & { fetch: Hono["fetch"] }): { readonly port: number; stop(): Promise<void> };
};

export function serve(app: Hono): void {
  const address = addressToServe();
  const server = Bun.serve({ ...address, fetch: app.fetch });
  runUntilStopped({ ...address, port: server.port }, () => server.stop());
}
