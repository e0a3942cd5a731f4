/** Namespaces, and the objects that stand for them and for modules when they are used as values. */
import type { EnumerationTypeDeclaration, NamespaceDeclaration, Node } from "../../syntax/ast.ts";
import type { Variable } from "../core/declarations.ts";
import type { Property } from "../core/expressions.ts";
import type { Statement } from "../core/statements.ts";
import { type Context, topOf, type Unit } from "./context.ts";
import { isConcrete, statementsOf } from "./erasure.ts";
import { exportedNamesOf, exportOf, membersDeclaredBy, membersOf } from "./exports.ts";
import { madeClosure } from "./functions.ts";
import { type Meaning, meaningOfSymbol } from "./meanings.ts";
import { buildMeaning } from "./names.ts";
import { assign, declare, dictionary, element, evaluate, madeVariable, property, read } from "./nodes.ts";
import { emitScope } from "./statements.ts";
import { madeGlobal, stemOf, variableOf } from "./variables.ts";

export function emitNamespace(context: Context, node: NamespaceDeclaration, out: Statement[]): void {
  const { unit } = context;
  const symbol = unit.scopes.symbolOf(node.name);
  if (!symbol) return;
  emitScope(context, statementsOf(node), out);
  const isMerged = symbol.kind !== "namespace";
  if (!isMerged && symbol.declarations.findLast(isConcrete)?.node !== node) return;
  const members = isMerged ? membersDeclaredBy(unit, node) : [...membersOf(unit, symbol).values()];
  const buildProperties = (): Property[] =>
    members.flatMap((member) => {
      const meaning = meaningOfSymbol(unit, member);
      return meaning ? propertiesFor(context, member.name, meaning, node) : [];
    });
  emitMembership(context, node, buildProperties, out);
}

/** A variable that can change is seen through accessors. */
function propertiesFor(context: Context, key: string, meaning: Meaning, node: Node): Property[] {
  const value = buildMeaning(context, meaning, node);
  if (value.kind !== "read" || !value.variable.isReassigned) return [{ kind: "value", key, value }];
  const { origin } = node;
  const setter = madeClosure(context, "setter", origin, key);
  const parameter = madeVariable("value", setter.callable, origin, "parameter");
  setter.callable.parameters.push(parameter);
  setter.callable.body.push(evaluate(assign(read(value.variable, origin), read(parameter, origin))));
  return [getterFor(context, key, meaning, node), { kind: "setter", key, value: setter }];
}

function getterFor(context: Context, key: string, meaning: Meaning, node: Node): Property {
  const getter = madeClosure(context, "getter", node.origin, key);
  getter.callable.body.push({ kind: "return", value: buildMeaning(context, meaning, node), origin: node.origin });
  return { kind: "getter", key, value: getter };
}

/**
 * Declares the object for an enum or a namespace. If the block merges with an earlier declaration, its members are
 * added to that, but only when some code uses it as a whole value, which is known once all modules are built.
 */
export function emitMembership(
  { unit }: Context,
  node: EnumerationTypeDeclaration | NamespaceDeclaration,
  buildProperties: () => Property[],
  out: Statement[],
): void {
  const { origin } = node;
  const symbol = unit.scopes.symbolOf(node.name);
  if (!symbol) return;
  const variable = variableOf(unit, symbol);
  if (variable.binding === "const" && !variable.declaration) {
    out.push(declare(variable, dictionary(buildProperties(), symbol.name, origin)));
    return;
  }
  const anchor = out.at(-1);
  unit.shared.finishers.push(() => {
    if (!unit.shared.escaping.has(symbol)) return;
    const additions = buildProperties().flatMap((each) => additionOf(variable, each));
    out.splice(anchor ? out.indexOf(anchor) + 1 : 0, 0, ...additions);
  });
}

function additionOf(holder: Variable, added: Property): Statement[] {
  const { origin } = added.value;
  const object = read(holder, origin);
  if (added.kind === "computed") return [evaluate(assign(element(object, added.key), added.value))];
  return added.kind === "value" ? [evaluate(assign(property(object, added.key, origin), added.value))] : [];
}

/** Made on first use. Getters let it come first in its module, before the variables that it shows. */
export function namespaceObjectOf(unit: Unit): Variable {
  const { component } = unit;
  const known = unit.variables.get(component);
  if (known) return known;
  const variable = madeGlobal(unit, `${stemOf(unit)}Module`, component, "const");
  unit.variables.set(component, variable);
  const getters = exportedNamesOf(unit)
    .sort()
    .flatMap((name) => {
      const meaning = exportOf(unit, name);
      return meaning && meaning.kind !== "global" ? [getterFor(topOf(unit), name, meaning, component)] : [];
    });
  unit.preamble.push(declare(variable, dictionary(getters, variable.name, component.origin)));
  return variable;
}
