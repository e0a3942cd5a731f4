import type { IfDirective, InsertDirective, Node } from "../syntax/ast.ts";
import type { ParseResult } from "../syntax/parse.ts";
import { walk } from "../syntax/traversal.ts";
import { containerOf, needsEnclosingScope } from "./branches.ts";
import { contains, type Replacement, RewrittenText, type Span } from "./rewritten-text.ts";

/** Starts the names that only the rewrite uses. runtime-shims/typescript declares them. */
export const GENERATED_MARK = "ǂ";

/** Text to write, or a part of the user's text to keep. */
type Piece = string | Span;

/** The text that an `#insert` is known to leave. */
export type Insertions = (directive: InsertDirective) => string | undefined;

const KEYWORDS = /(?<![.\w])#(run|insert|compiler|assert|emit|if|else)\b/g;

/**
 * Rewrites directives as TypeScript that has the same names and types, for the language service. Unlike expansion, it
 * runs nothing and keeps every branch.
 *
 *   const rates = #run load();             →   const rates = ǂrun((load()));
 *   #if (isWeb) { import "./page.ts"; }    →   void [isWeb]; import "./page.ts";
 */
export function asPlainTypeScript({ component, diagnostics }: ParseResult, insertions: Insertions): RewrittenText {
  const { text } = component.origin.source;
  const replacements: Replacement[] = [];
  if (!text.includes("#")) return new RewrittenText(text, []);
  walk(component, (node) => {
    const pieces = piecesOf(node, insertions);
    if (pieces) replacements.push(...replacementsFor(node.origin, pieces));
  });
  if (diagnostics.length > 0) replacements.push(...unparsedKeywords(text, replacements));
  return new RewrittenText(text, replacements);
}

function piecesOf(node: Node, insertions: Insertions): Piece[] | undefined {
  switch (node.kind) {
    case "RunDirective":
      return [`${GENERATED_MARK}run((`, node.operand.origin, "))"];
    case "EmitDirective":
      return [`${GENERATED_MARK}emit`, node.template.origin];
    case "CompilerDirective":
      return [" ", node.statement.origin];
    case "AssertDirective":
      return ["void [", node.condition.origin, ...(node.message ? [",", node.message.origin] : []), "];"];
    case "IfDirective":
      return piecesOfIf(node);
    case "InsertDirective": {
      const inserted = insertions(node)?.replace(KEYWORDS, plainKeyword);
      if (node.position !== "expression") return [...holding(node, node.operand), `${inserted ?? ""}\n`];
      return [`${GENERATED_MARK}insert((`, node.operand.origin, "))"];
    }
    default:
      return undefined;
  }
}

function piecesOfIf(directive: IfDirective): Piece[] {
  const { condition, whenTrue, whenFalse } = directive;
  const [first, second] = [spanOfBranch(whenTrue, condition), spanOfBranch(whenFalse, whenTrue.at(-1) ?? condition)];
  if (sortAround(directive) === "statements" && !needsEnclosingScope(directive)) {
    return ["if (", condition.origin, ") {\n", ...first, "\n} else {\n", ...second, "\n}"];
  }
  return [...holding(directive, condition), ...first, "\n", ...second, "\n"];
}

/** Takes in the comments before the first item, which may document it. */
function spanOfBranch(items: readonly Node[], previous: Node): Span[] {
  const [first, last] = [items[0], items.at(-1)];
  if (first === undefined || last === undefined) return [];
  const { source, start } = first.origin;
  const comment = first.comments?.leading[0];
  const commentStart = comment ? source.text.lastIndexOf(comment.text, start) : -1;
  return [{ start: commentStart >= previous.origin.end ? commentStart : start, end: last.origin.end }];
}

/** A statement or member that declares nothing, and gives an expression a place. */
function holding(directive: Node, { origin }: Node): Piece[] {
  switch (sortAround(directive)) {
    case "statements":
      return ["void [", origin, "];\n"];
    case "class-members":
      return [";static { void [", origin, "]; }\n"];
    case "type-members":
      return [`\n[${GENERATED_MARK}insert((`, origin, "))]?: never;\n"];
  }
}

function sortAround(directive: Node): "statements" | "class-members" | "type-members" {
  const kind = containerOf(directive)?.kind;
  if (kind === "ObjectTypeDeclaration" || kind === "ClassExpression") return "class-members";
  return kind === "InterfaceDeclaration" || kind === "DynamicTypeReference" ? "type-members" : "statements";
}

/** Replaces all of `whole` that lies between the kept spans. */
function replacementsFor(whole: Span, pieces: readonly Piece[]): Replacement[] {
  const replacements: Replacement[] = [];
  let [start, text] = [whole.start, ""];
  for (const piece of [...pieces, { start: whole.end, end: whole.end }]) {
    if (typeof piece === "string") {
      text += piece;
    } else {
      if (text !== "") replacements.push({ start, end: piece.start, text });
      [start, text] = [piece.end, ""];
    }
  }
  return replacements;
}

/** A half-typed statement is not in the tree, and is just where completion is wanted. */
function unparsedKeywords(text: string, made: readonly Replacement[]): Replacement[] {
  return [...text.matchAll(KEYWORDS)]
    .filter(({ index }) => !made.some((replacement) => contains(replacement, index)))
    .map(({ 0: keyword, index }) => ({ start: index, end: index + keyword.length, text: plainKeyword(keyword) }));
}

function plainKeyword(keyword: string): string {
  if (keyword === "#emit") return `${GENERATED_MARK}emit`;
  return keyword === "#if" || keyword === "#else" ? ` ${keyword.slice(1)}` : " ";
}
