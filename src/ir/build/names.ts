/** Names and `this` as expressions. */

import type { Node } from "../../syntax/ast.ts";
import type { Variable } from "../core/declarations.ts";
import type { Expression } from "../core/expressions.ts";
import { constantOfSymbol, GLOBAL_CONSTANTS } from "./constants.ts";
import type { Context } from "./context.ts";
import { isValue, wrapped } from "./erasure.ts";
import { hasMembers } from "./exports.ts";
import type { Meaning } from "./meanings.ts";
import { namespaceObjectOf } from "./namespaces.ts";
import { buildNativeName } from "./native-expressions.ts";
import { constant, expecting, global, read } from "./nodes.ts";
import { refuseImport } from "./refusals.ts";
import { variableOf } from "./variables.ts";

/** `node` is the place that uses it. */
export function buildMeaning(context: Context, meaning: Meaning, node: Node): Expression {
  const { origin } = node;
  const native = buildNativeName(context, meaning, node);
  if (native) return native;
  if (meaning.kind === "untranslatable") return refuseImport(meaning.specifier, meaning.name, node);
  if (meaning.kind === "global") {
    const passed = meaning.name === "arguments" ? context.receiver?.arguments : undefined;
    if (passed) return read(passed, origin);
    const known = GLOBAL_CONSTANTS.get(meaning.name);
    return known ? constant(known.value, origin) : global(meaning.name, origin);
  }
  if (meaning.kind === "symbol" && !isValue(meaning.symbol)) {
    const known = constantOfSymbol(meaning.unit, meaning.symbol);
    return known ? constant(known.value, origin) : global(meaning.symbol.name, origin);
  }
  if (meaning.kind === "symbol" && hasMembers(meaning.symbol) && isUsedWhole(node)) {
    context.unit.shared.escaping.add(meaning.symbol);
  }
  const variable = variableBehind(meaning);
  // Only the module that declares a variable knows whether a call can undo a narrowing of it.
  const isNarrowingSafe =
    !variable.isReassigned || (node.kind === "Identifier" && variable.owner.module === context.unit.module);
  const narrowed = isNarrowingSafe ? context.unit.kinds.get(node) : undefined;
  return expecting(read(variable, origin), narrowed ?? variable.declared);
}

export function variableBehind(meaning: Extract<Meaning, { kind: "symbol" | "variable" | "module" }>): Variable {
  switch (meaning.kind) {
    case "symbol":
      return variableOf(meaning.unit, meaning.symbol);
    case "variable":
      return meaning.variable;
    case "module":
      return namespaceObjectOf(meaning.unit);
  }
}

/** As against being called, tested for, or asked for one member by name. */
function isUsedWhole(node: Node): boolean {
  const outer = wrapped(node);
  const { parent } = outer;
  if (parent?.kind === "TypeTest") return parent.right !== outer;
  if (parent?.kind === "QualifiedAccess") return parent.member.name === "hasOwnProperty";
  return !(parent && "callee" in parent && parent.callee === outer);
}

export function buildThis({ receiver }: Context, { origin }: Node): Expression {
  return receiver ? read(receiver.self(), origin) : constant(undefined, origin);
}
