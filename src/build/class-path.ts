import { tmpdir } from "node:os";
import { askMavenForJars } from "../../consumers/maven.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Artifact, Manifest } from "../project/artifact.ts";
import { withScratch } from "./scratch.ts";
import { cacheOf } from "./stamp.ts";
import type { Workspace } from "./workspace.ts";

/** The jars of an artifact's dependencies. Maven takes seconds to start, so its answer is kept while the jars exist. */
export async function resolveClassPath(
  { name, origin }: Artifact,
  manifest: Manifest,
  { build, files }: Workspace,
): Promise<string[] | Diagnostic> {
  if (manifest.dependencies.size === 0) return [];
  const cache = cacheOf(build.request);
  const [slot, key] = [`class-path/${name}`, [...manifest.dependencies].flat()];
  const stored = cache?.read(slot, key);
  const kept = stored && new TextDecoder().decode(stored).split("\n");
  if (kept?.every((jar) => files.kindOf(jar) === "file")) return kept;

  const jars = await withScratch(tmpdir(), (folder) => askMavenForJars(manifest.dependencies, folder, build.signal));
  if ("code" in jars) return { ...jars, origin };
  cache?.write(slot, key, jars.join("\n"));
  return jars;
}
