import { type AssignmentTarget, type Expression, isAssignment, isBinary, type Node, type TypeNode } from "../ast.ts";
import { Precedence, precedenceOf } from "../precedence.ts";
import { walk } from "../traversal.ts";
import { type Part, wrapped } from "./parts.ts";

export function bindsBelow(node: AssignmentTarget, minimum: number): boolean {
  if (node.kind === "EntityDestructuring" || node.kind === "CollectionDestructuring") return false;
  return precedenceOf(node) < minimum;
}

/** An expression where only what binds at least as tightly as `minimum` can stand bare. */
export function operand(node: AssignmentTarget, minimum: number): Part {
  return wrapped(node, bindsBelow(node, minimum));
}

/** An expression where a comma would end it. */
export function value(node: Expression | undefined): Part {
  return node && operand(node, Precedence.Assignment);
}

/** The type of `a as T` would swallow a following `<`, `|` or `&`. */
export function endsWithType(node: Expression): boolean {
  return node.kind === "Satisfaction" || (node.kind === "ForcedCast" && node.style === "as");
}

/** The child whose text starts a node's text, if one does. */
export function leftOf(node: Node): Node | undefined {
  switch (node.kind) {
    case "QualifiedAccess":
    case "IndexedAccess":
      return node.object;
    case "Invocation":
      return node.callee;
    case "TaggedTemplate":
      return node.tag;
    case "PredicateFlat":
      return node.condition;
    case "ForcedCast":
      return node.style === "as" ? node.operand : undefined;
    case "Satisfaction":
    case "NonNullAssertion":
    case "Instantiate":
    case "PostIncrement":
    case "PostDecrement":
      return node.operand;
    default:
      return isBinary(node) || isAssignment(node) ? node.left : undefined;
  }
}

/** Whether a node's text starts with a node that matches, outside parentheses. */
export function startsWith(node: Node, matches: (node: Node) => boolean): boolean {
  for (let left: Node | undefined = node; left && !left.parenthesized; left = leftOf(left)) {
    if (matches(left)) return true;
  }
  return false;
}

export function looksLikeBlock(node: Node): boolean {
  return node.kind === "DynamicTypeConstruction" || node.kind === "EntityDestructuring";
}

export function looksLikeDeclaration(node: Node): boolean {
  return node.kind === "FunctionExpression" || node.kind === "ClassExpression";
}

/** After an earlier `a <`, the text `b > (c)` would end type arguments and start a call. */
export function looksLikeGenericCallEnd(node: Node): boolean {
  return startsWith(node, (each) => each.kind === "StrictGreaterThan" && mayStartWithBracket(each.right));
}

function mayStartWithBracket(expression: Expression): boolean {
  const isPlain = (node: Node): boolean => !leftOf(node) && node.kind !== "InterpolatedString";
  const holdsCast = (node: Node): boolean => node.kind === "ForcedCast" || node.kind === "Satisfaction";
  return (
    bindsBelow(expression, Precedence.Shift) || startsWith(expression, holdsCast) || !startsWith(expression, isPlain)
  );
}

export function isOptionalChain(node: Node): boolean {
  let link = node;
  while (link.kind === "NonNullAssertion" && !link.parenthesized) link = link.operand;
  return "chain" in link && link.chain !== "none" && !link.parenthesized;
}

/** In the head of a `for`, such an `in` would be taken for that of `for…in`. */
export function hasBareIn(expression: Expression): boolean {
  let found = false;
  walk(expression, (node) => {
    found ||= node.kind === "MembershipTest" && !node.parenthesized;
    return !found && !node.parenthesized && node.kind !== "Block";
  });
  return found;
}

export const TypePrecedence = {
  Conditional: 0,
  Function: 1,
  Union: 2,
  Intersection: 3,
  Prefix: 4,
  Postfix: 5,
} as const;

function typePrecedenceOf(type: TypeNode): number {
  switch (type.kind) {
    case "ConditionalTypeReference":
      return TypePrecedence.Conditional;
    case "FunctionTypeReference":
    case "ConstructorTypeReference":
    case "TypePredicate":
      return TypePrecedence.Function;
    case "InferredTypeReference":
      return type.parameter.constraint ? TypePrecedence.Function : TypePrecedence.Prefix;
    case "UnionTypeReference":
      return TypePrecedence.Union;
    case "IntersectionTypeReference":
      return TypePrecedence.Intersection;
    case "TypeOperation":
      return TypePrecedence.Prefix;
    default:
      return TypePrecedence.Postfix;
  }
}

export function typeBindsBelow(type: TypeNode, minimum: number): boolean {
  return typePrecedenceOf(type) < minimum;
}

export function typeOperand(type: TypeNode, minimum: number): Part {
  return wrapped(type, typeBindsBelow(type, minimum));
}
