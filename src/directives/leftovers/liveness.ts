import type { Node } from "../../syntax/ast.ts";
import { isFunctionLike } from "../../syntax/ast.ts";
import { print } from "../../syntax/print.ts";
import { isForBuildTime } from "../build-logic.ts";
import { apiAtRunTime, buildTimeNameAtRunTime } from "../diagnostics.ts";
import { namesDeclaredBy } from "../modules/exports.ts";
import type { Declared } from "../modules/linker.ts";
import type { Module } from "../modules/module.ts";
import type { Workbench } from "../workbench.ts";
import { isTypeDeclaration, type Owner, type Usage } from "./usage.ts";

/** The modules whose exports the artifact offers. A bundler does not say, and any export may serve build logic alone. */
export type Roots = readonly Module[] | "unknown";

/**
 * Finds the declarations that must go with the build logic, and reports the run-time code that needs one of them.
 *
 * A declaration that uses the API always goes. One that only leads there, or to `#compiler` names, goes unless run-time
 * code uses it. So does one that build logic reached and that leads to `node:*` or a package, which the target may lack.
 */
export function findLeftovers(workbench: Workbench, usage: Usage, roots: Roots): Set<Node> {
  const { reached, linker } = workbench;
  const owners = [...usage.owners.values()];
  const ownersOf = ({ declarations }: Declared): Owner[] =>
    declarations.flatMap((node) => usage.owners.get(node) ?? []);
  const usesApi = (owner: Owner): boolean => owner.apiUses.length > 0 && isDeclaration(owner.node);
  const isMarked = ({ values }: Declared): boolean => values.some(isForBuildTime);

  const users = new Map<Owner, Owner[]>(owners.map((owner) => [owner, []]));
  for (const owner of owners) {
    for (const used of owner.uses.flatMap(({ declared }) => ownersOf(declared))) users.get(used)?.push(owner);
  }
  const usersOf = (owner: Owner): Owner[] => users.get(owner) ?? [];
  const buildBound = closure(
    owners.filter((owner) => usesApi(owner) || owner.uses.some(({ declared }) => isMarked(declared))),
    usersOf,
  );
  const nodeBound = closure(
    owners.filter(({ usesExternal }) => usesExternal),
    usersOf,
  );

  const mayGo = (owner: Owner): boolean => {
    if (usesApi(owner) || isForBuildTime(owner.node)) return true;
    if (reached.has(owner.node)) return buildBound.has(owner) || nodeBound.has(owner);
    return buildBound.has(owner) && hasNoEffect(owner.node);
  };
  const exported = (roots === "unknown" ? workbench.graph.modules : roots)
    .flatMap((root) => linker.exportedNames(root).map((name) => linker.resolveExport(root, name)))
    .flatMap((target) =>
      target.kind === "declared" && !target.declarations.some(isForBuildTime) ? ownersOf(target) : [],
    )
    .filter((owner) => !usesApi(owner) && !(buildBound.has(owner) && (roots === "unknown" || reached.has(owner.node))));
  const live = closure([...owners.filter((owner) => !mayGo(owner)), ...exported], ({ uses }) =>
    uses.flatMap(({ declared, name }) =>
      ownersOf(declared).filter((used) => !usesApi(used) && (name !== undefined || !buildBound.has(used))),
    ),
  );

  for (const owner of owners.filter((each) => live.has(each))) {
    for (const name of owner.apiUses) workbench.report(apiAtRunTime(name.origin, name.name));
    for (const { declared, name } of owner.uses) {
      const [apiUse] = ownersOf(declared)
        .filter(usesApi)
        .flatMap(({ apiUses }) => apiUses);
      if (name === undefined || !(apiUse || isMarked(declared))) continue;
      const why = apiUse ? `uses the build-time API at ${workbench.placeOf(apiUse.origin)}` : "is marked `#compiler`";
      workbench.report(buildTimeNameAtRunTime(name.origin, print(name), why));
    }
  }
  return new Set(owners.filter((owner) => !live.has(owner)).map(({ node }) => node));
}

function closure(start: readonly Owner[], next: (owner: Owner) => readonly Owner[]): Set<Owner> {
  const found = new Set(start);
  for (const owner of found) for (const other of next(owner)) found.add(other);
  return found;
}

function isDeclaration(node: Node): boolean {
  return namesDeclaredBy(node).length > 0 || "modifiers" in node;
}

function hasNoEffect(node: Node): boolean {
  if (node.kind === "DataValueDeclaration") return node.initializer !== undefined && isFunctionLike(node.initializer);
  return node.kind === "FunctionDeclaration" || isTypeDeclaration(node);
}
