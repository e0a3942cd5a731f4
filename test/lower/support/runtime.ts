/** The operators and the few shim operations that the interpreter needs. */
import type { ArithmeticOperator, ComparisonOperator } from "../../../src/ir/typed/expressions.ts";
import type { RuntimeOperation } from "../../../src/ir/typed/runtime.ts";
import type { Type } from "../../../src/ir/typed/types.ts";

export class Thrown {
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
}

interface Resumption {
  readonly kind: "next" | "throw" | "return";
  readonly value: unknown;
}

export type Run<Result> = Generator<unknown, Result, Resumption>;

export function expectValueOf({ kind }: Type, value: unknown): unknown {
  const isPrimitive = kind === "number" || kind === "string" || kind === "boolean";
  const isValid =
    kind === "int"
      ? Object.is(value, Number(value) | 0)
      : isPrimitive
        ? typeof value === kind
        : typeof value !== "symbol";
  if (!isValid) throw new Error(`${String(value)} is not ${kind}`);
  return value;
}

const OPERATORS: Record<ArithmeticOperator | ComparisonOperator, (a: number, b: number) => unknown> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
  ">>>": (a, b) => (a >>> b) | 0,
  "wrapping+": (a, b) => (a + b) | 0,
  "wrapping-": (a, b) => (a - b) | 0,
  "wrapping*": Math.imul,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

/** An `int` that overflows is left too large, for `expectValueOf` to find. */
export function applyOperator(left: unknown, operator: keyof typeof OPERATORS, right: unknown, type: Type): unknown {
  const result = OPERATORS[operator](left as number, right as number);
  return type.kind === "int" ? Math.trunc(result as number) + 0 : result;
}

/** `JsCoroutine`, which behaves as the generator that interprets a `coroutine` does. */
class StateMachine {
  state = 0;
  handler = 0;
  caught: unknown;
  resumption: Resumption = { kind: "next", value: undefined };
  step: IteratorResult<unknown> | undefined;
  readonly #body: (machine: StateMachine) => void;

  constructor(body: (machine: StateMachine) => void) {
    this.#body = body;
  }

  next(resumption: Resumption): IteratorResult<unknown> | undefined {
    this.resumption = resumption;
    this.step = undefined;
    for (;;) {
      try {
        this.#body(this);
        return this.step;
      } catch (error) {
        if (!(error instanceof Thrown) || this.handler === 0) throw error;
        [this.state, this.handler, this.caught] = [this.handler, 0, error.value];
      }
    }
  }
}

export function show(value: unknown): string {
  return Object.is(value, -0) ? "-0" : String(value);
}

/** Resumes a coroutine in the ways that the digits say, and then plainly until it ends. */
function drive(coroutine: Run<unknown>, script: string, output: string[]): void {
  for (let turn = 0; ; turn++) {
    const kind = (["next", "throw", "return"] as const)[Number(script[turn - 1] ?? 0)] ?? "next";
    const step = coroutine.next({ kind, value: turn });
    output.push(`${step.done ? "returned" : "yielded"} ${show(step.value)}`);
    if (step.done) return;
  }
}

export function runtimeOperations(output: string[]): (operation: RuntimeOperation, values: unknown[]) => unknown {
  const suspend = (machine: StateMachine, value: unknown, state: number): unknown =>
    Object.assign(machine, { state, step: { done: false, value } });
  const operations: Record<string, (...values: never[]) => unknown> = {
    print: (value: unknown) => output.push(show(value)),
    drive: (coroutine: Run<unknown>, script: string) => drive(coroutine, script, output),
    call: (callee: (...values: unknown[]) => unknown, ...values: unknown[]) => callee(...values),
    toInt32: (value: number) => value | 0,
    unsigned: (value: number) => value >>> 0,
    truthy: Boolean,
    text: String,
    floor: Math.floor,
    ceil: Math.ceil,
    round: Math.round,
    trunc: Math.trunc,
    abs: Math.abs,
    min: Math.min,
    max: Math.max,
    minInt: Math.min,
    maxInt: Math.max,
    productModulo: (a: number, b: number, c: number, divisor: number) =>
      Number((BigInt(a) * BigInt(b) + BigInt(c)) % BigInt(divisor)),
    unsignedModulo: (bits: number, divisor: number) => (bits >>> 0) % divisor,
    unitAt: (text: string, index: number) => text.charCodeAt(index) | 0,
    charCodeAt: (text: string, index: number) => text.charCodeAt(index),
    numberAt: (values: number[], index: number) => values[index],
    numberOrNaN: (values: number[], index: number) => values[index] ?? Number.NaN,
    int32At: (values: number[], index: number) => (values[index] ?? 0) | 0,
    setNumber: (values: number[], index: number, value: number) => Reflect.set(values, index + 0, value),
    setInt: (values: number[], index: number, value: number) => Reflect.set(values, index, value),
    ofLength: (length: number) => new Uint32Array(length),
    length: (values: unknown[]) => values.length,
    get: (values: unknown[], index: number) => values[index],
    set: (values: unknown[], index: number, value: unknown) => values.splice(index, 1, value),
    withElementsOf: (values: unknown[], more: unknown[]) => values.push(...more) && values,
    withPackedNumbers: (values: unknown[], text: string) => values.push(...text.split(",").map(Number)) && values,
    of: (body: (machine: StateMachine) => void) => new StateMachine(body),
    state: (machine: StateMachine) => machine.state,
    goTo: (machine: StateMachine, state: number) => Object.assign(machine, { state }),
    setHandler: (machine: StateMachine, handler: number) => Object.assign(machine, { handler }),
    caught: (machine: StateMachine) => machine.caught,
    awaitThen: suspend,
    yieldThen: suspend,
    finish: (machine: StateMachine, value: unknown) => Object.assign(machine, { step: { done: true, value } }),
    isReturning: (machine: StateMachine) => machine.resumption.kind === "return",
    received: ({ resumption }: StateMachine) => {
      if (resumption.kind === "throw") throw new Thrown(resumption.value);
      return resumption.value;
    },
  };
  return ({ name, parameters }, values) => {
    const implementation = operations[name];
    if (implementation === undefined) throw new Error(`${name} is not interpreted`);
    for (const [index, type] of parameters.entries()) expectValueOf(type, values[index]);
    return implementation(...(values as never[]));
  };
}
