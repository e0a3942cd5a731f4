/** Finds the classes whose instances are never told apart by identity, so that a copy can stand for one. */
import type { Flow } from "../flow/flow.ts";
import type { Site } from "../flow/sites.ts";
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
    const [left, right] = [flow.expressions.get(expression.left)?.sites, flow.expressions.get(expression.right)?.sites];
    if (left && right) for (const site of left) if (right.has(site)) compared.add(site);
  }
  return compared;
}
