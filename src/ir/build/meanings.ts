/** What names, and paths such as `shapes.Color.Red`, stand for across modules. */
import type { Identifier, Node } from "../../syntax/ast.ts";
import type { LexicalSymbol } from "../../syntax/scopes.ts";
import type { Variable } from "../core/declarations.ts";
import type { Unit } from "./context.ts";
import { bare, isValue } from "./erasure.ts";
import { exportOf, hasMembers, membersOf, textOf } from "./exports.ts";

export type Meaning =
  | { readonly kind: "symbol"; readonly unit: Unit; readonly symbol: LexicalSymbol }
  | { readonly kind: "variable"; readonly variable: Variable }
  | { readonly kind: "module"; readonly unit: Unit }
  | { readonly kind: "global"; readonly name: string }
  | { readonly kind: "untranslatable"; readonly specifier: string; readonly name: string | undefined };

/** Undefined for an expression whose value must be computed. */
export function meaningOf(unit: Unit, expression: Node): Meaning | undefined {
  const node = bare(expression);
  if (node.kind === "Identifier") return meaningOfName(unit, node);
  if (node.kind === "QualifiedName") return memberOf(meaningOf(unit, node.left), node.right.name);
  const name = spelledMemberOf(node);
  if (name === undefined || !("object" in node) || unit.dynamicAccesses.has(node)) return undefined;
  const meaning = memberOf(meaningOf(unit, node.object), name);
  if (!meaning) unit.dynamicAccesses.add(node);
  return meaning;
}

export function meaningOfName(unit: Unit, name: Identifier): Meaning | undefined {
  const symbol = unit.scopes.symbolOf(name);
  return symbol ? meaningOfSymbol(unit, symbol) : { kind: "global", name: name.name };
}

export function meaningOfSymbol(unit: Unit, symbol: LexicalSymbol): Meaning | undefined {
  const isLocal = symbol.declarations.some(({ kind }) => kind !== "import" && kind !== "type");
  const imported = isLocal ? undefined : symbol.declarations.find(({ kind }) => kind === "import");
  if (imported) return meaningOfImport(unit, imported.node, imported.name);
  // The members of an ambient enum are constants, although the enum itself is not there.
  if (isValue(symbol) || symbol.kind === "enum") return { kind: "symbol", unit, symbol };
  return isLocal ? { kind: "global", name: symbol.name } : undefined;
}

function meaningOfImport(unit: Unit, node: Node, name: Node): Meaning | undefined {
  if (node.kind === "ImportAliasDeclaration") {
    const { target } = node;
    return target.kind === "StringConstant" ? moduleMeaning(unit, target.value) : meaningOf(unit, target);
  }
  const declaration = node.kind === "ImportSpecifier" ? node.parent : node;
  if (declaration?.kind !== "ImportDeclaration" || declaration.phase === "type") return undefined;
  const specifier = declaration.source.value;
  if (node.kind === "ImportSpecifier") {
    return node.typeOnly ? undefined : importedMeaning(unit, specifier, textOf(node.imported ?? node.local));
  }
  const isWhole = name === declaration.namespaceBinding || !unit.imported(specifier);
  return isWhole ? moduleMeaning(unit, specifier) : importedMeaning(unit, specifier, "default");
}

export function moduleMeaning(importer: Unit, specifier: string): Meaning {
  const unit = importer.imported(specifier);
  return unit ? { kind: "module", unit } : { kind: "untranslatable", specifier, name: undefined };
}

export function importedMeaning(importer: Unit, specifier: string, name: string): Meaning | undefined {
  return memberOf(moduleMeaning(importer, specifier), name);
}

function memberOf(container: Meaning | undefined, name: string): Meaning | undefined {
  switch (container?.kind) {
    case "module":
      return exportOf(container.unit, name);
    case "symbol": {
      const member = hasMembers(container.symbol) ? membersOf(container.unit, container.symbol).get(name) : undefined;
      if (member?.kind === "enum-member") return { ...container, symbol: member };
      return member && meaningOfSymbol(container.unit, member);
    }
    case "global":
      return container.name === "globalThis" ? { kind: "global", name } : undefined;
    case "untranslatable":
      return container.name === undefined ? { ...container, name } : undefined;
    default:
      return undefined;
  }
}

function spelledMemberOf(node: Node): string | undefined {
  if (node.kind === "QualifiedAccess") return node.member.name;
  return node.kind === "IndexedAccess" && node.index.kind === "StringConstant" ? node.index.value : undefined;
}

/** Whether the expression is this path from a global, as in `["Object", "prototype"]`. */
export function isGlobalPath(unit: Unit, expression: Node, path: readonly string[]): boolean {
  const node = bare(expression);
  if (path.length > 1) {
    return (
      spelledMemberOf(node) === path.at(-1) && "object" in node && isGlobalPath(unit, node.object, path.slice(0, -1))
    );
  }
  const meaning = meaningOf(unit, node);
  return meaning?.kind === "global" && meaning.name === path[0];
}
