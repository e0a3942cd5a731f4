/** What modules and namespaces export, by name. */
import { boundIdentifiers, type ExportName, hasModifier, type Node, type Statement } from "../../syntax/ast.ts";
import type { LexicalSymbol } from "../../syntax/scopes.ts";
import type { Unit } from "./context.ts";
import { bare, isErased, statementsOf } from "./erasure.ts";
import { importedMeaning, type Meaning, meaningOfName, meaningOfSymbol, moduleMeaning } from "./meanings.ts";
import { defaultVariableOf } from "./variables.ts";

export interface ExportTable {
  /** Each is worked out on demand, since modules may export each other's names in a cycle. */
  readonly named: ReadonlyMap<string, () => Meaning | undefined>;
  /** The specifiers of `export *`. */
  readonly wildcards: readonly string[];
}

export function textOf(name: ExportName): string {
  return name.kind === "Identifier" ? name.name : name.value;
}

/** Undefined for a type. */
export function exportOf(unit: Unit, name: string, visited: Set<Unit> = new Set()): Meaning | undefined {
  const { named, wildcards } = tableOf(unit);
  const own = named.get(name);
  if (own || name === "default" || visited.has(unit)) return own?.();
  visited.add(unit);
  let unknown: Meaning | undefined;
  for (const specifier of wildcards) {
    const source = unit.imported(specifier);
    const found = source ? exportOf(source, name, visited) : importedMeaning(unit, specifier, name);
    if (found && found.kind !== "untranslatable") return found;
    unknown ??= found;
  }
  return unknown;
}

export function exportedNamesOf(unit: Unit): string[] {
  const names = new Set<string>();
  const sources = new Set([unit]);
  for (const source of sources) {
    const { named, wildcards } = tableOf(source);
    for (const name of named.keys()) names.add(name);
    for (const specifier of wildcards) sources.add(source.imported(specifier) ?? unit);
  }
  return [...names];
}

function tableOf(unit: Unit): ExportTable {
  if (unit.exports) return unit.exports;
  const named = new Map<string, () => Meaning | undefined>();
  const wildcards: string[] = [];
  for (const statement of unit.component.statements) {
    if ("typeOnly" in statement && statement.typeOnly) continue;
    if (statement.kind === "WildcardExportAliasDeclaration" && !statement.alias) wildcards.push(statement.source.value);
    for (const [name, meaning] of exportsBy(unit, statement)) named.set(name, meaning);
  }
  unit.exports = { named, wildcards };
  return unit.exports;
}

function exportsBy(unit: Unit, statement: Statement): [string, () => Meaning | undefined][] {
  const nameless = (): Meaning => ({ kind: "variable", variable: defaultVariableOf(unit, statement) });
  switch (statement.kind) {
    case "WildcardExportAliasDeclaration":
      return statement.alias ? [[textOf(statement.alias), () => moduleMeaning(unit, statement.source.value)]] : [];
    case "ExportDeclaration": {
      const source = statement.source?.value;
      return statement.specifiers
        .filter(({ typeOnly }) => !typeOnly)
        .map(({ local, exported }) => [
          textOf(exported ?? local),
          () => (source === undefined ? declaredMeaning(unit, local) : importedMeaning(unit, source, textOf(local))),
        ]);
    }
    case "DefaultExportAliasDeclaration": {
      const alias = aliasedByDefault(unit, statement.value);
      return [["default", alias ? () => meaningOfSymbol(unit, alias) : nameless]];
    }
    default: {
      if (!hasModifier(statement, "export")) return [];
      const names = namesDeclaredBy(statement);
      if (!hasModifier(statement, "default"))
        return names.map((name) => [textOf(name), () => declaredMeaning(unit, name)]);
      const [name] = names;
      return isErased(statement) ? [] : [["default", name ? () => declaredMeaning(unit, name) : nameless]];
    }
  }
}

/** `export default name` copies the value, which shows only if the name is assigned later. */
export function aliasedByDefault(unit: Unit, value: Node): LexicalSymbol | undefined {
  const name = bare(value);
  const symbol = name.kind === "Identifier" ? unit.scopes.symbolOf(name) : undefined;
  return symbol?.references.some(({ writes }) => writes) ? undefined : symbol;
}

function declaredMeaning(unit: Unit, name: ExportName): Meaning | undefined {
  return name.kind === "Identifier" ? meaningOfName(unit, name) : undefined;
}

function namesDeclaredBy(statement: Statement): ExportName[] {
  if (statement.kind === "VariableDeclarationList") {
    return statement.declarations.flatMap(({ name }) => boundIdentifiers(name));
  }
  return "name" in statement && statement.name ? [statement.name] : [];
}

/** What one block of an enum or a namespace adds to it. */
export function membersDeclaredBy(unit: Unit, node: Node): LexicalSymbol[] {
  const symbolsOf = (names: readonly Node[]): LexicalSymbol[] =>
    names.flatMap((name) => unit.scopes.symbolOf(name) ?? []);
  if (node.kind === "EnumerationTypeDeclaration") return symbolsOf(node.members.map(({ name }) => name));
  if (node.kind !== "NamespaceDeclaration" || isErased(node)) return [];
  const exported = statementsOf(node).filter((each) => each === node.body || hasModifier(each, "export"));
  return symbolsOf(exported.filter((each) => !isErased(each)).flatMap(namesDeclaredBy));
}

export function membersOf(unit: Unit, symbol: LexicalSymbol): ReadonlyMap<string, LexicalSymbol> {
  const known = unit.members.get(symbol);
  if (known) return known;
  const symbols = symbol.declarations.flatMap(({ node }) => membersDeclaredBy(unit, node));
  const members = new Map(symbols.map((member) => [member.name, member]));
  unit.members.set(symbol, members);
  return members;
}

export function hasMembers(symbol: LexicalSymbol): boolean {
  return symbol.declarations.some(({ kind }) => kind === "enum" || kind === "namespace");
}
