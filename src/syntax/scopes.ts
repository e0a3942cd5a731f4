import type { Component, Node } from "./ast.ts";
import { Binder } from "./scopes/binder.ts";
import { accessOf } from "./scopes/roles.ts";
import type { Reference, Scope, Scopes } from "./scopes/symbols.ts";
import { lookUp } from "./scopes/tables.ts";
import { ancestorsOf } from "./traversal.ts";

export type * from "./scopes/symbols.ts";

/** A snapshot: resolve again after editing the tree. The braces of `#if` make no scope, and nor does `#compiler`. */
export function resolveScopes(component: Component): Scopes {
  const { root, symbols, uses, innerViews } = new Binder(component);
  const references = new Map<Node, Reference>();
  const globals = new Map<string, Reference[]>();
  for (const { name, view, meaning, inType } of uses) {
    const reference = { name, scope: view.scope, inType, ...accessOf(name) };
    const symbol = lookUp(view, name.name, meaning);
    const siblings = symbol?.references ?? globals.get(name.name) ?? [];
    siblings.push(reference);
    references.set(name, reference);
    if (symbol) symbols.set(name, symbol);
    else globals.set(name.name, siblings);
  }
  const scopeAround = (node: Node): Scope => {
    const reference = references.get(node);
    if (reference) return reference.scope;
    for (const ancestor of ancestorsOf(node)) {
      const view = innerViews.get(ancestor);
      if (view) return view.scope;
    }
    return root.scope;
  };
  return {
    root: root.scope,
    symbolOf: (name) => symbols.get(name),
    referenceOf: (name) => references.get(name),
    scopeAround,
    globals,
  };
}
