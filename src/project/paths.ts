import { isAbsolute, posix, relative, resolve, sep } from "node:path";

const withForwardSlashes = (path: string): string => (sep === "/" ? path : path.replaceAll(sep, "/"));

/** Paths have forward slashes on every system, so that they can be compared and printed as they are. */
export function absolutePath(...parts: string[]): string {
  return withForwardSlashes(resolve(...parts));
}

export function relativePath(from: string, to: string): string {
  return withForwardSlashes(relative(from, to));
}

/** Whether `path` lies strictly below `folder`. */
export function isInside(folder: string, path: string): boolean {
  const route = relativePath(folder, path);
  return route !== "" && route !== ".." && !route.startsWith("../") && !isAbsolute(route);
}

/** A folder and each one above it, nearest first. */
export function* ancestors(folder: string): Generator<string> {
  for (let current = folder; ; current = posix.dirname(current)) {
    yield current;
    if (posix.dirname(current) === current || !current.includes("/")) return;
  }
}

export function isInPackage(path: string): boolean {
  return path.includes("/node_modules/");
}

export function isDeclarationFile(path: string): boolean {
  return /\.d\.(?:[^./]+\.)?[cm]?ts$/.test(path);
}

export function isSourceFile(path: string): boolean {
  return /\.(?:[cm]?ts|tsx)$/.test(path) && !isDeclarationFile(path);
}

export function isTestFile(path: string): boolean {
  return /\.(?:test|spec)\.(?:[cm]?ts|tsx)$/.test(path);
}

/** A search through folders passes over packages and hidden ones. */
export function isSearched(folderName: string): boolean {
  return folderName !== "node_modules" && !folderName.startsWith(".");
}
