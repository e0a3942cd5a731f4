import { BINARY_OPERATORS, type BinaryOperation, UNARY_OPERATORS, type UnaryOperation } from "../../syntax/ast.ts";
import type { Expression } from "../core/expressions.ts";
import type { Statement } from "../core/statements.ts";
import { buildChain, classDeclaring } from "./accesses.ts";
import type { Context } from "./context.ts";
import { bare } from "./erasure.ts";
import { buildExpression, emitEffects } from "./expressions.ts";
import { buildNativeTest } from "./native-expressions.ts";
import { after, awaited, constant, evaluate, expecting } from "./nodes.ts";
import { refuse } from "./refusals.ts";

export function buildBinary(context: Context, node: BinaryOperation): Expression {
  const { origin } = node;
  const operator = BINARY_OPERATORS[node.kind];
  if (operator === ",") {
    const statements: Statement[] = [];
    emitEffects(context, node.left, statements);
    // Even with no statements it stays a sequence, since `(0, a.b)()` passes no `this`.
    return { kind: "sequence", statements, value: buildExpression(context, node.right), origin };
  }
  const home = node.left.kind === "PrivateIdentifier" ? classDeclaring(context, node.left)?.home : undefined;
  if (home) return { kind: "hasPrivate", home, object: buildExpression(context, node.right), origin };

  const left = buildExpression(context, node.left);
  const right = buildExpression(context, node.right);
  const native = buildNativeTest(context, left, right, node, operator);
  if (native) return native;
  switch (operator) {
    case "in":
      return { kind: "has", key: left, object: right, origin };
    case "instanceof":
      return { kind: "instanceOf", value: left, class: right, origin };
    case "&&":
    case "||":
    case "??":
      return { kind: "logical", operator, left, right, origin };
    case "===":
    case "!==":
    case "==":
    case "!=":
    case "<":
    case "<=":
    case ">":
    case ">=":
      return { kind: "comparison", operator, left, right, origin };
    default:
      return { kind: "binary", operator, left, right, origin };
  }
}

export function buildUnary(context: Context, node: UnaryOperation): Expression {
  const { origin } = node;
  const operator = UNARY_OPERATORS[node.kind];
  if (operator === "delete") return buildDelete(context, node);
  if (operator === "void") {
    const statements: Statement[] = [];
    emitEffects(context, node.operand, statements);
    return after(statements, constant(undefined, origin));
  }
  const operand = buildExpression(context, node.operand);
  if (operator === "await") return expecting({ ...awaited(operand), origin }, context.unit.kinds.get(node));
  const value = operator === "-" && operand.kind === "constant" ? operand.value : undefined;
  if (typeof value === "number" || typeof value === "bigint") return constant(-value, origin);
  return { kind: "unary", operator, operand, origin };
}

function buildDelete(context: Context, node: UnaryOperation): Expression {
  const { origin } = node;
  const finish = (target: Expression): Expression => {
    if (target.kind === "member" || target.kind === "element") return { kind: "delete", target, origin };
    if (target.kind === "global" || target.kind === "read") return refuse("globalWrite", node);
    return after([evaluate(target)], constant(true, origin));
  };
  const operand = bare(node.operand);
  const isChain = (operand.kind === "QualifiedAccess" || operand.kind === "IndexedAccess") && operand.chain !== "none";
  return isChain ? buildChain(context, operand, { finish, skipped: true }) : finish(buildExpression(context, operand));
}
