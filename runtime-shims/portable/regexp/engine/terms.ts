/** The tree of a pattern. */
import type { Bounds } from "../../unicode/ranges.ts";

/** Stands for no upper limit on a count. No text is so long. */
export const UNLIMITED = 0x7fffffff;

export type Term = Characters | Sequence | Choice | Capture | Repetition | Anchor | Lookaround | Backreference;

/** Any one character of a set. */
export class Characters {
  constructor(readonly bounds: Bounds) {}
}

export class Sequence {
  constructor(readonly terms: Term[]) {}
}

export class Choice {
  constructor(readonly alternatives: Term[]) {}
}

export class Capture {
  constructor(
    readonly group: number,
    readonly body: Term,
  ) {}
}

export class Repetition {
  constructor(
    readonly body: Term,
    readonly min: number,
    readonly max: number,
    readonly isGreedy: boolean,
    /** The body holds the groups from this one up to `endGroup`, and each round forgets them. */
    readonly firstGroup: number,
    readonly endGroup: number,
  ) {}
}

/** `^`, `$`, `\b` or `\B`, as the instruction that tests it. */
export class Anchor {
  constructor(readonly instruction: number) {}
}

export class Lookaround {
  constructor(
    readonly body: Term,
    readonly isBehind: boolean,
    readonly isNegated: boolean,
  ) {}
}

export class Backreference {
  constructor(readonly group: number) {}
}
