import { resolve } from "node:path";
import type { Observation } from "../build/observations.ts";
import { disk } from "../project/file-system.ts";
import { isInPackage } from "../project/paths.ts";

/** What a bundler must watch. Each bundler wants the three kinds apart. */
export interface Dependencies {
  readonly files: readonly string[];
  readonly folders: readonly string[];
  readonly missing: readonly string[];
}

export function dependenciesIn(inputs: readonly Observation[], filesRead: readonly string[]): Dependencies {
  const observed = inputs.flatMap(([probe, subject]) => (probe === "content" || probe === "listing" ? subject : []));
  const paths = [...new Set([...filesRead, ...observed])].filter((path) => !isInPackage(path));
  const ofKind = (kind: string | undefined): string[] => paths.filter((path) => disk.kindOf(path) === kind);
  return { files: ofKind("file"), folders: ofKind("directory"), missing: ofKind(undefined) };
}

interface WebpackDependent {
  addDependency(path: string): void;
  addContextDependency(path: string): void;
  addMissingDependency(path: string): void;
}

export function tellWebpack(loader: WebpackDependent, { files, folders, missing }: Dependencies): void {
  // Webpack compares paths in the system's own form.
  for (const path of files) loader.addDependency(resolve(path));
  for (const path of folders) loader.addContextDependency(resolve(path));
  for (const path of missing) loader.addMissingDependency(resolve(path));
}
