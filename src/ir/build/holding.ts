/** Evaluating an expression once, to use its value more than once. */
import type { Node } from "../../syntax/ast.ts";
import { walk } from "../../syntax/traversal.ts";
import type { Variable } from "../core/declarations.ts";
import type { Expression } from "../core/expressions.ts";
import type { Statement } from "../core/statements.ts";
import { nameOfKey } from "../keys.ts";
import type { Context } from "./context.ts";
import { isWrittenByClosure } from "./lifetimes.ts";
import { declare, expecting, madeVariable, read, unwrapSequence } from "./nodes.ts";

/** Makes a new node for the same value each time, since no node may appear twice. */
export type Held = () => Expression;

const INERT: ReadonlySet<Node["kind"]> = new Set(["Identifier", "NumericConstant", "StringConstant", "BigIntConstant"]);

/** `between` is the code that runs after the value is first needed and before it is last needed. */
export function hold(
  context: Context,
  value: Expression,
  between: readonly Node[],
  out: Statement[],
  name?: string,
): Held {
  const simple = unwrapSequence(value, out);
  const isFixed = simple.kind === "constant" || simple.kind === "global";
  if (isFixed || (simple.kind === "read" && !mayChange(context, simple.variable, between)))
    return () => ({ ...simple });
  const variable = temporary(context, simple, out, name);
  return () => expecting(read(variable, simple.origin), simple.expected);
}

export function temporary(context: Context, value: Expression, out: Statement[], name?: string): Variable {
  const variable = madeVariable(name ?? nameFor(value), context.callable, value.origin);
  out.push(declare(variable, value));
  return variable;
}

function nameFor(value: Expression): string {
  switch (value.kind) {
    case "read":
      return value.variable.name;
    case "member": {
      const name = nameOfKey(value.key);
      return /^[a-z_]\w*$/i.test(name) ? name : "value";
    }
    case "element":
      return "element";
    case "call":
    case "await":
      return "result";
    default:
      return "value";
  }
}

function mayChange({ unit, callable }: Context, variable: Variable, between: readonly Node[]): boolean {
  if (!variable.isReassigned || between.every((node) => INERT.has(node.kind))) return false;
  const symbol = unit.symbols.get(variable);
  if (!symbol || variable.owner !== callable || symbol.scope.kind === "namespace") return true;
  let isWritten = isWrittenByClosure(symbol);
  for (const root of isWritten ? [] : between) {
    walk(root, (node) => {
      isWritten ||= unit.scopes.referenceOf(node)?.writes === true && unit.scopes.symbolOf(node) === symbol;
    });
  }
  return isWritten;
}
