import { posix } from "node:path";
import { GenMapping, maybeAddSegment, toEncodedMap } from "@jridgewell/gen-mapping";
import { decodedMappings, TraceMap } from "@jridgewell/trace-mapping";
import { LineIndex } from "../../src/diagnostics/line-index.ts";
import type { Origin, Source } from "../../src/syntax/origin.ts";
import type { Printed } from "../../src/syntax/print.ts";

/**
 * Turns a map from JavaScript to the printed TypeScript into one that leads on to the user's files.
 * It leaves out their text, which holds build logic and the branches of other artifacts.
 */
export function traceToOrigins(mapToPrinted: string, printed: Printed, javaScriptPath: string): string {
  const printedLines = new LineIndex(printed.text);
  const originAt = originFinder(printed);
  const sources = new Map<Source, { url: string; lines: LineIndex }>();
  const describe = ({ path, text }: Source): { url: string; lines: LineIndex } => ({
    url: posix.relative(posix.dirname(javaScriptPath), path).replace(/[%#?]/g, encodeURIComponent),
    lines: new LineIndex(text),
  });

  const map = new GenMapping({ file: posix.basename(javaScriptPath) });
  for (const [line, segments] of decodedMappings(new TraceMap(mapToPrinted)).entries()) {
    for (const [column, , printedLine = 0, printedColumn = 0] of segments) {
      const origin = originAt(printedLines.offsetOf({ line: printedLine, column: printedColumn }));
      if (origin === undefined) continue;
      const source = sources.get(origin.source) ?? describe(origin.source);
      sources.set(origin.source, source);
      const position = source.lines.positionOf(origin.start);
      maybeAddSegment(map, line, column, source.url, position.line, position.column);
    }
  }
  return JSON.stringify({ ...toEncodedMap(map), sourcesContent: undefined, ignoreList: undefined });
}

/** Finds the origin of the last node that starts at or before an offset. */
function originFinder({ spans }: Printed): (offset: number) => Origin | undefined {
  const inTextOrder = [...spans];
  return (offset) => {
    let [low, high] = [0, inTextOrder.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((inTextOrder[middle]?.[1].start ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    return inTextOrder[low - 1]?.[0].origin;
  };
}
