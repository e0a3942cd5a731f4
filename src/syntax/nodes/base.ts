import type { Node } from "../ast.ts";
import type { Origin } from "../origin.ts";

/** How a node or comment stood to what came before it: 0 on the same line, 1 on a new line, 2 after a blank line. */
export type LineBreaks = 0 | 1 | 2;

export interface Comment {
  /** With its delimiters. */
  readonly text: string;
  readonly breaksBefore: LineBreaks;
}

export interface Comments {
  readonly leading: readonly Comment[];
  /** After the node, on its last line. */
  readonly trailing: readonly Comment[];
  /** Before the node's closing bracket, or at the end of a component. */
  readonly closing: readonly Comment[];
}

export interface NodeBase<Kind extends string> {
  /** Unique in its component, and the same for the same text. A made node has 0 until an edit puts it in a component. */
  id: number;
  readonly kind: Kind;
  /** Without leading comments and without the node's own parentheses. */
  origin: Origin;
  parent: Node | undefined;
  /** The nodes in the named fields, in source order. Computed on each read, so do not copy a node by spreading it. */
  readonly children: readonly Node[];
  /** Parentheses are not nodes. This only asks the printer to keep the author's. */
  parenthesized?: boolean | undefined;
  comments?: Comments | undefined;
  /** Counted from the last leading comment, if there is one. */
  breaksBefore?: LineBreaks | undefined;
}
