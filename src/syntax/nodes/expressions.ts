import type { NodeBase } from "./base.ts";
import type {
  AccessorDeclaration,
  ClassParts,
  MethodDeclaration,
  ModifierLike,
  MutatorDeclaration,
  Signature,
} from "./declarations.ts";
import type { EmitDirective, InsertDirective, RunDirective } from "./directives.ts";
import type { JsxElement, JsxFragment } from "./jsx.ts";
import type { AssignmentKind, BinaryKind, UnaryKind, UpdateKind } from "./operators.ts";
import type { AssignmentTarget } from "./patterns.ts";
import type { Block } from "./statements.ts";
import type { TypeNode } from "./types.ts";

/** Any name: of a variable (`undefined` and `NaN` too), a type, a property or a label. Escapes are decoded. */
export interface Identifier extends NodeBase<"Identifier"> {
  name: string;
}

/** `name` includes the `#`. As an expression it stands only to the left of `in`. */
export interface PrivateIdentifier extends NodeBase<"PrivateIdentifier"> {
  name: string;
}

/** In every constant, `raw` is the author's spelling. Leave it `undefined` in a made node, and `value` is printed. */
export interface StringConstant extends NodeBase<"StringConstant"> {
  value: string;
  raw: string | undefined;
}

/** Never negative: `-1` is an ArithmeticNegation. */
export interface NumericConstant extends NodeBase<"NumericConstant"> {
  value: number;
  raw: string | undefined;
}

export interface BigIntConstant extends NodeBase<"BigIntConstant"> {
  value: bigint;
  raw: string | undefined;
}

export interface BooleanConstant extends NodeBase<"BooleanConstant"> {
  value: boolean;
}

export interface Null extends NodeBase<"Null"> {}

export interface RegularExpressionConstant extends NodeBase<"RegularExpressionConstant"> {
  pattern: string;
  flags: string;
}

/** A template's text between substitutions. Both forms have `\n` line ends; `cooked` is missing after a bad escape. */
export interface TemplateText {
  readonly cooked: string | undefined;
  readonly raw: string;
}

/** A template, with or without substitutions. There is one more text than there are expressions. */
export interface InterpolatedString extends NodeBase<"InterpolatedString"> {
  texts: TemplateText[];
  expressions: Expression[];
}

export interface TaggedTemplate extends NodeBase<"TaggedTemplate"> {
  tag: Expression;
  typeArguments: TypeNode[];
  template: InterpolatedString;
  chain: ChainLink;
}

/** `this` */
export interface IncidentContextReference extends NodeBase<"IncidentContextReference"> {}

/** `super` */
export interface SuperContextReference extends NodeBase<"SuperContextReference"> {}

/** The `import` of `import("x")`, which is an Invocation. */
export interface ImportReference extends NodeBase<"ImportReference"> {}

/** `new.target`, `import.meta`, `import.defer` */
export interface MetaProperty extends NodeBase<"MetaProperty"> {
  keyword: "new" | "import";
  name: Identifier;
}

/** `...operand` in an array, an object or arguments. */
export interface Spread extends NodeBase<"Spread"> {
  operand: Expression;
}

/** A hole in an array or an array pattern. */
export interface Elision extends NodeBase<"Elision"> {}

export interface ArrayConstruction extends NodeBase<"ArrayConstruction"> {
  elements: (Expression | Spread | Elision)[];
}

export interface ComputedName extends NodeBase<"ComputedName"> {
  expression: Expression;
}

export type PropertyName =
  Identifier | PrivateIdentifier | StringConstant | NumericConstant | BigIntConstant | ComputedName;

/** `?` or `!` after a name. */
export type NameMark = "?" | "!" | undefined;

/** `name: value`. Modifiers and a mark parse, as in TypeScript, and the checker rejects them. */
export interface KeyValuePair extends NodeBase<"KeyValuePair"> {
  modifiers: ModifierLike[];
  name: PropertyName;
  mark: NameMark;
  value: Expression;
}

/** `{ name }`. All but the name is there only for the checker to reject. */
export interface ShorthandProperty extends NodeBase<"ShorthandProperty"> {
  modifiers: ModifierLike[];
  name: Identifier;
  mark: NameMark;
  initializer: Expression | undefined;
}

export type ObjectMember =
  KeyValuePair | ShorthandProperty | Spread | MethodDeclaration | AccessorDeclaration | MutatorDeclaration;

