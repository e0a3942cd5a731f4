/** What can be told about types from the text alone. */
import { type FunctionLike, hasModifier, type Node, type TypeNode } from "../../syntax/ast.ts";
import { Kind, type Kinds } from "../kinds.ts";

const KEYWORD_KINDS: ReadonlyMap<string, Kinds> = new Map([
  ["number", Kind.number],
  ["string", Kind.string],
  ["boolean", Kind.boolean],
  ["bigint", Kind.bigint],
  ["symbol", Kind.symbol],
  ["object", Kind.object],
  ["undefined", Kind.undefined],
  ["null", Kind.null],
]);

const LITERAL_KINDS: ReadonlyMap<Node["kind"], Kinds> = new Map<Node["kind"], Kinds>([
  ["NumericConstant", Kind.number],
  ["StringConstant", Kind.string],
  ["InterpolatedString", Kind.string],
  ["BooleanConstant", Kind.boolean],
  ["BigIntConstant", Kind.bigint],
  ["ArrayConstruction", Kind.object],
  ["LambdaDeclaration", Kind.object],
  ["FunctionExpression", Kind.object],
]);

/** Undefined where only a checker can tell. */
export function kindsOfAnnotation(type: TypeNode): Kinds | undefined {
  switch (type.kind) {
    case "IntrinsicTypeReference":
      return type.name === "this" ? undefined : (KEYWORD_KINDS.get(type.name) ?? Kind.any);
    case "ArrayTypeReference":
    case "TupleTypeReference":
    case "FunctionTypeReference":
      return Kind.object;
    case "TypeOperation":
      return type.operator === "readonly" ? Kind.object : undefined;
    case "TypePredicate":
      return type.asserts ? Kind.any : Kind.boolean;
    case "UnionTypeReference":
      return type.types.map(kindsOfAnnotation).reduce((all, one) => all && one && all | one);
    default:
      return undefined;
  }
}

export function writtenKindsOfName(name: Node): Kinds | undefined {
  const { parent } = name;
  const isVariable = parent?.kind === "DataValueDeclaration";
  if (!isVariable && parent?.kind !== "FieldDeclaration" && parent?.kind !== "ParameterDeclaration") return undefined;
  if (parent.type) {
    const kinds = kindsOfAnnotation(parent.type);
    const isOptional = ("optional" in parent && parent.optional) || ("mark" in parent && parent.mark === "?");
    return kinds && isOptional ? kinds | Kind.undefined : kinds;
  }
  return isVariable && parent.initializer ? LITERAL_KINDS.get(parent.initializer.kind) : undefined;
}

export function writtenKindsOfResult(node: FunctionLike): Kinds | undefined {
  const givesNoValue = node.kind === "ConstructorDeclaration" || node.kind === "MutatorDeclaration";
  if (givesNoValue || ("generator" in node && node.generator)) return Kind.any;
  const type = writtenResultOf(node);
  return type && kindsOfAnnotation(type);
}

/** The annotation of what a function returns, once awaited. */
export function writtenResultOf(node: FunctionLike): TypeNode | undefined {
  const { returnType } = node;
  const isPromise = hasModifier(node, "async") && returnType?.kind === "NamedTypeReference";
  return isPromise ? (isNamed(returnType, "Promise") ? returnType.typeArguments[0] : undefined) : returnType;
}

export function isNamed(type: TypeNode | undefined, name: string): boolean {
  return type?.kind === "NamedTypeReference" && type.name.kind === "Identifier" && type.name.name === name;
}
