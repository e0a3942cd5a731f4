import type { Node } from "./ast.ts";

/** A range of UTF-16 units in printed text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Printed {
  readonly text: string;
  /**
   * Every printed node, parents first and in the order of the text. A span runs from `getStart()` to `end` of the node
   * that TypeScript parses there: no comments, and not the node's own parentheses.
   */
  readonly spans: ReadonlyMap<Node, Span>;
}

/** TypeScript for a component or any single node, with the parentheses that precedence needs. */
export declare function print(node: Node): string;

export declare function printWithSpans(node: Node): Printed;
