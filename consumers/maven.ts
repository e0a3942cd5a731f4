import { readFileSync, writeFileSync } from "node:fs";
import { delimiter } from "node:path";
import type { Diagnostic } from "../src/diagnostics/diagnostic.ts";
import { missingToolchain, unresolvedDependency } from "./diagnostics.ts";
import { runTool } from "./tool.ts";
import { findOnPath, maven } from "./toolchain.ts";

const GOAL = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath";

/** The jars that a pom depends on, directly or not, in Maven's local repository. `folder` is for scratch. */
export async function askMavenForJars(
  pom: string,
  folder: string,
  signal: AbortSignal,
): Promise<string[] | Diagnostic> {
  if (findOnPath(maven.command) === undefined) return missingToolchain(undefined, maven);
  writeFileSync(`${folder}/pom.xml`, pom);
  const args = ["--batch-mode", "--quiet", GOAL, "-Dmdep.outputFile=jars.txt", "-DoutputEncoding=UTF-8"];
  const { problem, output } = await runTool(maven.command, args, folder, signal);
  if (problem === undefined) return readFileSync(`${folder}/jars.txt`, "utf8").split(delimiter).filter(Boolean);
  const firstError = /(?<=ERROR\S* ).+/.exec(output)?.[0];
  return unresolvedDependency(undefined, maven.command, firstError === undefined ? [problem] : [firstError]);
}
