/** A `console.log` of primitives, with no `%` to fill in and no group to indent by, needs none of the formatting code. */
import type { Variable } from "../core/declarations.ts";
import type { Call, Expression } from "../core/expressions.ts";
import { Kind } from "../kinds.ts";
import { kindOfValue } from "./cells.ts";
import type { Flow } from "./flow.ts";
import type { Invocation } from "./invocations.ts";

const LOGS: readonly string[] = ["log", "info", "debug"];
const NEEDS_FORMATTING = Kind.object | Kind.symbol | Kind.bigint;

export function mayBePlainLog({ callee, arguments: values }: Call): boolean {
  const isLog =
    callee.kind === "member" &&
    LOGS.includes(callee.key) &&
    callee.object.kind === "global" &&
    callee.object.name === "console";
  return isLog && values.every(({ kind }) => kind !== "spread");
}

/** Treats the call as plain until something shows that it is not, and then runs `callInFull`. */
export function assumePlainLog(flow: Flow, call: Call, invocation: Invocation, callInFull: () => void): void {
  const giveUp = (): void => {
    if (flow.plainLogs.delete(call)) callInFull();
  };
  flow.plainLogs.set(call, giveUp);
  flow.add(invocation.result, Kind.undefined);
  for (const cell of invocation.arguments) {
    flow.admitUnchecked(cell);
    flow.when(cell, (value) => (kindOfValue(value) & NEEDS_FORMATTING) !== 0, giveUp);
  }
  const [first, second] = call.arguments;
  if (first && first.kind !== "spread" && second) whenPercentIsPossible(flow, first, giveUp);
}

function whenPercentIsPossible(flow: Flow, text: Expression, action: () => void): void {
  if (text.kind === "template") for (const part of text.parts) whenPercentIsPossible(flow, part, action);
  else if (text.kind !== "constant")
    flow.when(flow.of(text), (value) => (kindOfValue(value) & (Kind.string | Kind.object)) !== 0, action);
  else if (String(text.value).includes("%")) action();
}

export function giveUpPlainLogsInGroups(flow: Flow): void {
  const isGroup = ({ name, owner }: Variable): boolean =>
    name === "group" && owner.module.isPortableLibrary && owner.module.path.startsWith("console/console");
  if ([...flow.usedVariables].some(isGroup)) for (const giveUp of [...flow.plainLogs.values()]) giveUp();
}
