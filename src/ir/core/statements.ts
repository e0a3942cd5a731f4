import type { Origin } from "../../syntax/origin.ts";
import type { Comments } from "../comments.ts";
import type { Key } from "../keys.ts";
import type { Constant } from "../kinds.ts";
import type { Class, Variable } from "./declarations.ts";
import type { Expression } from "./expressions.ts";

/** What a jump names. Every loop, switch and block has its own; `name` is the user's label. */
export interface Label {
  readonly name: string | undefined;
}

type Node<Name extends string, Fields> = {
  readonly kind: Name;
  readonly origin: Origin;
  readonly comments?: Comments | undefined;
} & Readonly<Fields>;

/**
 * Hoisting is done: function declarations, as closures, and each `var`, without a value, open their scope. A `var`
 * whose every use follows its one initialiser in the same block, and that no closure shares across a loop, is a `let`.
 * `isPure`: evaluating the value has no effect, so a global that nothing reads may be left out.
 */
export type Declare = Node<"declare", { variable: Variable; value: Expression | undefined; isPure: boolean }>;

/** Every class is named by a variable, a class expression by a temporary. `statics` then initialises it. */
export type DefineClass = Node<
  "defineClass",
  { variable: Variable; declaration: Class; statics: readonly Statement[]; isPure: boolean }
>;

/** Makes a field, static or not, and gives it its value. Without one it is `undefined`. */
export type DefineField = Node<
  "defineField",
  { home: Class; isStatic: boolean; object: Expression; key: Key; value: Expression | undefined }
>;

/** `while` and `for`, or with `testsFirst` off, `do`. Each turn has its own copy of the `let`s of `initializers`. */
export type Loop = Node<
  "loop",
  {
    label: Label;
    initializers: readonly Statement[];
    condition: Expression | undefined;
    updates: readonly Expression[];
    body: readonly Statement[];
    testsFirst: boolean;
  }
>;

export type ForOf = Node<
  "forOf",
  { label: Label; variable: Variable; iterable: Expression; body: readonly Statement[] }
>;

/**
 * Only a switch on distinct constants, of one kind, where no clause runs into the next. A clause's last `break` is
 * gone. Any other switch becomes blocks and `if`s. `subject` is a read of a variable or of a member.
 */
export type Switch = Node<
  "switch",
  {
    label: Label;
    subject: Expression;
    clauses: readonly { readonly tests: readonly Constant[]; readonly body: readonly Statement[] }[];
    otherwise: readonly Statement[];
  }
>;

export type If = Node<"if", { condition: Expression; whenTrue: readonly Statement[]; whenFalse: readonly Statement[] }>;

export type Try = Node<
  "try",
  {
    body: readonly Statement[];
    handler: { readonly variable: Variable | undefined; readonly body: readonly Statement[] } | undefined;
    finalizer: readonly Statement[] | undefined;
  }
>;

export type Statement =
  | Declare
  | DefineClass
  | DefineField
  | Node<"evaluate", { value: Expression }>
  | If
  | Loop
  | ForOf
  | Switch
  | Node<"block", { label: Label; body: readonly Statement[] }>
  | Node<"break" | "continue", { target: Label }>
  /** In an async generator the value is already under an `await`. */
  | Node<"return", { value: Expression | undefined }>
  | Node<"throw", { value: Expression }>
  | Try;
