import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { absolutePath, ancestors } from "./paths.ts";

let home: string | undefined;

/** The path of a file that ships with Sempiler, such as `runtime-shims/java`, whether it runs bundled or from source. */
export function installedPath(path: string): string {
  home ??= findHome();
  return absolutePath(home, path);
}

function findHome(): string {
  // A bundle in CommonJS has its path here, and not a URL.
  const here = import.meta.url.startsWith("file:") ? fileURLToPath(import.meta.url) : import.meta.url;
  const found = [...ancestors(absolutePath(here, ".."))].find((folder) => existsSync(`${folder}/runtime-shims`));
  if (found === undefined) throw new Error(`Sempiler's own files are not above ${here}`);
  return found;
}
