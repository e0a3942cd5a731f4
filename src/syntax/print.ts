import type { Node } from "./ast.ts";
import { partsOf } from "./printer/dispatch.ts";
import { bare, lead, type Part, type Placed } from "./printer/parts.ts";
import { Writer } from "./printer/writer.ts";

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

/**
 * TypeScript for a component or any single node, with the parentheses that precedence needs.
 * A single node comes without the comments and parentheses around it.
 */
export function print(node: Node): string {
  return render(node, undefined);
}

export function printWithSpans(node: Node): Printed {
  const spans = new Map<Node, Span>();
  return { text: render(node, spans), spans };
}

function render(root: Node, spans: Map<Node, Span> | undefined): string {
  const writer = new Writer();
  const pending: Part[] = [spanned(root, partsOf(root), spans)];
  while (pending.length > 0) {
    const part = pending.pop();
    if (!part) continue;
    if (typeof part === "string") writer.write(part);
    else if (typeof part === "function") pending.push(part(writer) ?? undefined);
    else if ("length" in part) for (let index = part.length - 1; index >= 0; index--) pending.push(part[index]);
    else if ("kind" in part) pending.push(open(bare(part), spans), lead(part));
    else pending.push(open(part, spans));
  }
  return writer.finish();
}

function open({ node, parenthesized, text }: Placed, spans: Map<Node, Span> | undefined): Part {
  const inner = spanned(node, text ?? partsOf(node), spans);
  const whole = parenthesized ? ["(", inner, ")"] : inner;
  const trailing = node.comments?.trailing;
  if (!trailing?.length) return whole;
  return [whole, trailing.map((comment) => (writer: Writer) => writer.trailingComment(comment))];
}

function spanned(node: Node, text: Part, spans: Map<Node, Span> | undefined): Part {
  if (!spans) return text;
  return (writer) => {
    const span = writer.openSpan();
    spans.set(node, span);
    return [text, () => writer.closeSpan(span)];
  };
}
