import { createRequire } from "node:module";
import { absolutePath } from "./paths.ts";

/** The path of a file that ships with Sempiler, such as `runtime-shims/java`, whether it runs bundled or from source. */
export function installedPath(path: string): string {
  return absolutePath(createRequire(import.meta.url).resolve("sempiler/package.json"), "..", path);
}
