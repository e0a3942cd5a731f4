import type { Context, MiddlewareHandler } from "hono";
import { bodyLimit } from "hono/body-limit";
import { ServiceError } from "../errors.ts";

/**
 * Puts a limit around middleware. A request that is too large still goes through it, with a body that cannot be read,
 * so that the refusal gets its headers: without those of CORS, a page would see a network failure.
 */
export function withBodyLimit(maxSize: number, middleware: readonly MiddlewareHandler[]): MiddlewareHandler[] {
  const refusals = new WeakMap<Context, ServiceError>();
  const withholdBody = (c: Context): void => {
    const refusal = new ServiceError(413, `The body is larger than ${maxSize} bytes`);
    refusals.set(c, refusal);
    const body = new ReadableStream({ start: (controller) => controller.error(refusal) });
    const { url, method, headers } = c.req.raw;
    const request = { method, headers, body, duplex: "half" } as const;
    c.req.raw = new Request(url, request);
  };

  // Hono's own limit opens the body as a stream, which is slow on Node, so it is kept for bodies of unknown length.
  const limit: MiddlewareHandler = (c, next) => {
    if (c.req.method === "GET" || c.req.method === "HEAD") return next();
    const length = c.req.header("content-length");
    if (length === undefined || c.req.header("transfer-encoding") !== undefined) {
      const onError = async (): Promise<Response> => {
        withholdBody(c);
        await next();
        return c.res;
      };
      return bodyLimit({ maxSize, onError })(c, next);
    }
    if (Number(length) > maxSize) withholdBody(c);
    return next();
  };
  const refuse: MiddlewareHandler = (c, next) => {
    const refusal = refusals.get(c);
    if (refusal) throw refusal;
    return next();
  };
  return [limit, ...middleware, refuse];
}
