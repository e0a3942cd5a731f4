import type { Origin } from "../../syntax/origin.ts";
import type { Comments } from "../comments.ts";
import type { Variable } from "./declarations.ts";
import type { Expression } from "./expressions.ts";

/** What a jump names. An emitter prints it only where a bare `break` or `continue` would mean something else. */
export interface Label {
  readonly name: string | undefined;
}

type Node<Name extends string, Fields> = {
  readonly kind: Name;
  readonly comments?: Comments | undefined;
  readonly origin?: Origin | undefined;
} & Readonly<Fields>;

/**
 * Each run makes a new variable. Before lowering, a closure may use a variable that is declared later in an enclosing
 * block, or by the statement that holds the closure; it is never called that early.
 */
export type Declare = Node<"declare", { variable: Variable; value: Expression }>;

/** Before lowering, each turn has its own copy of the variables of `initializers`, as JavaScript's `for (let …)` has. */
export type Loop = Node<
  "loop",
  {
    label: Label;
    initializers: readonly Declare[];
    condition: Expression | undefined;
    updates: readonly Expression[];
    body: readonly Statement[];
    /** Off for `do`, which has no initializers or updates. */
    testsFirst: boolean;
  }
>;

/** Over a `JsArray`, by index, seeing changes to its length. Each element is converted to the variable's type. */
export type ForEach = Node<
  "forEach",
  { label: Label; variable: Variable; array: Expression; body: readonly Statement[] }
>;

/** On a `string`, `number` or `int`, with distinct tests that are never NaN. No clause runs into the next. */
export type Switch = Node<
  "switch",
  {
    label: Label;
    subject: Expression;
    clauses: readonly { readonly tests: readonly (string | number)[]; readonly body: readonly Statement[] }[];
    otherwise: readonly Statement[];
  }
>;

export type If = Node<"if", { condition: Expression; whenTrue: readonly Statement[]; whenFalse: readonly Statement[] }>;

/** Catches JavaScript exceptions alone, into a dynamic variable. Lowering removes `finalizer` for a language without one. */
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
  /** Before lowering any expression; after it, a call, a construction, an assignment, an update or verbatim text. */
  | Node<"evaluate", { value: Expression }>
  | If
  | Loop
  | ForEach
  | Switch
  | Node<"block", { label: Label; body: readonly Statement[] }>
  | Node<"break" | "continue", { target: Label }>
  | Node<"return", { value: Expression | undefined }>
  /** Of a dynamic value. */
  | Node<"throw", { value: Expression }>
  | Try
  /** Its arguments need no statements, and do not use `self`. A shim parent is always constructed without arguments. */
  | Node<"superConstruct", { arguments: readonly Expression[] }>
  /** A fault, where the analysis found that control never comes or a type was untrue. */
  | Node<"unreachable", object>;
