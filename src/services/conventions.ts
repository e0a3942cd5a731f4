import type { Artifact } from "../project/artifact.ts";
import { isInside } from "../project/paths.ts";

export const ENTRY_POINTS: ReadonlySet<string> = new Set(["sempiler/services", "sempiler/query", "sempiler/react"]);

export function isJavaScript({ language }: Artifact): boolean {
  return language === "typescript" || language === "javascript";
}

export function canServe(artifact: Artifact): boolean {
  return isJavaScript(artifact) && artifact.platform !== "web";
}

export function homeOf(root: string, { name }: Artifact): string {
  return `${root}/src/${name}`;
}

/** Whether the file is where the artifact would have a service or a route. */
export function isServed(root: string, artifact: Artifact, path: string): boolean {
  const home = homeOf(root, artifact);
  return canServe(artifact) && (isInside(`${home}/services`, path) || isInside(`${home}/routes`, path));
}

/** The folders of a file below `folder`, then its name without the extension. Nothing for a file elsewhere. */
export function segmentsBelow(folder: string, path: string): string[] | undefined {
  if (!isInside(folder, path)) return undefined;
  return path
    .slice(folder.length + 1)
    .replace(/\.\w+$/, "")
    .split("/");
}
