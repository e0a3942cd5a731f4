/**
 * A constructor may return another object, which `new` then gives, as a singleton's does.
 *
 *   constructor() { if (Config.only) return Config.only; Config.only = this; }
 */
import { someStatement } from "../core/completion.ts";
import type { Callable } from "../core/declarations.ts";
import type { Statement } from "../core/statements.ts";
import { Kind } from "../kinds.ts";
import { callableInfo } from "./calls.ts";
import { type Cell, isSite, type Value } from "./cells.ts";
import { classNotPortable } from "./diagnostics.ts";
import type { Flow } from "./flow.ts";
import type { ClassInfo } from "./sites.ts";

const HELP = "make the choice in a static method, and call that in place of `new`";

function givesOther({ self }: Callable, statement: Statement): boolean {
  const value = statement.kind === "return" ? statement.value : undefined;
  return value !== undefined && value.kind !== "constant" && !(value.kind === "read" && value.variable === self);
}

export function mayReturnStandIn({ declaration: { constructorFunction } }: ClassInfo): boolean {
  return someStatement(constructorFunction.body, (statement) => givesOther(constructorFunction, statement));
}

export function passStandIns(flow: Flow, info: ClassInfo, result: Cell): void {
  const { constructorFunction, name } = info.declaration;
  const refuse = (message: string): void => flow.report(classNotPortable(constructorFunction.origin, message, HELP));
  const isInstance = (value: Value): boolean =>
    isSite(value) && value.kind === "instance" && value.class.lineage().includes(info);
  const parent = info.parent?.lineage().find(mayReturnStandIn);
  if (parent) {
    flow.when(callableInfo(flow, parent.declaration.constructorFunction).returned, isSite, () =>
      refuse(`\`${name}\` extends \`${parent.declaration.name}\`, whose constructor may return another object`),
    );
  }
  if (!mayReturnStandIn(info)) return;
  flow.each(callableInfo(flow, constructorFunction).returned, (value) => {
    if (isInstance(value)) flow.add(result, value);
    else if (value !== Kind.undefined) refuse(`the constructor of \`${name}\` returns what is not an instance of it`);
  });
}
