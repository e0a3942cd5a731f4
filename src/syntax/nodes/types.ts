import type { NodeBase } from "./base.ts";
import type {
  AccessorDeclaration,
  ModifierLike,
  MutatorDeclaration,
  ParameterDeclaration,
  Signature,
  TypeParameterDeclaration,
} from "./declarations.ts";
import type { IfDirective, InsertDirective } from "./directives.ts";
import type { Expression, Identifier, PrivateIdentifier, PropertyName, TemplateText } from "./expressions.ts";

export type IntrinsicTypeName =
  | "any"
  | "bigint"
  | "boolean"
  | "never"
  | "null"
  | "number"
  | "object"
  | "string"
  | "symbol"
  | "this"
  | "undefined"
  | "unknown"
  | "void";

export interface IntrinsicTypeReference extends NodeBase<"IntrinsicTypeReference"> {
  name: IntrinsicTypeName;
}

/** `A.B` where a type or a namespace is named. */
export interface QualifiedName extends NodeBase<"QualifiedName"> {
  left: EntityName;
  right: Identifier | PrivateIdentifier;
}

export type EntityName = Identifier | QualifiedName;

export interface NamedTypeReference extends NodeBase<"NamedTypeReference"> {
  name: EntityName;
  typeArguments: TypeNode[];
}

/** A string, number, bigint or boolean constant, perhaps negated, or a template without substitutions. */
export interface LiteralTypeReference extends NodeBase<"LiteralTypeReference"> {
  literal: Expression;
}

export interface TemplateTypeReference extends NodeBase<"TemplateTypeReference"> {
  texts: TemplateText[];
  types: TypeNode[];
}

export interface ArrayTypeReference extends NodeBase<"ArrayTypeReference"> {
  element: TypeNode;
}

/** A tuple's element that has a label, a `...` or a `?`. Any other is just its type. */
export interface TupleMember extends NodeBase<"TupleMember"> {
  rest: boolean;
  label: Identifier | undefined;
  optional: boolean;
  type: TypeNode | TupleMember;
}

export interface TupleTypeReference extends NodeBase<"TupleTypeReference"> {
  elements: (TypeNode | TupleMember)[];
}

export interface UnionTypeReference extends NodeBase<"UnionTypeReference"> {
  types: TypeNode[];
}

export interface IntersectionTypeReference extends NodeBase<"IntersectionTypeReference"> {
  types: TypeNode[];
}

export interface FunctionTypeReference extends NodeBase<"FunctionTypeReference">, Signature {}

export interface ConstructorTypeReference extends NodeBase<"ConstructorTypeReference">, Signature {
  modifiers: ModifierLike[];
}

/** `{ a: T }` */
export interface DynamicTypeReference extends NodeBase<"DynamicTypeReference"> {
  members: TypeMember[];
}

/** `{ readonly [parameter in constraint as rename]?: type }`. The members are only for the checker to reject. */
export interface MappedTypeReference extends NodeBase<"MappedTypeReference"> {
  readonly: "readonly" | "+readonly" | "-readonly" | undefined;
  parameter: TypeParameterDeclaration;
  rename: TypeNode | undefined;
  optional: "?" | "+?" | "-?" | undefined;
  type: TypeNode | undefined;
  members: TypeMember[];
}

export interface IndexedTypeReference extends NodeBase<"IndexedTypeReference"> {
  object: TypeNode;
  index: TypeNode;
}

/** `subject extends bound ? whenTrue : whenFalse` */
export interface ConditionalTypeReference extends NodeBase<"ConditionalTypeReference"> {
  subject: TypeNode;
  bound: TypeNode;
  whenTrue: TypeNode;
  whenFalse: TypeNode;
}

export interface InferredTypeReference extends NodeBase<"InferredTypeReference"> {
  parameter: TypeParameterDeclaration;
}

export interface TypeOperation extends NodeBase<"TypeOperation"> {
  operator: "keyof" | "readonly" | "unique";
  operand: TypeNode;
}

/** `typeof name`. In `typeof this.a`, `this` is an Identifier. */
export interface TypeQuery extends NodeBase<"TypeQuery"> {
  name: EntityName;
  typeArguments: TypeNode[];
}

/** `typeof import(source, options).qualifier<T>` */
export interface ImportTypeReference extends NodeBase<"ImportTypeReference"> {
  query: boolean;
  source: TypeNode;
  options: Expression | undefined;
  qualifier: EntityName | undefined;
  typeArguments: TypeNode[];
}

/** `asserts subject is type`. The subject `this` is an Identifier. */
export interface TypePredicate extends NodeBase<"TypePredicate"> {
  asserts: boolean;
  subject: Identifier;
  type: TypeNode | undefined;
}

/** JSDoc's `?T`, `T?`, `!T`, `T!`, `?` and `*`, which parse as they do in TypeScript, for the checker to explain. */
export interface DocumentationTypeReference extends NodeBase<"DocumentationTypeReference"> {
  mark: "?" | "!" | "*";
  postfix: boolean;
  operand: TypeNode | undefined;
}

export type TypeNode =
  | IntrinsicTypeReference
  | NamedTypeReference
  | LiteralTypeReference
  | TemplateTypeReference
  | ArrayTypeReference
  | TupleTypeReference
  | UnionTypeReference
  | IntersectionTypeReference
  | FunctionTypeReference
  | ConstructorTypeReference
  | DynamicTypeReference
  | MappedTypeReference
  | IndexedTypeReference
  | ConditionalTypeReference
  | InferredTypeReference
  | TypeOperation
  | TypeQuery
  | ImportTypeReference
  | TypePredicate
  | DocumentationTypeReference;

export interface FieldSignature extends NodeBase<"FieldSignature"> {
  modifiers: ModifierLike[];
  name: PropertyName;
  optional: boolean;
  type: TypeNode | undefined;
  /** Only for the checker to reject. */
  initializer: Expression | undefined;
}

export interface MethodSignature extends NodeBase<"MethodSignature">, Signature {
  modifiers: ModifierLike[];
  name: PropertyName;
  optional: boolean;
}

export interface InvocationSignature extends NodeBase<"InvocationSignature">, Signature {}

export interface ConstructorSignature extends NodeBase<"ConstructorSignature">, Signature {}

export interface IndexerSignature extends NodeBase<"IndexerSignature"> {
  modifiers: ModifierLike[];
  parameters: ParameterDeclaration[];
  type: TypeNode | undefined;
}

export type TypeMember =
  | FieldSignature
  | MethodSignature
  | InvocationSignature
  | ConstructorSignature
  | IndexerSignature
  | AccessorDeclaration
  | MutatorDeclaration
  | IfDirective<TypeMember>
  | InsertDirective;

export type TypePart = QualifiedName | TupleMember;
