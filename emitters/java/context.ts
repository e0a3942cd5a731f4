import type { Routine, Variable } from "../../src/ir/typed/declarations.ts";
import type { Label } from "../../src/ir/typed/statements.ts";
import { NameScope } from "../layout/names.ts";
import { findBuilders } from "./builders.ts";
import type { JavaFile } from "./file.ts";
import { avoidShims } from "./names.ts";
import { KEYWORDS } from "./reserved.ts";

/** What printing one method, with its lambdas, finds out on the way. */
export interface MethodState {
  /** The variable that is spelled `this`. */
  readonly self: Variable | undefined;
  /** Parameters of lambdas, where a number is a `Double`. */
  readonly boxed: Set<Variable>;
  /** The strings that are held in a `StringBuilder`. */
  readonly builders: ReadonlySet<Variable>;
  /** The labels that some jump has had to name. */
  readonly labels: NameScope;
  hasJumpInFinally: boolean;
}

/** Where a statement or an expression stands. */
export interface Context {
  readonly file: JavaFile;
  readonly method: MethodState;
  /** The innermost, which may be a closure. A field's initializer has none. */
  readonly routine: Routine | undefined;
  readonly locals: NameScope;
  /** What a bare `break` and a bare `continue` mean here. */
  readonly bareTargets: { readonly break?: Label | undefined; readonly continue?: Label | undefined };
}

export function memberContext(file: JavaFile, routine?: Routine): Context {
  const labels = new NameScope({ reserved: KEYWORDS });
  return {
    file,
    method: {
      self: routine?.self,
      boxed: new Set(),
      builders: routine ? findBuilders(routine) : new Set(),
      labels,
      hasJumpInFinally: false,
    },
    routine,
    locals: new NameScope(file.names.variableRules),
    bareTargets: {},
  };
}

export function innerScope(context: Context): Context {
  return { ...context, locals: context.locals.child() };
}

export function declareLocal(variable: Variable, { locals }: Context): string {
  return locals.declare(variable, avoidShims(variable.name));
}
