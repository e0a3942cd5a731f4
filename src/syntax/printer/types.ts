import type {
  ConditionalTypeReference,
  IntersectionTypeReference,
  MappedTypeReference,
  Signature,
  TupleMember,
  TypeNode,
  TypePart,
  UnionTypeReference,
} from "../ast.ts";
import { printModifiers, printTypeParameters } from "./declarations.ts";
import { printTemplate } from "./literals.ts";
import { TypePrecedence, typeBindsBelow, typeOperand } from "./parentheses.ts";
import { bare, braced, delimited, indented, lead, type Part, prefixed, startsLine } from "./parts.ts";

export function printTypeArguments(types: readonly TypeNode[]): Part {
  return types.length > 0 && delimited("<", types, ">", { lastComma: "never" });
}

export function printType(node: TypeNode | TypePart): Part {
  switch (node.kind) {
    case "IntrinsicTypeReference":
      return node.name;
    case "QualifiedName":
      return [node.left, ".", node.right];
    case "NamedTypeReference":
      return [node.name, printTypeArguments(node.typeArguments)];
    case "LiteralTypeReference":
      return node.literal;
    case "TemplateTypeReference":
      return printTemplate(node.texts, node.types);
    case "ArrayTypeReference":
      return [typeOperand(node.element, TypePrecedence.Postfix), "[]"];
    case "TupleTypeReference":
      return delimited("[", node.elements, "]", { owner: node });
    case "TupleMember":
      return printTupleMember(node);
    case "UnionTypeReference":
      return printCombination(node, " | ", TypePrecedence.Intersection);
    case "IntersectionTypeReference":
      return printCombination(node, " & ", TypePrecedence.Prefix);
    case "FunctionTypeReference":
      return printFunctionType(node);
    case "ConstructorTypeReference":
      return [printModifiers(node.modifiers), "new ", printFunctionType(node)];
    case "DynamicTypeReference":
      return braced(node.members, node);
    case "MappedTypeReference":
      return printMappedType(node);
    case "IndexedTypeReference":
      return [typeOperand(node.object, TypePrecedence.Postfix), "[", node.index, "]"];
    case "ConditionalTypeReference":
      return printConditionalType(node);
    case "InferredTypeReference":
      return ["infer ", node.parameter];
    case "TypeOperation":
      return [node.operator, " ", typeOperand(node.operand, TypePrecedence.Prefix)];
    case "TypeQuery":
      return ["typeof ", node.name, printTypeArguments(node.typeArguments)];
    case "ImportTypeReference":
      return [
        [node.query && "typeof ", "import(", node.source, prefixed(", ", node.options), ")"],
        [prefixed(".", node.qualifier), printTypeArguments(node.typeArguments)],
      ];
    case "TypePredicate":
      return [node.asserts && "asserts ", node.subject, prefixed(" is ", node.type)];
    case "DocumentationTypeReference":
      return node.postfix ? [node.operand, node.mark] : [node.mark, node.operand];
  }
}

function printTupleMember({ rest, label, optional, type }: TupleMember): Part {
  if (label) return [rest && "...", label, optional && "?", ": ", type];
  const needsParentheses = optional && type.kind !== "TupleMember" && typeBindsBelow(type, TypePrecedence.Postfix);
  return [rest && "...", lead(type), bare(type, needsParentheses), optional && "?"];
}

function printCombination(
  node: UnionTypeReference | IntersectionTypeReference,
  operator: string,
  minimum: number,
): Part {
  const startsWithOperator = startsLine(node) && node.types.some(startsLine);
  return node.types.map((type, index) => [
    lead(type),
    (index > 0 || startsWithOperator) && operator,
    bare(type, typeBindsBelow(type, minimum)),
  ]);
}

function printFunctionType({ typeParameters, parameters, returnType }: Signature): Part {
  return [printTypeParameters(typeParameters), delimited("(", parameters, ")"), " => ", returnType ?? "any"];
}

function printConditionalType({ subject, bound, whenTrue, whenFalse }: ConditionalTypeReference): Part {
  return [
    [typeOperand(subject, TypePrecedence.Union), " extends ", typeOperand(bound, TypePrecedence.Function)],
    [lead(whenTrue), " ? ", bare(whenTrue), lead(whenFalse), " : ", bare(whenFalse)],
  ];
}

function printMappedType(node: MappedTypeReference): Part {
  const { parameter, members } = node;
  return [
    ["{ ", node.readonly && `${node.readonly} `],
    [
      "[",
      { ...bare(parameter), text: [parameter.name, " in ", parameter.constraint] },
      prefixed(" as ", node.rename),
      "]",
    ],
    [node.optional, prefixed(": ", node.type), members.length > 0 && [";", indented(members)]],
    (writer) => {
      for (const comment of node.comments?.closing ?? []) writer.trailingComment(comment);
    },
    " }",
  ];
}
