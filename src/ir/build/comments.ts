import type { Comment, Node } from "../../syntax/ast.ts";
import type { Comments } from "../comments.ts";

/** Comments that speak to JavaScript's tools. */
const PRAGMA = /^\/[/*]+\s*(?:@ts-|eslint-|biome-ignore|prettier-ignore|[@#]__\w+__|<reference )/;

export const NO_COMMENTS: Comments = {};

/** A comment at the end of a line moves above it. */
export function commentsOf(node: Node): Comments {
  const blankLineBefore = (node.comments?.leading[0] ?? node).breaksBefore === 2;
  if (!node.comments) return blankLineBefore ? { blankLineBefore } : NO_COMMENTS;
  const all = [...node.comments.leading, ...node.comments.trailing].filter((comment) => !PRAGMA.test(comment.text));
  const doc = all.findLast((comment) => comment.text.startsWith("/**") && comment.text !== "/**/");
  const leading = all.filter((comment) => comment !== doc).flatMap(linesOf);
  return { doc: doc && linesOf(doc), leading: leading.length > 0 ? leading : undefined, blankLineBefore };
}

function linesOf({ text }: Comment): string[] {
  if (text.startsWith("//")) return [text.replace(/^\/+ ?/, "").trimEnd()];
  const lines = text
    .slice(2, -2)
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) => line.replace(/^\s*(?:\* ?)?/, "").trimEnd());
  const hasText = (line: string): boolean => line !== "";
  return lines.slice(lines.findIndex(hasText), lines.findLastIndex(hasText) + 1);
}
