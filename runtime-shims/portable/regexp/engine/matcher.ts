import { complement, contains } from "../../unicode/ranges.ts";
import { codePointAt, isSurrogate, splitsPair, unitCount } from "../../unicode/utf16.ts";
import { Assembler } from "./assembler.ts";
import { CharacterSet, LINE_TERMINATORS, only, withOtherCases } from "./character-sets.ts";
import { Flags } from "./flags.ts";
import {
  ACCEPT,
  BACKREFERENCE,
  CAPTURE,
  FORK,
  GIVE_BACK,
  JUMP,
  LINE_END,
  LINE_START,
  LOOK,
  LOOP,
  MARK,
  REPEAT,
  RUN,
  SET,
  SET_BEHIND,
  STORE,
  TEXT_END,
  TEXT_START,
  UNIT,
  WORD_BOUNDARY,
} from "./instructions.ts";
import { PatternParser } from "./parser.ts";
import { firstCharacters, isAnchoredAtStart } from "./starts.ts";
import { Trail } from "./trail.ts";

const FAILED = -1;

/**
 * A compiled pattern, which holds the groups of its latest match. It backtracks on a stack of its own, so no text is
 * too long for it. Each `| 0` keeps a position or an address an integer in translation.
 */
export class Matcher implements Runtime.Pattern {
  readonly #modes: Flags;
  readonly #groupNames: string[];
  readonly #hasNames: boolean;
  readonly #code: Int32Array;
  readonly #sets: CharacterSet[];
  readonly #wordCharacters: CharacterSet;
  readonly #firstCharacters: CharacterSet;
  readonly #isAnchored: boolean;
  readonly #trail: Trail;

  constructor(source: string, flags: string) {
    this.#modes = new Flags(flags);
    const parser = new PatternParser(source, this.#modes);
    const pattern = parser.parse();
    const assembler = new Assembler(pattern, parser.groupNames.length);
    this.#groupNames = parser.groupNames;
    this.#hasNames = parser.hasNamedGroups;
    this.#code = new Int32Array(assembler.code);
    this.#sets = assembler.sets;
    this.#wordCharacters = new CharacterSet(parser.wordCharacters());
    this.#firstCharacters = new CharacterSet(firstCharacters(pattern, complement([])));
    this.#isAnchored = isAnchoredAtStart(pattern);
    this.#trail = new Trail(assembler.registerCount);
  }

  flags(): string {
    return this.#modes.text;
  }

  groupCount(): number {
    return this.#groupNames.length;
  }

  groupName(group: number): string {
    return this.#groupNames[group] ?? "";
  }

  hasNamedGroups(): boolean {
    return this.#hasNames;
  }

  startOf(group: number): number {
    return this.#trail.registers[group * 2] | 0;
  }

  endOf(group: number): number {
    return this.#trail.registers[group * 2 + 1] | 0;
  }

  search(text: string, from: number, isSticky: boolean): boolean {
    const trail = this.#trail;
    trail.reset();
    const last = isSticky || this.#isAnchored ? from | 0 : text.length;
    for (let start = this.#alignBack(text, from | 0); start <= last; start = this.advance(text, start)) {
      if (start < text.length && !this.#firstCharacters.has(this.#characterAt(text, start))) continue;
      const end = this.#run(text, 0, start);
      if (end !== FAILED) {
        trail.registers[0] = start;
        trail.registers[1] = end;
        return true;
      }
    }
    return false;
  }

  advance(text: string, position: number): number {
    return (position + (this.#modes.unicode && splitsPair(text, position + 1) ? 2 : 1)) | 0;
  }

  #alignBack(text: string, position: number): number {
    return this.#modes.unicode && splitsPair(text, position) ? (position - 1) | 0 : position;
  }

  #characterAt(text: string, position: number): number {
    const unit = text.charCodeAt(position) | 0;
    return isSurrogate(unit) && this.#modes.unicode ? codePointAt(text, position) | 0 : unit;
  }

  /** Runs the code up to an `ACCEPT`, and gives the position there. */
  #run(text: string, entry: number, start: number): number {
    const code = this.#code;
    const trail = this.#trail;
    const base = trail.top;
    let address = entry;
    let position = start;
    for (;;) {
      const instruction = code[address] | 0;
      if (instruction === ACCEPT) return position;
      const operand = code[address + 1] | 0;
      let next = (address + 2) | 0;
      switch (instruction) {
        case UNIT:
          position = text.charCodeAt(position) === operand ? (position + 1) | 0 : FAILED;
          break;
        case SET:
          position = this.#step(text, this.#sets[operand], position);
          break;
        case SET_BEHIND:
          position = this.#stepBack(text, this.#sets[operand], position);
          break;
        case RUN:
          position = this.#takeRun(text, address, position);
          next = (address + 5) | 0;
          break;
        case GIVE_BACK:
          position = this.#alignBack(text, (position - 1) | 0);
          if (position > trail.limit) trail.push(address, position, trail.limit);
          next = (address + 1) | 0;
          break;
        case FORK:
          trail.push(operand, position, 0);
          break;
        case JUMP:
          next = operand;
          break;
        case MARK:
          trail.store(operand, position);
          break;
        case CAPTURE:
          this.#capture(operand, trail.registers[code[next]] | 0, position);
          next = (address + 3) | 0;
          break;
        case STORE:
          trail.store(operand, code[next] | 0);
          next = (address + 3) | 0;
          break;
        case LOOP:
          next = this.#chooseRound(address, position);
          break;
        case REPEAT:
          position = this.#endRound(operand, code[next] | 0, position);
          next = code[address + 3] | 0;
          break;
        case LOOK:
          if (this.#look(text, (address + 3) | 0, position) === (operand === 1)) position = FAILED;
          next = code[next] | 0;
          break;
        case BACKREFERENCE:
          position = this.#repeatGroup(text, operand, code[next] === 1, position);
          next = (address + 3) | 0;
          break;
        default:
          if (!this.#isAt(text, instruction, position)) position = FAILED;
          next = (address + 1) | 0;
      }
      address = next;
      if (position === FAILED) {
        address = trail.backtrack(base);
        if (address === FAILED) return FAILED;
        position = trail.position;
      }
    }
  }

  #step(text: string, set: CharacterSet, position: number): number {
    if (position >= text.length) return FAILED;
    const character = this.#characterAt(text, position);
    return set.has(character) ? (position + unitCount(character)) | 0 : FAILED;
  }

  #stepBack(text: string, set: CharacterSet, position: number): number {
    if (position === 0) return FAILED;
    const previous = this.#alignBack(text, (position - 1) | 0);
    return set.has(this.#characterAt(text, previous)) ? previous : FAILED;
  }

  #takeRun(text: string, address: number, start: number): number {
    const set = this.#sets[this.#code[address + 1]];
    const min = this.#code[address + 2] | 0;
    const max = this.#code[address + 3] | 0;
    let position = start;
    let shortest = start;
    for (let count = 0; count < max; count++) {
      const next = this.#step(text, set, position);
      if (next === FAILED) {
        if (count < min) return FAILED;
        break;
      }
      position = next;
      if (count < min) shortest = next;
    }
    if (position > shortest) this.#trail.push((address + 4) | 0, position, shortest);
    return position;
  }

  #capture(group: number, start: number, end: number): void {
    this.#trail.store(group << 1, Math.min(start, end) | 0);
    this.#trail.store((group << 1) | 1, Math.max(start, end) | 0);
  }

