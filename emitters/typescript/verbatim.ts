import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import type { Component, EmitDirective } from "../../src/syntax/ast.ts";
import { parseFragment } from "../../src/syntax/parse.ts";
import { print } from "../../src/syntax/print.ts";
import { findAll, replaceNode } from "../../src/syntax/traversal.ts";

/**
 * The target's language is the source's own, so the text of an `#emit` is parsed in place. It is never type-checked.
 *
 *   return #emit`Math.sqrt(${x + 1})`;   →   return Math.sqrt((x + 1));
 */
export function inlineEmits(component: Component): Diagnostic[] {
  const innermostFirst = findAll(component, (node) => node.kind === "EmitDirective").reverse();
  return innermostFirst.flatMap((emit) => {
    const statement = emit.parent?.kind === "ExpressionStatement" ? emit.parent : undefined;
    const { nodes, diagnostics } = parseFragment(textOf(emit), statement ? "statements" : "expression", emit.origin);
    if (diagnostics.length === 0) replaceNode(statement ?? emit, nodes);
    return diagnostics;
  });
}

function textOf({ template: { texts, expressions } }: EmitDirective): string {
  const substitutions = expressions.map((node) => (node.kind === "Identifier" ? print(node) : `(${print(node)})`));
  return texts.map(({ raw }, index) => raw.replace(/\\(`|\$(?=\{))/g, "$1") + (substitutions[index] ?? "")).join("");
}
