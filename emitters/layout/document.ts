/** A description of text with places where it may break, after Wadler's "prettier printer". `render` lays it out. */
import type { Origin } from "../../src/syntax/origin.ts";

/** A string is text without line breaks, and an array is its parts in order. */
export type Doc =
  | string
  | readonly Doc[]
  | { readonly kind: "line"; readonly flat: string | undefined }
  | { readonly kind: "indent"; readonly contents: Doc; readonly levels: number }
  | { readonly kind: "group"; readonly contents: Doc; readonly mustBreak: boolean }
  | { readonly kind: "fill"; readonly items: readonly Doc[]; readonly separator: Doc }
  | { readonly kind: "ifBreak"; readonly broken: Doc; readonly flat: Doc }
  | { readonly kind: "marker"; readonly origin: Origin };

/** A space, or a new line if its group is broken. */
export const line: Doc = { kind: "line", flat: " " };
/** Nothing, or a new line if its group is broken. */
export const softline: Doc = { kind: "line", flat: "" };
/** Always a new line. It breaks the groups around it, up to the nearest `hug`. */
export const hardline: Doc = { kind: "line", flat: undefined };

export function isSequence(doc: Doc): doc is readonly Doc[] {
  return Array.isArray(doc);
}

/** Text that may hold line breaks. */
export function text(value: string): Doc {
  return value.includes("\n") ? join(hardline, value.split(/\r?\n/)) : value;
}

export function indent(contents: Doc, levels: number = 1): Doc {
  return { kind: "indent", contents, levels };
}

/** On one line if that fits; otherwise every line of its own breaks. */
export function group(contents: Doc): Doc {
  return { kind: "group", contents, mustBreak: hasHardline(contents) };
}

/** A group that stays flat if all up to its first hard line fits, as a call does whose last argument is a closure. */
export function hug(contents: Doc): Doc {
  return { kind: "group", contents, mustBreak: false };
}

/** As many items on each line as fit. `separator` holds the line, as `[",", line]` does. */
export function fill(separator: Doc, items: readonly Doc[]): Doc {
  return { kind: "fill", items, separator };
}

export function ifBreak(broken: Doc, flat: Doc = ""): Doc {
  return { kind: "ifBreak", broken, flat };
}

/** Prints nothing; `render` reports where it fell. */
export function marker(origin: Origin): Doc {
  return { kind: "marker", origin };
}

export function join(separator: Doc, items: readonly Doc[]): Doc {
  const parts: Doc[] = [];
  for (const item of items) {
    if (parts.length > 0) parts.push(separator);
    parts.push(item);
  }
  return parts;
}

/** Stops at inner groups, which know their own answer, so that building a document takes linear time. */
function hasHardline(contents: Doc): boolean {
  const pending: Doc[] = [contents];
  for (let doc = pending.pop(); doc !== undefined; doc = pending.pop()) {
    if (typeof doc === "string") continue;
    if (isSequence(doc)) for (const part of doc) pending.push(part);
    else if (doc.kind === "line" && doc.flat === undefined) return true;
    else if (doc.kind === "group" && doc.mustBreak) return true;
    else if (doc.kind === "indent") pending.push(doc.contents);
    else if (doc.kind === "fill") pending.push(doc.items);
  }
  return false;
}
