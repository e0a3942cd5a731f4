/** The bodies of functions, methods, constructors and closures. */
import type { Callable, Variable as CoreVariable } from "../core/declarations.ts";
import { callableInfo } from "../flow/calls.ts";
import { Kind } from "../kinds.ts";
import type { Routine, Variable } from "../typed/declarations.ts";
import type { Expression } from "../typed/expressions.ts";
import { Coroutines, Functions } from "../typed/runtime.ts";
import type { Statement } from "../typed/statements.ts";
import { ARRAY, COROUTINE, DYNAMIC, VOID } from "../typed/types.ts";
import { type Context, type Selection, Storage } from "./context.ts";
import { convert, kindsOfType, perform } from "./conversions.ts";
import { closure, constant, giveBack, int, newRoutine, returning, UNREACHABLE } from "./nodes.ts";
import { selectBlock } from "./statements.ts";
import { bind } from "./variables.ts";

export function selectRoutine(
  selection: Selection,
  callable: Callable,
  routine: Routine,
  locals: Storage = new Storage(),
): void {
  const context: Context = {
    ...selection,
    module: routine.module,
    callable,
    locals,
    returns: routine.result,
    leave: returning,
  };
  const takesClass = routine.role === "static" && callable.self !== undefined;
  const isForwarding = callable.role === "constructor" && callable.home?.forwardsArguments;
  const own = isForwarding
    ? []
    : [...callable.parameters, ...(callable.rest && routine.role !== "closure" ? [callable.rest] : [])];
  const pairs: [CoreVariable | undefined, Variable | undefined][] = [
    [callable.self, takesClass ? routine.parameters[0] : routine.self],
    [callable.rest, routine.rest],
    ...own.map((variable, position): [CoreVariable, Variable | undefined] => [
      variable,
      routine.parameters[position + Number(takesClass)],
    ]),
  ];
  const copies = pairs.flatMap(([variable, received]) =>
    variable && received ? bind(context, variable, received) : [],
  );
  routine.body = [
    ...copies,
    ...(callable.isAsync || callable.isGenerator
      ? selectSuspending(context, callable)
      : selectPlain(context, callable)),
  ];
}

export function selectPlain(context: Context, callable: Callable): Statement[] {
  return [...selectBlock(context, [...callable.prologue, ...callable.body]), ...atEnd(context, callable)];
}

/** Lowering removes this where the end cannot be reached. */
function atEnd({ flow, returns, leave }: Context, callable: Callable): Statement[] {
  if (returns.kind === "void") return [];
  // A switch that its type calls exhaustive may not be, and callers count on a result.
  const isExpected = callableInfo(flow, callable).returned.has(Kind.undefined);
  return isExpected && kindsOfType(returns) & Kind.undefined
    ? leave(convert(constant(undefined), returns))
    : [UNREACHABLE];
}

function selectSuspending(context: Context, callable: Callable): Statement[] {
  const { prologue, body, isAsync, isGenerator } = callable;
  const inside = { ...context, returns: DYNAMIC };
  const early = isGenerator ? selectBlock(context, prologue) : [];
  const statements = [...selectBlock(inside, isGenerator ? body : [...prologue, ...body]), ...atEnd(inside, callable)];
  const driver = isGenerator ? (isAsync ? Coroutines.asyncGenerator : Coroutines.generator) : Coroutines.runAsync;
  return [
    ...early,
    giveBack(convert(perform(driver, { kind: "coroutine", type: COROUTINE, body: statements }), context.returns)),
  ];
}

export function selectClosure(context: Context, callable: Callable): Expression {
  const { flow, representations } = context;
  const info = callableInfo(flow, callable);
  const routine = newRoutine(callable.name, context.module, {
    role: "closure",
    origin: callable.origin,
    body: [UNREACHABLE],
  });
  if (info.isReached) {
    const used = callable.rest
      ? callable.parameters
      : callable.parameters.slice(
          0,
          callable.parameters.findLastIndex((parameter) => flow.usedVariables.has(parameter)) + 1,
        );
    routine.parameters = used.map((parameter) => {
      const type = representations.typeOf(flow.variable(parameter));
      return {
        name: parameter.name,
        type: type.kind === "optional" || !flow.usedVariables.has(parameter) ? DYNAMIC : type,
      };
    });
    routine.rest = callable.rest && { name: callable.rest.name, type: ARRAY };
    routine.self = callable.self && { name: "self", type: DYNAMIC };
    routine.result = (info.result.kinds & ~Kind.undefined) === 0 ? VOID : DYNAMIC;
    selectRoutine(context, callable, routine, context.locals);
  }
  return named(context, callable, closure(routine));
}

/** Gives a function its `name`, `length` and class, if the program can see them. */
export function named({ flow }: Selection, callable: Callable, value: Expression): Expression {
  if (!callableInfo(flow, callable).site.properties.isReflected) return value;
  const withName = perform(Functions.named, value, constant(callable.name), int(callable.arity));
  const kind = (callable.isAsync ? "Async" : "") + (callable.isGenerator ? "Generator" : "");
  return kind === "" ? withName : perform(Functions.ofKind, withName, constant(`${kind}Function`));
}
