import { addSegment, GenMapping, toEncodedMap } from "@jridgewell/gen-mapping";
import { LineIndex } from "../diagnostics/line-index.ts";
import type { Origin, Source } from "../syntax/origin.ts";
import type { Printed } from "../syntax/print.ts";

/** Where a node was printed, and where it was written. */
type Mark = readonly [start: number, end: number, originalStart: number, originalEnd: number];

/** A file after its directives, with the way back. */
export interface ExpandedText {
  readonly original: Source;
  readonly text: string;
  /** Parents first, and in the order of the text. */
  readonly marks: readonly Mark[];
}

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export function expandedTextOf(original: Source, { text, spans }: Printed): ExpandedText {
  const marks = [...spans].flatMap(([{ origin }, { start, end }]): Mark[] =>
    origin.source.path === original.path ? [[start, end, origin.start, origin.end]] : [],
  );
  return { original, text, marks };
}

export function originalOffsetOf(expanded: ExpandedText, offset: number): number {
  const { original, text, marks } = expanded;
  for (let index = lastMarkAt(marks, offset); index >= 0; index--) {
    const [start, end, originalStart, originalEnd] = marks[index] ?? [0, 0, 0, 0];
    if (offset > end) continue;
    if (offset === end && offset > start) return originalEnd;
    const isVerbatim = original.text.startsWith(text.slice(start, offset), originalStart);
    return isVerbatim ? originalStart + offset - start : originalStart;
  }
  return 0;
}

export function originOfRange(expanded: ExpandedText, start: number, end: number): Origin {
  const from = originalOffsetOf(expanded, start);
  const isVerbatim = expanded.original.text.startsWith(expanded.text.slice(start, end), from);
  const to = isVerbatim ? from + end - start : originalOffsetOf(expanded, end);
  return { source: expanded.original, start: from, end: Math.max(from, to) };
}

function lastMarkAt(marks: readonly Mark[], offset: number): number {
  let [low, high] = [0, marks.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((marks[middle]?.[0] ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** From the expanded text to the file as written. */
export function sourceMapOf({ original, text, marks }: ExpandedText): SourceMap {
  const [lines, originalLines] = [new LineIndex(text), new LineIndex(original.text)];
  const map = new GenMapping();
  for (const [index, [start, , originalStart]] of marks.entries()) {
    if (marks[index + 1]?.[0] === start) continue;
    const [from, to] = [lines.positionOf(start), originalLines.positionOf(originalStart)];
    addSegment(map, from.line, from.column, original.path, to.line, to.column);
  }
  const { mappings } = toEncodedMap(map);
  return { version: 3, sources: [original.path], sourcesContent: [original.text], names: [], mappings };
}

/** The form in which esbuild takes a map of its input. */
export function withInlineMap(expanded: ExpandedText): string {
  const encoded = Buffer.from(JSON.stringify(sourceMapOf(expanded))).toString("base64");
  return `${expanded.text}\n//# sourceMappingURL=data:application/json;base64,${encoded}\n`;
}
