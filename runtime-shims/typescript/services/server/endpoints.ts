import type { Context, MiddlewareHandler } from "hono";
import type { ZodType } from "zod/v4";
import { type Issue, ServiceError } from "../errors.ts";
import { nameService } from "../names.ts";
import { isRecord } from "../read.ts";
import { answerFailure } from "./failures.ts";

/** A service, with what the build derived from its types. */
export interface Endpoint {
  /** The folders and the file, then the function. */
  readonly name: readonly string[];
  readonly parameters: readonly ZodType[];
  /** For each argument of a rest parameter. */
  readonly rest?: ZodType;
  service(...args: unknown[]): Promise<unknown>;
  /** JSON, or `undefined` to leave the value out. */
  writeResult(result: unknown): string | undefined;
}

/** A list of wrong elements must not bring an answer many times its size. */
const MOST_ISSUES = 20;

export function pathOf({ name }: Endpoint): string {
  return `/api/${name.join("/")}`;
}

/** Serves the endpoints, and passes on any other request. */
export function serveEndpoints(endpoints: readonly Endpoint[]): MiddlewareHandler {
  const byPath = new Map(endpoints.map((endpoint) => [pathOf(endpoint), endpoint]));
  for (const { service, name } of endpoints) nameService(service, name);
  return async (c, next) => {
    const endpoint = byPath.get(c.req.path);
    if (endpoint === undefined) return next();
    try {
      refuseOtherRequests(c);
      const { service, writeResult } = endpoint;
      const json = writeResult(await service(...checkedArguments(endpoint, argumentsIn(await c.req.text()))));
      return c.body(json === undefined ? "{}" : `{"value":${json}}`, 200, { "Content-Type": "application/json" });
    } catch (error) {
      return answerFailure(error, c);
    }
  };
}

/** A page of another origin may send a form or plain text without asking, but not JSON. */
function refuseOtherRequests(c: Context): void {
  if (c.req.method !== "POST") {
    c.header("Allow", "POST");
    throw new ServiceError(405, "A service is called with POST");
  }
  if (!/^application\/json\s*(?:;|$)/i.test(c.req.header("content-type") ?? "")) {
    throw new ServiceError(415, "The content type must be application/json");
  }
}

function argumentsIn(body: string): unknown[] {
  let json: unknown;
  try {
    json = JSON.parse(body);
  } catch {
    throw new ServiceError(400, "The body is not JSON");
  }
  if (isRecord(json) && Array.isArray(json.args)) return json.args;
  throw new ServiceError(400, 'The body must be { "args": [...] }');
}

function checkedArguments({ parameters, rest }: Endpoint, given: readonly unknown[]): unknown[] {
  const checked: unknown[] = [];
  const issues: Issue[] = [];
  const count = Math.max(parameters.length, given.length);
  for (let index = 0; index < count && issues.length < MOST_ISSUES; index++) {
    const result = (parameters[index] ?? rest)?.safeParse(given[index]);
    if (result?.success) checked.push(result.data);
    else if (result === undefined) issues.push({ path: [index], message: "Too many arguments" });
    for (const { path, message } of result?.error?.issues ?? []) {
      issues.push({ path: [index, ...path.filter((step) => typeof step !== "symbol")], message });
    }
  }
  if (issues.length > 0) throw new ServiceError(400, "The arguments are not valid", issues.slice(0, MOST_ISSUES));
  return checked;
}
