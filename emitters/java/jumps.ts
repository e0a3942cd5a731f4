/** `break`, `continue`, and the labels that they turn out to need. */
import type { Label } from "../../src/ir/typed/statements.ts";
import { type Doc, hardline } from "../layout/document.ts";
import type { Context } from "./context.ts";

export function printJump(keyword: "break" | "continue", target: Label, { bareTargets, method }: Context): Doc {
  if (bareTargets[keyword] === target) return `${keyword};`;
  return `${keyword} ${method.labels.nameOf(target) ?? method.labels.declare(target, target.name ?? "outer")};`;
}

/** `statement` is already printed, so it is known whether any jump in it named the label. */
export function labelled(label: Label, statement: Doc, { method }: Context): Doc {
  const name = method.labels.nameOf(label);
  return name === undefined ? statement : [`${name}:`, hardline, statement];
}
