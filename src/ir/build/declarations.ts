import {
  type Declaration,
  type DefaultExportAliasDeclaration,
  hasModifier,
  type ModuleStatement,
  type Statement as Syntax,
  type VariableDeclarationList,
} from "../../syntax/ast.ts";
import type { Scope } from "../../syntax/scopes.ts";
import type { Statement } from "../core/statements.ts";
import { buildClass } from "./classes.ts";
import type { Context } from "./context.ts";
import { emitEnum } from "./enums.ts";
import { bare, isValue } from "./erasure.ts";
import { aliasedByDefault } from "./exports.ts";
import { buildExpression } from "./expressions.ts";
import { buildCallable } from "./functions.ts";
import { emitNamespace } from "./namespaces.ts";
import { declare, evaluate } from "./nodes.ts";
import { emitBindingOf } from "./patterns.ts";
import { refuse, refuseImport } from "./refusals.ts";
import { defaultVariableOf, variableAt, variableOf } from "./variables.ts";

/** TypeScript puts the values of a `const enum` in place, so they too may be used above their declaration. */
export function isHoisted(node: Syntax): boolean {
  return (
    node.kind === "FunctionDeclaration" || (node.kind === "EnumerationTypeDeclaration" && hasModifier(node, "const"))
  );
}

export function hoistVariables({ unit }: Context, scope: Scope, out: Statement[]): void {
  for (const symbol of scope.symbols.values()) {
    const variable = symbol.kind === "var" && isValue(symbol) ? variableOf(unit, symbol) : undefined;
    if (variable?.binding === "var" && !variable.declaration) out.push(declare(variable, undefined));
  }
}

export function emitDeclaration(context: Context, node: Declaration | ModuleStatement, out: Statement[]): void {
  const { unit } = context;
  const { origin } = node;
  switch (node.kind) {
    case "VariableDeclarationList":
      emitVariables(context, node, out);
      break;
    case "FunctionDeclaration": {
      const variable = node.name ? variableAt(unit, node.name) : defaultVariableOf(unit, node);
      const callable = buildCallable(context, node, node.name?.name ?? "default");
      out.push(declare(variable, { kind: "closure", callable, origin }, origin));
      break;
    }
    case "ObjectTypeDeclaration":
      out.push(
        buildClass(context, node, node.name ? variableAt(unit, node.name) : defaultVariableOf(unit, node), "default"),
      );
      break;
    case "EnumerationTypeDeclaration":
      emitEnum(context, node, out);
      break;
    case "NamespaceDeclaration":
      emitNamespace(context, node, out);
      break;
    case "DefaultExportAliasDeclaration":
      emitDefaultExport(context, node, out);
      break;
    case "ImportDeclaration": {
      const specifier = node.source.value;
      const isForEffect = !node.defaultBinding && !node.namespaceBinding && !node.specifiers;
      const isLost = isForEffect && !specifier.startsWith("node:") && !unit.imported(specifier);
      if (isLost) out.push(evaluate(refuseImport(specifier, undefined, node.source)));
      break;
    }
  }
}

export function emitVariables(context: Context, list: VariableDeclarationList, out: Statement[]): void {
  if (list.keyword.endsWith("using")) out.push(evaluate(refuse("using", list)));
  for (const { name, initializer } of list.declarations) {
    const variable = name.kind === "Identifier" ? variableAt(context.unit, name) : undefined;
    const value = initializer && bare(initializer);
    if (variable?.binding === "class" && value?.kind === "ClassExpression" && name.kind === "Identifier") {
      out.push(buildClass(context, value, variable, name.name));
    } else if (initializer) {
      emitBindingOf(context, name, initializer, "declare", out);
    } else if (variable && !variable.declaration && variable.binding !== "parameter") {
      out.push(declare(variable, undefined));
    }
  }
}

function emitDefaultExport(context: Context, node: DefaultExportAliasDeclaration, out: Statement[]): void {
  if (node.style === "=") out.push(evaluate(refuse("exportAssignment", node)));
  if (aliasedByDefault(context.unit, node.value)) return;
  out.push(declare(defaultVariableOf(context.unit, node), buildExpression(context, node.value, "default")));
}
