import type { Comment, LineBreaks, Node } from "../ast.ts";
import { looksLikeGenericCallEnd } from "./parentheses.ts";
import { isLineComment, type Writer } from "./writer.ts";

/**
 * What a node prints as. Its children stay nodes, which the printer opens in turn from a stack of its own,
 * so no tree is too deep to print.
 */
export type Part = string | Node | Placed | Action | readonly Part[] | undefined | false;

/** Runs when the text has got this far, and may give more to print. */
export type Action = ((writer: Writer) => Part) | ((writer: Writer) => void);

/** A node without the comments and line break before it. */
export interface Placed {
  readonly node: Node;
  readonly parenthesized: boolean;
  /** In place of what the node prints as elsewhere. */
  readonly text?: Part;
}

export function bare(node: Node, needsParentheses = false): Placed {
  return { node, parenthesized: needsParentheses || node.parenthesized === true };
}

export function wrapped(node: Node, needsParentheses: boolean): Part {
  return [lead(node), bare(node, needsParentheses)];
}

export function verbatim(text: string): Action {
  return (writer) => writer.verbatim(text);
}

export function holdLine(writer: Writer): void {
  writer.holdLine();
}

/** Before a body, whose indentation should not depend on how its head was wrapped. */
export function realign(writer: Writer): void {
  writer.indent = writer.anchor;
}

export function startsLine(node: Node): boolean {
  return Boolean(node.breaksBefore) || (node.comments?.leading.some((comment) => comment.breaksBefore > 0) ?? false);
}

function writeLead(writer: Writer, node: Node, breaks: LineBreaks, indent: number): void {
  for (const comment of node.comments?.leading ?? []) writer.comment(comment, indent);
  writer.breakLine(breaks, indent);
}

/** The comments and line break before a node in the middle of a statement. */
export function lead(node: Node, depth = 1): Action | undefined {
  if (!node.breaksBefore && !node.comments) return undefined;
  return (writer) => writeLead(writer, node, node.breaksBefore ?? 0, writer.anchor + depth);
}

export function prefixed(prefix: string, part: Part): Part {
  return part && [prefix, part];
}

export function joined(parts: readonly Part[], separator: string): Part {
  return parts.map((part, index) => (index === 0 ? part : [separator, part]));
}

interface Group<Item extends Node> {
  readonly items: readonly Item[];
  readonly depth: number;
  /** Whether each item starts a line, even if the author's did not. */
  readonly stacked: boolean;
  readonly printItem: (item: Item, index: number) => Part;
  readonly closing?: readonly Comment[] | undefined;
  readonly endsWithBreak?: boolean;
}

function group<Item extends Node>({ items, depth, stacked, printItem, closing, endsWithBreak }: Group<Item>): Action {
  return (writer) => {
    const { indent: outer, anchor } = writer;
    const startItem = (item: Item): void => {
      const needsBreak = stacked && !startsLine(item);
      if (needsBreak) writer.breakLine(1, outer + depth);
      writeLead(writer, item, item.breaksBefore ?? 0, outer + depth);
      writer.anchor = writer.indent;
    };
    const end = (): void => {
      for (const comment of closing ?? []) writer.comment(comment, outer + depth);
      if (endsWithBreak) writer.breakLine(1, outer);
      writer.anchor = anchor;
    };
    return [items.map((item, index) => [() => startItem(item), printItem(item, index)]), end];
  };
}

function breaksLine(comments: readonly Comment[] | undefined): boolean {
  return comments?.some((comment) => comment.breaksBefore > 0 || isLineComment(comment)) ?? false;
}

interface ListOptions {
  /** The node whose closing comments go before the last bracket. */
  readonly owner?: Node;
  /** "stacked" allows one when the closing bracket has a line of its own. */
  readonly lastComma?: "always" | "stacked" | "never";
}

/** TypeScript counts each column of a source map from the start of its line, so a line must not grow without limit. */
const LONGEST_ROW = 200;

const startRow: Part = (writer) => writer.breakLine(1, writer.indent);

/** Items with commas, on the lines where the author put them. */
export function delimited(open: string, items: readonly Node[], close: string, options: ListOptions = {}): Part {
  const closing = options.owner?.comments?.closing;
  if (items.length === 0 && !closing?.length) return open.trim() + close.trim();
  const [first, last] = [items[0], items.at(-1)];
  const endsWithBreak = (first !== undefined && startsLine(first)) || breaksLine(closing);
  const { lastComma = "stacked" } = options;
  const isRest = last?.kind === "Spread" || (last !== undefined && "rest" in last && last.rest);
  const endsWithComma =
    lastComma === "always" || last?.kind === "Elision" || (lastComma === "stacked" && endsWithBreak && !isRest);
  const printItem = (item: Node, index: number): Part => [
    index > 0 && index % LONGEST_ROW === 0 && startRow,
    bare(item, item.kind === "Sequence" || (index > 0 && looksLikeGenericCallEnd(item))),
    index < items.length - 1 ? ", " : endsWithComma && ",",
  ];
  return [open, group({ items, depth: 1, stacked: false, printItem, closing, endsWithBreak }), close];
}

function spaced(item: Node): Part {
  return [" ", bare(item)];
}

/** They stay on one line only if the author had them so. */
function areStacked(items: readonly Node[]): boolean {
  return items.some((item) => item.breaksBefore !== 0 || startsLine(item));
}

/** Statements or members in braces. */
export function braced(items: readonly Node[], owner?: Node): Part {
  const closing = owner?.comments?.closing;
  if (items.length === 0 && !closing?.length) return "{}";
  const stacked = areStacked(items) || breaksLine(closing);
  return ["{", group({ items, depth: 1, stacked, printItem: spaced, closing, endsWithBreak: stacked }), " }"];
}

/** Statements without braces, as in a `case`. */
export function indented(items: readonly Node[]): Part {
  return group({ items, depth: 1, stacked: areStacked(items), printItem: spaced });
}

/** The one statement after `if (…)` or a loop's head. */
export function governed(statement: Node): Part {
  if (statement.kind === "EmptyStatement") return statement;
  return [realign, group({ items: [statement], depth: 1, stacked: false, printItem: spaced })];
}

export function topLevel(items: readonly Node[], closing: readonly Comment[] | undefined): Part {
  return group({ items, depth: 0, stacked: true, printItem: (item) => bare(item), closing, endsWithBreak: true });
}
