/**
 * An array method whose callback is written in place becomes a loop, with no closure, no boxing and no `throws`.
 *
 *   const paid = orders.filter((o) => o.paid);   →   const paid = []; for (const o of orders) if (o.paid) paid.push(o);
 */
import type { Callable } from "../core/declarations.ts";
import type * as core from "../core/expressions.ts";
import { callableInfo } from "../flow/calls.ts";
import { type Cell, sitesOf } from "../flow/cells.ts";
import { isLibrary, typeArgument } from "../flow/library-values.ts";
import { Kind } from "../kinds.ts";
import type { Variable } from "../typed/declarations.ts";
import type { Expression } from "../typed/expressions.ts";
import { Arrays, Elements, Numbers } from "../typed/runtime.ts";
import type { Label, Statement } from "../typed/statements.ts";
import { ARRAY, BOOLEAN, INT, isSameType, NUMBER, type Type } from "../typed/types.ts";
import { arrayOf } from "./arguments.ts";
import { callFunction } from "./calls.ts";
import { selectCondition } from "./conditions.ts";
import type { Context } from "./context.ts";
import { bare, box, convert, hold, type Operand, toBoolean } from "./conversions.ts";
import { select, selectEffects, settle } from "./expressions.ts";
import {
  after,
  assign,
  branch,
  compare,
  constant,
  declare,
  evaluate,
  int,
  local,
  not,
  runtime,
  temporary,
  unset,
} from "./nodes.ts";
import { selectPlain } from "./routines.ts";
import { staticFunctionOf } from "./signatures.ts";
import { initializeVariable } from "./variables.ts";

/** One turn of the loop, as a method sees it. */
interface Turn {
  readonly element: Operand;
  readonly index: Expression;
  readonly result: Variable;
  readonly stop: Statement;
  /** Runs the callback, with these arguments before the element. */
  value(...first: Operand[]): Operand;
  test(): Expression;
  effects(): Statement[];
}

interface Method {
  readonly name: string;
  readonly initial: (type: Type) => Expression;
  readonly turn: (turn: Turn) => Statement[];
  readonly type?: Type;
}

const newArray = (type: Type): Expression => arrayOf({ leading: [] }, type);
const set = (variable: Variable, value: Expression): Statement =>
  evaluate(assign(local(variable), convert(value, variable.type)));

function push(array: Variable, { code }: Operand): Statement {
  const isNumber = code.type.kind === "number";
  return evaluate(runtime(isNumber ? Arrays.pushNumber : Arrays.pushOne, [local(array), isNumber ? code : box(code)]));
}

const METHODS: ReadonlyMap<string, Method> = new Map<string, Method>([
  ["forEach", { name: "nothing", type: BOOLEAN, initial: () => constant(false), turn: (turn) => turn.effects() }],
  ["map", { name: "mapped", initial: newArray, turn: (turn) => [push(turn.result, turn.value())] }],
  [
    "filter",
    { name: "kept", initial: newArray, turn: (turn) => [branch(turn.test(), [push(turn.result, turn.element)])] },
  ],
  [
    "some",
    {
      name: "hasAny",
      type: BOOLEAN,
      initial: () => constant(false),
      turn: (turn) => [branch(turn.test(), [set(turn.result, constant(true)), turn.stop])],
    },
  ],
  [
    "every",
    {
      name: "hasAll",
      type: BOOLEAN,
      initial: () => constant(true),
      turn: (turn) => [branch(not(turn.test()), [set(turn.result, constant(false)), turn.stop])],
    },
  ],
  [
    "findIndex",
    {
      name: "position",
      type: NUMBER,
      initial: () => constant(-1),
      turn: (turn) => [branch(turn.test(), [set(turn.result, turn.index), turn.stop])],
    },
  ],
  [
    "find",
    {
      name: "found",
      initial: (type) => convert(constant(undefined), type),
      turn: (turn) => [branch(turn.test(), [set(turn.result, turn.element.code), turn.stop])],
    },
  ],
  [
    "reduce",
    {
      name: "accumulated",
      initial: unset,
      turn: (turn) => [set(turn.result, turn.value(bare(local(turn.result))).code)],
    },
  ],
]);

function callbackOf({ flow }: Context, written: core.Argument | undefined): Callable | undefined {
  const named =
    written?.kind === "read" && !flow.needsDeadZone.has(written.variable)
      ? staticFunctionOf(written.variable)
      : undefined;
  const callable = written?.kind === "closure" ? written.callable : named;
  const isPlain = callable && !callable.self && !callable.rest && !callable.isAsync && !callable.isGenerator;
  return isPlain && callableInfo(flow, callable).isReached ? callable : undefined;
}

