import type { Field, Routine, Variable } from "../../src/ir/typed/declarations.ts";
import type { NameScope } from "../layout/names.ts";
import { staticSpellings } from "../shim-extensions.ts";
import type { FieldStorage } from "./field-storage.ts";
import type { ProgramNames } from "./names.ts";
import { outsideShims } from "./reserved.ts";

/** What printing any part of a program needs. */
export interface Context {
  readonly names: ProgramNames;
  /** The fields that are not plain `var`s with a default value. */
  readonly fields: ReadonlyMap<Field, FieldStorage>;
  readonly harmlessRecursions: ReadonlySet<Routine>;
  /** Collects the shims' types and members that the printed code names. */
  readonly shimNames: Set<string>;
  readonly scope: NameScope;
  /** The `this` of the enclosing method or constructor. */
  readonly self: Variable | undefined;
  /** The variables that were declared without a value, and so are implicitly unwrapped if they are references. */
  readonly unsetVariables: Set<Variable>;
}

/** Notes that the code names a shim, or a static method as `Owner.name`, and gives the name back. */
export function shim(path: string, context: Context): string {
  const [owner = path, method] = path.split(".");
  context.shimNames.add(owner);
  if (method === undefined) return path;
  for (const spelling of staticSpellings(owner, `.${method}(`)) context.shimNames.add(spelling);
  return path;
}

/** The same for a member of an instance. A method's name ends in `(`, and its first label if it has one. */
export function shimMember(name: string, context: Context): string {
  context.shimNames.add(`.${name}`);
  return name;
}

export function inInnerScope<Inner extends Context>(context: Inner): Inner {
  return { ...context, scope: context.scope.child() };
}

export function declareVariable(variable: Variable, context: Context): string {
  return context.scope.declare(variable, outsideShims(variable.name));
}

export function variableName(variable: Variable, context: Context): string {
  const name = variable === context.self ? "self" : context.scope.nameOf(variable);
  if (name === undefined) throw new Error(`\`${variable.name}\` is used outside its scope`);
  return name;
}
