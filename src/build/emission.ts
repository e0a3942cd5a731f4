import type { LineOrigins } from "../../consumers/native-errors.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Manifest } from "../project/artifact.ts";
import type { Content } from "./scratch.ts";

/** A path within the artifact's folder, with what goes there. */
export type OutputFile = readonly [path: string, content: Content];

/** An artifact before any consumer has seen it. */
export interface Emission {
  /** What `$session.filesWritten` stands for. */
  readonly sources: readonly OutputFile[];
  /** Manifests, resources and the like. */
  readonly others: readonly OutputFile[];
  /** The main class in Java, and the module in Swift. */
  readonly main?: string | undefined;
  readonly manifest?: Manifest | undefined;
  /** Set when the user, and not only Sempiler, may be to blame for what the compiler rejects. */
  readonly hasNativeCode?: boolean | undefined;
  /** By path under the source folder. */
  readonly origins?: LineOrigins | undefined;
  /** It is not worth optimising. */
  readonly runsOnce?: boolean | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

export function failedEmission(diagnostics: readonly Diagnostic[]): Emission {
  return { sources: [], others: [], diagnostics };
}
