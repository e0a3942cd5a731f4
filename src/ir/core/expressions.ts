import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { Origin } from "../../syntax/origin.ts";
import type { Key } from "../keys.ts";
import type { Constant, Kinds } from "../kinds.ts";
import type { NativeBody, NativeForm } from "../native/code.ts";
import type { Callable, Class, Method, RecordType, Variable } from "./declarations.ts";
import type { Statement } from "./statements.ts";

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "**" | "&" | "|" | "^" | "<<" | ">>" | ">>>";
export type ComparisonOperator = "===" | "!==" | "==" | "!=" | "<" | "<=" | ">" | ">=";

interface Base {
  readonly origin: Origin;
  /**
   * What TypeScript's type allows here, less `null` and `undefined` under a `!`; a cast changes nothing. Given for
   * reads, members, elements, calls, `await` and `yield`. Missing means anything, and so does a type of `never` or `void`.
   */
  readonly expected?: Kinds | undefined;
}

type Node<Name extends string, Fields> = Base & { readonly kind: Name } & Readonly<Fields>;

export type Read = Node<"read", { variable: Variable }>;
/** `a.b`, and `a["b"]` or `a[Symbol.iterator]` when the key is a constant that is not a number. */
export type Member = Node<"member", { object: Expression; key: Key }>;
export type Element = Node<"element", { object: Expression; index: Expression }>;
export type Target = Read | Member | Element;
export type Spread = Node<"spread", { value: Expression }>;
export type Argument = Expression | Spread;
export type Hole = Node<"hole", object>;

/** A member or element as callee passes its object as `this`. */
export type Call = Node<"call", { callee: Expression; arguments: readonly Argument[] }>;
export type Construct = Node<"construct", { callee: Expression; arguments: readonly Argument[] }>;
export type SuperConstruct = Node<"superConstruct", { home: Class; self: Variable; arguments: readonly Argument[] }>;
/** `super.key`, as a callee or a read. */
export type SuperMember = Node<"superMember", { home: Class; isStatic: boolean; self: Read; key: Key }>;

export type Property =
  /** A method is a value whose closure has the role `method`. */
  | { readonly kind: "value"; readonly key: Key; readonly value: Expression }
  | { readonly kind: "computed"; readonly key: Expression; readonly value: Expression }
  | { readonly kind: "getter" | "setter"; readonly key: Key; readonly value: Closure }
  /** `without` holds the keys that a rest pattern has taken. */
  | { readonly kind: "spread"; readonly value: Expression; readonly without: readonly Expression[] };

export type ObjectLiteral = Node<
  "object",
  {
    properties: readonly Property[];
    type: RecordType | undefined;
    /** For a class name when there is no type: the variable, property or function that it is written for. */
    nameHint: string;
    /** Its type has an index signature, or it stands for an enum or a namespace. */
    isDictionary: boolean;
  }
>;
export type ArrayLiteral = Node<"array", { elements: readonly (Argument | Hole)[] }>;
export type Closure = Node<"closure", { callable: Callable }>;
export type Binary = Node<"binary", { operator: ArithmeticOperator; left: Expression; right: Expression }>;
export type Comparison = Node<"comparison", { operator: ComparisonOperator; left: Expression; right: Expression }>;
export type Logical = Node<"logical", { operator: "&&" | "||" | "??"; left: Expression; right: Expression }>;
export type Unary = Node<"unary", { operator: "-" | "+" | "~" | "!" | "typeof"; operand: Expression }>;
export type Conditional = Node<"conditional", { condition: Expression; whenTrue: Expression; whenFalse: Expression }>;
/** With an operator, the object and index of the target are constants or reads of variables that `value` cannot change. */
export type Assign = Node<"assign", { target: Target; operator: ArithmeticOperator | undefined; value: Expression }>;
/** `++` and `--`. The target is as simple as that of a compound assignment. */
export type Update = Node<"update", { target: Target; operator: "+" | "-"; isPrefix: boolean }>;

/** A piece of Java or Swift. */
export interface Native extends Base, NativeBody<Expression> {
  readonly kind: "native";
}

export type Expression =
  | Node<"constant", { value: Constant }>
  | Read
  /**
   * A name that no module declares, or only with `declare`. `undefined`, `NaN` and `Infinity` are constants.
   * `isImplied`: the user wrote an idiom that stands for it, not the name.
   */
  | Node<"global", { name: string; isImplied?: true }>
  | Member
  | Element
  | Call
  | Construct
  | SuperConstruct
  | SuperMember
  /** `Object.assign(Object.create(C.prototype), {…})`: an instance whose constructor does not run. */
  | Node<"revive", { class: Expression; fields: readonly { readonly key: Key; readonly value: Expression }[] }>
  /** Gives a method, which has a made-up private key, the name that its class computes for it. */
  | Node<"nameMethod", { home: Class; method: Method; key: Expression }>
  | ObjectLiteral
  | ArrayLiteral
  | Closure
  | Binary
  | Comparison
  | Logical
  | Unary
  | Conditional
  | Assign
  | Update
  | Node<"template", { parts: readonly Expression[] }>
  | Node<"instanceOf", { value: Expression; class: Expression }>
  | Node<"has", { key: Expression; object: Expression }>
  /** `#name in object`. */
  | Node<"hasPrivate", { home: Class; object: Expression }>
  | Node<"delete", { target: Member | Element }>
  /** Statements, then a value: the comma operator, and whatever needs a temporary. */
  | Node<"sequence", { statements: readonly Statement[]; value: Expression }>
  | Node<"await", { value: Expression }>
  /** `yield*` is a loop of these. In an async generator the operand is already under an `await`. */
  | Node<"yield", { value: Expression }>
  /** What `return()` passed in, while it unwinds a `yield`. */
  | Node<"returnedValue", object>
  /** For an array pattern: an array that starts with the first `count` values of an iterable, or holds them all. */
  | Node<"take", { iterable: Expression; count: number | undefined }>
  /** An iterable of the keys that `for…in` visits. */
  | Node<"keysIn", { object: Expression }>
  /** An object with `next`, `return` and `throw`, all three always, for `yield*` and `for await`. */
  | Node<"iterator", { iterable: Expression; isAsync: boolean }>
  /** `#emit`: `texts` has one entry more than `values`. */
  | Node<
      "verbatim",
      { texts: readonly string[]; values: readonly Expression[]; forms?: readonly NativeForm[] | undefined }
    >
  | Native
  /** Reported only if the program reaches it. */
  | Node<"refused", { diagnostic: Diagnostic }>;
