import {
  type AssignmentOperation,
  BINARY_OPERATORS,
  COMPOUND_OPERATIONS,
  type Node,
  type Expression as Syntax,
  type UpdateOperation,
} from "../../syntax/ast.ts";
import type { Expression, Target } from "../core/expressions.ts";
import type { Statement } from "../core/statements.ts";
import type { Context } from "./context.ts";
import { bare } from "./erasure.ts";
import { buildExpression } from "./expressions.ts";
import { hold } from "./holding.ts";
import { buildNativeAssignment } from "./native-expressions.ts";
import { refuseNative } from "./native-values.ts";
import { after, assign, expecting } from "./nodes.ts";
import { emitBinding, isPattern } from "./patterns.ts";
import { refuse } from "./refusals.ts";

export function buildAssignment(context: Context, node: AssignmentOperation): Expression {
  const { left, right, origin } = node;
  const statements: Statement[] = [];
  if (isPattern(left)) {
    const value = hold(context, buildExpression(context, right), [left], statements);
    emitBinding(context, left, value(), "assign", statements);
    return after(statements, value());
  }
  const buildValue = (): Expression => buildExpression(context, right, left.kind === "Identifier" ? left.name : "");
  if (node.kind === "Assignment") return assignTo(context, left, buildValue, node);

  const target = buildExpression(context, left);
  if (!isTarget(target)) return refuseWrite(target, left);
  const place = holdTarget(context, target, left, [right], statements);
  const operator = BINARY_OPERATORS[COMPOUND_OPERATIONS[node.kind]];
  if (operator !== "&&" && operator !== "||" && operator !== "??") {
    return after(statements, { kind: "assign", target: place(), operator, value: buildValue(), origin });
  }
  // `cache[key] ??= value` is written for the very case that the type leaves out.
  const current = (): Target => expecting(place(), undefined);
  const update = assign(current(), buildValue(), origin);
  return after(statements, { kind: "logical", operator, left: current(), right: update, origin });
}

export function assignTo(context: Context, node: Syntax, buildValue: () => Expression, whole: Node = node): Expression {
  const { origin } = whole;
  const target = buildExpression(context, bare(node));
  const native = buildNativeAssignment(context, target, buildValue, whole);
  if (native) return native;
  return isTarget(target) ? assign(expecting(target, undefined), buildValue(), origin) : refuseWrite(target, node);
}

export function buildUpdate(context: Context, node: UpdateOperation): Expression {
  const target = buildExpression(context, node.operand);
  if (!isTarget(target)) return refuseWrite(target, node.operand);
  const statements: Statement[] = [];
  const place = holdTarget(context, target, node.operand, [], statements);
  const operator = node.kind.endsWith("Increment") ? "+" : "-";
  const isPrefix = node.kind.startsWith("Pre");
  return after(statements, { kind: "update", target: place(), operator, isPrefix, origin: node.origin });
}

function isTarget(value: Expression): value is Target {
  return value.kind === "read" || value.kind === "member" || value.kind === "element";
}

function refuseWrite(target: Expression, node: Node): Expression {
  if (target.kind === "refused") return target;
  if (target.kind === "native")
    return refuseNative(node.origin, "a native field takes only a plain assignment", "write `a.b = a.b + 1`");
  return refuse(target.kind === "superMember" ? "superWrite" : "globalWrite", node);
}

/** Evaluates the object and the index of a target that is both read and written. */
function holdTarget(
  context: Context,
  target: Target,
  written: Node,
  later: readonly Node[],
  out: Statement[],
): () => Target {
  if (target.kind === "read") {
    target.variable.isReassigned = true;
    return () => ({ ...target });
  }
  const access = bare(written);
  const object = hold(context, target.object, access.kind === "IndexedAccess" ? [access.index, ...later] : later, out);
  if (target.kind === "member") return () => ({ ...target, object: object() });
  const index = hold(context, target.index, later, out, "index");
  return () => ({ ...target, object: object(), index: index() });
}
