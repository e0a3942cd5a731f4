import { type Bounds, complement, unite } from "../../unicode/ranges.ts";
import { WHITE_SPACE } from "../../unicode/white-space.ts";
import { DIGITS, LINE_TERMINATORS, only, propertyBounds, WORD_CHARACTERS, withOtherCases } from "./character-sets.ts";
import type { Flags } from "./flags.ts";
import { LINE_END, LINE_START, NOT_WORD_BOUNDARY, TEXT_END, TEXT_START, WORD_BOUNDARY } from "./instructions.ts";
import { PatternReader } from "./reader.ts";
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
  UNLIMITED,
} from "./terms.ts";

const BACKSPACE = 0x08;
const HYPHEN = 0x2d;

export class PatternParser {
  /** By number, with "" for a group that has no name. Group 0 is the whole match. */
  readonly groupNames: string[] = [""];
  readonly hasNamedGroups: boolean;
  readonly #reader: PatternReader;
  readonly #flags: Flags;
  #nextGroup = 1;

  constructor(source: string, flags: Flags) {
    this.#reader = new PatternReader(source, flags);
    this.#flags = flags;
    this.#findGroups();
    this.hasNamedGroups = this.groupNames.some((name: string): boolean => name !== "");
  }

  parse(): Term {
    this.#reader.position = 0;
    const term = this.#parseChoice();
    if (!this.#reader.isAtEnd()) throw this.#reader.error("Unmatched ')'");
    return term;
  }

  /** What `\1` and `\k` mean depends on groups that may come later. */
  #findGroups(): void {
    const reader = this.#reader;
    let isInClass = false;
    while (!reader.isAtEnd()) {
      if (reader.skip("\\")) reader.position++;
      else if (reader.skip("[")) isInClass = true;
      else if (reader.skip("]")) isInClass = false;
      else if (isInClass || !reader.skip("(")) reader.position++;
      else if (!reader.skip("?")) this.groupNames.push("");
      else if (reader.skip("<") && !reader.seesOneOf("=!")) {
        const name = reader.readGroupName();
        if (this.groupNames.includes(name)) throw reader.error("Duplicate capture group name");
        this.groupNames.push(name);
      }
    }
  }

