/** `yield`, and the two constructs that drive an iterator by hand: `yield*` and `for await`. */
import type { InterimSuspension } from "../../syntax/ast.ts";
import type { Variable } from "../core/declarations.ts";
import type { Expression } from "../core/expressions.ts";
import type { Label, Statement } from "../core/statements.ts";
import type { Context } from "./context.ts";
import { buildExpression } from "./expressions.ts";
import { temporary } from "./holding.ts";
import {
  after,
  assign,
  awaited,
  call,
  constant,
  declare,
  evaluate,
  expecting,
  madeVariable,
  member,
  not,
  read,
  when,
} from "./nodes.ts";

export function buildYield(context: Context, node: InterimSuspension): Expression {
  const { origin } = node;
  const operand = node.operand ? buildExpression(context, node.operand) : constant(undefined, origin);
  const value: Expression = node.delegates
    ? buildDelegation(context, operand)
    : { kind: "yield", value: context.callable.isAsync ? awaited(operand) : operand, origin };
  return expecting(value, context.unit.kinds.get(node));
}

function set(variable: Variable, value: Expression | boolean): Statement {
  const { origin } = variable;
  return evaluate(assign(read(variable, origin), typeof value === "boolean" ? constant(value, origin) : value));
}

function get(variable: Variable, key?: string): Expression {
  const value = read(variable, variable.origin);
  return key === undefined ? value : member(value, key);
}

/**
 *   let step = iterator.next();
 *   while (!step.done) {
 *     let sent, isReturning = true;
 *     try { sent = yield step.value; isReturning = false; }
 *     catch (error) { isReturning = false; step = iterator.throw(error); continue; }
 *     finally { if (isReturning) { step = iterator.return(returned); if (step.done) return step.value; continue; } }
 *     step = iterator.next(sent);
 *   }
 */
function buildDelegation(context: Context, iterable: Expression): Expression {
  const { origin } = iterable;
  const { callable } = context;
  const { isAsync } = callable;
  const statements: Statement[] = [];
  const iterator = temporary(context, { kind: "iterator", iterable, isAsync, origin }, statements, "delegate");
  const resume = (method: string, value: Expression = constant(undefined, origin)): Expression => {
    const result = call(get(iterator, method), [value]);
    return isAsync ? awaited(result) : result;
  };
  const step = temporary(context, resume("next"), statements, "step");

  const label: Label = { name: undefined };
  const again = (): Statement => ({ kind: "continue", target: label, origin });
  const isPending = (): Expression => not(get(step, "done"));
  const [sent, error] = [madeVariable("sent", callable, origin), madeVariable("error", callable, origin)];
  const body: Statement[] = [declare(sent, undefined)];
  const isReturning = temporary(context, constant(true, origin), body, "isReturning");
  body.push(
    {
      kind: "try",
      body: [set(sent, { kind: "yield", value: get(step, "value"), origin }), set(isReturning, false)],
      handler: { variable: error, body: [set(isReturning, false), set(step, resume("throw", get(error))), again()] },
      finalizer: [
        when(get(isReturning), [
          set(step, resume("return", { kind: "returnedValue", origin })),
          when(isPending(), [again()], [{ kind: "return", value: get(step, "value"), origin }]),
        ]),
      ],
      origin,
    },
    set(step, resume("next", get(sent))),
  );
  statements.push({
    kind: "loop",
    label,
    initializers: [],
    condition: isPending(),
    updates: [],
    body,
    testsFirst: true,
    origin,
  });
  return after(statements, get(step, "value"));
}

/**
 *   let isOpen = false;
 *   try {
 *     for (;;) { isOpen = false; const step = await iterator.next(); if (step.done) break; isOpen = true; … }
 *   } catch (error) {
 *     if (isOpen) { isOpen = false; try { await iterator.return(); } catch {} }
 *     throw error;
 *   } finally { if (isOpen) await iterator.return(); }
 */
export function emitAwaitLoop(
  context: Context,
  label: Label,
  iterable: Expression,
  emitTurn: (value: Expression, body: Statement[]) => void,
  out: Statement[],
): void {
  const { origin } = iterable;
  const iterator = temporary(context, { kind: "iterator", iterable, isAsync: true, origin }, out, "iterator");
  const isOpen = temporary(context, constant(false, origin), out, "isOpen");
  const resume = (method: string): Expression => awaited(call(get(iterator, method), []));

  const body = [set(isOpen, false)];
  const step = temporary(context, resume("next"), body, "step");
  body.push(when(get(step, "done"), [{ kind: "break", target: label, origin }]), set(isOpen, true));
  emitTurn(get(step, "value"), body);

  const error = madeVariable("error", context.callable, origin);
  const ignored = { variable: undefined, body: [] };
  const closeQuietly: Statement = {
    kind: "try",
    body: [evaluate(resume("return"))],
    handler: ignored,
    finalizer: undefined,
    origin,
  };
  out.push({
    kind: "try",
    body: [
      { kind: "loop", label, initializers: [], condition: undefined, updates: [], body, testsFirst: true, origin },
    ],
    handler: {
      variable: error,
      body: [when(get(isOpen), [set(isOpen, false), closeQuietly]), { kind: "throw", value: get(error), origin }],
    },
    finalizer: [when(get(isOpen), [evaluate(resume("return"))])],
    origin,
  });
}
