export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Replacement extends Span {
  readonly text: string;
}

interface Patch {
  readonly written: Span;
  readonly rewritten: Span;
}

export type Side = keyof Patch;

export function contains({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset < end;
}

/** A text with parts replaced, which can tell where an offset on one side lies on the other. */
export class RewrittenText {
  readonly text: string;
  readonly #patches: Patch[] = [];

  /** The replacements must not overlap. Those at one place keep their order. */
  constructor(written: string, replacements: readonly Replacement[]) {
    let [text, copied] = ["", 0];
    for (const replacement of replacements.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      text += written.slice(copied, replacement.start);
      const rewritten = { start: text.length, end: text.length + replacement.text.length };
      this.#patches.push({ written: replacement, rewritten });
      text += replacement.text;
      copied = replacement.end;
    }
    this.text = text + written.slice(copied);
  }

  /** An offset within a replaced part goes to the end of its counterpart. */
  offsetIn(side: Side, offset: number): number {
    const from = side === "written" ? "rewritten" : "written";
    const patch = this.#patches.findLast((candidate) => candidate[from].start < offset);
    return patch === undefined ? offset : patch[side].end + Math.max(0, offset - patch[from].end);
  }

  /** Whether a span of the new text holds nothing that the user wrote. */
  isGenerated({ start, end }: Span): boolean {
    return this.#patches.some(({ rewritten }) => contains(rewritten, start) && end <= rewritten.end && start < end);
  }
}

/** Finds the spans of one version of a text in another. It gives nothing for one that an edit may have touched. */
export function spanFollower(before: string, after: string): (span: Span) => Span | undefined {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const growth = after.length - before.length;
  return ({ start, end }) => {
    if (end <= head) return { start, end };
    return start >= before.length - tail ? { start: start + growth, end: end + growth } : undefined;
  };
}
