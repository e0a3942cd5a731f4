import {
  combiningRank,
  decodeMapping,
  decompose,
  FINAL_COUNT,
  FIRST_LEADING,
  FIRST_SYLLABLE,
  FIRST_VOWEL,
  type Mapping,
  NO_FINAL,
  SYLLABLE_COUNT,
  VOWEL_COUNT,
} from "./decomposition.ts";
import { COMPOSED, NEVER_COMPOSED } from "./tables/canonical.ts";
import { COMPATIBLE } from "./tables/compatible.ts";
import { LAST_CODE_POINT } from "./utf16.ts";

const LEADING_COUNT = 19;

const CANONICAL_PARTS: Mapping = decodeMapping([...COMPOSED, ...NEVER_COMPOSED]);
const COMPATIBLE_PARTS: Mapping = decodeMapping([...COMPOSED, ...NEVER_COMPOSED, ...COMPATIBLE]);
const COMPOSITES: Map<number, number> = invert(decodeMapping(COMPOSED));

export function normalize(text: string, form = "NFC"): string {
  if (!["NFC", "NFD", "NFKC", "NFKD"].includes(form)) {
    throw new RangeError("The normalization form should be one of NFC, NFD, NFKC, NFKD.");
  }
  const codes = decompose(text, form.includes("K") ? COMPATIBLE_PARTS : CANONICAL_PARTS);
  return String.fromCodePoint(...(form.endsWith("C") ? compose(codes) : codes));
}

function pairKey(first: number, second: number): number {
  return first * (LAST_CODE_POINT + 1) + second;
}

function invert(pairs: Mapping): Map<number, number> {
  const composites = new Map<number, number>();
  pairs.forEach((pair: number[], composite: number): void => {
    composites.set(pairKey(pair[0], pair[1]), composite);
  });
  return composites;
}

function compose(codes: number[]): number[] {
  const composed: number[] = [];
  let base = -1;
  for (const code of codes) {
    const last = composed.length - 1;
    const rank = combiningRank(code);
    const reachesBase = base >= 0 && (base === last || combiningRank(composed[last]) < rank);
    const composite = reachesBase ? compositeOf(composed[base], code) : undefined;
    if (composite !== undefined) {
      composed[base] = composite;
    } else {
      composed.push(code);
      if (rank === 0) base = last + 1;
    }
  }
  return composed;
}

function compositeOf(first: number, second: number): number | undefined {
  const leading = first - FIRST_LEADING;
  const vowel = second - FIRST_VOWEL;
  if (leading >= 0 && leading < LEADING_COUNT && vowel >= 0 && vowel < VOWEL_COUNT) {
    return FIRST_SYLLABLE + (leading * VOWEL_COUNT + vowel) * FINAL_COUNT;
  }
  const syllable = first - FIRST_SYLLABLE;
  const final = second - NO_FINAL;
  const lacksFinal = syllable >= 0 && syllable < SYLLABLE_COUNT && syllable % FINAL_COUNT === 0;
  return lacksFinal && final > 0 && final < FINAL_COUNT ? first + final : COMPOSITES.get(pairKey(first, second));
}
