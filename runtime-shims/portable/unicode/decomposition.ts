import { COMBINING_CLASSES } from "./tables/canonical.ts";
import { codePointAt, unitCount } from "./utf16.ts";

/** Hangul syllables are composed by arithmetic, from a leading consonant, a vowel and perhaps a final consonant. */
export const FIRST_SYLLABLE = 0xac00;
export const SYLLABLE_COUNT = 11172;
export const FIRST_LEADING = 0x1100;
export const FIRST_VOWEL = 0x1161;
export const VOWEL_COUNT = 21;
export const NO_FINAL = 0x11a7;
export const FINAL_COUNT = 28;

export type Mapping = Map<number, number[]>;

export function codePointsOf(text: string): number[] {
  const codes: number[] = [];
  for (let index = 0; index < text.length; index += unitCount(codes[codes.length - 1])) {
    codes.push(codePointAt(text, index));
  }
  return codes;
}

/** The entries of a table end in `|`. Each is a character, and then those that it maps to. */
export function decodeMapping(chunks: string[]): Mapping {
  const mapping: Mapping = new Map();
  const table = chunks.join("");
  for (let start = 0; start < table.length; ) {
    // A character may map to `|` itself.
    const end = table.indexOf("|", start + unitCount(codePointAt(table, start)) + 1);
    const codes = codePointsOf(table.slice(start, end));
    mapping.set(codes[0], codes.slice(1));
    start = end + 1;
  }
  return mapping;
}

function decodeRanks(): Map<number, number> {
  const ranks = new Map<number, number>();
  for (let index = 0; index < COMBINING_CLASSES.length; index++) {
    for (const mark of codePointsOf(COMBINING_CLASSES[index])) ranks.set(mark, index + 1);
  }
  return ranks;
}

const RANKS = decodeRanks();

/** Orders combining marks as their classes do. 0 is for characters that never move. */
export function combiningRank(code: number): number {
  return RANKS.get(code) ?? 0;
}

export function decompose(text: string, mapping: Mapping): number[] {
  const codes: number[] = [];
  for (const code of codePointsOf(text)) append(codes, code, mapping);
  return codes;
}

function append(codes: number[], code: number, mapping: Mapping): void {
  const parts = mapping.get(code);
  const syllable = code - FIRST_SYLLABLE;
  if (parts !== undefined) {
    for (const part of parts) append(codes, part, mapping);
  } else if (syllable >= 0 && syllable < SYLLABLE_COUNT) {
    codes.push(FIRST_LEADING + Math.floor(syllable / FINAL_COUNT / VOWEL_COUNT));
    codes.push(FIRST_VOWEL + (Math.floor(syllable / FINAL_COUNT) % VOWEL_COUNT));
    if (syllable % FINAL_COUNT > 0) codes.push(NO_FINAL + (syllable % FINAL_COUNT));
  } else {
    const rank = combiningRank(code);
    let index = codes.push(code) - 1;
    for (; rank > 0 && index > 0 && combiningRank(codes[index - 1]) > rank; index--) codes[index] = codes[index - 1];
    codes[index] = code;
  }
}
