/**
 * A sort calls its comparator so often that one which is known gets its elements as they are stored.
 *
 *   rows.sort(JSFunction { a, b in   →   rows.sortObjects(Row.self, { a, b in
 *       let a = a.cast(Row.self)             let a = a.pointee
 */
import { REFLECTION_PATH } from "../../src/ir/select/reflection.ts";
import type { Global, Program, Routine } from "../../src/ir/typed/declarations.ts";
import type { Expression, RuntimeCall } from "../../src/ir/typed/expressions.ts";
import { rewriteBlock } from "../../src/ir/typed/rewriting.ts";
import { declaredRoutines, visitBlock } from "../../src/ir/typed/traversal.ts";
import { DYNAMIC, isSameType, OBJECT, type Type } from "../../src/ir/typed/types.ts";
import { closureIn } from "../../src/lower/closures/placement.ts";
import { closure, convert, local, returning } from "../../src/lower/nodes.ts";
import { braces, type Code, call, member, primary } from "./code.ts";
import { type Context, declareVariable, inInnerScope, shim, shimMember } from "./context.ts";
import { isObject, isStruct } from "./conversions.ts";
import { arrayCall } from "./element-shortcuts.ts";
import { printExpression } from "./expressions.ts";
import { printBody } from "./statements.ts";
import { printMetatype, printType } from "./types.ts";

/** Gives each sort by a declared function a closure of its own. */
export function placeComparators(program: Program): void {
  const values = findFunctionValues(program);
  if (values.size === 0) return;
  const placed = (expression: Expression): Expression => {
    const sort = sortCall(expression);
    const callback = sort && callbackOf(sort);
    const known = callback?.kind === "global" ? values.get(callback.global) : undefined;
    const comparator = known && withTypedParameters(known);
    if (!sort || !comparator || !comparedType(comparator)) return expression;
    return { ...sort, arguments: sort.arguments.with(1, closure(comparator)) };
  };
  for (const routine of declaredRoutines(program))
    routine.body &&= rewriteBlock(routine.body, { entersClosures: true, expression: placed });
}

/** The globals that stand for declared functions, with the closures that call those. */
function findFunctionValues({ modules }: Program): Map<Global, Routine> {
  const values = new Map<Global, Routine>();
  const statements = modules.flatMap(({ path, isPortableLibrary, functions }) =>
    isPortableLibrary && path === REFLECTION_PATH ? functions.flatMap(({ body }) => body ?? []) : [],
  );
  for (const statement of statements) {
    const stored = statement.kind === "evaluate" && statement.value.kind === "assign" ? statement.value : undefined;
    const wrapper = stored && closureIn(stored.value);
    if (wrapper && stored.target.kind === "global") values.set(stored.target.global, wrapper);
  }
  return values;
}

/** A closure that only unboxes its arguments for a call may as well take them as that call does. */
function withTypedParameters(wrapper: Routine): Routine | undefined {
  const [only, second] = wrapper.body ?? [];
  let forwarded = only?.kind === "return" && !second ? only.value : undefined;
  while (forwarded?.kind === "convert") forwarded = forwarded.value;
  if (forwarded?.kind !== "call" || forwarded.arguments.length !== wrapper.parameters.length) return undefined;
  const parameters = forwarded.arguments.flatMap((argument, position) => {
    const given = argument.kind === "convert" && argument.value.kind === "local" ? argument.value.variable : undefined;
    return given && given === wrapper.parameters[position] ? { name: given.name, type: argument.type } : [];
  });
  if (parameters.length < wrapper.parameters.length) return undefined;
  const value = convert({ ...forwarded, arguments: parameters.map(local) }, DYNAMIC);
  return { ...wrapper, parameters, body: [returning(value)] };
}

function sortCall(expression: Expression): RuntimeCall | undefined {
  return arrayCall("sort", expression) ?? arrayCall("toSorted", expression);
}

function callbackOf({ arguments: [, given] }: RuntimeCall): Expression | undefined {
  return given?.kind === "convert" ? given.value : given;
}

export function printTypedSort(expression: Expression, outer: Context): Code | undefined {
  const sort = sortCall(expression);
  const comparator = sort && closureIn(callbackOf(sort));
  const element = comparator && comparedType(comparator);
  const array = sort?.arguments[0];
  if (!array || !comparator || !element) return undefined;

  const context = inInnerScope(outer);
  const names = comparator.parameters.map((each) => (each.isRead === false ? "_" : declareVariable(each, context)));
  const loads = names.filter((name) => name !== "_").map((name) => `let ${name} = ${name}.pointee`);
  const name = isStruct(element) ? "sortStructs" : "sortObjects";
  shimMember(`${name}(`, context);
  printType(array.type, context);
  const source = printExpression(array, outer);
  const receiver =
    sort.operation.name === "sort" ? source : call(shim("AnyJSArray.copyOf", context), [source], array.type);
  const body = braces([...loads, ...printBody(comparator.body ?? [], context)], ` ${names.join(", ")} in`);
  return primary(
    [member(receiver, name, context), "(", printMetatype(element, context), ", ", body, ")"],
    expression.type,
  );
}

/** The class of a comparator's two parameters, if what it gives needs no conversion. */
function comparedType({ parameters, self, rest, result, body = [] }: Routine): Type | undefined {
  const [first, second, third] = parameters.map(({ type }) => type);
  if (!first || !second || third || self || rest || !isSameType(first, second)) return undefined;
  if (!(isObject(first) || isStruct(first)) || isSameType(first, OBJECT)) return undefined;
  let givesNumbers = result.kind === "dynamic";
  visitBlock(body, {
    statement: (statement) => {
      if (statement.kind !== "return") return;
      const given = statement.value?.kind === "convert" ? statement.value.value : undefined;
      givesNumbers &&= given?.type.kind === "number";
    },
  });
  return givesNumbers ? first : undefined;
}
