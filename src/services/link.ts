import { closing, type Workspace } from "../build/workspace.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { ExpandedModule, Expansion } from "../directives/expansion.ts";
import type { Artifact, Manifest } from "../project/artifact.ts";
import { isInside } from "../project/paths.ts";
import { assetsTakenFrom, stubServer } from "./client.ts";
import { canServe, homeOf, isJavaScript, isServed } from "./conventions.ts";
import { contextOutsideServer, missingPeer, needsJavaScript } from "./diagnostics.ts";
import { describeApi } from "./generate/openapi.ts";
import { printServer } from "./generate/server.ts";
import type { Server } from "./hiding.ts";
import { type ImportedName, namesImported } from "./imported-names.ts";
import { folderOf } from "./packages.ts";
import { generatedModule, Runtime, withHonoJsx } from "./runtime.ts";
import { findSite } from "./site.ts";

/** Adds to an artifact's modules: stubs for what it imports from `servers`, its own server, and the runtime of both. */
export async function linkServices(
  artifact: Artifact,
  servers: readonly Server[],
  expansion: Expansion,
  workspace: Workspace,
): Promise<Expansion> {
  const diagnostics = [...expansion.diagnostics, ...unusableBindings(artifact, expansion.modules, workspace)];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  let { modules } = expansion;
  diagnostics.push(...assetsTakenFrom(servers, modules));
  for (const server of servers) modules = await stubServer(server, modules, workspace, report);
  // The packages that describing a server took are no concern of its client.
  workspace.supplied.clear();

  const fromServices = namesImported(modules, (specifier) => specifier === "sempiler/services");
  const contextUses = fromServices.filter(({ name }) => name === "context" || name === undefined);
  const runtime = new Runtime(artifact, canServe(artifact) && contextUses.length > 0, workspace);
  const served = modules.some(({ path }) => isServed(workspace.root, artifact, path))
    ? serve(artifact, { ...expansion, modules }, { runtime, workspace, keepsContext: contextUses.length > 0 }, report)
    : undefined;
  if (served) return { ...served, diagnostics };
  for (const { name, origin } of contextUses) if (name) report(contextOutsideServer(origin, artifact.name));
  const manifest = artifact.platform === "android" ? withInternet(expansion.manifest) : expansion.manifest;
  return { ...expansion, modules: runtime.link(modules), manifest, diagnostics };
}

function withInternet(manifest: Manifest): Manifest {
  return { ...manifest, permissions: new Map([["INTERNET", undefined], ...manifest.permissions]) };
}

interface Setting {
  readonly runtime: Runtime;
  readonly workspace: Workspace;
  readonly keepsContext: boolean;
}

function serve(
  artifact: Artifact,
  expansion: Expansion,
  { runtime, workspace, keepsContext }: Setting,
  report: (diagnostic: Diagnostic) => void,
): Expansion | undefined {
  const { name, platform } = artifact;
  const home = homeOf(workspace.root, artifact);
  const modules = runtime.link(expansion.modules.map((each) => (isInside(home, each.path) ? withHonoJsx(each) : each)));
  const trees = modules.map(({ component }) => component);
  const site = closing(workspace.openProgram(trees, platform), (program) =>
    findSite(home, modules, program.exportsOf, report),
  );
  if (site === undefined) return undefined;

  const { displayName = name, version = "0.0.0" } = expansion.manifest;
  const description = describeApi(displayName, version, [...site.services.values()].flat());
  const path = `${runtime.folder}/main.ts`;
  const main = generatedModule(path, printServer({ path, platform, site, keepsContext, description }));
  return { ...expansion, modules: runtime.link([...modules, main]), roots: [...expansion.roots, path] };
}

/** Where `sempiler/query` or `sempiler/react` is imported without what it needs. */
function unusableBindings(
  artifact: Artifact,
  modules: readonly ExpandedModule[],
  { files, root }: Workspace,
): Diagnostic[] {
  const firstUseOf = (wanted: string): ImportedName[] =>
    namesImported(modules, (specifier) => specifier === wanted).slice(0, 1);
  if (!isJavaScript(artifact)) {
    return ["sempiler/query", "sempiler/react"].flatMap((specifier) =>
      firstUseOf(specifier).map(({ origin }) => needsJavaScript(origin, specifier)),
    );
  }
  return firstUseOf("sempiler/react").flatMap(({ origin }) => {
    const missing = ["react", "@tanstack/react-query"].filter((name) => folderOf(files, name, root) === undefined);
    return missing.length > 0 ? missingPeer(origin, "sempiler/react", missing) : [];
  });
}