/** An object literal. */
export interface DynamicTypeConstruction extends NodeBase<"DynamicTypeConstruction"> {
  members: ObjectMember[];
}

export interface FunctionExpression extends NodeBase<"FunctionExpression">, Signature {
  modifiers: ModifierLike[];
  generator: boolean;
  name: Identifier | undefined;
  body: Block;
}

/** An arrow function. */
export interface LambdaDeclaration extends NodeBase<"LambdaDeclaration">, Signature {
  modifiers: ModifierLike[];
  body: Block | Expression;
}

export interface ClassExpression extends NodeBase<"ClassExpression">, ClassParts {}

/**
 * A link's part in an optional chain. In `a?.b.c`, `?.b` is "optional" and `.c` is "continued": it is skipped too.
 * In `(a?.b).c`, `.c` is "none".
 */
export type ChainLink = "none" | "optional" | "continued";

/** `object.member` */
export interface QualifiedAccess extends NodeBase<"QualifiedAccess"> {
  object: Expression;
  member: Identifier | PrivateIdentifier;
  chain: ChainLink;
}

/** `object[index]` */
export interface IndexedAccess extends NodeBase<"IndexedAccess"> {
  object: Expression;
  index: Expression;
  chain: ChainLink;
}

export type Argument = Expression | Spread;

export interface Invocation extends NodeBase<"Invocation"> {
  callee: Expression;
  typeArguments: TypeNode[];
  arguments: Argument[];
  chain: ChainLink;
}

/** `new callee(arguments)` */
export interface NamedTypeConstruction extends NodeBase<"NamedTypeConstruction"> {
  callee: Expression;
  typeArguments: TypeNode[];
  arguments: Argument[];
}

/** `operand<T>`, without a call. */
export interface Instantiate extends NodeBase<"Instantiate"> {
  operand: Expression;
  typeArguments: TypeNode[];
}

/** `operand!`. It is "continued" when an optional chain runs through it, as in `a?.b!.c`. */
export interface NonNullAssertion extends NodeBase<"NonNullAssertion"> {
  operand: Expression;
  chain: ChainLink;
}

/** `operand as type` or `<type>operand`. In `as const` the type is a NamedTypeReference to `const`. */
export interface ForcedCast extends NodeBase<"ForcedCast"> {
  operand: Expression;
  type: TypeNode;
  style: "as" | "angle";
}

/** `operand satisfies type` */
export interface Satisfaction extends NodeBase<"Satisfaction"> {
  operand: Expression;
  type: TypeNode;
}

export interface UnaryOperation extends NodeBase<UnaryKind> {
  operand: Expression;
}

export interface UpdateOperation extends NodeBase<UpdateKind> {
  operand: Expression;
}

/** A chain such as `a + b + c` nests to the left, thousands deep: follow `left` in a loop. */
export interface BinaryOperation extends NodeBase<BinaryKind> {
  left: Expression;
  right: Expression;
}

export interface AssignmentOperation extends NodeBase<AssignmentKind> {
  left: AssignmentTarget;
  right: Expression;
}

/** `condition ? whenTrue : whenFalse` */
export interface PredicateFlat extends NodeBase<"PredicateFlat"> {
  condition: Expression;
  whenTrue: Expression;
  whenFalse: Expression;
}

/** `yield`, or `yield*` when it delegates. */
export interface InterimSuspension extends NodeBase<"InterimSuspension"> {
  delegates: boolean;
  operand: Expression | undefined;
}

export type Expression =
  | Identifier
  | PrivateIdentifier
  | StringConstant
  | NumericConstant
  | BigIntConstant
  | BooleanConstant
  | Null
  | RegularExpressionConstant
  | InterpolatedString
  | TaggedTemplate
  | IncidentContextReference
  | SuperContextReference
  | ImportReference
  | MetaProperty
  | ArrayConstruction
  | DynamicTypeConstruction
  | FunctionExpression
  | LambdaDeclaration
  | ClassExpression
  | QualifiedAccess
  | IndexedAccess
  | Invocation
  | NamedTypeConstruction
  | Instantiate
  | NonNullAssertion
  | ForcedCast
  | Satisfaction
  | UnaryOperation
  | UpdateOperation
  | BinaryOperation
  | AssignmentOperation
  | PredicateFlat
  | InterimSuspension
  | JsxElement
  | JsxFragment
  | RunDirective
  | InsertDirective
  | EmitDirective;

export type ExpressionPart = Spread | Elision | ComputedName | KeyValuePair | ShorthandProperty;
