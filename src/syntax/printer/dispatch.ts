import type { Node } from "../ast.ts";
import { printDeclaration, printMember } from "./declarations.ts";
import { printExpression } from "./expressions.ts";
import { printJsx } from "./jsx.ts";
import { printModuleSyntax } from "./modules.ts";
import type { Part } from "./parts.ts";
import { printDirective, printStatement } from "./statements.ts";
import { printType } from "./types.ts";

/** Hands a node to the printer of its family. The types see to it that every kind has one. */
export function partsOf(node: Node): Part {
  switch (node.kind) {
    case "Component":
    case "Block":
    case "EmptyStatement":
    case "ExpressionStatement":
    case "PredicateJunction":
    case "WhilePredicateLoop":
    case "DoWhilePredicateLoop":
    case "ForPredicateLoop":
    case "ForKeysLoop":
    case "ForMembersLoop":
    case "LoopBreak":
    case "JumpToNextIteration":
    case "FunctionTermination":
    case "RaiseError":
    case "MatchJunction":
    case "MatchClause":
    case "ErrorTrapJunction":
    case "ErrorHandlerClause":
    case "Label":
    case "PrioritySymbolResolutionContext":
    case "Breakpoint":
      return printStatement(node);
    case "Modifier":
    case "Annotation":
    case "TypeParameterDeclaration":
    case "ParameterDeclaration":
    case "DataValueDeclaration":
    case "VariableDeclarationList":
    case "FunctionDeclaration":
    case "HeritageClause":
    case "HeritageType":
    case "ObjectTypeDeclaration":
    case "InterfaceDeclaration":
    case "TypeAliasDeclaration":
    case "EnumerationTypeDeclaration":
    case "EnumerationMemberDeclaration":
    case "NamespaceDeclaration":
      return printDeclaration(node);
    case "FieldDeclaration":
    case "MethodDeclaration":
    case "ConstructorDeclaration":
    case "AccessorDeclaration":
    case "MutatorDeclaration":
    case "StaticBlock":
    case "IndexerSignature":
    case "FieldSignature":
    case "MethodSignature":
    case "InvocationSignature":
    case "ConstructorSignature":
      return printMember(node);
    case "ImportSpecifier":
    case "ExportSpecifier":
    case "ImportAttribute":
    case "ImportAttributes":
    case "ImportDeclaration":
    case "ImportAliasDeclaration":
    case "ExportDeclaration":
    case "WildcardExportAliasDeclaration":
    case "DefaultExportAliasDeclaration":
    case "GlobalExportDeclaration":
      return printModuleSyntax(node);
    case "IntrinsicTypeReference":
    case "QualifiedName":
    case "NamedTypeReference":
    case "LiteralTypeReference":
    case "TemplateTypeReference":
    case "ArrayTypeReference":
    case "TupleTypeReference":
    case "TupleMember":
    case "UnionTypeReference":
    case "IntersectionTypeReference":
    case "FunctionTypeReference":
    case "ConstructorTypeReference":
    case "DynamicTypeReference":
    case "MappedTypeReference":
    case "IndexedTypeReference":
    case "ConditionalTypeReference":
    case "InferredTypeReference":
    case "TypeOperation":
    case "TypeQuery":
    case "ImportTypeReference":
    case "TypePredicate":
    case "DocumentationTypeReference":
      return printType(node);
    case "JsxElement":
    case "JsxFragment":
    case "JsxNamespacedName":
    case "JsxAttribute":
    case "JsxExpression":
    case "JsxText":
      return printJsx(node);
    case "RunDirective":
    case "EmitDirective":
    case "IfDirective":
    case "CompilerDirective":
    case "AssertDirective":
    case "InsertDirective":
      return printDirective(node);
    default:
      return printExpression(node);
  }
}
