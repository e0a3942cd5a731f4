import type { Node } from "../ast.ts";
import { Meaning } from "./roles.ts";
import type { LexicalSymbol, Reference, Scope, ScopeKind, SymbolDeclaration, SymbolKind } from "./symbols.ts";

export type Table = Map<string, OpenSymbol>;

/** A symbol while it is being built. */
export interface OpenSymbol extends LexicalSymbol {
  kind: SymbolKind;
  meanings: number;
  readonly declarations: SymbolDeclaration[];
  readonly references: Reference[];
  /** What all the blocks of a merged namespace or enum see. */
  readonly merged: { namespace?: Table; enum?: Table };
}

export interface OpenScope extends Scope {
  readonly parent: OpenScope | undefined;
  readonly symbols: Table;
  readonly shared: Table | undefined;
}

/** A scope as seen from one place in it. */
export interface View {
  readonly scope: OpenScope;
  readonly outer: View | undefined;
  /** A parameter's default cannot see what the function's body declares. */
  readonly onlyParameters: boolean;
}

export function openView(kind: ScopeKind, node: Node, outer: View | undefined, shared?: Table): View {
  const scope = { kind, node, parent: outer?.scope, symbols: new Map(), shared };
  return { scope, outer, onlyParameters: kind === "function" && "parameters" in node };
}

/** Adds a declaration to the symbol of that name, which other blocks see too if it is `shared`. */
export function declare(
  scope: OpenScope,
  name: string,
  declaration: SymbolDeclaration,
  meanings: number,
  shared: Table | undefined,
): OpenSymbol {
  const { kind } = declaration;
  const symbol: OpenSymbol = scope.symbols.get(name) ??
    shared?.get(name) ?? { name, kind, meanings, scope, declarations: [], references: [], merged: {} };
  const isFirstValue = symbol.kind === "type" || symbol.kind === "type-parameter" || symbol.kind === "namespace";
  if (isFirstValue && meanings & Meaning.Value) symbol.kind = kind;
  symbol.meanings |= meanings;
  symbol.declarations.push(declaration);
  scope.symbols.set(name, symbol);
  shared?.set(name, symbol);
  return symbol;
}

export function lookUp(from: View, name: string, meaning: number): OpenSymbol | undefined {
  for (let view: View | undefined = from; view; view = view.outer) {
    const symbol = view.scope.symbols.get(name) ?? view.scope.shared?.get(name);
    if (!symbol || !(symbol.meanings & meaning)) continue;
    if (!view.onlyParameters || symbol.declarations.some(isParameter)) return symbol;
  }
  return undefined;
}

function isParameter({ kind }: SymbolDeclaration): boolean {
  return kind === "parameter" || kind === "type-parameter";
}
