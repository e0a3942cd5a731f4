/** Where services enter a build. A project that has none loads nothing else from this folder. */
import { targetHostFor } from "../build/target-host.ts";
import type { Workspace } from "../build/workspace.ts";
import { hasErrors } from "../diagnostics/diagnostic.ts";
import { expandArtifact } from "../directives/expand.ts";
import type { ExpandedModule, Expansion, ExpansionContext } from "../directives/expansion.ts";
import { isInside } from "../project/paths.ts";
import type { Recipe } from "../project/recipe.ts";
import { canServe, ENTRY_POINTS, homeOf, isServed } from "./conventions.ts";

/** Expands an artifact, then makes it a server if it has services or routes, and a client of those that it imports. */
export async function expandWithServices(recipe: Recipe, workspace: Workspace): Promise<Expansion> {
  const { artifact, leading, trailing, transformers, parser, siblings = [] } = recipe;
  const { root, files } = workspace;
  const servers = siblings.filter(
    (each) => canServe(each.artifact) && files.kindOf(`${homeOf(root, each.artifact)}/services`) === "directory",
  );
  const isOnAServer = (path: string): boolean => servers.some((each) => isInside(homeOf(root, each.artifact), path));

  // A server's files are empty to its clients, so that neither their code nor their build logic can reach one.
  const context = workspace.expansionContext();
  const readSource: ExpansionContext["readSource"] = (path, wantedBy) =>
    isOnAServer(path) ? { path, text: "export {};" } : context.readSource(path, wantedBy);
  const request = { artifact, leading, trailing, transformers, parser };
  const expansion = await expandArtifact(request, { ...context, readSource, target: targetHostFor(recipe, workspace) });
  if (workspace.build.request.goal === "expand") {
    return { ...expansion, modules: expansion.modules.filter(({ path }) => !isOnAServer(path)) };
  }

  const isInvolved = ({ path, imports }: ExpandedModule): boolean =>
    isOnAServer(path) ||
    isServed(root, artifact, path) ||
    [...ENTRY_POINTS].some((specifier) => imports.has(specifier));
  if (hasErrors(expansion.diagnostics) || !expansion.modules.some(isInvolved)) return expansion;
  try {
    return await (await import("./link.ts")).linkServices(artifact, servers, expansion, workspace);
  } catch (error) {
    await expansion.session.close();
    throw error;
  }
}
