import { createRequire } from "node:module";
import { absolutePath } from "./paths.ts";

let home: string | undefined;

/** The path of a file that ships with Sempiler, such as `runtime-shims/java`, whether it runs bundled or from source. */
export function installedPath(path: string): string {
  home ??= absolutePath(createRequire(import.meta.url).resolve("sempiler/package.json"), "..");
  return absolutePath(home, path);
}
