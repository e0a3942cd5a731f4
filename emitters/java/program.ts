/** Prints a lowered program as Java source files. */
import type { Program } from "../../src/ir/typed/declarations.ts";

export interface JavaOptions {
  readonly packageName: string;
}

export interface JavaSources {
  /** By path under `src/main/java`. The shims are not among them: `runtime-shims/java/` goes in `SHIM_DIRECTORY`. */
  readonly files: Map<string, string>;
  /** Fully qualified. */
  readonly mainClass: string;
  /** The shim classes that the files name, for `selectShims`. */
  readonly shimNames: ReadonlySet<string>;
}

export const SHIM_DIRECTORY = "sempiler/runtime";

export function emitJava(_program: Program, _options: JavaOptions): JavaSources {
  throw new Error("The Java printer is not written yet");
}
