import { isAssignment, isBinary, isUpdate, type Expression as Syntax } from "../../syntax/ast.ts";
import type { Expression } from "../core/expressions.ts";
import type { Statement } from "../core/statements.ts";
import { buildAccess, buildChain, withoutNullish } from "./accesses.ts";
import { buildAssignment, buildUpdate } from "./assignments.ts";
import { buildCall, buildConstruction } from "./calls.ts";
import { buildClassExpression } from "./classes.ts";
import type { Context } from "./context.ts";
import { bare } from "./erasure.ts";
import { buildFunctionExpression } from "./functions.ts";
import { buildArray, buildObject, buildRegularExpression } from "./literals.ts";
import { meaningOfName } from "./meanings.ts";
import { buildMeaning, buildThis } from "./names.ts";
import { constant, evaluate, global, member, unwrapSequence } from "./nodes.ts";
import { withNumberCheck } from "./number-checks.ts";
import { buildBinary, buildUnary } from "./operators.ts";
import { emitBindingOf, isPattern } from "./patterns.ts";
import { refuse } from "./refusals.ts";
import { buildYield } from "./suspensions.ts";
import { buildTaggedTemplate, buildTemplate, buildVerbatim } from "./templates.ts";

/** `name` is the one that an anonymous function or class takes from where it stands. */
export function buildExpression(context: Context, node: Syntax, name = ""): Expression {
  return withNumberCheck(context, node, buildUnchecked(context, node, name));
}

function buildUnchecked(context: Context, node: Syntax, name: string): Expression {
  const { origin } = node;
  if (isBinary(node)) return buildBinary(context, node);
  if (isAssignment(node)) return buildAssignment(context, node);
  if (isUpdate(node)) return buildUpdate(context, node);
  switch (node.kind) {
    case "Identifier": {
      const meaning = meaningOfName(context.unit, node);
      return meaning ? buildMeaning(context, meaning, node) : global(node.name, origin);
    }
    case "StringConstant":
    case "NumericConstant":
    case "BigIntConstant":
    case "BooleanConstant":
      return constant(node.value, origin);
    case "Null":
      return constant(null, origin);
    case "RegularExpressionConstant":
      return buildRegularExpression(node);
    case "InterpolatedString":
      return buildTemplate(context, node, "cooked");
    case "TaggedTemplate":
      return buildTaggedTemplate(context, node);
    case "EmitDirective":
      return buildVerbatim(context, node);
    case "IncidentContextReference":
      return buildThis(context, node);
    case "MetaProperty":
      if (node.keyword === "import") return refuse("importMeta", node);
      return context.receiver?.afterSuper ? member(buildThis(context, node), "constructor") : refuse("newTarget", node);
    case "ArrayConstruction":
      return buildArray(context, node);
    case "DynamicTypeConstruction":
      return buildObject(context, node);
    case "FunctionExpression":
    case "LambdaDeclaration":
      return buildFunctionExpression(context, node, name);
    case "ClassExpression":
      return buildClassExpression(context, node, name);
    case "QualifiedAccess":
    case "IndexedAccess":
      return buildAccess(context, node);
    case "Invocation":
      return buildCall(context, node);
    case "NamedTypeConstruction":
      return buildConstruction(context, node);
    case "NonNullAssertion":
      return node.chain === "none"
        ? withoutNullish(buildExpression(context, node.operand, name))
        : buildChain(context, node);
    case "Instantiate":
    case "ForcedCast":
    case "Satisfaction":
      return buildExpression(context, node.operand, name);
    case "PredicateFlat": {
      const condition = buildExpression(context, node.condition);
      const whenTrue = buildExpression(context, node.whenTrue);
      return { kind: "conditional", condition, whenTrue, whenFalse: buildExpression(context, node.whenFalse), origin };
    }
    case "InterimSuspension":
      return buildYield(context, node);
    case "ImportReference":
      return refuse("dynamicImport", node);
    case "JsxElement":
    case "JsxFragment":
      return refuse("jsx", node);
    case "RunDirective":
    case "InsertDirective":
      return refuse("directive", node);
    case "PrivateIdentifier":
    case "SuperContextReference":
      throw new Error(`A ${node.kind} has no value of its own`);
    default:
      return buildUnary(context, node);
  }
}

/** Builds an expression whose value nothing uses. */
export function emitEffects(context: Context, expression: Syntax, out: Statement[]): void {
  const node = bare(expression);
  if (node.kind === "Sequence") {
    emitEffects(context, node.left, out);
    emitEffects(context, node.right, out);
  } else if (node.kind === "Discard") {
    emitEffects(context, node.operand, out);
  } else if (node.kind === "Assignment" && isPattern(node.left)) {
    emitBindingOf(context, node.left, node.right, "assign", out);
  } else {
    emitDiscarded(buildExpression(context, node), out);
  }
}

/** `a?.b()` becomes an `if` statement. */
function emitDiscarded(expression: Expression, out: Statement[]): void {
  const value = unwrapSequence(expression, out);
  if (value.kind === "constant") return;
  if (value.kind === "read" && (value.variable.binding === "self" || value.variable.binding === "temporary")) return;
  if (
    value.kind === "conditional" &&
    value.whenTrue.kind === "constant" &&
    value.condition.kind === "comparison" &&
    value.condition.operator === "=="
  ) {
    const whenTrue: Statement[] = [];
    emitDiscarded(value.whenFalse, whenTrue);
    out.push({
      kind: "if",
      condition: { ...value.condition, operator: "!=" },
      whenTrue,
      whenFalse: [],
      origin: value.origin,
    });
  } else {
    out.push(evaluate(value));
  }
}
