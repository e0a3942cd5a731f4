import type { Callable, Variable as CoreVariable } from "../core/declarations.ts";
import type { Flow } from "../flow/flow.ts";
import type { Global, Module, Variable } from "../typed/declarations.ts";
import type { Expression } from "../typed/expressions.ts";
import type { Statement } from "../typed/statements.ts";
import type { Type } from "../typed/types.ts";
import type { Reflection } from "./reflection.ts";
import type { Representations } from "./representations.ts";
import type { Signatures } from "./signatures.ts";

export class Storage {
  readonly values = new Map<CoreVariable, Variable | Global>();
  /** For a variable with a dead zone, whether it has been initialised. */
  readonly readiness = new Map<CoreVariable, Variable | Global>();
}

/** What the whole translation shares. */
export interface Selection {
  readonly flow: Flow;
  readonly representations: Representations;
  readonly signatures: Signatures;
  readonly reflection: Reflection;
  readonly globals: Storage;
  readonly onlyComputedWith: ReadonlySet<CoreVariable>;
  /** Work that must wait until it is known which classes are reached by name. */
  readonly finishers: (() => void)[];
}

/** Where code is being written. */
export interface Context extends Selection {
  readonly module: Module;
  readonly callable: Callable | undefined;
  /** Those of the outermost routine, with its closures. */
  readonly locals: Storage;
  /** What a `return` gives. */
  readonly returns: Type;
  /** What a `return` does. */
  readonly leave: (value: Expression | undefined) => Statement[];
}
