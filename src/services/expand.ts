/** Where services enter a build. A project that has none loads nothing else from this folder. */
import { targetHostFor } from "../build/target-host.ts";
import type { Workspace } from "../build/workspace.ts";
import { hasErrors } from "../diagnostics/diagnostic.ts";
import { expandArtifact } from "../directives/expand.ts";
import type { ExpandedModule, Expansion } from "../directives/expansion.ts";
import type { Recipe } from "../project/recipe.ts";
import { ENTRY_POINTS, isServed } from "./conventions.ts";
import { importsServer, serverOf, serversAmong, withoutServers } from "./hiding.ts";

/** Expands an artifact, then makes it a server if it has services or routes, and a client of those that it imports. */
export async function expandWithServices(recipe: Recipe, workspace: Workspace): Promise<Expansion> {
  const { artifact, leading, trailing, transformers, parser, siblings = [] } = recipe;
  const { root, files } = workspace;
  const servers = serversAmong(siblings, root, files);
  const isOnAServer = (path: string): boolean => serverOf(servers, path) !== undefined;
  const context = withoutServers(workspace.expansionContext(), servers);
  const request = { artifact, leading, trailing, transformers, parser };
  const expansion = await expandArtifact(request, { ...context, target: targetHostFor(recipe, workspace) });
  if (workspace.build.request.goal === "expand") {
    return { ...expansion, modules: expansion.modules.filter(({ path }) => !isOnAServer(path)) };
  }

  const isInvolved = (module: ExpandedModule): boolean =>
    isOnAServer(module.path) ||
    isServed(root, artifact, module.path) ||
    [...ENTRY_POINTS].some((specifier) => module.imports.has(specifier)) ||
    (servers.length > 0 && importsServer(servers, module));
  if (hasErrors(expansion.diagnostics) || !expansion.modules.some(isInvolved)) return expansion;
  try {
    return await (await import("./link.ts")).linkServices(artifact, servers, expansion, workspace);
  } catch (error) {
    await expansion.session.close();
    throw error;
  }
}
