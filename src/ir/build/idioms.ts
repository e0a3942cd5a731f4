/** Fixed phrases that use what the targets lack, such as prototypes, to do something that they can do. */
import type { Argument, Invocation, Node, Expression as Syntax } from "../../syntax/ast.ts";
import type { Expression } from "../core/expressions.ts";
import type { Statement } from "../core/statements.ts";
import type { Access } from "./accesses.ts";
import { buildArguments } from "./calls.ts";
import { keyOfName } from "./constants.ts";
import type { Context } from "./context.ts";
import { bare } from "./erasure.ts";
import { buildExpression } from "./expressions.ts";
import { madeClosure } from "./functions.ts";
import { hold } from "./holding.ts";
import { isGlobalPath } from "./meanings.ts";
import { buildThis } from "./names.ts";
import { after, call, conditional, constant, construct, global, implied, member } from "./nodes.ts";

const CAPTURE_STACK_TRACE = ["Error", "captureStackTrace"];
const READING_METHODS: readonly string[] = [
  ...["at", "every", "filter", "find", "findIndex", "forEach", "includes", "indexOf", "join", "lastIndexOf"],
  ...["map", "reduce", "reduceRight", "slice", "some"],
];

export function buildIdiomaticCall(context: Context, node: Invocation): Expression | undefined {
  const callee = bare(node.callee);
  const { unit } = context;
  const { origin } = node;
  if (isGlobalPath(unit, callee, ["RegExp"])) return buildRegExpCall(context, node);
  if (isGlobalPath(unit, callee, ["Date"])) return call(member(construct("Date", [], origin), "toString"), []);
  if (callee.kind !== "QualifiedAccess") return undefined;
  const callLibrary = (owner: string, name: string, values: readonly Argument[]): Expression =>
    call(member(implied(owner, origin), name), buildArguments(context, values), origin);

  switch (callee.member.name) {
    case "captureStackTrace":
      return isGlobalPath(unit, callee, CAPTURE_STACK_TRACE) ? constant(undefined, origin) : undefined;
    case "setPrototypeOf":
      return keepsPrototype(context, node) ? buildThis(context, node) : undefined;
    case "assign":
      return isGlobalPath(unit, callee.object, ["Object"]) ? buildRevival(context, node) : undefined;
    case "hasOwnProperty":
      if (node.chain !== "none" || unit.shared.traits.declared.has("hasOwnProperty")) return undefined;
      return callee.object.kind === "SuperContextReference"
        ? undefined
        : callLibrary("Object", "hasOwn", [callee.object, ...node.arguments]);
    case "call":
      if (isBuiltInMethod(context, callee.object, "Object", "hasOwnProperty"))
        return callLibrary("Object", "hasOwn", node.arguments);
      if (isBuiltInMethod(context, callee.object, "Object", "toString"))
        return callLibrary("Runtime", "tagOf", node.arguments);
      return buildBorrowedArrayMethod(context, callee.object, node);
    default:
      return undefined;
  }
}

/** `Array.prototype.slice.call(bytes)` and the like, which read a string or anything else that has a `length`. */
function buildBorrowedArrayMethod(context: Context, method: Node, node: Invocation): Expression | undefined {
  const name = READING_METHODS.find((each) => isBuiltInMethod(context, method, "Array", each));
  const [receiver, ...others] = node.arguments;
  if (name === undefined || !receiver || receiver.kind === "Spread") return undefined;
  const { origin } = node;
  const statements: Statement[] = [];
  const list = hold(context, buildExpression(context, receiver), [], statements, "list");
  const ofArray = (key: string): Expression => call(member(global("Array", origin), key), [list()]);
  const typeOf: Expression = { kind: "unary", operator: "typeof", operand: list(), origin };
  const elements = conditional(
    { kind: "comparison", operator: "===", left: typeOf, right: constant("string", origin), origin },
    call(member(list(), "split"), [constant("", origin)]),
    conditional(member(list(), "length"), ofArray("from"), { kind: "array", elements: [], origin }),
  );
  const array = after(statements, conditional(ofArray("isArray"), list(), elements));
  return call(member(array, name), buildArguments(context, others), origin);
}

