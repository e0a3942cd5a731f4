/**
 * Java boxes a number or a boolean that passes as a dynamic value. Some shims have a second method that skips the box.
 *
 *   Js.asNumber(stack.pop())   →   stack.popNumber()          Js.asNumber(f.call(x))   →   f.callOnNumbers(x)
 */
import type { Routine } from "../../src/ir/typed/declarations.ts";
import type { Expression, RuntimeCall } from "../../src/ir/typed/expressions.ts";
import { rewriteBlock } from "../../src/ir/typed/rewriting.ts";
import { Conversions, Functions, Iteration, Properties, type RuntimeOperation } from "../../src/ir/typed/runtime.ts";
import { ARRAY, isSameType, NUMBER, type Type } from "../../src/ir/typed/types.ts";
import { hasEffects } from "../../src/lower/effects.ts";

const NUMBER_METHODS: ReadonlyMap<string, string> = new Map([
  ["pop", "popNumber"],
  ["shift", "shiftNumber"],
]);
const TEST_METHODS: ReadonlyMap<string, string> = new Map([["get", "isTruthyAt"]]);
const CELL_METHODS: ReadonlySet<string> = new Set(["numberAt", "numberOrNaN"]);
const BY_KEY: readonly RuntimeOperation[] = [Properties.getData, Properties.setData];

/** The most parameters that a `JsNumberFunction` has. */
const MOST_NUMBERS = 2;

export function withoutBox(expression: Expression): Expression | undefined {
  const { type } = expression;
  if (expression.kind === "convert" && type.kind === "number")
    return onArray(expression.value, NUMBER_METHODS, type) ?? onNumbers(expression.value) ?? onStep(expression.value);
  if (expression.kind === "runtimeCall" && storesNumberInMap(expression))
    return renamed(expression, numberIn(expression.arguments[1]) ? "setNumbers" : "setNumber", type);
  if (expression.kind === "runtimeCall" && BY_KEY.includes(expression.operation)) return withIntKey(expression);
  if (expression.kind === "runtimeCall" && CELL_METHODS.has(expression.operation.name)) return asCell(expression);
  const isTest = expression.kind === "runtimeCall" && expression.operation === Conversions.truthy;
  return isTest ? onArray(expression.arguments[0], TEST_METHODS, type) : undefined;
}

/** `table[i][j]` in one call. */
function asCell(read: RuntimeCall): Expression | undefined {
  const [receiver, column, further] = read.arguments;
  const isRow = receiver?.kind === "convert" && isSameType(receiver.type, ARRAY);
  const get = isRow && receiver.value.kind === "runtimeCall" ? receiver.value : undefined;
  if (get?.operation.name !== "get" || get.operation.owner !== undefined || further) return undefined;
  const [table, row] = get.arguments;
  if (!table || !isSameType(table.type, ARRAY) || row?.type.kind !== "int" || column?.type.kind !== "int")
    return undefined;
  return hasEffects(column) ? undefined : { ...read, arguments: [table, row, column] };
}

function storesNumberInMap({ operation, arguments: [map, , value] }: RuntimeCall): boolean {
  const isMap = operation.owner === undefined && map?.type.kind === "runtime" && map.type.name === "JsMap";
  return isMap && operation.name === "set" && numberIn(value) !== undefined;
}

function onStep(call: Expression): Expression | undefined {
  const isStep = call.kind === "runtimeCall" && call.operation === Iteration.current;
  return isStep ? renamed(call, "currentNumber", NUMBER) : undefined;
}

/** The shim keeps the text of small keys. */
function withIntKey(access: RuntimeCall): Expression | undefined {
  const [, key] = access.arguments;
  const [int] = key?.kind === "runtimeCall" && key.operation === Conversions.intToText ? key.arguments : [];
  return int && { ...access, arguments: access.arguments.with(1, int) };
}

function onArray(call: Expression | undefined, names: ReadonlyMap<string, string>, type: Type): Expression | undefined {
  if (call?.kind !== "runtimeCall" || call.operation.owner !== undefined) return undefined;
  const name = names.get(call.operation.name);
  const [array] = call.arguments;
  return name && array && isSameType(array.type, ARRAY) ? renamed(call, name, type) : undefined;
}

function onNumbers(call: Expression): Expression | undefined {
  if (call.kind !== "runtimeCall" || call.operation !== Functions.call) return undefined;
  const [callee, ...boxes] = call.arguments;
  const numbers = boxes.flatMap((box) => numberIn(box) ?? []);
  if (!callee || numbers.length < boxes.length || numbers.length === 0 || numbers.length > MOST_NUMBERS)
    return undefined;
  return renamed({ ...call, arguments: [callee, ...numbers] }, "callOnNumbers", NUMBER);
}

export function renamed(call: RuntimeCall, name: string, type: Type): Expression {
  return { ...call, type, operation: { ...call.operation, name, result: type } };
}

function numberIn(box: Expression | undefined): Expression | undefined {
  return box?.kind === "convert" && box.value.type.kind === "number" ? box.value : undefined;
}

export interface NumberFunction {
  /** The closure, with a `double` for its result. */
  readonly routine: Routine;
  readonly factory: "onNumbers" | "onPair" | "onValues";
}

function factoryFor({ parameters }: Routine): NumberFunction["factory"] | undefined {
  if (parameters.length === 0 || parameters.length > MOST_NUMBERS) return undefined;
  const isPair = parameters.length === MOST_NUMBERS;
  if (parameters.every(({ type }) => type.kind === "dynamic")) return isPair ? "onValues" : undefined;
  // These may be passed `undefined`, which the other factories refuse.
  if (parameters.some(({ type, isRead }) => type.kind === "dynamic" || isRead === false)) return undefined;
  if (parameters.every(({ type }) => type.kind === "number")) return "onNumbers";
  return isPair ? "onPair" : undefined;
}

/** If the closure always gives a number, and can be a `JsNumberFunction`. */
export function asNumberFunction(closure: Routine): NumberFunction | undefined {
  const { self, rest, result, body } = closure;
  const factory = factoryFor(closure);
  if (!factory || self || rest || !body || result.kind === "void") return undefined;
  let givesNumbers = true;
  const unboxed = rewriteBlock(body, {
    statement: (statement) => {
      if (statement.kind !== "return") return statement;
      const value = numberIn(statement.value);
      givesNumbers &&= value !== undefined;
      return { ...statement, value };
    },
  });
  return givesNumbers ? { routine: { ...closure, result: NUMBER, body: unboxed }, factory } : undefined;
}