/** Top-level code runs once, so there the call is kept as it was written. */
export function inlineArrayCallback(context: Context, call: core.Call): Expression | undefined {
  const { flow, representations } = context;
  const { callee } = call;
  const [written, initial, ...others] = call.arguments;
  const method = callee.kind === "member" ? METHODS.get(callee.key) : undefined;
  const callback = callbackOf(context, written);
  if (callee.kind !== "member" || !method || !callback || context.callable?.role === "module") return undefined;
  if (others.length > 0 || (callee.key === "reduce") !== (initial !== undefined) || initial?.kind === "spread")
    return undefined;
  const receivers = flow.of(callee.object);
  const arrays = sitesOf(receivers).filter((site) => isLibrary(site, "Array"));
  const elements = arrays.map((site) => typeArgument(site, "T"));
  // With no hole, and no way to get shorter, an array has every index that it had when the loop began.
  const isSolid =
    arrays.every((site) => !flow.shrinking.has(site)) && elements.every((cell) => !cell.has(Kind.undefined));
  if (receivers.kinds !== Kind.object || arrays.length < receivers.values.length || !isSolid) return undefined;

  const statements: Statement[] = [];
  const source = select(context, callee.object);
  const array = hold(statements, "items", {
    ...source,
    code: isSameType(source.code.type, ARRAY) ? source.code : convert(source.code, ARRAY),
  });
  const returned = callableInfo(flow, callback).result;
  const cells =
    callee.key === "reduce" && initial
      ? [flow.of(initial), returned]
      : callee.key === "find"
        ? elements
        : [flow.of(call)];
  const result = temporary(
    method.name,
    method.type ?? representations.typeOfAll(cells, callee.key === "find" ? Kind.undefined : Kind.none),
  );
  if (!method.type && !initial && callee.key !== "find" && !isSameType(result.type, ARRAY)) return undefined;
  statements.push(
    declare(result, initial ? convert(select(context, initial).code, result.type) : method.initial(result.type)),
  );
  const count = temporary("count", INT);
  const index = temporary("index", INT);
  const position = convert(local(index), NUMBER);
  const element = temporary(
    callback.parameters[initial ? 1 : 0]?.name ?? "element",
    representations.typeOfAll(elements),
  );
  const read = runtime(element.type.kind === "number" ? Elements.numberAt : Elements.get, [array.code, position]);
  const label: Label = { name: undefined };
  const invoke = invoker(context, callback, written?.kind === "closure", [bare(local(element)), bare(position), array]);
  const turn = method.turn({
    element: bare(local(element)),
    index: position,
    result,
    stop: { kind: "break", target: label },
    ...invoke,
  });
  statements.push(
    declare(count, runtime(Arrays.length, [array.code])),
    countingLoop(label, index, compare("<", local(index), local(count)), [
      declare(element, convert(read, element.type)),
      ...turn,
    ]),
  );
  return after(statements, callee.key === "forEach" ? constant(undefined) : local(result));
}

/** `Array.from({ length }, (_, index) => …)`, which is how a table is made. */
export function inlineArrayFrom(context: Context, call: core.Call): Expression | undefined {
  const { flow, representations } = context;
  const { callee } = call;
  const [source, written, other] = call.arguments;
  const isFrom = callee.kind === "member" && callee.key === "from" && callee.object.kind === "global";
  if (!isFrom || callee.object.name !== "Array" || source?.kind !== "object" || other) return undefined;
  const [length, second] = source.properties;
  const callback = callbackOf(context, written);
  if (!callback || second || length?.kind !== "value" || length.key !== "length") return undefined;
  const result = temporary("made", representations.typeOf(flow.of(call)));
  if (flow.of(length.value).kinds !== Kind.number || !isSameType(result.type, ARRAY)) return undefined;

  const count = temporary("count", NUMBER);
  const index = temporary("index", INT);
  const position = convert(local(index), NUMBER);
  const limit = runtime(Numbers.floor, [convert(select(context, length.value).code, NUMBER)]);
  const { value } = invoker(context, callback, written?.kind === "closure", [
    bare(constant(undefined)),
    bare(position),
  ]);
  const loop = countingLoop({ name: undefined }, index, compare("<", position, local(count)), [push(result, value())]);
  return after([declare(count, limit), declare(result, newArray(result.type)), loop], local(result));
}

function countingLoop(label: Label, index: Variable, condition: Expression, body: Statement[]): Statement {
  return {
    kind: "loop",
    label,
    initializers: [declare(index, int(0))],
    condition,
    updates: [{ kind: "update", type: INT, target: local(index), operator: "+", isPrefix: false }],
    body,
    testsFirst: true,
  };
}

function invoker(
  context: Context,
  callback: Callable,
  isInPlace: boolean,
  given: readonly Operand[],
): Pick<Turn, "value" | "test" | "effects"> {
  const { flow } = context;
  const returned = callableInfo(flow, callback).result;
  const statements = [...callback.prologue, ...callback.body];
  const last = statements.at(-1);
  const inside = { ...context, callable: callback };
  // The usual callback is a single `return`, whose expression can stand where its value is wanted.
  const only = statements.length === 1 && last?.kind === "return" ? last.value : undefined;
  const bindAll = (values: readonly Operand[]): Statement[] =>
    callback.parameters.flatMap((parameter, position) =>
      initializeVariable(inside, parameter, values[position]?.code ?? constant(undefined)),
    );
  const value = (...first: Operand[]): Operand => {
    const values = [...first, ...given];
    if (!isInPlace)
      return settle(
        context,
        callFunction(context, callback, { leading: values.slice(0, callback.parameters.length) }),
        returned,
      );
    const bound = bindAll(values);
    const computed = only ? select(inside, only).code : inlineBlock(inside, callback, returned);
    return settle(context, after(bound, computed), returned);
  };
  return {
    value,
    test: () => (isInPlace && only ? after(bindAll(given), selectCondition(inside, only)) : toBoolean(value())),
    effects: () => (isInPlace && only ? [...bindAll(given), ...selectEffects(inside, only)] : [evaluate(value().code)]),
  };
}

/** Each `return` leaves a block, with its value in a variable. */
function inlineBlock(context: Context, callback: Callable, returned: Cell): Expression {
  const outcome = temporary("outcome", context.representations.typeOf(returned));
  const label: Label = { name: undefined };
  const leave = (value: Expression | undefined): Statement[] => [
    ...(value ? [set(outcome, value)] : []),
    { kind: "break", target: label },
  ];
  const block = selectPlain({ ...context, returns: outcome.type, leave }, callback);
  return after([declare(outcome, unset(outcome.type)), { kind: "block", label, body: block }], local(outcome));
}
