import type { ExportDeclaration, ImportDeclaration, ModulePart, ModuleStatement } from "../ast.ts";
import { printModifiers } from "./declarations.ts";
import { looksLikeDeclaration, startsWith, value } from "./parentheses.ts";
import { delimited, joined, type Part, prefixed, wrapped } from "./parts.ts";

export function printModuleSyntax(node: ModuleStatement | ModulePart): Part {
  switch (node.kind) {
    case "ImportSpecifier":
      return [node.typeOnly && "type ", node.imported && [node.imported, " as "], node.local];
    case "ExportSpecifier":
      return [node.typeOnly && "type ", node.local, prefixed(" as ", node.exported)];
    case "ImportAttribute":
      return [node.name, ": ", value(node.value)];
    case "ImportAttributes":
      return [node.keyword, " ", delimited("{ ", node.entries, " }")];
    default:
      return [printModifiers(node.modifiers), printModuleStatement(node), ";"];
  }
}

function printModuleStatement(node: ModuleStatement): Part {
  switch (node.kind) {
    case "ImportDeclaration":
      return printImport(node);
    case "ImportAliasDeclaration": {
      const target = node.target.kind === "StringConstant" ? ["require(", node.target, ")"] : node.target;
      return ["import ", node.typeOnly && "type ", node.name, " = ", target];
    }
    case "ExportDeclaration":
      return ["export ", node.typeOnly && "type ", delimited("{ ", node.specifiers, " }"), printFrom(node)];
    case "WildcardExportAliasDeclaration":
      return ["export ", node.typeOnly && "type ", "*", prefixed(" as ", node.alias), printFrom(node)];
    case "DefaultExportAliasDeclaration": {
      const needsParentheses = node.value.kind === "Sequence" || startsWith(node.value, looksLikeDeclaration);
      return [`export ${node.style} `, wrapped(node.value, needsParentheses)];
    }
    case "GlobalExportDeclaration":
      return ["export as namespace ", node.name];
  }
}

function printFrom({ source, attributes }: Pick<ExportDeclaration, "source" | "attributes">): Part {
  return [prefixed(" from ", source), prefixed(" ", attributes)];
}

function printImport(node: ImportDeclaration): Part {
  const bindings = [
    node.defaultBinding,
    prefixed("* as ", node.namespaceBinding),
    node.specifiers && delimited("{ ", node.specifiers, " }"),
  ].filter((binding) => binding !== undefined);
  if (bindings.length === 0) return ["import ", node.source, prefixed(" ", node.attributes)];
  return ["import ", node.phase && `${node.phase} `, joined(bindings, ", "), printFrom(node)];
}
