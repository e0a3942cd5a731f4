import { namesDeclaredBy } from "../directives/modules/exports.ts";
import type { Component, Identifier, IfDirective, Node } from "../syntax/ast.ts";
import { ancestorsOf, findAll } from "../syntax/traversal.ts";

export function isIf(node: Node): node is IfDirective {
  return node.kind === "IfDirective";
}

/** What the branches of an `#if` end up in. */
export function containerOf(node: Node): Node | undefined {
  return [...ancestorsOf(node)].find((ancestor) => !isIf(ancestor));
}

/** Whether a statement means something else in a block, since it declares a name or imports or exports. */
export function needsEnclosingScope(node: Node): boolean {
  if (isIf(node)) return [...node.whenTrue, ...node.whenFalse].some(needsEnclosingScope);
  if (node.kind === "CompilerDirective") return needsEnclosingScope(node.statement);
  return node.kind === "InsertDirective" || /Declaration/.test(node.kind);
}

/** Groups of declarations of one name in different branches. To TypeScript they clash; to the user they are one. */
export function twinsIn(component: Component): Identifier[][] {
  const byContainer = new Map<Node | undefined, Map<string, Identifier[]>>();
  for (const directive of findAll(component, isIf)) {
    const container = containerOf(directive);
    const byName = byContainer.get(container) ?? new Map<string, Identifier[]>();
    byContainer.set(container, byName);
    for (const identifier of [...directive.whenTrue, ...directive.whenFalse].flatMap(namesIn)) {
      byName.set(identifier.name, [...(byName.get(identifier.name) ?? []), identifier]);
    }
  }
  return [...byContainer.values()].flatMap((byName) => [...byName.values()].filter((group) => group.length > 1));
}

function namesIn(item: Node): Identifier[] {
  if (item.kind === "CompilerDirective") return namesIn(item.statement);
  if (item.kind !== "ImportDeclaration") return namesDeclaredBy(item);
  const locals = item.children.map((child) => (child.kind === "ImportSpecifier" ? child.children.at(-1) : child));
  return locals.filter((local) => local?.kind === "Identifier");
}
