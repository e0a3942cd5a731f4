/**
 * Finds the fields that an initialiser can set before `super.init()`, which need no default and may be constants.
 *
 *   var weight: Double = 0.0; init(…) { super.init(); self.weight = … }   →   let weight: Double; init(…) { self.weight = … }
 */
import type { Class, Field, Program } from "../../src/ir/typed/declarations.ts";
import type { Expression } from "../../src/ir/typed/expressions.ts";
import type { Statement } from "../../src/ir/typed/statements.ts";
import { declaredRoutines, visitBlock, visitExpression } from "../../src/ir/typed/traversal.ts";
import { parentConstructorOf } from "../../src/lower/throws.ts";

export type FieldStorage = "constant" | "initialised";

export interface ConstructorPhases {
  /** Each sets a field of the class itself. */
  readonly early: readonly Statement[];
  readonly fields: ReadonlySet<Field>;
  readonly superArguments: readonly Expression[];
  readonly late: readonly Statement[];
}

export function planFieldStorage(program: Program): Map<Field, FieldStorage> {
  const writes = new Map<Field, number>();
  for (const { body } of declaredRoutines(program)) {
    visitBlock(body ?? [], {
      entersClosures: true,
      expression: (expression) => {
        if ((expression.kind !== "assign" && expression.kind !== "update") || expression.target.kind !== "field")
          return;
        writes.set(expression.target.field, (writes.get(expression.target.field) ?? 0) + 1);
      },
    });
  }
  const classes = program.modules.flatMap((module) => module.classes);
  const initialised = classes.flatMap((declaration) => [...constructorPhases(declaration).fields]);
  return new Map(
    initialised.map((field) => [field, writes.get(field) === 1 && !field.isWeak ? "constant" : "initialised"]),
  );
}

export function constructorPhases(declaration: Class): ConstructorPhases {
  const body = declaration.constructorRoutine?.body ?? [];
  const superCall = body[0]?.kind === "superConstruct" ? body[0] : undefined;
  const rest = superCall ? body.slice(1) : body;
  const fields = new Set<Field>();
  // A parent's constructor runs first in JavaScript, and could tell.
  for (const statement of parentConstructorOf(declaration) ? [] : rest) {
    const field = fieldSetBy(statement, declaration);
    if (field === undefined || fields.has(field)) break;
    fields.add(field);
  }
  return {
    early: rest.slice(0, fields.size),
    fields,
    superArguments: superCall?.arguments ?? [],
    late: rest.slice(fields.size),
  };
}

function fieldSetBy(statement: Statement, declaration: Class): Field | undefined {
  if (statement.kind !== "evaluate" || statement.value.kind !== "assign") return undefined;
  const { target, operator, value } = statement.value;
  if (target.kind !== "field" || target.field.owner !== declaration || operator !== undefined) return undefined;
  const isSelf = (expression: Expression): boolean =>
    expression.kind === "local" && expression.variable === declaration.constructorRoutine?.self;
  let needsSelf = false;
  visitExpression(value, {
    entersClosures: true,
    expression: (part) => {
      needsSelf ||= isSelf(part) || part.kind === "verbatim";
    },
  });
  return isSelf(target.object) && !needsSelf && value.kind !== "unset" ? target.field : undefined;
}
