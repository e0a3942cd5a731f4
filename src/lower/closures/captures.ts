/**
 * Tells printers how each variable is used. One that changes while a closure holds it needs a declaration of its own,
 * where Java makes its cell; and in Swift a parameter cannot change at all.
 *
 *   function f(n) { return () => n++; }   →   function f(n) { let currentN = n; return () => currentN++; }
 */
import type { Routine, Variable } from "../../ir/typed/declarations.ts";
import { rewriteBlock } from "../../ir/typed/rewriting.ts";
import type { Statement } from "../../ir/typed/statements.ts";
import { type Block, withClosures } from "../../ir/typed/traversal.ts";
import type { Features } from "../features.ts";
import { declare, local, replacing } from "../nodes.ts";
import { isShared, substituting, usagesOf } from "../usage.ts";

export function settleVariables(routine: Routine, features: Features): void {
  const usages = usagesOf(routine);
  const needsCopy = (variable: Variable): boolean => {
    const usage = usages.get(variable);
    return isShared(usage) || (!features.assignsParameters && usage !== undefined && usage.assignments > 0);
  };
  const withCopies = (variables: readonly (Variable | undefined)[], body: Block): Block =>
    copyInto(body, variables.filter((variable) => variable !== undefined).filter(needsCopy));

  const settle = (statement: Statement): Statement | Block => {
    if (statement.kind === "forEach") return { ...statement, body: withCopies([statement.variable], statement.body) };
    if (statement.kind === "try" && statement.handler) {
      const { variable, body } = statement.handler;
      return { ...statement, handler: { variable, body: withCopies([variable], body) } };
    }
    if (statement.kind === "loop" && statement.initializers.some(({ variable }) => isShared(usages.get(variable)))) {
      return replacing(statement, [...statement.initializers, { ...statement, initializers: [] }]);
    }
    return statement;
  };

  const mayCopy = [...usages.keys()].some(needsCopy);
  if (mayCopy) {
    routine.body &&= rewriteBlock(routine.body, { entersClosures: true, statement: settle });
    for (const each of withClosures(routine)) each.body &&= withCopies([...each.parameters, each.rest], each.body);
  }
  for (const [variable, usage] of mayCopy ? usagesOf(routine) : usages) {
    variable.isAssigned = usage.assignments > 0;
    variable.isRead = usage.reads > 0;
    variable.isShared = isShared(usage);
  }
}

/** The variables keep their names, which may be part of an API. A parent's constructor is still called first. */
export function copyInto(body: Block, variables: readonly Variable[]): Block {
  if (variables.length === 0) return body;
  const copies = new Map(
    variables.map((variable) => [variable, local({ name: currentName(variable), type: variable.type })]),
  );
  const start = body[0]?.kind === "superConstruct" ? 1 : 0;
  return [
    ...body.slice(0, start),
    ...[...copies].map(([variable, copy]) => declare(copy.variable, local(variable))),
    ...rewriteBlock(
      body.slice(start),
      substituting((variable) => copies.get(variable)),
    ),
  ];
}

function currentName({ name }: Variable): string {
  return `current${name.charAt(0).toUpperCase()}${name.slice(1)}`;
}
