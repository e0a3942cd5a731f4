import type { Context } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { ServiceError } from "../errors.ts";

export function isForApi(c: Context): boolean {
  return c.req.path.startsWith("/api/");
}

/** The answer to a request that failed. Only an error that was meant for the caller is described. */
export async function answerFailure(error: unknown, c: Context): Promise<Response> {
  if (error instanceof ServiceError) return answerWith(error, c);
  if (isHttpException(error)) {
    const response = error.getResponse();
    if (!isForApi(c) || response.status < 400) return c.newResponse(response.body, response);
    for (const [name, value] of response.headers) {
      if (!name.startsWith("content-")) c.header(name, value, { append: true });
    }
    return answerWith(new ServiceError(response.status, error.message || (await response.text())), c);
  }
  console.error(error);
  return answerWith(new ServiceError(500, "Internal Server Error"), c);
}

export function answerWith({ name, message, status, issues }: ServiceError, c: Context): Response {
  // A ServiceError's status is from 400 to 599.
  const code = status as ContentfulStatusCode;
  if (!isForApi(c)) return c.text(message, code);
  return c.json({ error: { name, message, issues: issues.length > 0 ? issues : undefined } }, code);
}

/** Known as Hono knows it, since a middleware from a package may have its own copy of the class. */
function isHttpException(error: unknown): error is Error & { getResponse(): Response } {
  return error instanceof Error && "getResponse" in error;
}
