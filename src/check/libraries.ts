import { disk } from "../project/file-system.ts";
import { stringsIn } from "../project/json-file.ts";
import { loadTsConfig } from "../project/tsconfig.ts";

/** Tests the file name of one of TypeScript's libraries. */
export const WEB_LIBRARY: RegExp = /^lib\.(?:dom|webworker|scripthost)\./;

/** The libraries that a project will probably be checked against first, as far as one can tell before planning. */
export function likelyLibraries(root: string, isNative: boolean): string[] {
  const options = loadTsConfig(disk, root)?.compilerOptions;
  const names = options ? stringsIn(options.lib ?? [options.target ?? "esnext", "dom"]) : ["es2023"];
  return names.map((name) => `lib.${name.toLowerCase()}.d.ts`).filter((name) => !(isNative && WEB_LIBRARY.test(name)));
}
