import type { Argument as ArgumentSyntax, Invocation, NamedTypeConstruction } from "../../syntax/ast.ts";
import type { Argument, Expression } from "../core/expressions.ts";
import { buildChain } from "./accesses.ts";
import type { Context } from "./context.ts";
import { buildExpression } from "./expressions.ts";
import { buildIdiomaticCall } from "./idioms.ts";
import { buildNativeSuperCall } from "./native-classes.ts";
import { buildNativeCall, buildNativeConstruction } from "./native-expressions.ts";
import { after, call, evaluate, expecting, read } from "./nodes.ts";
import { refuse } from "./refusals.ts";

export function buildCall(context: Context, node: Invocation): Expression {
  if (node.callee.kind === "SuperContextReference") return buildSuperCall(context, node);
  const idiom = buildIdiomaticCall(context, node);
  if (idiom) return idiom;
  return node.chain === "none"
    ? callOf(context, buildExpression(context, node.callee), node)
    : buildChain(context, node);
}

export function callOf(context: Context, callee: Expression, node: Invocation): Expression {
  const native = buildNativeCall(context, callee, node);
  if (native) return native;
  return expecting(call(callee, buildArguments(context, node.arguments), node.origin), context.unit.kinds.get(node));
}

export function buildConstruction(context: Context, node: NamedTypeConstruction): Expression {
  const callee = buildExpression(context, node.callee);
  const native = buildNativeConstruction(context, callee, node);
  if (native) return native;
  return { kind: "construct", callee, arguments: buildArguments(context, node.arguments), origin: node.origin };
}

export function buildArguments(context: Context, values: readonly ArgumentSyntax[]): Argument[] {
  return values.map((value) => buildArgument(context, value));
}

export function buildArgument(context: Context, node: ArgumentSyntax): Argument {
  if (node.kind !== "Spread") return buildExpression(context, node);
  return { kind: "spread", value: buildExpression(context, node.operand), origin: node.origin };
}

function buildSuperCall(context: Context, node: Invocation): Expression {
  const { receiver } = context;
  if (!receiver?.home || !receiver.afterSuper) return refuse("superInObject", node);
  const { origin } = node;
  const self = receiver.self();
  const peer = buildNativeSuperCall(context, receiver.home.declaration, node);
  if (peer) return after([evaluate(peer)], read(self, origin));
  const values = buildArguments(context, node.arguments);
  const construct = evaluate({
    kind: "superConstruct",
    home: receiver.home.declaration,
    self,
    arguments: values,
    origin,
  });
  return after([construct, ...receiver.afterSuper()], read(self, origin));
}
