/** Where a match can start, which lets a search skip most positions. */
import { type Bounds, complement, unite } from "../../unicode/ranges.ts";
import { TEXT_START } from "./instructions.ts";
import { Anchor, Backreference, Capture, Characters, Choice, Repetition, Sequence, type Term } from "./terms.ts";

/** The characters that the term can start with, when what comes after it starts with one of `following`. */
export function firstCharacters(term: Term, following: Bounds): Bounds {
  if (term instanceof Characters) return term.bounds;
  if (term instanceof Capture) return firstCharacters(term.body, following);
  if (term instanceof Backreference) return complement([]);
  if (term instanceof Repetition) return unite(firstCharacters(term.body, following), term.min === 0 ? following : []);
  if (term instanceof Choice) {
    let united: Bounds = [];
    for (const alternative of term.alternatives) united = unite(united, firstCharacters(alternative, following));
    return united;
  }
  let first = following;
  if (term instanceof Sequence) {
    for (let index = term.terms.length - 1; index >= 0; index--) first = firstCharacters(term.terms[index], first);
  }
  return first;
}

export function isAnchoredAtStart(term: Term): boolean {
  if (term instanceof Sequence) return term.terms.length > 0 && isAnchoredAtStart(term.terms[0]);
  return term instanceof Anchor && term.instruction === TEXT_START;
}