/** Without `new`, a regular expression that is given no flags is itself the result. */
function buildRegExpCall(context: Context, node: Invocation): Expression {
  const { origin } = node;
  const values = buildArguments(context, node.arguments);
  const [only, flags] = values;
  if (!only || only.kind === "spread" || flags) return construct("RegExp", values, origin);
  const statements: Statement[] = [];
  const pattern = hold(context, only, [], statements, "pattern");
  const isRegExp: Expression = { kind: "instanceOf", value: pattern(), class: global("RegExp", origin), origin };
  return after(statements, conditional(isRegExp, pattern(), construct("RegExp", [pattern()], origin)));
}

/** Code tests for `Error.captureStackTrace` before calling it. */
export function buildIdiomaticMember(context: Context, node: Access): Expression | undefined {
  return isGlobalPath(context.unit, node, CAPTURE_STACK_TRACE) ? madeClosure(context, "arrow", node.origin) : undefined;
}

/** `Object.prototype.name` or `{}.name`; the same for `Array` and `[]`. */
function isBuiltInMethod({ unit }: Context, expression: Node, owner: "Array" | "Object", name: string): boolean {
  const node = bare(expression);
  if (node.kind !== "QualifiedAccess" || node.member.name !== name) return false;
  const object = bare(node.object);
  if (object.kind === "DynamicTypeConstruction") return owner === "Object" && object.members.length === 0;
  if (object.kind === "ArrayConstruction") return owner === "Array" && object.elements.length === 0;
  return isGlobalPath(unit, object, [owner, "prototype"]);
}

/** `Object.setPrototypeOf(this, Own.prototype)` in a constructor, which repairs a fault of ES5's classes. */
function keepsPrototype({ unit, receiver }: Context, { callee, arguments: [object, prototype] }: Invocation): boolean {
  const owner = prototype && ownerOfPrototype(prototype);
  if (!receiver?.afterSuper || !object || !owner || bare(object).kind !== "IncidentContextReference") return false;
  const names = unit.scopes.symbolOf(owner)?.declarations.map(({ node }) => unit.shared.classes.get(node));
  const isOwn = owner.kind === "MetaProperty" || names?.includes(receiver.home?.declaration) === true;
  return isOwn && isGlobalPath(unit, callee, ["Object", "setPrototypeOf"]);
}

function ownerOfPrototype(expression: Node): Syntax | undefined {
  const node = bare(expression);
  return node.kind === "QualifiedAccess" && node.member.name === "prototype" ? bare(node.object) : undefined;
}

/** `Object.assign(Object.create(Class.prototype), { … })` */
function buildRevival(context: Context, node: Invocation): Expression | undefined {
  const [creation, literal, extra] = node.arguments.map((value) => bare(value));
  if (creation?.kind !== "Invocation" || literal?.kind !== "DynamicTypeConstruction" || extra) return undefined;
  const [prototype, descriptors] = creation.arguments;
  const owner = prototype && !descriptors ? ownerOfPrototype(prototype) : undefined;
  if (!owner || !isGlobalPath(context.unit, creation.callee, ["Object", "create"])) return undefined;
  const written = literal.members.flatMap((each) => {
    if (each.kind !== "KeyValuePair" && each.kind !== "ShorthandProperty") return [];
    const key = keyOfName(context.unit, each.name);
    return key === undefined ? [] : [{ key, value: each.kind === "KeyValuePair" ? each.value : each.name }];
  });
  if (written.length < literal.members.length) return undefined;
  const fields = written.map(({ key, value }) => ({ key, value: buildExpression(context, value) }));
  return { kind: "revive", class: buildExpression(context, owner), fields, origin: node.origin };
}
