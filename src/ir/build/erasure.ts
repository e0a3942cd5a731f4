/** What TypeScript leaves out of the JavaScript that it writes. */
import {
  type Expression,
  hasModifier,
  type NamespaceDeclaration,
  type Node,
  type Statement,
} from "../../syntax/ast.ts";
import type { LexicalSymbol, SymbolDeclaration } from "../../syntax/scopes.ts";

export type TypeWrapper = Extract<Node, { kind: "ForcedCast" | "Satisfaction" | "Instantiate" | "NonNullAssertion" }>;

export function isTypeWrapper(node: Node): node is TypeWrapper {
  const { kind } = node;
  return kind === "ForcedCast" || kind === "Satisfaction" || kind === "Instantiate" || kind === "NonNullAssertion";
}

/** The expression under any casts and `!`s. */
export function bare<Other extends Node>(node: Other): Exclude<Other | Expression, TypeWrapper>;
export function bare(node: Node): Node {
  let inner = node;
  while (isTypeWrapper(inner)) inner = inner.operand;
  return inner;
}

/** The outermost of the casts and `!`s around an expression, or the expression itself. */
export function wrapped(node: Node): Node {
  let outer = node;
  while (outer.parent && isTypeWrapper(outer.parent)) outer = outer.parent;
  return outer;
}

export function isErased(statement: Statement): boolean {
  switch (statement.kind) {
    case "InterfaceDeclaration":
    case "TypeAliasDeclaration":
    case "GlobalExportDeclaration":
      return true;
    case "FunctionDeclaration":
      return statement.body === undefined;
    case "NamespaceDeclaration":
      return (
        hasModifier(statement, "declare") || statement.keyword === "global" || statementsOf(statement).every(isErased)
      );
    default:
      return hasModifier(statement, "declare");
  }
}

export function statementsOf({ body }: NamespaceDeclaration): readonly Statement[] {
  if (body === undefined) return [];
  return body.kind === "Block" ? body.statements : [body];
}

/** Whether the declaration makes a value at run time. */
export function isConcrete({ kind, node }: SymbolDeclaration): boolean {
  if (kind === "type" || kind === "type-parameter") return false;
  if (node.kind === "FunctionDeclaration" || node.kind === "NamespaceDeclaration") return !isErased(node);
  const isPart = node.kind === "DataValueDeclaration" || node.kind === "EnumerationMemberDeclaration";
  return !hasModifier(isPart && node.parent ? node.parent : node, "declare");
}

export function isValue(symbol: LexicalSymbol): boolean {
  return symbol.declarations.some(isConcrete);
}
