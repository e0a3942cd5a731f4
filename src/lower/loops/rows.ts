/**
 * A loop that stores only primitives cannot put one row of a table in the place of another, so it finds each row once.
 * A missing row is still a fault only where it is used.
 *
 *   for (…) sum += table[i][k];   →   const row = table[i]; for (…) sum += row[k];
 */
import type { Routine, Variable } from "../../ir/typed/declarations.ts";
import type { Expression } from "../../ir/typed/expressions.ts";
import { rewriteBlock } from "../../ir/typed/rewriting.ts";
import { Elements, IntArrays } from "../../ir/typed/runtime.ts";
import type { Statement } from "../../ir/typed/statements.ts";
import type { Block } from "../../ir/typed/traversal.ts";
import { ARRAY, isSameType, type Type } from "../../ir/typed/types.ts";
import { pathOf } from "../integers/operations.ts";
import { convert, declare, local, replacing, runtimeCall } from "../nodes.ts";
import { contentsOf, isInvariant, isSameValue } from "./contents.ts";

interface Row {
  readonly table: Expression;
  readonly index: Expression;
  readonly variable: Variable;
}

/** Takes sequenced code whose indices are `int`s where they can be. */
export function hoistRows(routine: Routine): void {
  routine.body &&= rewriteBlock(routine.body, {
    entersClosures: true,
    statement: (statement) =>
      statement.kind === "loop" || statement.kind === "forEach" ? withRows(statement) : statement,
  });
}

function withRows(loop: Statement): Statement | Block {
  const contents = contentsOf([loop]);
  if (!contents.actions.every(storesPrimitive)) return loop;
  const rows: Row[] = [];
  const rowFor = (read: Expression | undefined, path: string): Variable | undefined => {
    const [table, index] = read?.kind === "runtimeCall" && pathOf(read) === path ? read.arguments : [];
    if (!table || index?.type.kind !== "int" || !isSameType(table.type, ARRAY)) return undefined;
    if (!isInvariant(table, contents) || !isInvariant(index, contents)) return undefined;
    const known = rows.find((row) => isSameValue(row.table, table) && isSameValue(row.index, index));
    const variable: Variable = known?.variable ?? {
      name: "row",
      type: { kind: "optional", value: rowTypeOf(table.type), absent: "undefined" },
    };
    if (!known) rows.push({ table, index, variable });
    return variable;
  };
  const hoisted = (expression: Expression): Expression => {
    if (expression.kind === "runtimeCall" && expression.operation.name === IntArrays.isSmallAt.name) {
      const row = rowFor(expression.arguments[0], ".arrayOrNone");
      return row ? { ...expression, arguments: expression.arguments.with(0, local(row)) } : expression;
    }
    const row = expression.kind === "convert" && isSameType(expression.type, ARRAY) && rowFor(expression.value, ".get");
    return row && row.type.kind === "optional" ? convert(local(row), row.type.value) : expression;
  };
  const rewritten = rewriteBlock([loop], { expression: hoisted });
  const declarations = rows.map(({ table, index, variable }) =>
    declare(variable, { ...runtimeCall(Elements.arrayOrNone, table, index), type: variable.type }),
  );
  return rows.length > 0 ? replacing(loop, [...declarations, ...rewritten]) : loop;
}

function rowTypeOf(table: Type): Type {
  const element = table.kind === "runtime" ? table.arguments[0] : undefined;
  return element && isSameType(element, ARRAY) ? element : ARRAY;
}

function storesPrimitive(action: Expression): boolean {
  if (action.kind !== "runtimeCall") return false;
  const path = pathOf(action);
  if (path === ".setNumber" || path === ".setInt" || path === ".pushNumber") return true;
  const [array, , value] = action.arguments;
  if (path !== ".set" || !array || !value || !isSameType(array.type, ARRAY)) return false;
  const { kind } = value.kind === "convert" ? value.value.type : value.type;
  return value.kind === "constant" || kind === "boolean" || kind === "string";
}
