import {
  type ArrayConstruction,
  type DynamicTypeConstruction,
  isFunctionLike,
  type Node,
  type ObjectMember,
  propertyKeyOf,
  type RegularExpressionConstant,
} from "../../syntax/ast.ts";
import type { Expression, Property } from "../core/expressions.ts";
import { isNamed } from "./annotations.ts";
import { buildArgument } from "./calls.ts";
import { keyOfName } from "./constants.ts";
import type { Context } from "./context.ts";
import { wrapped } from "./erasure.ts";
import { buildExpression } from "./expressions.ts";
import { buildCallable, functionNameOf } from "./functions.ts";
import { constant, global } from "./nodes.ts";
import { recordTypeOf } from "./records.ts";
import { refuse } from "./refusals.ts";

/** A literal nested deeper than this in an expression is no longer written for what holds the expression. */
const NAMING_REACH = 6;

export function buildRegularExpression({ pattern, flags, origin }: RegularExpressionConstant): Expression {
  const values = [constant(pattern, origin), constant(flags, origin)];
  return { kind: "construct", callee: global("RegExp", origin), arguments: values, origin };
}

export function buildArray(context: Context, node: ArrayConstruction): Expression {
  const elements = node.elements.map((each) =>
    each.kind === "Elision" ? { kind: "hole" as const, origin: each.origin } : buildArgument(context, each),
  );
  return { kind: "array", elements, origin: node.origin };
}

export function buildObject(context: Context, node: DynamicTypeConstruction): Expression {
  const { literalContexts, shared } = context.unit;
  const written = literalContexts.get(node);
  const holder = wrapped(node).parent;
  return {
    kind: "object",
    properties: node.members.map((each) => buildProperty(context, each)),
    type: written?.declaration && recordTypeOf(shared, written.declaration),
    nameHint: nameHintOf(node) ?? context.callable.name,
    isDictionary: written?.isDictionary ?? (holder?.kind === "DataValueDeclaration" && isNamed(holder.type, "Record")),
    origin: node.origin,
  };
}

function buildProperty(context: Context, node: ObjectMember): Property {
  if (node.kind === "Spread") return { kind: "spread", value: buildExpression(context, node.operand), without: [] };
  const { name, origin } = node;
  const key = keyOfName(context.unit, name);
  const functionName = functionNameOf(key ?? "");
  const withValue = (buildValue: () => Expression): Property => {
    if (key !== undefined || name.kind !== "ComputedName")
      return { kind: "value", key: key ?? "", value: buildValue() };
    return { kind: "computed", key: buildExpression(context, name.expression), value: buildValue() };
  };
  switch (node.kind) {
    case "ShorthandProperty":
      return withValue(() => buildExpression(context, node.name));
    case "KeyValuePair": {
      const setsPrototype = propertyKeyOf(name) === "__proto__";
      return withValue(() =>
        setsPrototype ? refuse("protoKey", name) : buildExpression(context, node.value, functionName),
      );
    }
    case "MethodDeclaration":
      return withValue(() => ({ kind: "closure", callable: buildCallable(context, node, functionName), origin }));
    default: {
      if (key === undefined) return withValue(() => refuse("computedMember", name));
      const value = { kind: "closure" as const, callable: buildCallable(context, node, functionName), origin };
      return { kind: node.kind === "AccessorDeclaration" ? "getter" : "setter", key, value };
    }
  }
}

function nameHintOf(literal: Node): string | undefined {
  let node = literal.parent;
  for (let depth = 0; node && depth < NAMING_REACH; depth++, node = node.parent) {
    const holder = node.kind === "Assignment" ? node.left : "name" in node ? node.name : undefined;
    if (typeof holder !== "object") continue;
    if (holder.kind === "QualifiedAccess") return holder.member.name.replace("#", "");
    if (holder.kind === "Identifier" || holder.kind === "PrivateIdentifier") return holder.name.replace("#", "");
    if (isFunctionLike(node)) return undefined;
  }
  return undefined;
}
