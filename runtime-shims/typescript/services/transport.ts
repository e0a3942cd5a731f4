/** How JavaScript hosts reach the server. Java and Swift get `native-transport.ts` in its place. */
import type { Exchange, Reply } from "./exchange.ts";

interface Host {
  readonly process?: { readonly env: Readonly<Record<string, string | undefined>> };
  readonly location?: { readonly origin: string };
}

const host: Host = globalThis;

export function variable(name: string): string | undefined {
  return host.process?.env[name];
}

export function pageOrigin(): string | undefined {
  return host.location?.origin;
}

export function post(url: string, headers: ReadonlyMap<string, string>, body: string): Exchange {
  const controller = new AbortController();
  const send = async (): Promise<Reply> => {
    const { signal } = controller;
    const response = await fetch(url, { method: "POST", headers: [...headers], body, redirect: "manual", signal });
    return { status: response.status, body: await response.text() };
  };
  return { reply: send(), abort: () => controller.abort() };
}
