/** Short ways to write typed IR by hand. */
import type { Module, Program, Routine, Variable } from "../../../src/ir/typed/declarations.ts";
import type { ArithmeticOperator, Expression, Target } from "../../../src/ir/typed/expressions.ts";
import { Conversions, type Effect, type RuntimeOperation } from "../../../src/ir/typed/runtime.ts";
import type { Label, Loop, Statement } from "../../../src/ir/typed/statements.ts";
import type { Block } from "../../../src/ir/typed/traversal.ts";
import { COROUTINE, DYNAMIC, INT, NUMBER, STRING, type Type, VOID } from "../../../src/ir/typed/types.ts";
import type { Features } from "../../../src/lower/features.ts";
import { compare, constant, convert, declare, evaluate, local, runtimeCall } from "../../../src/lower/nodes.ts";

export const LANGUAGES: Record<string, Features> = {
  rich: { hasFinally: true, assignsParameters: true, readsTargetsFirst: true },
  poor: { hasFinally: false, assignsParameters: false, readsTargetsFirst: false, searchesOverloads: true },
};

export function operation(path: string, parameters: Type[], result: Type, effect: Effect = "none"): RuntimeOperation {
  const [owner, name = ""] = path.split(".");
  return { owner, name, parameters, result, effect };
}

export function number(value: number): Expression {
  return constant(value, NUMBER);
}

export function numberVariable(name: string): Variable {
  return { name, type: NUMBER };
}

export function print(value: Expression): Statement {
  return evaluate(runtimeCall(operation("Test.print", [DYNAMIC], VOID, "writes"), convert(value, DYNAMIC)));
}

/** Each digit of the script is a way to resume: 0 plainly, 1 by `throw()`, 2 by `return()`. */
export function drive(body: Block, script: string): Statement {
  const driver = operation("Test.drive", [COROUTINE, STRING], VOID, "throws");
  return evaluate(runtimeCall(driver, { kind: "coroutine", type: COROUTINE, body }, constant(script, STRING)));
}

/** JavaScript's operator on numbers. */
export function binary(left: Expression, operator: ArithmeticOperator, right: Expression): Expression {
  if ("+-*/%".includes(operator)) return { kind: "arithmetic", type: NUMBER, operator, left, right };
  const bits: Expression = {
    kind: "arithmetic",
    type: INT,
    operator,
    left: runtimeCall(Conversions.toInt32, left),
    right: runtimeCall(Conversions.toInt32, right),
  };
  return operator === ">>>" ? runtimeCall(Conversions.unsigned, bits) : convert(bits, NUMBER);
}

export function increment(target: Target): Expression {
  return { kind: "update", type: target.type, target, operator: "+", isPrefix: false };
}

export function countTo(counter: Variable, limit: Expression, body: Block, label: Label = { name: undefined }): Loop {
  const condition = compare(local(counter), "<", limit);
  return {
    kind: "loop",
    label,
    initializers: [declare(counter, number(0))],
    condition,
    updates: [increment(local(counter))],
    body,
    testsFirst: true,
  };
}

export function emptyModule(): Module {
  return { path: "main.ts", isPortableLibrary: false, globals: [], functions: [], classes: [] };
}

export function routineIn(
  module: Module,
  role: Routine["role"],
  parameters: Variable[],
  result: Type,
  body: Block,
): Routine {
  const routine: Routine = {
    name: "run",
    role,
    module,
    parameters,
    result,
    body: [...body],
    isPublic: false,
    comments: {},
    owner: undefined,
    self: undefined,
    rest: undefined,
    overrides: undefined,
    origin: undefined,
  };
  if (role === "function") module.functions.push(routine);
  return routine;
}

export function programOf(body: Block, module: Module = emptyModule()): Program {
  return { modules: [module], start: routineIn(module, "function", [], VOID, body) };
}
