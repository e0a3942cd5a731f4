import type { ExpandedModule, ExpansionContext } from "../directives/expansion.ts";
import type { FileSystem } from "../project/file-system.ts";
import { isInside } from "../project/paths.ts";
import type { Sibling } from "../project/recipe.ts";
import { canServe, homeOf } from "./conventions.ts";

/** An artifact with services, as its clients know it. */
export interface Server extends Sibling {
  /** Of its project. */
  readonly root: string;
}

export function serversAmong(artifacts: readonly Sibling[], root: string, files: FileSystem): Server[] {
  return artifacts
    .filter(({ artifact }) => canServe(artifact) && files.kindOf(`${homeOf(root, artifact)}/services`) === "directory")
    .map(({ artifact, trailing }) => ({ artifact, trailing, root }));
}

export function serverOf(servers: readonly Server[], path: string): Server | undefined {
  return servers.find(({ root, artifact }) => isInside(homeOf(root, artifact), path));
}

export function importsServer(servers: readonly Server[], { imports }: ExpandedModule): boolean {
  return [...imports.values()].some((found) => "path" in found && serverOf(servers, found.path) !== undefined);
}

/** A server's files are empty to its clients, so that neither their code nor their build logic can reach one. */
export function withoutServers(context: ExpansionContext, servers: readonly Server[]): ExpansionContext {
  return {
    ...context,
    readSource: (path, wantedBy) =>
      serverOf(servers, path) ? { path, text: "export {};" } : context.readSource(path, wantedBy),
    serverOf: (path) => serverOf(servers, path)?.artifact.name,
  };
}
