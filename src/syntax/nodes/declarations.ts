import type { NodeBase } from "./base.ts";
import type { IfDirective, InsertDirective } from "./directives.ts";
import type { Expression, Identifier, NameMark, PropertyName, StringConstant } from "./expressions.ts";
import type { Pattern } from "./patterns.ts";
import type { Block } from "./statements.ts";
import type { IndexerSignature, TypeMember, TypeNode } from "./types.ts";

export type ModifierKeyword =
  | "abstract"
  | "accessor"
  | "async"
  | "const"
  | "declare"
  | "default"
  | "export"
  | "in"
  | "out"
  | "override"
  | "private"
  | "protected"
  | "public"
  | "readonly"
  | "static";

/** Ask with `hasModifier(node, "export")`. */
export interface Modifier extends NodeBase<"Modifier"> {
  keyword: ModifierKeyword;
}

/** A decorator. */
export interface Annotation extends NodeBase<"Annotation"> {
  expression: Expression;
}

export type ModifierLike = Modifier | Annotation;

export interface TypeParameterDeclaration extends NodeBase<"TypeParameterDeclaration"> {
  modifiers: ModifierLike[];
  name: Identifier;
  constraint: TypeNode | undefined;
  default: TypeNode | undefined;
}

/** A `this` parameter has an Identifier named "this". */
export interface ParameterDeclaration extends NodeBase<"ParameterDeclaration"> {
  modifiers: ModifierLike[];
  rest: boolean;
  name: Pattern;
  optional: boolean;
  type: TypeNode | undefined;
  initializer: Expression | undefined;
}

export interface Signature {
  typeParameters: TypeParameterDeclaration[];
  parameters: ParameterDeclaration[];
  returnType: TypeNode | undefined;
}

export type VariableKeyword = "var" | "let" | "const" | "using" | "await using";

/** One variable of a list: `name: type = initializer`. */
export interface DataValueDeclaration extends NodeBase<"DataValueDeclaration"> {
  name: Pattern;
  /** `let name!: T` */
  definite: boolean;
  type: TypeNode | undefined;
  initializer: Expression | undefined;
}

/** `const a = 1, b = 2`, as a statement or in the head of a loop. */
export interface VariableDeclarationList extends NodeBase<"VariableDeclarationList"> {
  modifiers: ModifierLike[];
  keyword: VariableKeyword;
  declarations: DataValueDeclaration[];
}

export interface FunctionDeclaration extends NodeBase<"FunctionDeclaration">, Signature {
  modifiers: ModifierLike[];
  generator: boolean;
  /** Missing after `export default`. */
  name: Identifier | undefined;
  /** Missing in an overload and after `declare`. */
  body: Block | undefined;
}

/** `Base<T>` after `extends` or `implements`. */
export interface HeritageType extends NodeBase<"HeritageType"> {
  expression: Expression;
  typeArguments: TypeNode[];
}

/** Ask with `heritageOf(node, "extends")`. */
export interface HeritageClause extends NodeBase<"HeritageClause"> {
  keyword: "extends" | "implements";
  types: HeritageType[];
}

export interface ClassParts {
  modifiers: ModifierLike[];
  name: Identifier | undefined;
  typeParameters: TypeParameterDeclaration[];
  heritage: HeritageClause[];
  members: ClassMember[];
}

/** A class. */
export interface ObjectTypeDeclaration extends NodeBase<"ObjectTypeDeclaration">, ClassParts {}

export interface FieldDeclaration extends NodeBase<"FieldDeclaration"> {
  modifiers: ModifierLike[];
  name: PropertyName;
  mark: NameMark;
  type: TypeNode | undefined;
  initializer: Expression | undefined;
}

/** In a class or an object literal. */
export interface MethodDeclaration extends NodeBase<"MethodDeclaration">, Signature {
  modifiers: ModifierLike[];
  generator: boolean;
  name: PropertyName;
  mark: NameMark;
  body: Block | undefined;
}

export interface ConstructorDeclaration extends NodeBase<"ConstructorDeclaration">, Signature {
  modifiers: ModifierLike[];
  body: Block | undefined;
}

interface AccessorParts extends Signature {
  modifiers: ModifierLike[];
  name: PropertyName;
  body: Block | undefined;
}

/** A getter, in a class, an object literal or an interface. */
export interface AccessorDeclaration extends NodeBase<"AccessorDeclaration">, AccessorParts {}

/** A setter, in a class, an object literal or an interface. */
export interface MutatorDeclaration extends NodeBase<"MutatorDeclaration">, AccessorParts {}

/** `static { … }`. The modifiers are those before `static`, which the checker rejects. */
export interface StaticBlock extends NodeBase<"StaticBlock"> {
  modifiers: ModifierLike[];
  body: Block;
}

export type ClassMember =
  | FieldDeclaration
  | MethodDeclaration
  | ConstructorDeclaration
  | AccessorDeclaration
  | MutatorDeclaration
  | StaticBlock
  | IndexerSignature
  | IfDirective<ClassMember>
  | InsertDirective;

export interface InterfaceDeclaration extends NodeBase<"InterfaceDeclaration"> {
  modifiers: ModifierLike[];
  name: Identifier;
  typeParameters: TypeParameterDeclaration[];
  heritage: HeritageClause[];
  members: TypeMember[];
}

export interface TypeAliasDeclaration extends NodeBase<"TypeAliasDeclaration"> {
  modifiers: ModifierLike[];
  name: Identifier;
  typeParameters: TypeParameterDeclaration[];
  type: TypeNode;
}

export interface EnumerationMemberDeclaration extends NodeBase<"EnumerationMemberDeclaration"> {
  name: PropertyName;
  initializer: Expression | undefined;
}

export interface EnumerationTypeDeclaration extends NodeBase<"EnumerationTypeDeclaration"> {
  modifiers: ModifierLike[];
  name: Identifier;
  members: EnumerationMemberDeclaration[];
}

/** `namespace A {}`, `declare module "a" {}` or `declare global {}`. In `namespace A.B {}`, B is the body of A. */
export interface NamespaceDeclaration extends NodeBase<"NamespaceDeclaration"> {
  modifiers: ModifierLike[];
  keyword: "namespace" | "module" | "global";
  name: Identifier | StringConstant;
  body: Block | NamespaceDeclaration | undefined;
}

export type Declaration =
  | VariableDeclarationList
  | FunctionDeclaration
  | ObjectTypeDeclaration
  | InterfaceDeclaration
  | TypeAliasDeclaration
  | EnumerationTypeDeclaration
  | NamespaceDeclaration;

export type DeclarationPart =
  | ModifierLike
  | TypeParameterDeclaration
  | ParameterDeclaration
  | DataValueDeclaration
  | HeritageClause
  | HeritageType
  | EnumerationMemberDeclaration;
