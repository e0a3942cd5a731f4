import { posix } from "node:path";

/** Gives each of the user's files its path within a folder of the output. */
export type Placement = (path: string) => string;

/**
 * The project's folders are kept, less those that all of `paths` share. A place never depends on where the project is:
 * sources from packages go under `_packages/`, and each step above the root becomes `_outside/`.
 */
export function placeFiles(root: string, paths: readonly string[]): Placement {
  const own = paths.map((path) => posix.relative(root, path)).filter((path) => !isForeign(path));
  let shared = posix.dirname(own[0] ?? ".");
  while (shared !== "." && !own.every((path) => path.startsWith(`${shared}/`))) shared = posix.dirname(shared);
  return (path) => {
    const route = posix.relative(root, path);
    if (!isForeign(route)) return posix.relative(`/${shared}`, `/${route}`);
    const inPackage = route.slice(Math.max(0, route.indexOf("node_modules/")));
    return inPackage.replaceAll("node_modules/", "_packages/").replaceAll("../", "_outside/");
  };
}

function isForeign(route: string): boolean {
  return route.startsWith("../") || `/${route}`.includes("/node_modules/");
}
