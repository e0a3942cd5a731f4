import {
  ASSIGNMENT_OPERATORS,
  type AssignmentOperation,
  BINARY_OPERATORS,
  type BinaryOperation,
  type ChainLink,
  type DestructuredMember,
  type Destructuring,
  type Directive,
  type Expression,
  type ExpressionPart,
  isAssignment,
  isBinary,
  type JsxElement,
  type JsxFragment,
  type LambdaDeclaration,
  type NamedTypeConstruction,
  type Node,
  type PredicateFlat,
  UNARY_OPERATORS,
  type UnaryOperation,
  UPDATE_OPERATORS,
} from "../ast.ts";
import { BINARY_PRECEDENCE, Precedence } from "../precedence.ts";
import { printClass, printFunction, printModifiers, printSignature } from "./declarations.ts";
import { printNumber, printString, printTemplate } from "./literals.ts";
import {
  bindsBelow,
  endsWithType,
  isOptionalChain,
  looksLikeBlock,
  looksLikeGenericCallEnd,
  operand,
  startsWith,
  value,
} from "./parentheses.ts";
import { bare, delimited, holdLine, lead, type Part, prefixed, startsLine, verbatim, wrapped } from "./parts.ts";
import { printTypeArguments } from "./types.ts";

export type ExpressionLike =
  Exclude<Expression, JsxElement | JsxFragment | Directive> | ExpressionPart | Destructuring | DestructuredMember;

export function printExpression(node: ExpressionLike): Part {
  switch (node.kind) {
    case "Identifier":
    case "PrivateIdentifier":
      return node.name;
    case "StringConstant":
      return printString(node);
    case "NumericConstant":
    case "BigIntConstant":
      return printNumber(node);
    case "BooleanConstant":
      return String(node.value);
    case "Null":
      return "null";
    case "RegularExpressionConstant":
      return verbatim(`/${node.pattern}/${node.flags}`);
    case "InterpolatedString":
      return printTemplate(node.texts, node.expressions);
    case "IncidentContextReference":
      return "this";
    case "SuperContextReference":
      return "super";
    case "ImportReference":
      return "import";
    case "MetaProperty":
      return [node.keyword, ".", node.name];
    case "Spread":
      return ["...", value(node.operand)];
    case "Elision":
      return undefined;
    case "ArrayConstruction":
    case "CollectionDestructuring":
      return delimited("[", node.elements, "]", { owner: node });
    case "DynamicTypeConstruction":
    case "EntityDestructuring":
      return delimited("{ ", node.members, " }", { owner: node });
    case "ComputedName":
      return ["[", node.expression, "]"];
    case "KeyValuePair":
      return [printModifiers(node.modifiers), node.name, node.mark, ": ", value(node.value)];
    case "ShorthandProperty":
      return [printModifiers(node.modifiers), node.name, node.mark, printInitializer(node.initializer)];
    case "DestructuredMember":
      return [node.rest && "...", node.key && [node.key, ": "], node.target, printInitializer(node.initializer)];
    case "FunctionExpression":
      return printFunction(node);
    case "LambdaDeclaration":
      return printArrow(node);
    case "ClassExpression":
      return printClass(node);
    case "QualifiedAccess": {
      const dot = node.chain === "optional" ? "?." : ".";
      const object =
        node.object.kind === "NumericConstant" ? wrapped(node.object, true) : printTarget(node.object, node.chain);
      return [object, lead(node.member), dot, bare(node.member)];
    }
    case "IndexedAccess":
      return [printLinkStart(node.object, node.chain), "[", node.index, "]"];
    case "Invocation": {
      const lastComma = node.callee.kind === "ImportReference" ? "never" : "stacked";
      const values = delimited("(", node.arguments, ")", { owner: node, lastComma });
      return [printLinkStart(node.callee, node.chain), printTypeArguments(node.typeArguments), values];
    }
    case "TaggedTemplate":
      return [printLinkStart(node.tag, node.chain), printTypeArguments(node.typeArguments), node.template];
    case "NamedTypeConstruction":
      return printNew(node);
    case "Instantiate":
      return [printTarget(node.operand, "continued"), delimited("<", node.typeArguments, ">", { lastComma: "never" })];
    case "NonNullAssertion":
      return [printTarget(node.operand, "continued"), "!"];
    case "ForcedCast":
      if (node.style === "angle") return ["<", node.type, ">", operand(node.operand, Precedence.Unary)];
      return [operand(node.operand, Precedence.Relational), " as ", node.type];
    case "Satisfaction":
      return [operand(node.operand, Precedence.Relational), " satisfies ", node.type];
    case "PredicateFlat":
      return printConditional(node);
    case "InterimSuspension":
      return [node.delegates ? "yield*" : "yield", printHeld(node.operand, Precedence.Assignment)];
    case "PreIncrement":
    case "PreDecrement":
      return [UPDATE_OPERATORS[node.kind], operand(node.operand, Precedence.Access)];
    case "PostIncrement":
    case "PostDecrement":
      return [operand(node.operand, Precedence.Access), UPDATE_OPERATORS[node.kind]];
    default:
      return printOperation(node);
  }
}

