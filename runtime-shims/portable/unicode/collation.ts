/** The root order of ICU for Latin text: by letters, then by accents, then by case. Anything else is a fault. */
import { endOfDigits, isDigit } from "../digits.ts";
import { ACCENT_ORDER, BASE_ORDER, LATIN_PARTS } from "./tables/collation.ts";

interface Options {
  readonly numeric?: boolean;
  readonly sensitivity?: string;
  readonly caseFirst?: string;
  readonly ignorePunctuation?: boolean;
  readonly usage?: string;
  readonly collation?: string;
}

/** Languages that sort in the root order. */
const ROOT_LANGUAGES: string[] = ["de", "en", "id", "it", "nl", "pt"];

const UNACCENTED = 0;
const LOWER_CASE = 0;
const UPPER_CASE = 2;
/** Added to the case of a letter that is part of a ligature. */
const VARIANT = 1;
/** Stands in the table between the letters of a ligature such as `ß`, and counts as an accent. */
const LIGATURE = "&";

export function localeCompare(text: string, that: string, locales?: string | string[], options?: Options): number {
  requireRootOrder(Array.isArray(locales) ? locales.at(0) : locales, options);
  const isNumeric = Boolean(options?.numeric);
  const sensitivity = options?.sensitivity ?? "variant";
  const other = `${that}`;
  const plainOrder = isNumeric ? 0 : orderByPlainLetter(text, other);
  if (plainOrder !== 0 || text === other) return plainOrder;
  const first = new SortKey(text, isNumeric);
  const second = new SortKey(other, isNumeric);
  let order = compareWeights(first.letters, second.letters);
  if (order === 0 && (sensitivity === "accent" || sensitivity === "variant")) {
    order = compareWeights(first.accents, second.accents);
  }
  if (order === 0 && sensitivity === "variant") order = compareWeights(first.cases, second.cases);
  return order;
}

/** Most texts first differ in a plain letter or digit, which decides the order with no keys. Otherwise 0. */
function orderByPlainLetter(text: string, other: string): number {
  let index = 0;
  while (index < text.length && index < other.length && text.charCodeAt(index) === other.charCodeAt(index)) index++;
  const left = plainWeight(text, index);
  const right = plainWeight(other, index);
  if (left < 0 || right < 0 || left === right) return 0;
  return left < right ? -1 : 1;
}

/** The end, a space, digits and small letters are in the order of their codes. Anything else gives -1. */
function plainWeight(text: string, index: number): number {
  if (index >= text.length) return 0;
  const unit = text.charCodeAt(index);
  const small = unit | 0x20;
  if (small >= 0x61 && small <= 0x7a) return small;
  return unit === 0x20 || isDigit(unit) ? unit : -1;
}

function requireRootOrder(locale: string | undefined, options: Options | undefined): void {
  if (locale !== undefined && !(ROOT_LANGUAGES.includes(locale.slice(0, 2)) && isLanguageAndRegion(locale))) {
    Runtime.fault(`localeCompare does not know the order of "${locale}"`);
  }
  if (options === undefined) return;
  const isTailored = options.ignorePunctuation || options.collation !== undefined || options.usage === "search";
  if (isTailored || options.caseFirst === "upper" || options.sensitivity === "case") {
    Runtime.fault("localeCompare supports only `numeric`, and a `sensitivity` of base, accent or variant");
  }
}

function isLanguageAndRegion(locale: string): boolean {
  return locale.length === 2 || (locale.length === 5 && locale.charAt(2) === "-");
}

/** A negative weight is a character whose place is not known, which matters only if it decides the order. */
function compareWeights(first: number[], second: number[]): number {
  for (let index = 0; index < first.length || index < second.length; index++) {
    const left = index < first.length ? first[index] + 1 : 0;
    const right = index < second.length ? second[index] + 1 : 0;
    if (left === right) continue;
    if (left < 0 || right < 0) Runtime.fault("localeCompare orders only Latin text: compare other text with `<`");
    return left < right ? -1 : 1;
  }
  return 0;
}

class SortKey {
  readonly letters: number[] = [];
  readonly accents: number[] = [];
  readonly cases: number[] = [];

  constructor(text: string, isNumeric: boolean) {
    for (let index = 0; index < text.length; ) {
      const end = isNumeric ? endOfDigits(text, index) : index;
      if (end > index) this.#addNumber(text.slice(index, end));
      else this.#addCharacter(text.charAt(index));
      index = Math.max(end, index + 1);
    }
  }

  /** A number sorts where digits do, by its length and then its digits. */
  #addNumber(digits: string): void {
    let start = 0;
    while (start < digits.length - 1 && digits.charAt(start) === "0") start++;
    this.#addLetter(BASE_ORDER.indexOf("0"), LOWER_CASE);
    this.letters.push(digits.length - start);
    for (let index = start; index < digits.length; index++) this.letters.push(digits.charCodeAt(index));
  }

  #addCharacter(character: string): void {
    const entry = character < "\u0080" ? -1 : LATIN_PARTS.indexOf(` ${character}`);
    if (entry < 0) {
      this.#addPart(character, 0);
      return;
    }
    const parts = LATIN_PARTS.slice(entry + 2, LATIN_PARTS.indexOf(" ", entry + 1));
    const variant = parts.includes(LIGATURE) ? VARIANT : 0;
    for (const part of parts) {
      if (part === LIGATURE) this.accents.push(ACCENT_ORDER.length + 1);
      else this.#addPart(part, variant);
    }
  }

  #addPart(part: string, variant: number): void {
    const isUpper = part >= "A" && part <= "Z";
    const letter = BASE_ORDER.indexOf(isUpper ? part.toLowerCase() : part);
    const accent = letter < 0 ? ACCENT_ORDER.indexOf(part) : -1;
    const isControl = part < " " || (part >= "\u007f" && part <= "\u009f");
    if (letter >= 0) this.#addLetter(letter, (isUpper ? UPPER_CASE : LOWER_CASE) + variant);
    else if (accent >= 0) this.accents.push(accent + 1);
    else if (!isControl) this.#addLetter(-2 - part.charCodeAt(0), LOWER_CASE);
  }

  #addLetter(weight: number, letterCase: number): void {
    this.letters.push(weight);
    this.accents.push(UNACCENTED);
    this.cases.push(letterCase);
  }
}
