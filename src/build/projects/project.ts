import { readFileSync } from "node:fs";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { Expansion } from "../../directives/expansion.ts";
import type { Artifact } from "../../project/artifact.ts";
import { installedPath } from "../../project/installation.ts";
import type { OutputFile } from "../emission.ts";
import type { Workspace } from "../workspace.ts";

/** What a platform's own tools expect around Java or Swift sources. Paths are within the artifact's folder. */
export interface NativeProject {
  /** The Java package, or the Swift module. */
  readonly packageName: string;
  readonly sourceFolder: string;
  /** Within `sourceFolder`. */
  readonly placeRawSource: (path: string) => string;
  /** The manifests, resources and entry points. `main` is the main class in Java, and the module in Swift. */
  readonly surroundings: (main: string) => OutputFile[];
  /** About what build logic asked for that the platform does not allow. */
  readonly diagnostics: readonly Diagnostic[];
}

export type ProjectPlanner = (artifact: Artifact, expansion: Expansion, workspace: Workspace) => NativeProject;

/** A file that every app of a platform has. `path` is within `runtime-shims`. */
export function readAppShim(path: string): string {
  return readFileSync(installedPath(`runtime-shims/${path}`), "utf8");
}
