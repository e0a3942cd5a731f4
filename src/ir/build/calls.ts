import type { Argument as ArgumentSyntax, Invocation, NamedTypeConstruction } from "../../syntax/ast.ts";
import type { Argument, Expression } from "../core/expressions.ts";
import { type Access, buildChain } from "./accesses.ts";
import type { Context } from "./context.ts";
import { bare } from "./erasure.ts";
import { buildExpression } from "./expressions.ts";
import { buildIdiomaticCall } from "./idioms.ts";
import { buildNativeSuperCall } from "./native-classes.ts";
import { buildNativeCall, buildNativeConstruction } from "./native-expressions.ts";
import { after, assign, call, declare, evaluate, expecting, madeVariable, member, read } from "./nodes.ts";
import { refuse } from "./refusals.ts";

export function buildCall(context: Context, node: Invocation): Expression {
  if (node.callee.kind === "SuperContextReference") return buildSuperCall(context, node);
  const idiom = buildIdiomaticCall(context, node);
  if (idiom) return idiom;
  if (node.chain !== "none") return buildChain(context, node);
  const callee = bare(node.callee);
  const isAccess = callee.kind === "QualifiedAccess" || callee.kind === "IndexedAccess";
  return isAccess && callee.chain !== "none"
    ? buildCallOfChain(context, callee, node)
    : callOf(context, buildExpression(context, node.callee), node);
}

/**
 * Parentheses end a chain, but its last object is still `this`.
 *
 *   (a?.b)(c)   →   (let receiver, (a == null ? undefined : (receiver = a).b).call(receiver, c))
 */
function buildCallOfChain(context: Context, chain: Access, node: Invocation): Expression {
  const { origin } = node;
  const receiver = madeVariable("receiver", context.callable, origin);
  const declaration = declare(receiver, undefined);
  const finish = (last: Expression): Expression =>
    last.kind === "member" || last.kind === "element"
      ? { ...last, object: assign(read(receiver, origin), last.object) }
      : last;
  const method = buildChain(context, chain, { finish, skipped: undefined });
  const values = [read(receiver, origin), ...buildArguments(context, node.arguments)];
  return after([declaration], call(member(method, "call"), values, origin));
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
