import { existsSync } from "node:fs";
import { cannotWrite } from "../build/diagnostics.ts";
import { isSystemError, writeWithFolders } from "../build/scratch.ts";
import { locateAll } from "../diagnostics/located.ts";
import { absolutePath, relativePath } from "../project/paths.ts";
import { ExitCode } from "./exit-code.ts";
import { Terminal } from "./terminal.ts";

/** It declares no artifact, so it builds without a JDK or Swift, and `--target` tries the others. */
const starter = {
  "src/index.ts": `// Try it on each target:  sempiler run  |  sempiler run --target java  |  sempiler run --target swift

const SQUARES = #run Array.from({ length: 5 }, (_, n) => n * n);
#assert(SQUARES.length > 0, "the table is empty");

console.log("Computed at build time:", SQUARES.join(", "));
`,
  ".gitignore": "node_modules\nout\n",
};

export function init(folder: string): void {
  const terminal = new Terminal(false);
  try {
    for (const [name, text] of Object.entries(starter)) {
      const path = absolutePath(folder, name);
      const isTaken = existsSync(path);
      if (!isTaken) writeWithFolders(path, text);
      terminal.note(`${isTaken ? "kept" : "wrote"} ${relativePath(".", path)}`);
    }
  } catch (error) {
    if (!isSystemError(error)) throw error;
    terminal.report(locateAll([cannotWrite(undefined, folder, error)], "."));
    process.exitCode = ExitCode.errors;
  }
}
