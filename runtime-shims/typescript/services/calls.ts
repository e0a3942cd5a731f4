/** The client of every language: Java and Swift get it translated. */
import { builtInUrl } from "./built-in-url.ts";
import type { CancelSignal } from "./cancellation.ts";
import { type Issue, NetworkError, type NetworkFailure, ServiceError } from "./errors.ts";
import type { Reply } from "./exchange.ts";
import { type HeaderSource, headersFrom } from "./headers.ts";
import * as read from "./read.ts";
import { pageOrigin, post, variable } from "./transport.ts";

export interface ServiceSettings {
  /** What comes before `/api/`. */
  readonly baseUrl?: string | undefined;
  readonly headers?: HeaderSource | undefined;
  /** In milliseconds. `Infinity` waits for ever. */
  readonly timeout?: number | undefined;
}

export interface CallOptions {
  /** Added to those of `configureServices`. */
  readonly headers?: HeaderSource | undefined;
  readonly timeout?: number | undefined;
  readonly signal?: CancelSignal | undefined;
}

const DEFAULT_TIMEOUT = 30_000;
/** A timer that is set for longer fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

let settings: ServiceSettings = {};
/** Hands options from `withOptions` to the stub, which takes them before it first waits. The last wins. */
let nextOptions: CallOptions[] = [];

/** Changes the settings that it names, for the calls that start afterwards. */
export function configureServices(changes: ServiceSettings): void {
  settings = {
    baseUrl: changes.baseUrl ?? settings.baseUrl,
    headers: changes.headers ?? settings.headers,
    timeout: changes.timeout ?? settings.timeout,
  };
}

/** The same service, with options for each call that is made through it. */
export function withOptions<Args extends unknown[], Result>(
  service: (...args: Args) => Promise<Result>,
  options: CallOptions,
): (...args: Args) => Promise<Result> {
  return (...args: Args): Promise<Result> => {
    nextOptions = [options, ...nextOptions];
    try {
      return service(...args);
    } finally {
      nextOptions = [];
    }
  };
}

/** What a stub calls. Each argument is JSON, or `undefined` if it is left out. */
export async function call(path: string, args: (string | undefined)[]): Promise<unknown> {
  const options = nextOptions;
  nextOptions = [];
  while (args.length > 0 && args[args.length - 1] === undefined) args.pop();
  const body = `{"args":[${args.map((each) => each ?? "null").join(",")}]}`;
  return valueIn(await exchange(baseUrl() + path, body, options));
}

function baseUrl(): string {
  const url = settings.baseUrl ?? (variable("SEMPILER_SERVICE_URL") || builtInUrl || pageOrigin());
  if (url === undefined) {
    throw new Error("The server's address is not known: set SEMPILER_SERVICE_URL, or call configureServices");
  }
  return url.endsWith("/") ? url.slice(0, -1) : url;
}

/** The time-out and the signal cover the computing of headers too. */
function exchange(url: string, body: string, options: CallOptions[]): Promise<Reply> {
  const signals: CancelSignal[] = [];
  const headerSources = [settings.headers];
  let timeout = settings.timeout ?? DEFAULT_TIMEOUT;
  for (const each of options) {
    if (each.signal !== undefined) signals.push(each.signal);
    headerSources.push(each.headers);
    timeout = each.timeout ?? timeout;
  }
  let abort: (() => void) | undefined;
  let release: (() => void) | undefined;
  let isOver = false;

  return new Promise<Reply>((resolve, reject) => {
    const fail = (reason: NetworkFailure, what: string): void => {
      isOver = true;
      abort?.();
      reject(new NetworkError(reason, `The call to ${url} ${what}`));
    };
    const cancel = (): void => fail("cancelled", "was cancelled");
    if (signals.some((signal) => signal.aborted)) return cancel();
    const timer = setTimeout(() => fail("timeout", `took more than ${timeout} ms`), Math.min(timeout, LONGEST_TIMER));
    for (const signal of signals) signal.addEventListener("abort", cancel);
    release = (): void => {
      clearTimeout(timer);
      for (const signal of signals) signal.removeEventListener("abort", cancel);
    };
    const send = (headers: Map<string, string>): void => {
      if (isOver) return;
      const started = post(url, headers, body);
      abort = started.abort;
      started.reply.then(resolve, (error: unknown) => fail("unreachable", `failed: ${messageOf(error)}`));
    };
    headersFrom(headerSources).then(send, reject);
  }).finally(() => release?.());
}

function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return "the server cannot be reached";
  return error.cause instanceof Error && error.cause.message !== "" ? error.cause.message : error.message;
}

function valueIn({ status, body }: Reply): unknown {
  if (status >= 400 && status <= 599) throw errorIn(status, body);
  if (status !== 200) throw new NetworkError("malformed", `The server answered with the status ${status}`);
  return read.field(read.parse(body), "value");
}

function errorIn(status: number, body: string): ServiceError {
  try {
    const described = read.field(read.parse(body), "error");
    const issues = read.list(read.field(described, "issues") ?? []).map(issueIn);
    const error = new ServiceError(status, read.string(read.field(described, "message")), issues);
    error.name = read.string(read.field(described, "name"));
    return error;
  } catch {
    // A proxy or a middleware has answered in words of its own.
    return new ServiceError(status, `The server answered with the status ${status}`);
  }
}

function issueIn(json: unknown): Issue {
  const path = read.list(read.field(json, "path")).map((step) => (typeof step === "number" ? step : read.string(step)));
  return { path, message: read.string(read.field(json, "message")) };
}
