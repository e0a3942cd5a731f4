import { AsyncLocalStorage } from "node:async_hooks";
import type { Context, MiddlewareHandler } from "hono";

const current = new AsyncLocalStorage<Context>();

/** The Hono context of the request that is being served. */
export function context(): Context {
  const found = current.getStore();
  if (found === undefined) throw new Error("context() was called while no request was being served");
  return found;
}

/** Following a request through `await` slows every promise, so only a server that imports `context` has this. */
export const keepContext: MiddlewareHandler = (c, next) => current.run(c, next);
