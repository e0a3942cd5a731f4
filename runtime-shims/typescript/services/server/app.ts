import { type Context, Hono, type MiddlewareHandler, type Next } from "hono";
import { ServiceError } from "../errors.ts";
import { withBodyLimit } from "./body-limit.ts";
import { type Endpoint, serveEndpoints } from "./endpoints.ts";
import { answerFailure, answerWith } from "./failures.ts";

/** JSX, which gives its HTML as a string or the promise of one. */
interface Markup {
  readonly isEscaped: true;
  toString(): string | Promise<string>;
}

export interface Route {
  /** `ALL` for a default handler. */
  readonly method: string;
  readonly path: string;
  readonly handler: (c: Context, next: Next) => Response | Markup | undefined | Promise<Response | Markup | undefined>;
}

export interface Site {
  readonly endpoints: readonly Endpoint[];
  /** The first that matches wins. */
  readonly routes: readonly Route[];
  readonly middleware: readonly MiddlewareHandler[];
  readonly maxBodyBytes?: number;
  /** The OpenAPI document. */
  readonly description: object;
}

const MEBIBYTE = 1024 * 1024;

export function createApp({ endpoints, routes, middleware, maxBodyBytes = MEBIBYTE, description }: Site): Hono {
  const app = new Hono();
  for (const each of withBodyLimit(maxBodyBytes, middleware)) app.use(each);
  app.use("/api/*", serveEndpoints(endpoints));
  app.get("/api/openapi.json", (c) => c.json(description));
  for (const { method, path, handler } of routes) {
    app.on(method, path, async (c, next) => {
      const result = await handler(c, next);
      return result && "isEscaped" in result ? c.html(withDoctype(await result.toString())) : result;
    });
  }
  return app.notFound((c) => answerWith(new ServiceError(404, "Not Found"), c)).onError(answerFailure);
}

function withDoctype(html: string): string {
  return html.startsWith("<html") ? `<!doctype html>${html}` : html;
}
