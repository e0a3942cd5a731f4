import type { Bounds } from "../../unicode/ranges.ts";
import { CharacterSet } from "./character-sets.ts";
import {
  ACCEPT,
  BACKREFERENCE,
  CAPTURE,
  FORK,
  GIVE_BACK,
  JUMP,
  LOOK,
  LOOP,
  MARK,
  REPEAT,
  RUN,
  SET,
  SET_BEHIND,
  STORE,
  UNIT,
} from "./instructions.ts";
import { isOneCharacter } from "./parser.ts";
import {
  Anchor,
  Backreference,
  Capture,
  Characters,
  Choice,
  Lookaround,
  Repetition,
  Sequence,
  type Term,
} from "./terms.ts";

const FIRST_SURROGATE = 0xd800;

/** Turns the tree of a pattern into instructions. Inside a lookbehind, `isBehind`, they match from right to left. */
export class Assembler {
  readonly code: number[] = [];
  readonly sets: CharacterSet[] = [];
  registerCount: number;

  constructor(pattern: Term, groupCount: number) {
    this.registerCount = groupCount * 2;
    this.#addTerm(pattern, false);
    this.code.push(ACCEPT);
  }

  #addTerm(term: Term, isBehind: boolean): void {
    if (term instanceof Characters) this.#addCharacters(term.bounds, isBehind);
    else if (term instanceof Sequence) this.#addSequence(term.terms, isBehind);
    else if (term instanceof Choice) this.#addChoice(term.alternatives, isBehind);
    else if (term instanceof Capture) this.#addCapture(term, isBehind);
    else if (term instanceof Repetition) this.#addRepetition(term, isBehind);
    else if (term instanceof Lookaround) this.#addLookaround(term);
    else if (term instanceof Backreference) this.code.push(BACKREFERENCE, term.group, isBehind ? 1 : 0);
    else if (term instanceof Anchor) this.code.push(term.instruction);
  }

  #addCharacters(bounds: Bounds, isBehind: boolean): void {
    if (!isBehind && isOneCharacter(bounds) && bounds[0] < FIRST_SURROGATE) this.code.push(UNIT, bounds[0]);
    else this.code.push(isBehind ? SET_BEHIND : SET, this.#addSet(bounds));
  }

  #addSet(bounds: Bounds): number {
    return this.sets.push(new CharacterSet(bounds)) - 1;
  }

  #addSequence(terms: Term[], isBehind: boolean): void {
    for (let index = 0; index < terms.length; index++) {
      this.#addTerm(terms[isBehind ? terms.length - 1 - index : index], isBehind);
    }
  }

  #addChoice(alternatives: Term[], isBehind: boolean): void {
    const exits: number[] = [];
    for (let index = 0; index < alternatives.length - 1; index++) {
      const next = this.code.push(FORK, 0);
      this.#addTerm(alternatives[index], isBehind);
      exits.push(this.code.push(JUMP, 0));
      this.#aimHere(next);
    }
    this.#addTerm(alternatives[alternatives.length - 1], isBehind);
    for (const exit of exits) this.#aimHere(exit);
  }

  #addCapture(capture: Capture, isBehind: boolean): void {
    const start = this.registerCount++;
    this.code.push(MARK, start);
    this.#addTerm(capture.body, isBehind);
    this.code.push(CAPTURE, capture.group, start);
  }

  #addRepetition(repetition: Repetition, isBehind: boolean): void {
    const body = repetition.body;
    if (body instanceof Characters && repetition.isGreedy && !isBehind) {
      this.code.push(RUN, this.#addSet(body.bounds), repetition.min, repetition.max, GIVE_BACK);
      return;
    }
    const counter = this.registerCount;
    this.registerCount += 2;
    const loop = this.code.push(STORE, counter, 0);
    const exit = this.code.push(LOOP, counter, repetition.min, repetition.max, repetition.isGreedy ? 1 : 0, 0);
    this.code.push(MARK, counter + 1);
    for (let group = repetition.firstGroup; group < repetition.endGroup; group++) this.code.push(STORE, group * 2, -1);
    this.#addTerm(body, isBehind);
    this.code.push(REPEAT, counter, repetition.min, loop);
    this.#aimHere(exit);
  }

  #addLookaround(lookaround: Lookaround): void {
    const exit = this.code.push(LOOK, lookaround.isNegated ? 1 : 0, 0);
    this.#addTerm(lookaround.body, lookaround.isBehind);
    this.code.push(ACCEPT);
    this.#aimHere(exit);
  }

  /** Fills in the target, which is the last operand, of the instruction that ends at `end`. */
  #aimHere(end: number): void {
    this.code[end - 1] = this.code.length;
  }
}
