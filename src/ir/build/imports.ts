import { hasModifier, type ImportDeclaration, type Node, type Statement } from "../../syntax/ast.ts";
import type { Unit } from "./context.ts";

/** The modules that run before this one. Like TypeScript, it leaves out an import whose names are used only as types. */
export function dependenciesOf(unit: Unit): Unit[] {
  return unit.component.statements.flatMap((statement) => {
    const specifier = keptSpecifierOf(unit, statement);
    return (specifier !== undefined && unit.imported(specifier)) || [];
  });
}

function keptSpecifierOf(unit: Unit, statement: Statement): string | undefined {
  if ("typeOnly" in statement && statement.typeOnly) return undefined;
  const keepsAll = unit.facts?.keepsUnusedImports ?? false;
  switch (statement.kind) {
    case "ImportDeclaration":
      return statement.phase !== "type" && (keepsAll || isNeeded(unit, statement)) ? statement.source.value : undefined;
    case "ImportAliasDeclaration": {
      const isKept = keepsAll || hasModifier(statement, "export") || isUsedAsValue(unit, statement.name);
      return isKept && statement.target.kind === "StringConstant" ? statement.target.value : undefined;
    }
    case "ExportDeclaration":
      return keepsAll || statement.specifiers.some(({ typeOnly }) => !typeOnly) ? statement.source?.value : undefined;
    case "WildcardExportAliasDeclaration":
      return statement.source.value;
    default:
      return undefined;
  }
}

function isNeeded(unit: Unit, { defaultBinding, namespaceBinding, specifiers }: ImportDeclaration): boolean {
  if (!defaultBinding && !namespaceBinding && !specifiers) return true;
  const named = (specifiers ?? []).filter(({ typeOnly }) => !typeOnly).map(({ local }) => local);
  return [defaultBinding, namespaceBinding, ...named].some((name) => name && isUsedAsValue(unit, name));
}

function isUsedAsValue({ scopes }: Unit, name: Node): boolean {
  return scopes.symbolOf(name)?.references.some(({ inType }) => !inType) ?? false;
}

/** Each module after those that it imports, as JavaScript evaluates them. Those in `seen` are passed over. */
export function inEvaluationOrder(roots: readonly Unit[], seen: Set<Unit>): Unit[] {
  const order: Unit[] = [];
  const visit = (unit: Unit): void => {
    if (seen.has(unit)) return;
    seen.add(unit);
    dependenciesOf(unit).forEach(visit);
    order.push(unit);
  };
  roots.forEach(visit);
  return order;
}
