/** Members, elements and optional chains. */

import type {
  IndexedAccess,
  Invocation,
  Node,
  NonNullAssertion,
  PrivateIdentifier,
  QualifiedAccess,
  Expression as Syntax,
} from "../../syntax/ast.ts";
import type { Expression } from "../core/expressions.ts";
import type { Statement } from "../core/statements.ts";
import { type Key, nameOfKey } from "../keys.ts";
import { Kind } from "../kinds.ts";
import { buildArguments, callOf } from "./calls.ts";
import { keyOfExpression } from "./constants.ts";
import type { Context, PrivateNames } from "./context.ts";
import { buildExpression } from "./expressions.ts";
import { hold } from "./holding.ts";
import { buildIdiomaticMember } from "./idioms.ts";
import { meaningOf } from "./meanings.ts";
import { buildMeaning } from "./names.ts";
import { buildNativeMember, buildNativeSuperMember } from "./native-expressions.ts";
import { after, call, compare, conditional, constant, element, expecting, member, property, read } from "./nodes.ts";
import { refuse } from "./refusals.ts";

export type Access = QualifiedAccess | IndexedAccess;
type Link = Access | Invocation | NonNullAssertion;

export function buildAccess(context: Context, node: Access): Expression {
  const meaning = meaningOf(context.unit, node);
  if (meaning) return buildMeaning(context, meaning, node);
  if (node.chain !== "none") return buildChain(context, node);
  if (node.object.kind === "SuperContextReference")
    return buildNativeSuperMember(context, node) ?? buildSuperMember(context, node);
  return buildIdiomaticMember(context, node) ?? accessOn(context, buildExpression(context, node.object), node);
}

function accessOn(context: Context, object: Expression, node: Access): Expression {
  const native = buildNativeMember(context, object, node);
  if (native) return native;
  const key = keyOfAccess(context, node);
  const { origin } = node;
  const access =
    key !== undefined
      ? property(object, key, origin)
      : element(object, buildExpression(context, node.kind === "IndexedAccess" ? node.index : node.member), origin);
  return expecting(access, context.unit.kinds.get(node));
}

function keyOfAccess(context: Context, node: Access): Key | undefined {
  if (node.kind === "IndexedAccess") return keyOfExpression(context.unit, node.index);
  return node.member.kind === "Identifier" ? node.member.name : privateKeyOf(context, node.member);
}

export function privateKeyOf(context: Context, name: PrivateIdentifier): Key {
  return classDeclaring(context, name)?.keys.get(name.name) ?? name.name;
}

export function classDeclaring(context: Context, { name }: PrivateIdentifier): PrivateNames | undefined {
  let names = context.privateNames;
  while (names && !names.keys.has(name)) names = names.outer;
  return names;
}

function buildSuperMember(context: Context, node: Access): Expression {
  const { receiver } = context;
  if (!receiver?.home) return refuse("superInObject", node);
  const key = keyOfAccess(context, node);
  if (key === undefined) return refuse("superComputed", node);
  const { origin } = node;
  const { declaration: home, isStatic } = receiver.home;
  const self = read(receiver.self(), origin);
  return expecting({ kind: "superMember", home, isStatic, self, key, origin }, context.unit.kinds.get(node));
}

export function withoutNullish(value: Expression): Expression {
  return value.kind === "constant" ? value : expecting(value, (value.expected ?? Kind.any) & ~Kind.nullish);
}

/** What is done with the end of a chain, and what the whole gives when it is cut short. */
interface Ending {
  readonly finish: (value: Expression) => Expression;
  readonly skipped: true | undefined;
}

/**
 *   a.b?.c(d)   →   (const b = a.b, b == null ? undefined : b.c(d))
 */
export function buildChain(context: Context, last: Link, ending?: Ending): Expression {
  const links: Link[] = [];
  let base: Syntax = last;
  while (isLink(base) && base.chain !== "none" && !meaningOf(context.unit, base)) {
    links.push(base);
    base = base.kind === "Invocation" ? base.callee : base.kind === "NonNullAssertion" ? base.operand : base.object;
  }
  links.reverse();

  function follow(start: number, subject: Expression): Expression {
    let value = subject;
    for (let index = start, link = links[index]; link; link = links[++index]) {
      if (link.chain !== "optional") {
        value = apply(context, link, value);
        continue;
      }
      const statements: Statement[] = [];
      const [tested, next] = guard(context, link, value, statements);
      const skipped = constant(ending?.skipped, link.origin);
      return after(statements, conditional(compare(tested, "==", null), skipped, follow(index + 1, next)));
    }
    return ending ? ending.finish(value) : value;
  }
  return follow(0, buildExpression(context, base));
}

function isLink(node: Node): node is Link {
  return "chain" in node && node.kind !== "TaggedTemplate";
}

function apply(context: Context, link: Link, value: Expression): Expression {
  if (link.kind === "NonNullAssertion") return withoutNullish(value);
  return link.kind === "Invocation" ? callOf(context, value, link) : accessOn(context, value, link);
}

/** Gives the value to test, and the link applied to that value. */
function guard(context: Context, link: Link, value: Expression, out: Statement[]): [Expression, Expression] {
  // The `?.` is often there because the type is too hopeful, as that of an element is.
  const subject = expecting(value, (value.expected ?? Kind.any) | Kind.nullish);
  if (link.kind === "Invocation" && subject.kind === "superMember") {
    return [subject, callOf(context, { ...subject, self: { ...subject.self } }, link)];
  }
  if (link.kind !== "Invocation" || (subject.kind !== "member" && subject.kind !== "element")) {
    const held = hold(context, subject, [], out);
    return [held(), apply(context, link, withoutNullish(held()))];
  }

  const object = hold(context, subject.object, [link.callee], out);
  const index = subject.kind === "element" ? hold(context, subject.index, [], out, "key") : undefined;
  const method = (): Expression => ({ ...subject, object: object(), ...(index && { index: index() }) });
  const { effectfulGetters } = context.unit.shared.traits;
  const name = subject.kind === "member" ? nameOfKey(subject.key) : undefined;
  const mayRunGetter =
    name === undefined ? effectfulGetters.size > 0 : effectfulGetters.has(name) || effectfulGetters.has(`#${name}`);
  if (!mayRunGetter) return [method(), callOf(context, withoutNullish(method()), link)];
  const callee = hold(context, method(), [], out);
  const values = [object(), ...buildArguments(context, link.arguments)];
  return [callee(), call(member(withoutNullish(callee()), "call"), values, link.origin)];
}
