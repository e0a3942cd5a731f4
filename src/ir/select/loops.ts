import type * as core from "../core/statements.ts";
import { isSite, type Value } from "../flow/cells.ts";
import { Kind } from "../kinds.ts";
import type { Variable } from "../typed/declarations.ts";
import type { Expression } from "../typed/expressions.ts";
import { Arrays, Elements, Iteration } from "../typed/runtime.ts";
import type { Declare, Label, Statement } from "../typed/statements.ts";
import { ARRAY, BOOLEAN, DYNAMIC, INT, ITERATOR, isSameType, NUMBER } from "../typed/types.ts";
import { selectCondition } from "./conditions.ts";
import type { Context } from "./context.ts";
import { convert, hold, type Operand, perform } from "./conversions.ts";
import { indexedClass } from "./elements.ts";
import { select, selectEffects } from "./expressions.ts";
import { after, compare, constant, declare, evaluate, int, local, runtime, temporary, UNREACHABLE } from "./nodes.ts";
import { selectBlock } from "./statements.ts";
import { bind } from "./variables.ts";

/** All of a loop's initializers stay in its head, so that each turn gets its own copy of every variable. */
function asDeclare(statement: Statement): Declare {
  return statement.kind === "declare"
    ? statement
    : declare(temporary("started", BOOLEAN), after([statement], constant(true)));
}

export function selectLoop(
  context: Context,
  { label, initializers, condition, updates, body, testsFirst }: core.Loop,
): Statement[] {
  const before = selectBlock(context, initializers);
  const own = before.some(({ kind }) => kind === "declare") ? before.splice(0).map(asDeclare) : [];
  const test = condition && selectCondition(context, condition);
  const turn = selectBlock(context, body);
  const steps = updates.map((update) =>
    asExpression(context.flow.expressions.has(update) ? selectEffects(context, update) : [UNREACHABLE]),
  );
  return [
    ...before,
    { kind: "loop", label, initializers: own, condition: test, updates: steps, body: turn, testsFirst },
  ];
}

function asExpression(statements: readonly Statement[]): Expression {
  const last = statements.at(-1);
  return last?.kind === "evaluate"
    ? after(statements.slice(0, -1), last.value)
    : after(statements, constant(undefined));
}

export function selectForOf(context: Context, statement: core.ForOf): Statement[] {
  const { label } = statement;
  const iterable = select(context, statement.iterable);
  const variable = {
    name: statement.variable.name,
    type: context.representations.typeOf(context.flow.variable(statement.variable)),
  };
  const body = [...bind(context, statement.variable, variable), ...selectBlock(context, statement.body)];
  const indexed = iterable.kinds === Kind.object ? indexedClass(iterable) : undefined;
  if (indexed === "Array") {
    return [
      {
        kind: "forEach",
        label,
        variable,
        array: isSameType(iterable.code.type, ARRAY) ? iterable.code : convert(iterable.code, ARRAY),
        body,
      },
    ];
  }
  if (indexed && variable.type.kind === "number" && iterable.code.type.kind === "runtime")
    return loopByIndex(label, variable, iterable, body);
  const iterator = temporary("iterator", ITERATOR);
  const start = declare(
    iterator,
    isSameType(iterable.code.type, ITERATOR) ? iterable.code : perform(Iteration.iterate, iterable.code),
  );
  const current = declare(variable, convert(perform(Iteration.current, local(iterator)), variable.type));
  const loop: Statement = {
    kind: "loop",
    label,
    initializers: [],
    condition: perform(Iteration.advance, local(iterator)),
    updates: [],
    body: [current, ...body],
    testsFirst: true,
  };
  if (!iterable.values.some((value) => mayNeedClosing(context, value))) return [start, loop];
  const error = temporary("error", DYNAMIC);
  const handler = {
    variable: error,
    body: [evaluate(perform(Iteration.abandon, local(iterator))), { kind: "throw", value: local(error) } as const],
  };
  return [
    start,
    { kind: "try", body: [loop], handler, finalizer: [evaluate(perform(Iteration.close, local(iterator)))] },
  ];
}

function mayNeedClosing({ flow }: Context, value: Value): boolean {
  if (!isSite(value)) return false;
  return value.kind !== "library" || flow.generators.has(value);
}

function loopByIndex(label: Label, variable: Variable, iterable: Operand, body: readonly Statement[]): Statement[] {
  const statements: Statement[] = [];
  const array = hold(statements, "array", iterable).code;
  const index = temporary("index", INT);
  const element = declare(variable, runtime(Elements.numberAt, [array, convert(local(index), NUMBER)]));
  const step: Expression = { kind: "update", type: INT, target: local(index), operator: "+", isPrefix: false };
  const condition = compare("<", local(index), runtime(Arrays.length, [array]));
  return [
    ...statements,
    {
      kind: "loop",
      label,
      initializers: [declare(index, int(0))],
      condition,
      updates: [step],
      body: [element, ...body],
      testsFirst: true,
    },
  ];
}
