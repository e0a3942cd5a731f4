import { expect } from "vitest";
import type { Component, Node, NodeKind, NodeOf } from "../../../src/syntax/ast.ts";
import { parse } from "../../../src/syntax/parse.ts";
import { findAll, walk } from "../../../src/syntax/traversal.ts";

const NOT_MEANING: ReadonlySet<string> = new Set([
  "id",
  "lastId",
  "origin",
  "parent",
  "parenthesized",
  "comments",
  "breaksBefore",
]);

export function parseValid(text: string, fileName = "main.ts"): Component {
  const { component, diagnostics } = parse(text, fileName);
  expect(
    diagnostics.map(({ message }) => message),
    text,
  ).toEqual([]);
  return component;
}

export function all<Kind extends NodeKind>(root: Node, kind: Kind): NodeOf<Kind>[] {
  return findAll(root, (node): node is NodeOf<Kind> => node.kind === kind);
}

export function first<Kind extends NodeKind>(root: Node, kind: Kind): NodeOf<Kind> {
  const [found] = all(root, kind);
  if (!found) throw new Error(`There is no ${kind}`);
  return found;
}

/** All that a tree means, a line for each node, without positions or layout. */
export function meaningOf(root: Node): string[] {
  const lines: string[] = [];
  const describe = (value: unknown): string => {
    if (Array.isArray(value)) return `[${value.map(describe)}]`;
    if (typeof value !== "object" || value === null) return String(value);
    return "kind" in value ? "node" : JSON.stringify(value);
  };
  walk(root, (node) => {
    const fields = Object.entries(node).filter(([name]) => !NOT_MEANING.has(name));
    lines.push(fields.map(([name, value]) => `${name}=${describe(value)}`).join(" "));
  });
  return lines;
}

/** The kinds of a small tree on one line, with names for identifiers: `Addition(a Multiplication(b c))`. */
export function outline(node: Node): string {
  if (node.kind === "Identifier" || node.kind === "PrivateIdentifier") return node.name;
  if (node.kind === "Component" || node.kind === "ExpressionStatement") return node.children.map(outline).join("; ");
  if (node.kind === "NamedTypeReference" && node.typeArguments.length === 0) return outline(node.name);
  return node.children.length === 0 ? node.kind : `${node.kind}(${node.children.map(outline).join(" ")})`;
}

/** Each diagnostic as `line code`. */
export function errorsIn(text: string, fileName = "main.ts"): string[] {
  return parse(text, fileName).diagnostics.map(
    ({ origin, code }) => `${text.slice(0, origin?.start).split("\n").length} ${code}`,
  );
}
