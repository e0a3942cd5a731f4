/**
 * Moves local variables into the fields of an object, which other routines can then be given.
 *
 *   let n = 0; n++;   →   const locals = new MainLocals(); locals.n = 0; locals.n++;
 */
import type { Class, Field, Routine, Variable } from "../ir/typed/declarations.ts";
import type { Target } from "../ir/typed/expressions.ts";
import type { Rewriter } from "../ir/typed/rewriting.ts";
import type { Statement } from "../ir/typed/statements.ts";
import { OBJECT } from "../ir/typed/types.ts";
import { declare, initialization, local } from "./nodes.ts";
import { substituting } from "./usage.ts";

export interface Frame {
  /** Goes in the block that declares the variables, before any use of them. */
  readonly creation: Statement;
  readonly rewriter: Rewriter;
}

/** The variables come from the `declare` statements of one block. Adds a class to the routine's module. */
export function frameFor({ module, name }: Routine, variables: readonly Variable[]): Frame {
  const declaration: Class = {
    name: `${name.charAt(0).toUpperCase()}${name.slice(1)}Locals`,
    isPublic: false,
    comments: {},
    module,
    parent: OBJECT,
    isAbstract: false,
    fields: [],
    globals: [],
    constructorRoutine: undefined,
    methods: [],
  };
  module.classes.push(declaration);
  const frame = local({ name: "locals", type: { kind: "class", declaration } });
  const fields = new Map<Variable, Target>();
  for (const variable of variables) {
    const { type } = variable;
    const field: Field = {
      name: variable.name,
      type,
      owner: declaration,
      isPublic: false,
      isWeak: false,
      comments: {},
    };
    declaration.fields.push(field);
    fields.set(variable, { kind: "field", type, object: frame, field });
  }
  return {
    creation: declare(frame.variable, { kind: "construct", type: frame.type, declaration, arguments: [] }),
    rewriter: {
      ...substituting((variable) => fields.get(variable)),
      statement: (statement) => {
        const field = statement.kind === "declare" && fields.get(statement.variable);
        return field ? initialization(statement, field) : statement;
      },
    },
  };
}
