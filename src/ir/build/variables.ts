import { hasModifier, type Node } from "../../syntax/ast.ts";
import type { LexicalSymbol, Scope } from "../../syntax/scopes.ts";
import type { Callable, Variable } from "../core/declarations.ts";
import { Kind } from "../kinds.ts";
import type { Unit } from "./context.ts";
import { bare } from "./erasure.ts";
import { actsAsLet, declaratorOf, isSharedByClauses, mayBeReadUnset } from "./lifetimes.ts";
import { madeVariable } from "./nodes.ts";
import { declaredKindsOf } from "./typing.ts";

/** The variable that the name in a declaration declares. */
export function variableAt(unit: Unit, name: Node): Variable {
  const symbol = unit.scopes.symbolOf(name);
  if (!symbol) throw new Error(`A ${name.parent?.kind} declares no symbol`);
  return variableOf(unit, symbol);
}

export function variableOf(unit: Unit, symbol: LexicalSymbol): Variable {
  const known = unit.variables.get(symbol);
  if (known) return known;
  const binding = bindingOf(unit, symbol);
  const container = declaratorOf(symbol)?.parent?.parent;
  const isInInnerBlock = binding === "let" && container?.kind !== "Component" && !isNamespaceBody(container);
  // Code anywhere may write `Namespace.name`, and such a write is no reference to the name.
  const isWritableMember = symbol.scope.kind === "namespace" && (symbol.kind === "let" || symbol.kind === "var");
  const variable: Variable = {
    name: nameOf(unit, symbol),
    binding,
    owner: ownerOf(unit, symbol.scope),
    isGlobal: isGlobalScope(symbol.scope) && !isInInnerBlock,
    declared: declaredKindsOf(unit, symbol) | (mayBeReadUnset(symbol) ? Kind.undefined : Kind.none),
    isReassigned: isWritableMember || binding === "var" || isWritten(symbol),
    declaration: undefined,
    origin: (symbol.declarations[0]?.name ?? unit.component).origin,
  };
  unit.variables.set(symbol, variable);
  unit.symbols.set(variable, symbol);
  return variable;
}

/** The variable of a default export that has no name. It is named after the file. */
export function defaultVariableOf(unit: Unit, node: Node): Variable {
  const binding = node.kind === "FunctionDeclaration" ? "function" : "members" in node ? "class" : "const";
  const name = binding === "class" ? capitalized(stemOf(unit)) : stemOf(unit);
  const variable = unit.variables.get(node) ?? madeGlobal(unit, name, node, binding);
  unit.variables.set(node, variable);
  return variable;
}

export function madeGlobal(unit: Unit, name: string, { origin }: Node, binding: Variable["binding"]): Variable {
  return { ...madeVariable(name, unit.module.body, origin, binding), isGlobal: true };
}

/** The name of the module's file, as an identifier. */
export function stemOf({ module }: Unit): string {
  const file = module.path.replace(/(?:\/index)?\.[^./]*$/, "").replace(/^.*\//, "");
  return identifierFrom(file).replace(/^(?=\d|$)/, "module");
}

function identifierFrom(text: string): string {
  return text.replace(/[^\p{ID_Continue}$]+(.?)/gu, (_, next: string) => next.toUpperCase());
}

function capitalized(name: string): string {
  return name.replace(/^./u, (first) => first.toUpperCase());
}

function isWritten(symbol: LexicalSymbol): boolean {
  const isRedeclared = symbol.kind !== "var" && symbol.declarations.some(({ kind }) => kind === "var");
  return isRedeclared || symbol.references.some(({ writes }) => writes);
}

function bindingOf(unit: Unit, symbol: LexicalSymbol): Variable["binding"] {
  const byUse = isWritten(symbol) ? "let" : "const";
  switch (symbol.kind) {
    case "function":
    case "class":
    case "let":
      return symbol.kind;
    case "var":
      return actsAsLet(symbol) ? "let" : "var";
    case "parameter":
      return symbol.declarations.some(({ node }) => isPlainParameter(unit, node)) ? "parameter" : byUse;
    case "const": {
      const declarator = declaratorOf(symbol);
      if (isSharedByClauses(symbol)) return "let";
      const value = declarator?.name.kind === "Identifier" ? declarator.initializer : undefined;
      return value && bare(value).kind === "ClassExpression" ? "class" : "const";
    }
    default:
      return byUse;
  }
}

/** Any other is declared by the prologue. */
export function isPlainParameter(unit: Unit, node: Node): boolean {
  if (node.kind !== "ParameterDeclaration" || node.name.kind !== "Identifier" || node.initializer) return false;
  return node.parent !== undefined && !unit.survey.usingArguments.has(node.parent);
}

/** A member of an enum or a namespace takes its name as a prefix: `Color.Red` is `ColorRed`. */
function nameOf(unit: Unit, symbol: LexicalSymbol): string {
  const isMember = symbol.kind === "enum-member" || (symbol.scope.kind === "namespace" && isExported(symbol));
  const { node } = symbol.scope;
  const container = isNamespaceBody(node) ? node.parent : node;
  const named = container?.kind === "EnumerationTypeDeclaration" || container?.kind === "NamespaceDeclaration";
  const outer = isMember && named ? unit.scopes.symbolOf(container.name) : undefined;
  return outer ? nameOf(unit, outer) + capitalized(identifierFrom(symbol.name)) : symbol.name;
}

function isExported(symbol: LexicalSymbol): boolean {
  return symbol.declarations.some(({ node }) => {
    const statement = node.kind === "DataValueDeclaration" ? (node.parent ?? node) : node;
    return hasModifier(statement, "export") || statement.parent?.kind === "NamespaceDeclaration";
  });
}

function isNamespaceBody(node: Node | undefined): boolean {
  return node?.kind === "Block" && node.parent?.kind === "NamespaceDeclaration";
}

function isGlobalScope(scope: Scope): boolean {
  if (scope.kind === "enum" && scope.parent) return isGlobalScope(scope.parent);
  return scope.kind === "module" || scope.kind === "namespace";
}

/** A static block has a scope like a function's, but its code belongs to the callable around the class. */
function ownerOf(unit: Unit, scope: Scope): Callable {
  for (let current: Scope | undefined = scope; current; current = current.parent) {
    const callable = current.kind === "function" ? unit.callables.get(current.node) : undefined;
    if (callable) return callable;
  }
  return unit.module.body;
}
