/** A set of JavaScript's kinds of value, as bits. It is all that translation takes on trust from a TypeScript type. */
export type Kinds = number;

export const Kind = {
  none: 0,
  undefined: 1,
  null: 2,
  true: 4,
  false: 8,
  boolean: 4 | 8,
  number: 16,
  string: 32,
  bigint: 64,
  symbol: 128,
  /** Arrays and functions too. */
  object: 256,
  nullish: 1 | 2,
  any: 511,
} as const;

export type Constant = undefined | null | boolean | number | string | bigint;

export function kindOf(value: Constant): Kinds {
  switch (typeof value) {
    case "undefined":
      return Kind.undefined;
    case "boolean":
      return value ? Kind.true : Kind.false;
    case "number":
      return Kind.number;
    case "string":
      return Kind.string;
    case "bigint":
      return Kind.bigint;
    default:
      return Kind.null;
  }
}
