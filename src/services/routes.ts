import type { Origin } from "../syntax/origin.ts";
import type { Export } from "./contract.ts";

export interface Route {
  /** `ALL` for a default handler. */
  readonly method: string;
  /** In Hono's syntax. */
  readonly path: string;
  readonly file: string;
  /** Of the handler, among the file's exports. */
  readonly name: string;
  readonly origin: Origin;
}

/** Hono answers HEAD with the handler of GET. */
const METHODS: ReadonlySet<string> = new Set(["GET", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"]);

/** A page answers the path of its folder. Any other file adds its own name, and needs handlers named after methods. */
export function routesOf(file: string, segments: readonly string[], exports: readonly Export[]): Route[] {
  const isPage = segments.at(-1) === "page";
  const path = `/${(isPage ? segments.slice(0, -1) : segments).map(patternOf).join("/")}`;
  return exports.flatMap(({ name, origin, value }) => {
    const isHandler = value !== undefined && (METHODS.has(name) || (isPage && name === "default"));
    return isHandler ? [{ method: name === "default" ? "ALL" : name, path, file, name, origin }] : [];
  });
}

function patternOf(segment: string): string {
  return segment.replace(/^\[\.\.\.(\w+)\]$/, ":$1{.+}").replace(/^\[(\w+)\]$/, ":$1");
}

/** The same for two routes just when they answer the same requests. */
export function requestsOf({ method, path }: Route): string {
  return `${method} ${path.replace(/:\w+/g, ":")}`;
}

/** Hono takes the first that matches: so a name before a parameter before the rest, and a method before a default. */
export function bySpecificity(first: Route, second: Route): number {
  const [left, right] = [rankOf(first), rankOf(second)];
  return Number(left > right) - Number(left < right);
}

function rankOf({ method, path }: Route): string {
  const ranks = path.split("/").map((segment) => Number(segment.startsWith(":")) + Number(segment.endsWith("}")));
  return `${ranks.join("")}${method === "ALL" ? "!" : ""}`;
}
