import type {
  Annotation,
  Block,
  ClassExpression,
  ClassMember,
  DataValueDeclaration,
  Declaration,
  DeclarationPart,
  Directive,
  FunctionDeclaration,
  FunctionExpression,
  InterfaceDeclaration,
  ModifierLike,
  NamespaceDeclaration,
  ObjectTypeDeclaration,
  Signature,
  TypeMember,
  TypeParameterDeclaration,
  VariableDeclarationList,
} from "../ast.ts";
import { Precedence } from "../precedence.ts";
import { printInitializer } from "./expressions.ts";
import { bindsBelow, hasBareIn, looksLikeBlock, operand, startsWith } from "./parentheses.ts";
import { bare, braced, delimited, joined, lead, type Part, prefixed, realign, wrapped } from "./parts.ts";
import { printTypeArguments } from "./types.ts";

export type Member = Exclude<ClassMember | TypeMember, Directive>;

export function printDeclaration(node: Declaration | DeclarationPart): Part {
  switch (node.kind) {
    case "Modifier":
      return node.keyword;
    case "Annotation":
      return ["@", operand(node.expression, Precedence.Access)];
    case "TypeParameterDeclaration":
      return [
        printModifiers(node.modifiers),
        node.name,
        prefixed(" extends ", node.constraint),
        prefixed(" = ", node.default),
      ];
    case "ParameterDeclaration":
      return [
        [printModifiers(node.modifiers), node.rest && "...", node.name, node.optional && "?"],
        [prefixed(": ", node.type), printInitializer(node.initializer)],
      ];
    case "DataValueDeclaration":
      return [printVariableHead(node), printInitializer(node.initializer)];
    case "VariableDeclarationList":
      return [printVariables(node, false), ";"];
    case "FunctionDeclaration":
      return printFunction(node);
    case "HeritageClause":
      return [node.keyword, " ", joined(node.types, ", ")];
    case "HeritageType": {
      const { expression } = node;
      const needsParentheses = bindsBelow(expression, Precedence.Access) || startsWith(expression, looksLikeBlock);
      return [wrapped(expression, needsParentheses), printTypeArguments(node.typeArguments)];
    }
    case "ObjectTypeDeclaration":
      return printClass(node);
    case "InterfaceDeclaration":
      return printClassLike("interface", node);
    case "TypeAliasDeclaration":
      return [
        [printModifiers(node.modifiers), "type ", node.name, printTypeParameters(node.typeParameters)],
        [" = ", node.type, ";"],
      ];
    case "EnumerationTypeDeclaration":
      return [
        printModifiers(node.modifiers),
        "enum ",
        node.name,
        " ",
        delimited("{ ", node.members, " }", { owner: node }),
      ];
    case "EnumerationMemberDeclaration":
      return [node.name, printInitializer(node.initializer)];
    case "NamespaceDeclaration":
      return [printModifiers(node.modifiers), node.keyword !== "global" && `${node.keyword} `, printNamespace(node)];
  }
}

export function printMember(node: Member): Part {
  return ["modifiers" in node && printModifiers(node.modifiers), printAfterModifiers(node)];
}

function printAfterModifiers(node: Member): Part {
  switch (node.kind) {
    case "FieldDeclaration":
      return [node.name, node.mark, prefixed(": ", node.type), printInitializer(node.initializer), ";"];
    case "MethodDeclaration":
      return [node.generator && "*", node.name, node.mark, printCallable(node)];
    case "ConstructorDeclaration":
      return ["constructor", printCallable(node)];
    case "AccessorDeclaration":
      return ["get ", node.name, printCallable(node)];
    case "MutatorDeclaration":
      return ["set ", node.name, printCallable(node)];
    case "StaticBlock":
      return ["static ", node.body];
    case "IndexerSignature":
      return [delimited("[", node.parameters, "]", { lastComma: "never" }), prefixed(": ", node.type), ";"];
    case "FieldSignature":
      return [node.name, node.optional && "?", prefixed(": ", node.type), printInitializer(node.initializer), ";"];
    case "MethodSignature":
      return [node.name, node.optional && "?", printSignature(node), ";"];
    case "InvocationSignature":
      return [printSignature(node), ";"];
    case "ConstructorSignature":
      return ["new ", printSignature(node), ";"];
  }
}

export function printModifiers(modifiers: readonly ModifierLike[]): Part {
  return modifiers.map((each) => [
    lead(each, 0),
    bare(each),
    each.kind === "Annotation" && endsLine(each) ? (writer) => writer.breakLine(1, writer.anchor) : " ",
  ]);
}

function endsLine({ origin }: Annotation): boolean {
  return /^\s?[\r\n]/.test(origin.source.text.slice(origin.end, origin.end + 2));
}

export function printTypeParameters(parameters: readonly TypeParameterDeclaration[], withComma = false): Part {
  return parameters.length > 0 && delimited("<", parameters, ">", { lastComma: withComma ? "always" : "stacked" });
}

export function printSignature(node: Signature, withTypeComma = false): Part {
  return [
    printTypeParameters(node.typeParameters, withTypeComma),
    delimited("(", node.parameters, ")"),
    prefixed(": ", node.returnType),
  ];
}

function printCallable(node: Signature & { body: Block | undefined }): Part {
  return (writer) => {
    const { indent } = writer;
    const returnToHead = (): void => {
      writer.indent = indent;
    };
    return [printSignature(node), node.body ? [" ", returnToHead, node.body] : ";"];
  };
}

export function printFunction(node: FunctionDeclaration | FunctionExpression): Part {
  return [printModifiers(node.modifiers), node.generator ? "function* " : "function ", node.name, printCallable(node)];
}

export function printClass(node: ObjectTypeDeclaration | ClassExpression): Part {
  return printClassLike("class", node);
}

function printClassLike(keyword: string, node: ObjectTypeDeclaration | ClassExpression | InterfaceDeclaration): Part {
  return [
    [printModifiers(node.modifiers), keyword, prefixed(" ", node.name), printTypeParameters(node.typeParameters)],
    node.heritage.map((clause) => [" ", clause]),
    [" ", realign, braced(node.members, node)],
  ];
}

function printVariableHead(node: DataValueDeclaration): Part {
  return [node.name, node.definite && "!", prefixed(": ", node.type)];
}

export function printVariables(node: VariableDeclarationList, inLoopHead: boolean): Part {
  const declarations = node.declarations.map((each): Part => {
    const { initializer } = each;
    if (!inLoopHead || !initializer || !hasBareIn(initializer)) return each;
    return { ...bare(each), text: [printVariableHead(each), " = ", wrapped(initializer, true)] };
  });
  return [printModifiers(node.modifiers), node.keyword, " ", joined(declarations, ", ")];
}

function printNamespace({ name, body }: NamespaceDeclaration): Part {
  if (body?.kind === "NamespaceDeclaration") return [name, ".", { ...bare(body), text: printNamespace(body) }];
  return [name, body ? [" ", body] : ";"];
}
