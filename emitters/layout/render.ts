import type { Origin } from "../../src/syntax/origin.ts";
import { type Doc, isSequence } from "./document.ts";

export interface RenderOptions {
  readonly width: number;
  /** Spaces to a level. */
  readonly indentWidth: number;
  /** Lines and columns count from 0. */
  readonly onMarker?: ((origin: Origin, line: number, column: number) => void) | undefined;
}

/** What is left to print of an array or a fill: `next` is how many of its parts are done. */
interface Frame {
  readonly doc: Doc;
  readonly depth: number;
  readonly isFlat: boolean;
  next: number;
}

/** How many parts `fits` looks at for each column, which bounds its work on parts that print nothing. */
const STEPS_PER_COLUMN = 32;

/** Leaves no spaces at the end of a line. */
export function render(root: Doc, options: RenderOptions): string {
  const lines: string[] = [];
  let current = "";
  const stack: Frame[] = [{ doc: root, depth: 0, isFlat: false, next: 0 }];
  for (let frame = stack.pop(); frame !== undefined; frame = stack.pop()) {
    const { doc, depth, isFlat, next } = frame;
    if (typeof doc === "string") {
      current += doc;
    } else if (isSequence(doc)) {
      let part = doc[frame.next++];
      for (; typeof part === "string"; part = doc[frame.next++]) current += part;
      if (frame.next < doc.length) stack.push(frame);
      if (part !== undefined) stack.push({ doc: part, depth, isFlat, next: 0 });
    } else {
      switch (doc.kind) {
        case "line":
          if (isFlat && doc.flat !== undefined) current += doc.flat;
          else {
            lines.push(current.trimEnd());
            current = " ".repeat(depth * options.indentWidth);
          }
          break;
        case "indent":
          // What is flat has not begun a line of its own, so the hard lines in a `hug` do not move in.
          stack.push({ doc: doc.contents, depth: isFlat ? depth : depth + doc.levels, isFlat, next: 0 });
          break;
        case "group": {
          const staysFlat = !doc.mustBreak && fits(doc.contents, stack, options.width - current.length);
          stack.push({ doc: doc.contents, depth, isFlat: staysFlat, next: 0 });
          break;
        }
        case "fill": {
          const item = doc.items[next];
          if (item === undefined) break;
          stack.push({ doc, depth, isFlat, next: next + 1 }, { doc: item, depth, isFlat, next: 0 });
          if (next === 0) break;
          const sharesLine = isFlat || fits([doc.separator, item], [], options.width - current.length - 1);
          stack.push({ doc: doc.separator, depth, isFlat: sharesLine, next: 0 });
          break;
        }
        case "ifBreak":
          stack.push({ doc: isFlat ? doc.flat : doc.broken, depth, isFlat, next: 0 });
          break;
        case "marker":
          options.onMarker?.(doc.origin, lines.length, current.length);
          break;
      }
    }
  }
  lines.push(current.trimEnd());
  return lines.join("\n");
}

/** Whether `contents`, laid flat, and what follows it reach a new line within `columns`. */
function fits(contents: Doc, following: readonly Frame[], columns: number): boolean {
  const pending: Omit<Frame, "depth">[] = [{ doc: contents, isFlat: true, next: 0 }];
  let remaining = columns;
  let unseen = following.length;
  for (let steps = (columns + 8) * STEPS_PER_COLUMN; remaining >= 0 && steps > 0; steps--) {
    const frame = pending.pop() ?? following[--unseen];
    if (frame === undefined) return true;
    const { doc, isFlat, next } = frame;
    if (typeof doc === "string") {
      remaining -= doc.length;
    } else if (isSequence(doc)) {
      let at = next;
      let part = doc[at++];
      for (; typeof part === "string" && remaining >= 0; part = doc[at++]) remaining -= part.length;
      if (at < doc.length) pending.push({ doc, isFlat, next: at });
      if (part !== undefined) pending.push({ doc: part, isFlat, next: 0 });
    } else {
      switch (doc.kind) {
        case "line":
          if (!isFlat || doc.flat === undefined) return true;
          remaining -= doc.flat.length;
          break;
        case "indent":
          pending.push({ doc: doc.contents, isFlat, next: 0 });
          break;
        case "group":
          pending.push({ doc: doc.contents, isFlat: isFlat && !doc.mustBreak, next: 0 });
          break;
        case "fill": {
          const item = doc.items[next];
          if (item === undefined) break;
          pending.push(
            { doc, isFlat, next: next + 1 },
            { doc: [next > 0 ? doc.separator : "", item], isFlat, next: 0 },
          );
          break;
        }
        case "ifBreak":
          pending.push({ doc: isFlat ? doc.flat : doc.broken, isFlat, next: 0 });
          break;
        case "marker":
          break;
      }
    }
  }
  return false;
}
