import { tmpdir } from "node:os";
import { askMavenForJars } from "../../consumers/maven.ts";
import { printPom } from "../../emitters/java/manifests/pom.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Artifact, Manifest } from "../project/artifact.ts";
import { absolutePath } from "../project/paths.ts";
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

  const pom = printPom({ name, javaPackage: "sempiler", mainClass: undefined, manifest });
  const answer = await withScratch(tmpdir(), (folder) => askMavenForJars(pom, folder, build.signal));
  if ("code" in answer) return { ...answer, origin };
  const jars = answer.map((jar) => absolutePath(jar));
  cache?.write(slot, key, jars.join("\n"));
  return jars;
}