  #parseChoice(): Term {
    const alternatives: Term[] = [];
    do {
      const terms: Term[] = [];
      while (!this.#reader.isAtEnd() && !this.#reader.seesOneOf("|)")) terms.push(this.#parseTerm());
      alternatives.push(terms.length === 1 ? terms[0] : new Sequence(terms));
    } while (this.#reader.skip("|"));
    return alternatives.length === 1 ? alternatives[0] : new Choice(alternatives);
  }

  #parseTerm(): Term {
    const reader = this.#reader;
    if (reader.skip("^")) return new Anchor(this.#flags.multiline ? LINE_START : TEXT_START);
    if (reader.skip("$")) return new Anchor(this.#flags.multiline ? LINE_END : TEXT_END);
    if (reader.skip("\\b")) return new Anchor(WORD_BOUNDARY);
    if (reader.skip("\\B")) return new Anchor(NOT_WORD_BOUNDARY);
    if (reader.skip("(?<=")) return new Lookaround(this.#parseGroupBody(), true, false);
    if (reader.skip("(?<!")) return new Lookaround(this.#parseGroupBody(), true, true);
    const isRepeatable = !this.#flags.unicode || !(reader.sees("(?=") || reader.sees("(?!"));
    const firstGroup = this.#nextGroup;
    const atom = this.#parseAtom();
    const counts = isRepeatable ? this.#tryParseCounts() : undefined;
    if (counts === undefined) return atom;
    if (counts[0] > counts[1]) throw reader.error("numbers out of order in {} quantifier");
    return new Repetition(atom, counts[0], counts[1], !reader.skip("?"), firstGroup, this.#nextGroup);
  }

  /** The least and the most that a quantifier allows. */
  #tryParseCounts(): number[] | undefined {
    const reader = this.#reader;
    if (reader.skip("*")) return [0, UNLIMITED];
    if (reader.skip("+")) return [1, UNLIMITED];
    if (reader.skip("?")) return [0, 1];
    const start = reader.position;
    if (!reader.skip("{")) return undefined;
    const min = reader.readNumber();
    const max = reader.skip(",") ? reader.readNumber() : min;
    if (min >= 0 && reader.skip("}")) return [min, max < 0 ? UNLIMITED : max];
    reader.position = start;
    return undefined;
  }

  #parseAtom(): Term {
    const reader = this.#reader;
    if (reader.skip("(")) return this.#parseGroup();
    if (reader.skip("[")) return new Characters(this.#parseClass());
    if (reader.skip(".")) return new Characters(complement(this.#flags.dotAll ? [] : LINE_TERMINATORS));
    if (reader.skip("\\")) return this.#parseEscape();
    if (this.#tryParseCounts() !== undefined) throw reader.error("Nothing to repeat");
    if (reader.seesOneOf("{}]")) reader.tolerate("Lone quantifier brackets");
    return new Characters(this.#inAnyCase(only(reader.readCharacter())));
  }

  #parseGroup(): Term {
    const reader = this.#reader;
    if (reader.skip("?:")) return this.#parseGroupBody();
    if (reader.skip("?=")) return new Lookaround(this.#parseGroupBody(), false, false);
    if (reader.skip("?!")) return new Lookaround(this.#parseGroupBody(), false, true);
    if (reader.skip("?<")) reader.readGroupName();
    else if (reader.sees("?")) throw reader.error("Invalid group");
    const group = this.#nextGroup++;
    return new Capture(group, this.#parseGroupBody());
  }

  #parseGroupBody(): Term {
    const body = this.#parseChoice();
    if (!this.#reader.skip(")")) throw this.#reader.error("Unterminated group");
    return body;
  }

  #parseEscape(): Term {
    const reader = this.#reader;
    if (reader.seesOneOf("123456789")) {
      const start = reader.position;
      const group = reader.readNumber();
      if (group < this.groupNames.length) return new Backreference(group);
      reader.position = start;
    }
    if (this.hasNamedGroups && reader.skip("k")) {
      const group = reader.skip("<") ? this.groupNames.indexOf(reader.readGroupName()) : -1;
      if (group < 0) throw reader.error("Invalid named reference");
      return new Backreference(group);
    }
    return new Characters(this.#tryParseClassEscape() ?? this.#inAnyCase(only(reader.readEscape(false))));
  }

  /** `\d` and the like, from just after the backslash. */
  #tryParseClassEscape(): Bounds | undefined {
    const reader = this.#reader;
    if (reader.skip("d")) return DIGITS;
    if (reader.skip("D")) return complement(DIGITS);
    if (reader.skip("s")) return WHITE_SPACE;
    if (reader.skip("S")) return complement(WHITE_SPACE);
    if (reader.skip("w")) return this.wordCharacters();
    if (reader.skip("W")) return complement(this.wordCharacters());
    const isNegated = reader.sees("P");
    if (!this.#flags.unicode || !(reader.skip("p{") || reader.skip("P{"))) return undefined;
    const bounds = propertyBounds(reader.readUntil("}", "Invalid property name"));
    return this.#inAnyCase(isNegated ? complement(bounds) : bounds);
  }

  wordCharacters(): Bounds {
    return this.#inAnyCase(WORD_CHARACTERS);
  }

  #parseClass(): Bounds {
    const reader = this.#reader;
    const isNegated = reader.skip("^");
    let bounds: Bounds = [];
    while (!reader.skip("]")) bounds = unite(bounds, this.#parseClassRange());
    const closed = this.#inAnyCase(bounds);
    return isNegated ? complement(closed) : closed;
  }

  #parseClassRange(): Bounds {
    const reader = this.#reader;
    const first = this.#parseClassAtom();
    if (reader.sees("-]") || !reader.skip("-")) return first;
    const last = this.#parseClassAtom();
    if (!isOneCharacter(first) || !isOneCharacter(last)) {
      reader.tolerate("Invalid character class");
      return unite(unite(first, last), only(HYPHEN));
    }
    if (first[0] > last[0]) throw reader.error("Range out of order in character class");
    return [first[0], last[1]];
  }

  #parseClassAtom(): Bounds {
    const reader = this.#reader;
    if (reader.isAtEnd()) throw reader.error("Unterminated character class");
    if (!reader.skip("\\")) return only(reader.readCharacter());
    if (reader.skip("b")) return only(BACKSPACE);
    if (this.hasNamedGroups && reader.sees("k")) throw reader.error("Invalid escape");
    return this.#tryParseClassEscape() ?? only(reader.readEscape(true));
  }

  #inAnyCase(bounds: Bounds): Bounds {
    return this.#flags.ignoreCase ? withOtherCases(bounds, this.#flags.unicode) : bounds;
  }
}

export function isOneCharacter(bounds: Bounds): boolean {
  return bounds.length === 2 && bounds[1] === bounds[0] + 1;
}