function printOperation(node: AssignmentOperation | BinaryOperation | UnaryOperation): Part {
  if (isBinary(node)) return printBinary(node);
  if (isAssignment(node)) {
    return [operand(node.left, Precedence.Access), ` ${ASSIGNMENT_OPERATORS[node.kind]} `, value(node.right)];
  }
  const operator = UNARY_OPERATORS[node.kind];
  return [operator, operator.length > 1 && [" ", holdLine], operand(node.operand, Precedence.Unary)];
}

export function printInitializer(initializer: Expression | undefined): Part {
  return prefixed(" = ", value(initializer));
}

/** The operand of `return`, `throw` or `yield`, which must start on the keyword's line. */
export function printHeld(node: Expression | undefined, minimum: number): Part {
  if (!node) return undefined;
  if (!startsLine(node)) return [" ", holdLine, operand(node, minimum)];
  return (writer) => {
    const { indent, anchor } = writer;
    const enter = (): void => {
      writer.anchor = writer.indent;
    };
    const leave = (): void => {
      writer.anchor = anchor;
      writer.breakLine(1, indent);
    };
    return [" (", lead(node), enter, { node, parenthesized: false }, leave, ")"];
  };
}

function printTarget(target: Expression, chain: ChainLink): Part {
  const endsChain = chain === "none" && isOptionalChain(target);
  return wrapped(target, endsChain || target.kind === "Instantiate" || bindsBelow(target, Precedence.Access));
}

function printLinkStart(target: Expression, chain: ChainLink): Part {
  return [printTarget(target, chain), chain === "optional" && "?."];
}

function printNew(node: NamedTypeConstruction): Part {
  const { callee } = node;
  const endsCallee = (link: Node): boolean => link.kind === "Invocation" || isOptionalChain(link);
  return [
    "new ",
    wrapped(callee, bindsBelow(callee, Precedence.Access) || startsWith(callee, endsCallee)),
    printTypeArguments(node.typeArguments),
    delimited("(", node.arguments, ")", { owner: node }),
  ];
}

const CAN_JOIN_TYPES: ReadonlySet<Node["kind"]> = new Set(["Sequence", "BitwiseOr", "BitwiseAnd"] as const);

function printBinary({ kind, left, right }: BinaryOperation): Part {
  const precedence = BINARY_PRECEDENCE[kind];
  const [leftMinimum, rightMinimum] =
    kind === "Exponentiation" ? [Precedence.Update, precedence] : [precedence, precedence + 1];
  const printSide = (side: Expression, minimum: number): Part =>
    wrapped(
      side,
      bindsBelow(side, minimum) || mixesWithCoalescing(kind, side) || (kind !== "Sequence" && endsWithType(side)),
    );
  const operator = kind === "Sequence" ? ", " : ` ${BINARY_OPERATORS[kind]} `;
  // `a < b > (c)` and `a < b | c > (d)` would be calls with type arguments.
  const leftOpens = kind === "StrictGreaterThan" && left.kind === "StrictLessThan";
  const rightCloses = CAN_JOIN_TYPES.has(kind) && looksLikeGenericCallEnd(right);
  return [
    leftOpens ? wrapped(left, true) : printSide(left, leftMinimum),
    operator,
    rightCloses ? wrapped(right, true) : printSide(right, rightMinimum),
  ];
}

function mixesWithCoalescing(kind: Node["kind"], side: Expression): boolean {
  const isLogical = (each: Node["kind"]): boolean => each === "LogicalAnd" || each === "LogicalOr";
  return kind === "NullCoalescence" ? isLogical(side.kind) : side.kind === "NullCoalescence" && isLogical(kind);
}

function printConditional({ condition, whenTrue, whenFalse }: PredicateFlat): Part {
  const printBranch = (operator: string, branch: Expression): Part => [
    lead(branch),
    operator,
    bare(branch, bindsBelow(branch, Precedence.Assignment)),
  ];
  return [
    wrapped(condition, bindsBelow(condition, Precedence.LogicalOr) || endsWithType(condition)),
    printBranch(" ? ", whenTrue),
    printBranch(" : ", whenFalse),
  ];
}

function printArrow(node: LambdaDeclaration): Part {
  const { body, typeParameters } = node;
  // In these files, `<T>` alone is reserved for JSX.
  const needsComma = typeParameters.length === 1 && /\.(?:tsx|[cm]ts)$/i.test(node.origin.source.path);
  return [
    printModifiers(node.modifiers),
    printSignature(node, needsComma && !typeParameters[0]?.constraint),
    " => ",
    body.kind === "Block"
      ? body
      : wrapped(body, bindsBelow(body, Precedence.Assignment) || startsWith(body, looksLikeBlock)),
  ];
}
