import { type Occurrence, type Replacement, replaceOccurrences } from "../replacement.ts";
import { groupText, type Match, matchedText, matchOf, occurrenceOf } from "./results.ts";

export class RegExp {
  readonly #source: string;
  readonly #matcher: Runtime.Pattern;
  readonly #isGlobal: boolean;
  readonly #isSticky: boolean;
  #lastIndex = 0;

  constructor(pattern: RegExp | string = "", flags?: string) {
    const inherited = pattern instanceof RegExp ? pattern.flags : "";
    this.#source = pattern instanceof RegExp ? pattern.#source : `${pattern}`;
    this.#matcher = Runtime.compilePattern(this.#source, flags === undefined ? inherited : `${flags}`);
    this.#isGlobal = this.flags.includes("g");
    this.#isSticky = this.flags.includes("y");
  }

  get source(): string {
    return this.#source === "" ? "(?:)" : asLiteral(this.#source);
  }

  get flags(): string {
    return this.#matcher.flags();
  }

  get dotAll(): boolean {
    return this.flags.includes("s");
  }

  get global(): boolean {
    return this.#isGlobal;
  }

  get hasIndices(): boolean {
    return this.flags.includes("d");
  }

  get ignoreCase(): boolean {
    return this.flags.includes("i");
  }

  get multiline(): boolean {
    return this.flags.includes("m");
  }

  get sticky(): boolean {
    return this.#isSticky;
  }

  get unicode(): boolean {
    return this.flags.includes("u");
  }

  get unicodeSets(): boolean {
    return false;
  }

  get lastIndex(): number {
    return this.#lastIndex;
  }

  set lastIndex(index: number) {
    this.#lastIndex = index;
  }

  exec(input: unknown): Match | null {
    const text = `${input}`;
    return this.#find(text) ? matchOf(this.#matcher, text) : null;
  }

  test(input: unknown): boolean {
    return this.#find(`${input}`);
  }

  toString(): string {
    return `/${this.source}/${this.flags}`;
  }

  [Symbol.match](text: string): Match | null {
    if (!this.global) return this.exec(text);
    const matches: string[] = [];
    this.#lastIndex = 0;
    while (this.#findAndMoveOn(text)) matches.push(matchedText(this.#matcher, text));
    return matches.length === 0 ? null : matches;
  }

  [Symbol.matchAll](text: string): Generator<Match> {
    const copy = new RegExp(this.#source, this.flags);
    copy.#lastIndex = this.#lastIndex;
    return copy.#matches(text);
  }

  [Symbol.replace](text: string, replacement: Replacement): string {
    const occurrences: Occurrence[] = [];
    if (this.global) {
      this.#lastIndex = 0;
      while (this.#findAndMoveOn(text)) occurrences.push(occurrenceOf(this.#matcher, text));
    } else if (this.#find(text)) {
      occurrences.push(occurrenceOf(this.#matcher, text));
    }
    return replaceOccurrences(text, occurrences, replacement);
  }

  [Symbol.search](text: string): number {
    return this.#matcher.search(text, 0, this.sticky) ? this.#matcher.startOf(0) : -1;
  }

  [Symbol.split](text: string, limit = -1): (string | undefined)[] {
    const matcher = this.#matcher;
    const most = limit >>> 0;
    const parts: (string | undefined)[] = [];
    if (text === "" && matcher.search(text, 0, true)) return parts;
    let start = 0;
    let from = 0;
    while (parts.length < most && from < text.length && matcher.search(text, from, false)) {
      if (matcher.startOf(0) === text.length) break;
      if (matcher.endOf(0) === start) {
        from = matcher.advance(text, from);
        continue;
      }
      parts.push(text.slice(start, matcher.startOf(0)));
      for (let group = 1; group < matcher.groupCount(); group++) parts.push(groupText(matcher, text, group));
      start = matcher.endOf(0);
      from = start;
    }
    parts.push(text.slice(start));
    return parts.length > most ? parts.slice(0, most) : parts;
  }

  *#matches(text: string): Generator<Match> {
    while (this.#findAndMoveOn(text)) {
      yield matchOf(this.#matcher, text);
      if (!this.global) return;
    }
  }

  #find(text: string): boolean {
    const matcher = this.#matcher;
    if (!this.global && !this.sticky) return matcher.search(text, 0, false);
    const from = this.#lastIndex > 0 ? Math.trunc(this.#lastIndex) : 0;
    const isFound = from <= text.length && matcher.search(text, from, this.sticky);
    this.#lastIndex = isFound ? matcher.endOf(0) : 0;
    return isFound;
  }

  /** Steps over an empty match, so that the next search finds another. */
  #findAndMoveOn(text: string): boolean {
    if (!this.#find(text)) return false;
    const matcher = this.#matcher;
    if (matcher.startOf(0) === matcher.endOf(0)) this.#lastIndex = matcher.advance(text, matcher.endOf(0));
    return true;
  }
}

const LINE_ENDS = "\n\r\u2028\u2029";
const LINE_END_ESCAPES: string[] = ["n", "r", "u2028", "u2029"];

/** Escapes what could not stand between the slashes of a literal. */
function asLiteral(source: string): string {
  const parts: string[] = [];
  let isEscaped = false;
  let isInClass = false;
  for (const character of source) {
    const lineEnd = LINE_ENDS.indexOf(character);
    if (!isEscaped) {
      if (lineEnd >= 0 || (character === "/" && !isInClass)) parts.push("\\");
      if (character === "[" || character === "]") isInClass = character === "[";
    }
    parts.push(lineEnd >= 0 ? LINE_END_ESCAPES[lineEnd] : character);
    isEscaped = !isEscaped && character === "\\";
  }
  return parts.join("");
}