  /** Gives the address of the loop's body or of its exit, and keeps the other as a choice if both are allowed. */
  #chooseRound(address: number, position: number): number {
    const code = this.#code;
    const count = this.#trail.registers[code[address + 1]] | 0;
    const exit = code[address + 5] | 0;
    const body = (address + 6) | 0;
    if (count < code[address + 2]) return body;
    if (count >= code[address + 3]) return exit;
    const isGreedy = code[address + 4] === 1;
    this.#trail.push(isGreedy ? exit : body, position, 0);
    return isGreedy ? body : exit;
  }

  /** A round that was not required fails if it matched nothing. */
  #endRound(counter: number, min: number, position: number): number {
    const trail = this.#trail;
    const count = trail.registers[counter] | 0;
    if (count >= min && trail.registers[counter + 1] === position) return FAILED;
    trail.store(counter, (count + 1) | 0);
    return position;
  }

  #look(text: string, body: number, position: number): boolean {
    const base = this.#trail.top;
    if (this.#run(text, body, position) === FAILED) return false;
    this.#trail.commit(base);
    return true;
  }

  #repeatGroup(text: string, group: number, isBehind: boolean, position: number): number {
    const source = this.startOf(group);
    if (source < 0) return position;
    const length = this.endOf(group) - source;
    const start = (isBehind ? position - length : position) | 0;
    const end = (start + length) | 0;
    if (start < 0 || end > text.length) return FAILED;
    if (this.#alignBack(text, start) !== start || this.#alignBack(text, end) !== end) return FAILED;
    for (let offset = 0; offset < length; ) {
      const expected = this.#characterAt(text, (source + offset) | 0);
      if (!this.#isSame(expected, this.#characterAt(text, (start + offset) | 0))) return FAILED;
      offset += unitCount(expected);
    }
    return isBehind ? start : end;
  }

  #isSame(first: number, second: number): boolean {
    if (first === second) return true;
    return this.#modes.ignoreCase && contains(withOtherCases(only(first), this.#modes.unicode), second);
  }

  #isAt(text: string, anchor: number, position: number): boolean {
    switch (anchor) {
      case TEXT_START:
        return position === 0;
      case TEXT_END:
        return position === text.length;
      case LINE_START:
        return position === 0 || contains(LINE_TERMINATORS, text.charCodeAt(position - 1));
      case LINE_END:
        return position === text.length || contains(LINE_TERMINATORS, text.charCodeAt(position));
      default: {
        const followsWord = this.#stepBack(text, this.#wordCharacters, position) !== FAILED;
        const precedesWord = this.#step(text, this.#wordCharacters, position) !== FAILED;
        return (followsWord !== precedesWord) === (anchor === WORD_BOUNDARY);
      }
    }
  }
}
