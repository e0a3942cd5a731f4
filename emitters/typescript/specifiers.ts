import type { Component, Node, StringConstant } from "../../src/syntax/ast.ts";
import { createNode } from "../../src/syntax/factory.ts";
import { findAll, removeNode, replaceNode } from "../../src/syntax/traversal.ts";

type Specifier = StringConstant | Extract<Node, { kind: "InterpolatedString" }>;

export interface Redirection {
  readonly specifier: string;
  /** Set when a data file became a module, so that `with { type: "json" }` no longer holds. */
  readonly dropsAttributes: boolean;
}

/** Node knows neither `paths` nor extensionless imports, so each import is pointed at the file that it will find. */
export function redirectImports(component: Component, redirect: (specifier: string) => Redirection | undefined): void {
  for (const node of findAll(component, isSpecifier)) {
    const redirection = redirect(specifierText(node));
    if (redirection === undefined) continue;
    const attributes = redirection.dropsAttributes ? attributesOf(node.parent) : undefined;
    if (attributes !== undefined) removeNode(attributes);
    replaceNode(node, createNode("StringConstant", node.origin, { value: redirection.specifier, raw: undefined }));
  }
}

export function specifierText(node: Specifier): string {
  return node.kind === "StringConstant" ? node.value : (node.texts[0]?.cooked ?? "");
}

export function isSpecifier(node: Node): node is Specifier {
  const isText = node.kind === "StringConstant" || (node.kind === "InterpolatedString" && node.texts.length === 1);
  const { parent } = node;
  if (!isText || parent === undefined) return false;
  if (parent.kind === "Invocation") return parent.callee.kind === "ImportReference" && parent.arguments[0] === node;
  if (parent.kind === "ImportAliasDeclaration") return true;
  const isImportType = parent.parent?.kind === "ImportTypeReference" && parent.parent.source === parent;
  return isImportType || ("source" in parent && parent.source === node);
}

function attributesOf(holder: Node | undefined): Node | undefined {
  if (holder?.kind === "Invocation") return holder.arguments[1];
  return holder?.children.find((child) => child.kind === "ImportAttributes");
}
