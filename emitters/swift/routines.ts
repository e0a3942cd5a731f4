import type { Routine } from "../../src/ir/typed/declarations.ts";
import { type Doc, hardline, marker } from "../layout/document.ts";
import { braces, list, printComments } from "./code.ts";
import { type Context, declareVariable } from "./context.ts";
import { printNativeBody } from "./natives.ts";
import { printBody } from "./statements.ts";
import { printType } from "./types.ts";

/** A function, or a method of either kind. Swift has no abstract methods, so theirs is a body that never runs. */
export function printFunction(routine: Routine, outer: Context): Doc {
  const context = enterRoutine(routine, outer);
  const { role, overrides, result, origin, body = [{ kind: "unreachable" }] } = routine;
  return [
    printComments(routine.comments),
    context.harmlessRecursions.has(routine) ? ["@_effects(releasenone)", hardline] : "",
    origin ? marker(origin) : "",
    overrides ? "override " : "",
    role === "static" ? "static " : "",
    `func ${context.names.of(routine)}`,
    list(printParameters(routine, context)),
    printThrows(routine),
    result.kind === "void" ? " " : ` -> ${printType(result, context)} `,
    routine.native ? printNativeBody(routine, routine.native, context) : braces(printBody(body, context)),
  ];
}

export function enterRoutine(routine: Routine, context: Context): Context {
  return { ...context, scope: context.names.localScope(routine), self: routine.self };
}

export function printParameters({ parameters }: Routine, context: Context): Doc[] {
  return parameters.map(
    (parameter) => `_ ${declareVariable(parameter, context)}: ${printType(parameter.type, context)}`,
  );
}

export function printThrows({ canThrow }: Routine): string {
  return canThrow ? " throws" : "";
}
