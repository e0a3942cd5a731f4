// TypeScript sees the expanded text. What it says about that text is taken back here to the file that the user wrote.
import { decodedMappings, encodedMappings, presortedDecodedMap, TraceMap } from "@jridgewell/trace-mapping";
import type { TscOutput } from "../check/tsc/compiler.ts";
import { placedAt, type TscMessage } from "../check/tsc/messages.ts";
import { LineIndex } from "../diagnostics/line-index.ts";
import { type ExpandedText, originalOffsetOf, originOfRange } from "../preprocess/expanded-text.ts";

export type ExpandedByPath = ReadonlyMap<string, ExpandedText>;

/** The codes under which `noUnusedLocals` and `noUnusedParameters` report a name. */
const UNUSED_NAME_CODES: ReadonlySet<number> = new Set([6133, 6196]);
const INLINE_MAP = /(?<=\/\/# sourceMappingURL=data:application\/json;base64,)[\w+/=]+(?=\s*$)/;

export function traceMessages(messages: readonly TscMessage[], expanded: ExpandedByPath): TscMessage[] {
  return messages.flatMap((message) => {
    const file = message.fileName && expanded.get(message.fileName);
    if (file && UNUSED_NAME_CODES.has(message.code) && lostItsUses(file, message)) return [];
    const traced = file ? placedAt(message, originOfRange(file, message.pos, message.end)) : message;
    const related = message.relatedInformation;
    return { ...traced, relatedInformation: related && traceMessages(related, expanded) };
  });
}

/** A name that only build logic or a dropped branch used is not unused. */
function lostItsUses({ original, text }: ExpandedText, message: TscMessage): boolean {
  const name = /'(.+?)'/.exec(message.text)?.[1];
  const usesIn = (code: string): number => code.split(/[^\p{ID_Continue}$]+/u).filter((word) => word === name).length;
  return usesIn(original.text) > usesIn(text);
}

export function traceOutput(output: TscOutput, expanded: ExpandedByPath): TscOutput {
  const files = output.sources.map((path) => expanded.get(path));
  if (files.every((file) => file === undefined)) return output;
  if (output.path.endsWith(".map")) return { ...output, text: traceMap(output.text, files) };
  const retrace = (encoded: string): string =>
    Buffer.from(traceMap(Buffer.from(encoded, "base64").toString(), files)).toString("base64");
  return { ...output, text: output.text.replace(INLINE_MAP, retrace) };
}

function traceMap(json: string, files: readonly (ExpandedText | undefined)[]): string {
  const map = JSON.parse(json);
  const tracers = files.map((file) => file && tracerOf(file));
  const mappings = decodedMappings(new TraceMap(map)).map((segments) =>
    segments.map((segment): typeof segment => {
      if (segment.length === 1) return segment;
      const [column, source, line, sourceColumn] = segment;
      const traced = tracers[source]?.(line, sourceColumn);
      return traced ? [column, source, ...traced] : segment;
    }),
  );
  return JSON.stringify({
    ...map,
    mappings: encodedMappings(presortedDecodedMap({ ...map, mappings })),
    sourcesContent: map.sourcesContent?.map((text: string, index: number) => files[index]?.original.text ?? text),
  });
}

function tracerOf(file: ExpandedText): (line: number, column: number) => [line: number, column: number] {
  const [lines, originalLines] = [new LineIndex(file.text), new LineIndex(file.original.text)];
  return (line, column) => {
    const position = originalLines.positionOf(originalOffsetOf(file, lines.offsetOf({ line, column })));
    return [position.line, position.column];
  };
}
