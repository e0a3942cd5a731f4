import type { Constant } from "../kinds.ts";
import type { NativeForm } from "../native/code.ts";
import type { Class, Field, Global, Routine, Variable } from "./declarations.ts";
import type { RuntimeOperation } from "./runtime.ts";
import type { Statement } from "./statements.ts";
import type { Type } from "./types.ts";

/**
 * On two `number`s or two `int`s, as the hardware does them; an `int` sum, difference or product is known to fit, and an
 * `int` divisor is not zero. `&` to `>>>` and the `wrapping` three are on `int`s alone, and keep the low 32 bits as Java does.
 */
export type ArithmeticOperator =
  ("+" | "-" | "*" | "/" | "%") | ("&" | "|" | "^" | "<<" | ">>" | ">>>") | ("wrapping+" | "wrapping-" | "wrapping*");

/**
 * On two operands of one type. All six take `number`, `int`, `string` (by UTF-16 unit) and `bigint`. `==` and `!=` are
 * JavaScript's `===` and `!==`, and also take `boolean`, `symbol`, and objects or optional objects, by identity.
 */
export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=";

type Node<Name extends string, Fields> = { readonly kind: Name; readonly type: Type } & Readonly<Fields>;

export type Local = Node<"local", { variable: Variable }>;
export type GlobalRead = Node<"global", { global: Global }>;
export type FieldRead = Node<"field", { object: Expression; field: Field }>;
export type Target = Local | GlobalRead | FieldRead;

/**
 * Changes the representation and never the value: boxing, unboxing, wrapping, unwrapping, a cast up or down, `int` to
 * `number` and, for a whole number that fits, back. Any pair of types that share a value may appear, but `void` never, and
 * `int` only with `number`. A value that the new type cannot hold is a fault: it stops the program, and no `catch` sees it.
 */
export type Convert = Node<"convert", { value: Expression }>;

/** With an operator, one of `+ - * /` on `number`s or `int`s, or `+` on strings. The target is read before `value` runs. */
export type Assign = Node<"assign", { target: Target; operator: "+" | "-" | "*" | "/" | undefined; value: Expression }>;

/** Arguments have exactly the types of the parameters. */
export type Call = Node<"call", { routine: Routine; arguments: readonly Expression[] }>;
export type MethodCall = Node<
  "methodCall",
  { object: Expression; routine: Routine; arguments: readonly Expression[]; isSuper: boolean }
>;
/** For an operation without an owner, the first argument is the receiver. */
export type RuntimeCall = Node<"runtimeCall", { operation: RuntimeOperation; arguments: readonly Expression[] }>;
/** A `JsFunction`. */
export type Closure = Node<"closure", { routine: Routine }>;

/** Operands run from left to right. "Lowered away" marks what an emitter never sees. */
export type Expression =
  /** Of its own type, or `int`; `undefined` and `null` are dynamic or optional. */
  | Node<"constant", { value: Constant }>
  /** What a variable holds before it is assigned: never read. Only as a value for `declare`, or a field of a record. */
  | Node<"unset", object>
  | Local
  | GlobalRead
  | FieldRead
  | Convert
  | Node<"arithmetic", { operator: ArithmeticOperator; left: Expression; right: Expression }>
  | Node<"comparison", { operator: ComparisonOperator; left: Expression; right: Expression }>
  | Node<"logical", { operator: "&&" | "||"; left: Expression; right: Expression }>
  | Node<"unary", { operator: "-" | "!" | "~"; operand: Expression }>
  /** Both branches have its type, which is not `void`. */
  | Node<"conditional", { condition: Expression; whenTrue: Expression; whenFalse: Expression }>
  /** Two or more strings. */
  | Node<"concatenate", { parts: readonly Expression[] }>
  | Node<"isAbsent", { value: Expression }>
  /** `value` is dynamic, an object or an optional object. */
  | Node<"isInstance", { value: Expression; of: Type }>
  | Call
  | MethodCall
  | RuntimeCall
  | Node<"construct", { declaration: Class; arguments: readonly Expression[] }>
  /** A `JsArray` of elements that are all `number`s or all dynamic. */
  | Node<"array", { elements: readonly Expression[] }>
  | Closure
  /** After lowering, only the whole of an `evaluate` statement or of a loop's update. */
  | Assign
  /** `++` and `--` on a `number` or `int`. After lowering it stands where `assign` may. */
  | Node<"update", { target: Target; operator: "+" | "-"; isPrefix: boolean }>
  /** Lowered away. `value` may be `void`. */
  | Node<"sequence", { statements: readonly Statement[]; value: Expression }>
  /** Lowered away, to a closure over a `JsCoroutine`. Gives the coroutine of `body`, whose returns are dynamic. */
  | Node<"coroutine", { body: readonly Statement[] }>
  /** Lowered away. Dynamic in and out. */
  | Node<"suspend", { reason: "await" | "yield"; value: Expression }>
  /** `#emit`: `texts` has one entry more than `values`. */
  | Node<
      "verbatim",
      {
        texts: readonly string[];
        values: readonly Expression[];
        forms?: readonly NativeForm[] | undefined;
        canThrow?: boolean;
      }
    >;
