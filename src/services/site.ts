import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { ExpandedModule } from "../directives/expansion.ts";
import type { Endpoint, Export } from "./contract.ts";
import { segmentsBelow } from "./conventions.ts";
import { middlewareNotAList, pageWithoutHandler, repeatedRoute } from "./diagnostics.ts";
import { endpointsAmong } from "./endpoints.ts";
import { bySpecificity, type Route, requestsOf, routesOf } from "./routes.ts";

export interface Middleware {
  readonly file: string;
  /** The name under which the list is exported. */
  readonly list: string | undefined;
  /** Whether it exports `maxBodyBytes`. */
  readonly hasLimit: boolean;
}

/** All that a server serves. */
export interface Site {
  /** By file. */
  readonly services: ReadonlyMap<string, readonly Endpoint[]>;
  readonly routes: readonly Route[];
  readonly middleware: Middleware | undefined;
}

/** Nothing if no file under `home` has an endpoint or a route: the artifact is then no server. */
export function findSite(
  home: string,
  modules: readonly ExpandedModule[],
  exportsOf: (path: string) => readonly Export[],
  report: (diagnostic: Diagnostic) => void,
): Site | undefined {
  const services = new Map<string, Endpoint[]>();
  const routes = new Map<string, Route>();
  for (const { path, component } of modules.toSorted((first, second) => (first.path < second.path ? -1 : 1))) {
    const [folder, ...segments] = segmentsBelow(home, path) ?? [];
    if (segments.length === 0) continue;
    const endpoints = folder === "services" ? endpointsAmong(exportsOf(path), segments, report) : [];
    if (endpoints.length > 0) services.set(path, endpoints);
    if (folder !== "routes") continue;
    const found = routesOf(path, segments, exportsOf(path));
    if (found.length === 0 && segments.at(-1) === "page") report(pageWithoutHandler({ ...component.origin, end: 0 }));
    for (const route of found) {
      const rival = routes.get(requestsOf(route));
      if (rival)
        report(repeatedRoute(route.origin, `${route.method} ${route.path}`, rival.file.slice(home.length + 1)));
      else routes.set(requestsOf(route), route);
    }
  }
  if (services.size + routes.size === 0) return undefined;

  const module = modules.find(({ path }) => segmentsBelow(home, path)?.join("/") === "middleware");
  const middleware = module && middlewareIn(module, exportsOf(module.path), report);
  return { services, routes: [...routes.values()].sort(bySpecificity), middleware };
}

function middlewareIn(
  { path, component }: ExpandedModule,
  exports: readonly Export[],
  report: (diagnostic: Diagnostic) => void,
): Middleware {
  const list = exports.find(({ name }) => name === "default") ?? exports.find(({ name }) => name === "middleware");
  const hasLimit = exports.some(({ name }) => name === "maxBodyBytes");
  if (list ? list.value !== "list" : !hasLimit)
    report(middlewareNotAList(list?.origin ?? { ...component.origin, end: 0 }));
  return { file: path, list: list?.name, hasLimit };
}
