/**
 * A closure is a lambda inside a `JsFunction`. `this` is its first parameter, and the remaining arguments its last.
 *
 *   function (first, ...others) {…}   →   JsFunction.of((Object self, Double first, JsArray<?> others) -> …)
 *                                             .lenient().takingRest().takingSelf()
 */
import type { Routine, Variable } from "../../src/ir/typed/declarations.ts";
import { ARRAY, DYNAMIC, FUNCTION } from "../../src/ir/typed/types.ts";
import { type Doc, hug, line } from "../layout/document.ts";
import { assignment, braces, type Code, continued, invoke, list, primary } from "./code.ts";
import { type Context, declareLocal } from "./context.ts";
import { assignable, convert } from "./conversions.ts";
import { printExpression, printLocal, printValue } from "./expressions.ts";
import { printStatements } from "./statements.ts";
import { printReferenceType, printType } from "./types.ts";
import { asNumberFunction } from "./unboxing.ts";

/** The most that `JsFunction.of` takes. */
const MOST_PARAMETERS = 4;

interface Signature {
  readonly parameters: readonly Doc[];
  /** Statements that go before the body. */
  readonly prologue: readonly Doc[];
  /** Methods of `JsFunction` that change how arguments reach the lambda. */
  readonly adapters: readonly string[];
}

export function printClosure(closure: Routine, outer: Context): Code {
  const numeric = asNumberFunction(closure);
  const routine = numeric?.routine ?? closure;
  const context: Context = { ...outer, routine, locals: outer.locals.child(), bareTargets: {} };
  const variables = [routine.self ?? [], routine.parameters, routine.rest ?? []].flat();
  const declare = numeric?.factory === "onNumbers" ? unboxed : variables.length <= MOST_PARAMETERS ? direct : unpacked;
  const signature = declare(variables, routine, context);

  const head = [list(signature.parameters), " ->"];
  const value = signature.prologue.length === 0 ? printExpressionBody(routine, context) : undefined;
  const lambda = value
    ? hug([head, continued([line, value])])
    : [head, " ", braces([...signature.prologue, ...printStatements(routine.body ?? [], context)])];

  const factory = numeric
    ? `${context.file.shim("JsNumberFunction")}.${numeric.factory}`
    : `${context.file.shim("JsFunction")}.${routine.result.kind === "void" ? "ofVoid" : "of"}`;
  const adapters = numeric ? [] : [...signature.adapters, ...(routine.self ? ["takingSelf"] : [])];
  return primary([invoke(factory, [lambda], FUNCTION).doc, adapters.map((name) => `.${name}()`)], FUNCTION);
}

function unboxed(variables: readonly Variable[], _: Routine, context: Context): Signature {
  const parameters = variables.map((variable) => `double ${declareLocal(variable, context)}`);
  return { parameters, prologue: [], adapters: [] };
}

/** A function refuses `undefined` unless it is lenient, and then those parameters that cannot hold it do. */
function direct(variables: readonly Variable[], routine: Routine, context: Context): Signature {
  const { file } = context;
  const parameters = variables.map((variable) => {
    context.method.boxed.add(variable);
    return `${printReferenceType(variable.type, file)} ${declareLocal(variable, context)}`;
  });
  const isLenient = variables.some(({ type, isRead }) => type.kind === "dynamic" || isRead === false);
  const checked = routine.parameters.filter(
    ({ type, isRead }) => isLenient && type.kind !== "dynamic" && isRead !== false,
  );
  return {
    parameters,
    prologue: checked.map((variable) => [`${file.shim("Js")}.present(`, printLocal(variable, context).doc, ");"]),
    adapters: [...(isLenient ? ["lenient"] : []), ...(routine.rest ? ["takingRest"] : [])],
  };
}

/** Takes all of the arguments as one array. */
function unpacked(variables: readonly Variable[], routine: Routine, context: Context): Signature {
  const { file } = context;
  const all = context.locals.allocate("arguments");
  const prologue = variables.flatMap((variable, index) => {
    if (variable.isRead === false && !variable.isAssigned) return [];
    const value =
      variable === routine.rest
        ? { ...primary(`${all}.slice(${index})`, ARRAY), infersArguments: true }
        : convert(primary(`${all}.get(${index})`, DYNAMIC), DYNAMIC, variable.type, file);
    const target = `${printType(variable.type, file)} ${declareLocal(variable, context)}`;
    return [[assignment(target, "=", assignable(value, variable.type, file)), ";"]];
  });
  return { parameters: [`${printType(ARRAY, file)} ${all}`], prologue, adapters: ["takingRest"] };
}

function printExpressionBody({ body = [], result }: Routine, context: Context): Doc | undefined {
  const [only, second] = body;
  if (only === undefined || second !== undefined || only.comments?.leading?.length) return undefined;
  if (only.kind === "return" && only.value) return printValue(only.value, result, context);
  const isPlainEffect = only.kind === "evaluate" && only.value.kind !== "verbatim" && result.kind === "void";
  return isPlainEffect ? printExpression(only.value, context).doc : undefined;
}
