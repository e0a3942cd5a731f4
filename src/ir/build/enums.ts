import type { EnumerationTypeDeclaration } from "../../syntax/ast.ts";
import type { Expression, Property } from "../core/expressions.ts";
import type { Statement } from "../core/statements.ts";
import { constantOfSymbol } from "./constants.ts";
import type { Context } from "./context.ts";
import { buildExpression } from "./expressions.ts";
import { emitMembership } from "./namespaces.ts";
import { constant, declare, read } from "./nodes.ts";
import { attachComments } from "./statements.ts";
import { variableOf } from "./variables.ts";

/**
 *   enum Color { Red }   →   const ColorRed = 0; const Color = { Red: ColorRed, 0: "Red" };
 */
export function emitEnum(context: Context, node: EnumerationTypeDeclaration, out: Statement[]): void {
  const { unit } = context;
  // Where two members have one value, the later name takes the earlier one's place.
  const properties = new Map<unknown, Property>();
  for (const member of node.members) {
    const symbol = unit.scopes.symbolOf(member.name);
    if (!symbol) continue;
    const { origin, initializer } = member;
    const variable = variableOf(unit, symbol);
    const known = constantOfSymbol(unit, symbol);
    const value: Expression =
      known || !initializer ? constant(known?.value, origin) : buildExpression(context, initializer);
    out.push(declare(variable, value));
    attachComments(member, out.at(-1));

    properties.set(symbol, { kind: "value", key: symbol.name, value: read(variable, origin) });
    const name = constant(symbol.name, origin);
    if (!known) properties.set(variable, { kind: "computed", key: read(variable, origin), value: name });
    if (typeof known?.value === "number")
      properties.set(known.value, { kind: "value", key: String(known.value), value: name });
  }
  emitMembership(context, node, () => [...properties.values()], out);
}
