import { posix } from "node:path";

export function asJavaScript(path: string): string {
  return path.replace(/(?:\.d)?\.([cm]?)tsx?$/, ".$1js");
}

export function specifierBetween(importer: string, imported: string): string {
  const route = posix.relative(posix.dirname(importer), imported);
  return route.startsWith("../") ? route : `./${route}`;
}
