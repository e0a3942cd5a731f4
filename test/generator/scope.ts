import type { Dice } from "./dice.ts";

export const PRIMITIVES = ["number", "string", "boolean"] as const;
export const TYPES = [
  ...PRIMITIVES,
  "optional",
  "mixed",
  "list",
  "words",
  "map",
  "record",
  "optionalRecord",
  "shape",
  "instance",
  "callback",
] as const;

export type Type = (typeof TYPES)[number];

export interface Binding {
  /** Any text that can be read again, such as `this.count`. */
  readonly name: string;
  readonly type: Type;
  readonly isMutable: boolean;
}

export interface Scope {
  readonly dice: Dice;
  /** Ends the names of the interfaces and classes in use. Each group has its own, so its values meet no others. */
  readonly group: string;
  readonly bindings: readonly Binding[];
  /** How much deeper expressions may nest. */
  readonly depth: number;
  /** How much deeper statements may nest. */
  readonly nesting: number;
  /** The `break` and `continue` statements that have a target. */
  readonly jumps: readonly string[];
  readonly returns: Type;
  readonly role: "function" | "generator" | "async";
  /** False inside the classes and the generator of a group, which would otherwise recur without end. */
  readonly seesGroup: boolean;
}

export function spell(type: Type, { group }: Scope): string {
  const spellings: Record<Type, string> = {
    number: "number",
    string: "string",
    boolean: "boolean",
    optional: "number | undefined",
    mixed: "number | string | null",
    list: "number[]",
    words: "string[]",
    map: "Map<string, number>",
    record: `Item${group}`,
    optionalRecord: `Item${group} | undefined`,
    shape: `Shape${group}`,
    instance: `Base${group}`,
    callback: "(value: number) => number",
  };
  return spellings[type];
}

export function anyType({ dice, seesGroup }: Scope): Type {
  return dice.oneIn(3) ? "number" : dice.pick(TYPES.filter((type) => seesGroup || type !== "instance"));
}

export function declaring(scope: Scope, name: string, type: Type, isMutable: boolean = false): Scope {
  return { ...scope, bindings: [...scope.bindings, { name, type, isMutable }] };
}

/** A closure cannot reach a callback, since it might be stored there and call itself. */
export function insideClosure(scope: Scope, returns: Type): Scope {
  const bindings = scope.bindings.filter(({ type }) => type !== "callback");
  return { ...scope, bindings, jumps: [], returns, role: "function" };
}

/** Uses a binding of the type, if there is one. */
export function withBinding(
  { dice, bindings }: Scope,
  type: Type,
  use: (name: string) => string,
  mustBeMutable: boolean = false,
): string | undefined {
  const fitting = bindings.filter((binding) => binding.type === type && (binding.isMutable || !mustBeMutable));
  return fitting.length === 0 ? undefined : use(dice.pick(fitting).name);
}
