/** Finds the classes whose instances are never told apart by identity, so that a copy can stand for one. */
import { sitesOf } from "../flow/cells.ts";
import type { Flow } from "../flow/flow.ts";
import type { Site } from "../flow/sites.ts";
import { Kind } from "../kinds.ts";
import type { Representations } from "./representations.ts";

export function markInterchangeable(representations: Representations): void {
  const { flow, modules } = representations;
  for (const { classes } of modules.values()) for (const declaration of classes) declaration.isInterchangeable = true;
  for (const site of new Set([...flow.examinedSites(), ...comparedSites(flow)])) {
    const type = representations.typeOfSite(site);
    if (type.kind === "class") type.declaration.isInterchangeable = false;
  }
}

/** The sites that may be on both sides of one comparison. */
function comparedSites(flow: Flow): Set<Site> {
  const compared = new Set<Site>();
  for (const expression of flow.expressions.keys()) {
    if (expression.kind !== "comparison") continue;
    const right = flow.of(expression.right);
    if (!right.has(Kind.object)) continue;
    for (const site of sitesOf(flow.of(expression.left))) if (right.holds(site)) compared.add(site);
  }
  return compared;
}
