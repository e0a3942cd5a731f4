import { readFileSync, writeFileSync } from "node:fs";
import { PROBE_JAR, printClassPathProbe, REPOSITORY_HEADER } from "../emitters/java/manifests/pom.ts";
import type { Diagnostic } from "../src/diagnostics/diagnostic.ts";
import { absolutePath } from "../src/project/paths.ts";
import { missingToolchain, unresolvedDependency } from "./diagnostics.ts";
import { readJarHeaders } from "./jar.ts";
import { runTool } from "./tool.ts";
import { findOnPath, maven } from "./toolchain.ts";

/** The jars of these dependencies and of theirs, in Maven's local repository. `folder` is for scratch. */
export async function askMavenForJars(
  dependencies: ReadonlyMap<string, string>,
  folder: string,
  signal: AbortSignal,
): Promise<string[] | Diagnostic> {
  if (findOnPath(maven.command) === undefined) return missingToolchain(undefined, maven);
  writeFileSync(`${folder}/pom.xml`, printClassPathProbe(dependencies));
  const { problem, output } = await runTool(maven.command, ["--batch-mode", "--quiet", "jar:jar"], folder, signal);
  if (problem !== undefined) {
    return unresolvedDependency(undefined, maven.command, [/(?<=ERROR\S* ).+/.exec(output)?.[0] ?? problem]);
  }
  const headers = readJarHeaders(readFileSync(`${folder}/${PROBE_JAR}`));
  const jars = headers.get("Class-Path")?.split(" ") ?? [];
  return jars.map((jar) => absolutePath(headers.get(REPOSITORY_HEADER) ?? "", jar));
}
