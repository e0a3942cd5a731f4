/** A printed expression, and the ways to put several together. */
import type { Type } from "../../src/ir/typed/types.ts";
import { type Doc, fill, group, hardline, hug, indent, join, line, softline } from "../layout/document.ts";

export const Precedence = {
  lowest: 0,
  conditional: 1,
  or: 2,
  and: 3,
  bitOr: 4,
  bitXor: 5,
  bitAnd: 6,
  equality: 7,
  relational: 8,
  shift: 9,
  additive: 10,
  multiplicative: 11,
  unary: 12,
  primary: 13,
} as const;

export interface Code {
  readonly doc: Doc;
  readonly precedence: number;
  /**
   * What javac takes it for. Conversions that Java makes by itself are not printed, so this can be narrower than the
   * type in the IR: `int` for a number, a class for a dynamic value.
   */
  readonly type: Type;
  /** javac may know a narrower type than `type`, so a cast could be redundant or a test impossible. */
  readonly isVague?: boolean | undefined;
  /** Its type arguments are inferred from where it stands. */
  readonly infersArguments?: boolean | undefined;
  /** For a whole number: the same as a `double`. */
  readonly widened?: Code | undefined;
  /** For `(Parcel) null`: the same where the type goes without saying. */
  readonly bare?: Doc | undefined;
  /** For a boolean: its opposite, if that needs no `!`. */
  readonly negated?: Code | undefined;
  /** For `a.b().c()`: the parts, so that a further call can line up with them. */
  readonly chain?: { readonly head: Doc; readonly links: readonly Doc[] } | undefined;
}

const CONTINUATION_LEVELS = 2;

export function primary(doc: Doc, type: Type): Code {
  return { doc, precedence: Precedence.primary, type };
}

/** In parentheses unless it binds at least this tightly. */
export function operand(code: Code, precedence: number): Doc {
  return code.precedence >= precedence ? code.doc : ["(", code.doc, ")"];
}

export function continued(doc: Doc): Doc {
  return indent(doc, CONTINUATION_LEVELS);
}

/** On this line; or else together on the next; or else one to a line. */
export function list(items: readonly Doc[]): Doc {
  return items.length === 0 ? "()" : hug(["(", continued([softline, hug(join([",", line], items))]), ")"]);
}

/** As many to a line as fit, for a table of constants. */
export function packedList(items: readonly Doc[]): Doc {
  return hug(["(", continued([softline, fill([",", line], items)]), ")"]);
}

export function invoke(callee: Doc, operands: readonly Doc[], type: Type): Code {
  return primary([callee, list(operands)], type);
}

export function invokeOn(receiver: Code, name: string, operands: readonly Doc[], type: Type): Code {
  const head = receiver.chain?.head ?? operand(receiver, Precedence.primary);
  const links = [...(receiver.chain?.links ?? []), [".", name, list(operands)]];
  const doc = links.length === 1 ? [head, links] : hug([head, continued(links.map((link) => [softline, link]))]);
  return { ...primary(doc, type), chain: { head, links } };
}

export function infix(left: Doc, operator: string, right: Doc, precedence: number, type: Type): Code {
  return { doc: hug([left, continued([line, operator, " ", right])]), precedence, type };
}

export function cast(typeText: string, code: Code, type: Type): Code {
  return { doc: [`(${typeText}) `, operand(code, Precedence.unary)], precedence: Precedence.unary, type };
}

export function assignment(target: Doc, operator: string, value: Doc): Doc {
  return hug([target, " ", operator, continued([line, value])]);
}

export function braces(lines: readonly Doc[]): Doc {
  return lines.length === 0 ? "{}" : group(["{", indent([hardline, join(hardline, lines)]), hardline, "}"]);
}
