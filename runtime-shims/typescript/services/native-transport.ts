/** How Java and Swift reach the server. It takes the place of `transport.ts`. */
import type { Exchange, Reply } from "./exchange.ts";

declare global {
  /** Implemented by the shim `JsHttp`. */
  namespace SempilerHttp {
    /** Starts a request, and gives its number. `headers` has a line for each name, and one for its value. */
    function post(url: string, headers: string, body: string): number;
    /** The status, a space and the body; or a status of 0 and what went wrong. */
    function reply(request: number): Promise<string>;
    /** After this the reply never comes, and the program need not wait for it. */
    function abort(request: number): void;
    /** Empty if it is not set. */
    function variable(name: string): string;
  }
}

export function variable(name: string): string | undefined {
  return SempilerHttp.variable(name);
}

export function pageOrigin(): string | undefined {
  return undefined;
}

export function post(url: string, headers: ReadonlyMap<string, string>, body: string): Exchange {
  const lines: string[] = [];
  for (const [name, value] of headers) lines.push(name, value);
  const request = SempilerHttp.post(url, lines.join("\n"), body);
  return { reply: SempilerHttp.reply(request).then(parseReply), abort: () => SempilerHttp.abort(request) };
}

function parseReply(text: string): Reply {
  const space = text.indexOf(" ");
  const status = Number(text.slice(0, space));
  const body = text.slice(space + 1);
  if (status === 0) throw new Error(body);
  return { status, body };
}
