/** Printed expressions, and the pieces of Swift's grammar that put them together. */
import type { Comments } from "../../src/ir/comments.ts";
import type { Type } from "../../src/ir/typed/types.ts";
import { type Doc, group, hardline, hug, indent, join, line, softline } from "../layout/document.ts";
import type { Context } from "./context.ts";
import { OPTIONAL_MEMBERS } from "./reserved.ts";
import { printType } from "./types.ts";

/** Swift's own, in which `&` multiplies, `|` adds, and shifts bind tighter than either. */
export const Precedence = {
  ternary: 1,
  disjunction: 2,
  conjunction: 3,
  comparison: 4,
  addition: 5,
  multiplication: 6,
  shift: 7,
  /** Also an optional chain, which a further member would join. */
  prefix: 8,
  postfix: 9,
} as const;

/** What Swift takes an expression to be where nothing else gives it a type. */
export type Inference =
  | "exact"
  /** A `String`. */
  | "stringLiteral"
  /** An error: `.number(1.0)`. */
  | "implicitMember"
  /** A subclass. */
  | "subclass"
  /** An optional, of which it is the value. */
  | "implicitlyUnwrapped"
  /** Something else that `as` puts right: `nil`, or the value of an optional. */
  | "coercible";

export interface Code {
  readonly doc: Doc;
  readonly type: Type;
  readonly precedence: number;
  readonly inference: Inference;
  /** It ends in a closure, or in a list that breaks well by itself, so a call need not break around it. */
  readonly isHuggable?: boolean | undefined;
}

export function primary(doc: Doc, type: Type, inference: Inference = "exact"): Code {
  return { doc, type, precedence: Precedence.postfix, inference };
}

export function operand(code: Code, precedence: number): Doc {
  return code.precedence >= precedence ? code.doc : ["(", code.doc, ")"];
}

/** The same value, in a form that has its type wherever it stands. */
export function selfTyped(code: Code, context: Context): Code {
  const { doc, type } = code;
  switch (code.inference) {
    case "exact":
    case "subclass":
      return code;
    case "stringLiteral":
      return primary([printType(type, context), "(", doc, ")"], type);
    case "implicitMember":
      return { ...code, doc: [printType(type, context), doc], inference: "exact" };
    case "implicitlyUnwrapped":
      return primary([doc, "!"], type);
    case "coercible":
      return primary(["(", operand(code, Precedence.prefix), " as ", printType(type, context), ")"], type);
  }
}

export function member(receiver: Code, name: string, context: Context): Doc {
  const unwrapsItself = receiver.inference === "implicitlyUnwrapped" && !OPTIONAL_MEMBERS.has(name);
  return [operand(unwrapsItself ? receiver : selfTyped(receiver, context), Precedence.postfix), ".", name];
}

export function call(callee: Doc, values: readonly Code[], type: Type, inference: Inference = "exact"): Code {
  const isHuggable = values.filter((value) => value.isHuggable).length === 1;
  const docs = values.map(({ doc }) => doc);
  return { ...primary([callee, list(docs, isHuggable)], type, inference), isHuggable };
}

/** In parentheses: on one line, or an item to a line. */
export function list(items: readonly Doc[], hugsItem: boolean = false): Doc {
  if (items.length === 0) return "()";
  if (hugsItem && items.length === 1) return ["(", items, ")"];
  return (hugsItem ? hug : group)(["(", indent([softline, join([",", line], items)]), softline, ")"]);
}

export function labelled(label: string, value: Code): Code {
  return { ...value, doc: [label, ": ", value.doc] };
}

/** `header` follows the opening brace, as a closure's parameters do. */
export function braces(lines: readonly Doc[], header: Doc = ""): Doc {
  if (lines.length === 0) return ["{", header, "}"];
  return group(["{", header, indent([hardline, join(hardline, lines)]), hardline, "}"]);
}

export function printComments(comments: Comments | undefined): Doc {
  const printLines = (opener: string, lines: readonly string[] = []): Doc =>
    lines.map((text) => [`${opener} ${text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu, " ")}`, hardline]);
  return [printLines("//", comments?.leading), printLines("///", comments?.doc)];
}
