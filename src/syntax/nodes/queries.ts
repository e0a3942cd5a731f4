import type { Node } from "../ast.ts";
import type {
  AccessorDeclaration,
  ConstructorDeclaration,
  FunctionDeclaration,
  HeritageClause,
  HeritageType,
  MethodDeclaration,
  ModifierKeyword,
  ModifierLike,
  MutatorDeclaration,
} from "./declarations.ts";
import type { Directive } from "./directives.ts";
import type {
  AssignmentOperation,
  BinaryOperation,
  FunctionExpression,
  Identifier,
  LambdaDeclaration,
  PropertyName,
  UnaryOperation,
  UpdateOperation,
} from "./expressions.ts";
import type { JsxTagName } from "./jsx.ts";
import { ASSIGNMENT_OPERATORS, BINARY_OPERATORS, UNARY_OPERATORS, UPDATE_OPERATORS } from "./operators.ts";
import type { AssignmentTarget } from "./patterns.ts";

export type FunctionLike =
  | FunctionDeclaration
  | FunctionExpression
  | LambdaDeclaration
  | MethodDeclaration
  | ConstructorDeclaration
  | AccessorDeclaration
  | MutatorDeclaration;

export function isBinary(node: Node): node is BinaryOperation {
  return node.kind in BINARY_OPERATORS;
}

export function isAssignment(node: Node): node is AssignmentOperation {
  return node.kind in ASSIGNMENT_OPERATORS;
}

export function isUnary(node: Node): node is UnaryOperation {
  return node.kind in UNARY_OPERATORS;
}

export function isUpdate(node: Node): node is UpdateOperation {
  return node.kind in UPDATE_OPERATORS;
}

export function isDirective(node: Node): node is Directive {
  return node.kind.endsWith("Directive");
}

export function isFunctionLike(node: Node): node is FunctionLike {
  return "parameters" in node && "body" in node;
}

export function hasModifier(node: Node, keyword: ModifierKeyword): boolean {
  return "modifiers" in node && hasKeyword(node.modifiers, keyword);
}

export function hasKeyword(modifiers: readonly ModifierLike[], keyword: ModifierKeyword): boolean {
  return modifiers.some((each) => each.kind === "Modifier" && each.keyword === keyword);
}

/** What a class or interface extends or implements. */
export function heritageOf(node: { heritage: HeritageClause[] }, keyword: HeritageClause["keyword"]): HeritageType[] {
  return node.heritage.filter((clause) => clause.keyword === keyword).flatMap((clause) => clause.types);
}

/** The key that a name spells, unless it is computed. */
export function propertyKeyOf(name: PropertyName): string | undefined {
  if (name.kind === "ComputedName") return undefined;
  return "name" in name ? name.name : String(name.value);
}

/** The identifiers that a pattern declares or assigns, in source order. */
export function boundIdentifiers(target: AssignmentTarget): Identifier[] {
  if (target.kind === "Identifier") return [target];
  if (target.kind !== "EntityDestructuring" && target.kind !== "CollectionDestructuring") return [];
  const members = target.kind === "EntityDestructuring" ? target.members : target.elements;
  return members.flatMap((member) => (member.kind === "Elision" ? [] : boundIdentifiers(member.target)));
}

/** The last doc comment before a node, with its delimiters. */
export function docCommentOf(node: Node): string | undefined {
  return node.comments?.leading.findLast((comment) => comment.text.startsWith("/**"))?.text;
}

export function spellTag(tag: JsxTagName): string {
  if (tag.kind === "JsxNamespacedName") return `${tag.namespace.name}:${tag.name.name}`;
  let members = "";
  let head: Node = tag;
  for (; head.kind === "QualifiedAccess"; head = head.object) members = `.${head.member.name}${members}`;
  return (head.kind === "Identifier" ? head.name : "this") + members;
}
