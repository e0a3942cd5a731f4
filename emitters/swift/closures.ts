/**
 * A closure takes `JSValue`s and unboxes them itself: a generic wrapper would double the cost of every call.
 *
 *   (parcel: Parcel) => parcel.weight   →   JSFunction { parcel in
 *                                               let parcel = parcel.cast(Parcel.self)
 *                                               return .number(parcel.weight)
 *                                           }
 */
import type { Routine, Variable } from "../../src/ir/typed/declarations.ts";
import { DYNAMIC, FUNCTION } from "../../src/ir/typed/types.ts";
import type { Doc } from "../layout/document.ts";
import { braces, type Code, primary } from "./code.ts";
import { type Context, declareVariable, inInnerScope, shim, shimMember } from "./context.ts";
import { convert } from "./conversions.ts";
import { canComplete } from "./jumps.ts";
import { printBody } from "./statements.ts";

/** How many arguments `JSFunction`'s forms take without an array. */
const MAX_PLAIN_PARAMETERS = 4;
const METHOD_PARAMETERS = 3;

interface Header {
  readonly factory: string;
  readonly names: readonly string[];
  readonly prologue: readonly Doc[];
}

export function printClosure(routine: Routine, outer: Context): Code {
  const context = inInnerScope(outer);
  const { factory, names, prologue } = printHeader(routine, context);
  const body = routine.body ?? [];
  const isVoid = routine.result.kind === "void";
  const lines = [...prologue, ...printBody(body, context, isVoid ? "return .undefined" : "return")];
  if (isVoid && canComplete(body)) lines.push("return .undefined");
  const header = names.length === 0 ? "" : ` ${names.join(", ")} in`;
  return { ...primary([shim(factory, context), " ", braces(lines, header)], FUNCTION), isHuggable: true };
}

function isRead(variable: Variable | undefined): variable is Variable {
  return variable !== undefined && variable.isRead !== false;
}

function printHeader({ self, parameters, rest }: Routine, context: Context): Header {
  const prologue: Doc[] = [];
  const bind = (variable: Variable, name: string, source: string): void => {
    prologue.push(["let ", name, " = ", convert(primary(source, DYNAMIC), variable.type, context).doc]);
  };
  const receive = (variable: Variable | undefined): string => {
    if (!isRead(variable)) return "_";
    const name = declareVariable(variable, context);
    if (variable.type.kind !== "dynamic") bind(variable, name, name);
    return name;
  };
  const limit = isRead(self) ? METHOD_PARAMETERS : MAX_PLAIN_PARAMETERS;
  if (!isRead(rest) && parameters.length <= limit) {
    if (!isRead(self)) return { factory: "JSFunction", names: parameters.map(receive), prologue };
    const padded = Array.from({ length: limit }, (_, index) => parameters[index]);
    return { factory: "JSFunction.method", names: [self, ...padded].map(receive), prologue };
  }
  const receiver = receive(self);
  const all = context.scope.allocate("arguments");
  parameters.forEach((parameter, index) => {
    if (isRead(parameter)) bind(parameter, declareVariable(parameter, context), `${all}.get(${index})`);
  });
  if (isRead(rest))
    prologue.push(
      `let ${declareVariable(rest, context)} = ${all}.${shimMember("suffix(from", context)}: ${parameters.length})`,
    );
  return { factory: "JSFunction.variadic", names: [receiver, all], prologue };
}
