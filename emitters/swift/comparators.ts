/**
 * A sort calls its comparator so often that one which is known gets its elements as they are stored.
 *
 *   rows.sort(JSFunction { a, b in   →   rows.sortObjects(Row.self, { a, b in
 *       let a = a.cast(Row.self)             let a = a.pointee
 */
import { REFLECTION_PATH } from "../../src/ir/select/reflection.ts";
import type { Global, Program, Routine } from "../../src/ir/typed/declarations.ts";
import type { Expression } from "../../src/ir/typed/expressions.ts";
import { visitBlock } from "../../src/ir/typed/traversal.ts";
import { isSameType, OBJECT } from "../../src/ir/typed/types.ts";
import { closureIn } from "../../src/lower/closures/placement.ts";
import { local, returning } from "../../src/lower/nodes.ts";
import { braces, type Code, call, member, primary } from "./code.ts";
import { type Context, declareVariable, inInnerScope, shim, shimMember } from "./context.ts";
import { isObject, isStruct } from "./conversions.ts";
import { arrayCall } from "./element-shortcuts.ts";
import { printExpression } from "./expressions.ts";
import { printBody } from "./statements.ts";
import { printMetatype, printType } from "./types.ts";

/** The globals that stand for declared functions, with the closures that call those. */
export function findFunctionValues({ modules }: Program): Map<Global, Routine> {
  const values = new Map<Global, Routine>();
  const statements = modules.flatMap(({ path, isPortableLibrary, functions }) =>
    isPortableLibrary && path === REFLECTION_PATH ? functions.flatMap(({ body }) => body ?? []) : [],
  );
  for (const statement of statements) {
    const stored = statement.kind === "evaluate" && statement.value.kind === "assign" ? statement.value : undefined;
    const closure = stored && closureIn(stored.value);
    if (closure && stored.target.kind === "global") values.set(stored.target.global, withTypedParameters(closure));
  }
  return values;
}

/** A closure that only unboxes its arguments for a call may as well take them as that call does. */
function withTypedParameters(closure: Routine): Routine {
  const [only, second] = closure.body ?? [];
  const boxed = only?.kind === "return" && !second && only.value?.kind === "convert" ? only.value : undefined;
  const forwarded = boxed?.value.kind === "call" ? boxed.value : undefined;
  if (!boxed || forwarded?.arguments.length !== closure.parameters.length) return closure;
  const parameters = forwarded.arguments.flatMap((argument, position) => {
    const given = argument.kind === "convert" && argument.value.kind === "local" ? argument.value.variable : undefined;
    return given && given === closure.parameters[position] ? { name: given.name, type: argument.type } : [];
  });
  if (parameters.length < closure.parameters.length) return closure;
  const value = { ...boxed, value: { ...forwarded, arguments: parameters.map(local) } };
  return { ...closure, parameters, body: [returning(value)] };
}

export function printTypedSort(expression: Expression, outer: Context): Code | undefined {
  const sort = arrayCall("sort", expression) ?? arrayCall("toSorted", expression);
  const [array, given] = sort?.arguments ?? [];
  const callback = given?.kind === "convert" ? given.value : given;
  const comparator =
    callback?.kind === "global" ? outer.functionValues.get(callback.global) : callback && closureIn(callback);
  const element = comparator?.parameters[0]?.type;
  if (!array || !element || !(isObject(element) || isStruct(element)) || !isPlainComparator(comparator))
    return undefined;
  if (isSameType(element, OBJECT) || !comparator.parameters.every(({ type }) => isSameType(type, element)))
    return undefined;

  const context = inInnerScope(outer);
  const names = comparator.parameters.map((each) => (each.isRead === false ? "_" : declareVariable(each, context)));
  const loads = names.filter((name) => name !== "_").map((name) => `let ${name} = ${name}.pointee`);
  const name = isStruct(element) ? "sortStructs" : "sortObjects";
  shimMember(`${name}(`, context);
  printType(array.type, context);
  const source = printExpression(array, outer);
  const receiver =
    sort?.operation.name === "sort" ? source : call(shim("AnyJSArray.copyOf", context), [source], array.type);
  const body = braces([...loads, ...printBody(comparator.body ?? [], context)], ` ${names.join(", ")} in`);
  return primary(
    [member(receiver, name, context), "(", printMetatype(element, context), ", ", body, ")"],
    expression.type,
  );
}

/** It takes two arguments, and what it gives needs no conversion. */
function isPlainComparator({ parameters, self, rest, result, body = [] }: Routine): boolean {
  let givesNumbers = result.kind === "dynamic";
  visitBlock(body, {
    statement: (statement) => {
      if (statement.kind !== "return") return;
      const given = statement.value?.kind === "convert" ? statement.value.value : undefined;
      givesNumbers &&= given?.type.kind === "number";
    },
  });
  return givesNumbers && parameters.length === 2 && !self && !rest;
}
