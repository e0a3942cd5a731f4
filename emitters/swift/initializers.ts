import type { Class, Routine } from "../../src/ir/typed/declarations.ts";
import { isSameType, type Type, VOID } from "../../src/ir/typed/types.ts";
import { parentConstructorOf } from "../../src/lower/throws.ts";
import type { Doc } from "../layout/document.ts";
import { braces, call, list, printComments } from "./code.ts";
import type { Context } from "./context.ts";
import { isObject } from "./conversions.ts";
import { printExpression, tryFor } from "./expressions.ts";
import { constructorPhases } from "./field-storage.ts";
import { enterRoutine, printParameters, printThrows } from "./routines.ts";
import { printBody } from "./statements.ts";

/**
 * How an initialiser stands to the one that it would inherit. Swift takes any that accepts the same arguments for an
 * override, and then holds it to rules that JavaScript's constructors do not keep; a clash gets a label of its own.
 */
type Relation = "new" | "override" | "clash";

export function printInitializer(declaration: Class, routine: Routine, outer: Context): Doc {
  const context = enterRoutine(routine, outer);
  const relation = relationOf(declaration, routine);
  const parameters = printParameters(routine, context);
  if (relation === "clash") parameters.push(`as${context.names.of(declaration)} _: Void = ()`);

  const { early, superArguments, late } = constructorPhases(declaration);
  const inherited = parentConstructorOf(declaration);
  const lines = printBody(early, context);
  if (inherited || (late.length > 0 && !declaration.isStruct)) {
    const values = superArguments.map((argument) => printExpression(argument, context));
    lines.push([inherited?.canThrow ? "try " : tryFor(...superArguments), call("super.init", values, VOID).doc]);
  }
  lines.push(...printBody(late, context));
  const keywords = relation === "override" ? "override init" : "init";
  return [printComments(routine.comments), keywords, list(parameters), printThrows(routine), " ", braces(lines)];
}

function relationOf(declaration: Class, routine: Routine): Relation {
  if (declaration.isStruct) return "new";
  const inherited = parentConstructorOf(declaration);
  if (inherited?.owner && relationOf(inherited.owner, inherited) === "clash") return "new";
  const theirs = inherited?.parameters ?? [];
  const allPairs = (test: (a: Type, b: Type) => boolean): boolean =>
    theirs.length === routine.parameters.length &&
    theirs.every(({ type }, index) => test(routine.parameters[index]?.type ?? VOID, type));
  if (!allPairs(mayAccept)) return "new";
  return allPairs(isSameType) && (!routine.canThrow || inherited?.canThrow) ? "override" : "clash";
}

function mayAccept(a: Type, b: Type): boolean {
  const [first, second] = [a.kind === "optional" ? a.value : a, b.kind === "optional" ? b.value : b];
  return isSameType(first, second) || (isObject(first) && isObject(second));
}
