/** Every value that a program puts in a variable, a parameter, a field or a global, and every one that it returns. */
import type { Program, Routine } from "../ir/typed/declarations.ts";
import type { Expression } from "../ir/typed/expressions.ts";
import { allRoutines, visitBlock } from "../ir/typed/traversal.ts";
import type { Type } from "../ir/typed/types.ts";
import { type Place, placeOf } from "./effects.ts";
import { globalsAndFields } from "./integers/analysis.ts";
import type { Holder } from "./integers/summaries.ts";
import { constructorOf, parentConstructorOf } from "./throws.ts";
import { parametersOf, variableDeclaredBy } from "./usage.ts";

/** `undefined` is a value that cannot be seen: it comes from native code, the shims or an operator. */
export type Stores = ReadonlyMap<Holder, readonly (Expression | undefined)[]>;

/** For the holders of one type. Methods that override or are overridden count as called from out of sight. */
export function findStores(program: Program, isWanted: (type: Type) => boolean): Stores {
  const stores = new Map<Holder, (Expression | undefined)[]>();
  const note = (holder: Holder | undefined, value?: Expression): void => {
    if (holder === undefined || !isWanted("result" in holder ? holder.result : holder.type)) return;
    if (!stores.get(holder)?.push(value)) stores.set(holder, [value]);
  };
  const pass = (callee: Routine | undefined, values: readonly Expression[]): void => {
    for (const [index, value] of values.entries()) note(callee?.parameters[index], value);
  };
  const open = (routine: Routine): void => {
    for (const holder of [routine, ...parametersOf(routine)]) note(holder);
  };

  for (const place of globalsAndFields(program)) {
    if (place.isPublic) note(place);
    if ("constant" in place && place.constant) note(place, place.constant);
  }
  for (const routine of allRoutines(program)) {
    if (routine.isPublic || routine.role === "closure" || routine.overrides) open(routine);
    if (typeof routine.overrides === "object") open(routine.overrides);
    visitBlock(routine.body ?? [], {
      statement: (statement) => {
        if (statement.kind === "return") note(routine, statement.value);
        else if (statement.kind === "superConstruct")
          pass(routine.owner && parentConstructorOf(routine.owner), statement.arguments);
        else note(variableDeclaredBy(statement), statement.kind === "declare" ? statement.value : undefined);
      },
      expression: (expression) => {
        if (expression.kind === "assign")
          note(placeOf(expression.target), expression.operator ? undefined : expression.value);
        if (expression.kind === "update") note(placeOf(expression.target));
        if (expression.kind === "call" || expression.kind === "methodCall")
          pass(expression.routine, expression.arguments);
        if (expression.kind === "construct") pass(constructorOf(expression.declaration), expression.arguments);
        if (expression.kind === "verbatim") for (const value of expression.values) note(placeRead(value));
      },
    });
  }
  return stores;
}

export function placeRead(value: Expression): Place | undefined {
  return value.kind === "local" || value.kind === "global" || value.kind === "field" ? placeOf(value) : undefined;
}
