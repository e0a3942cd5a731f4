import { type Bounds, contains, decodeBounds, unite } from "../../unicode/ranges.ts";
import { CASE_GROUPS } from "../../unicode/tables/case-groups.ts";
import { PROPERTIES } from "../../unicode/tables/properties.ts";
import { codePointAt, unitCount } from "../../unicode/utf16.ts";

export const DIGITS: Bounds = [0x30, 0x3a];
export const WORD_CHARACTERS: Bounds = [0x30, 0x3a, 0x41, 0x5b, 0x5f, 0x60, 0x61, 0x7b];
export const LINE_TERMINATORS: Bounds = [0x0a, 0x0b, 0x0d, 0x0e, 0x2028, 0x202a];

const ASCII_END = 0x80;
const SPACE = 0x20;

/** A set as the matcher asks about it, with a table for ASCII. */
export class CharacterSet {
  readonly #bounds: Bounds;
  readonly #ascii: Int32Array = new Int32Array(ASCII_END);

  constructor(bounds: Bounds) {
    this.#bounds = bounds;
    for (let index = 0; index < bounds.length; index += 2) this.#ascii.fill(1, bounds[index], bounds[index + 1]);
  }

  has(code: number): boolean {
    return code < ASCII_END ? this.#ascii[code] === 1 : contains(this.#bounds, code);
  }
}

export function only(code: number): Bounds {
  return [code, code + 1];
}

/** The code points of `\p{name}`. */
export function propertyBounds(name: string): Bounds {
  const separator = name.indexOf("=");
  const kind = name.slice(0, separator + 1);
  const value = name.slice(separator + 1);
  let key = name;
  if (kind === "sc=") key = `Script=${value}`;
  else if (kind === "gc=" || kind === "General_Category=") key = value;
  const entry = PROPERTIES.find((it: string): boolean => it.includes(`|${key}|`)) ?? "";
  if (entry === "") Runtime.fault(`\\p{${name}} is not among the Unicode properties that are supported`);
  return decodeBounds(entry.slice(entry.lastIndexOf("|") + 1));
}

/** Adds every character that the `i` flag takes for one in the set, so that matching need not think of case. */
export function withOtherCases(bounds: Bounds, isUnicode: boolean): Bounds {
  const isAscii = !isUnicode && (bounds.length === 0 || bounds[bounds.length - 1] <= ASCII_END);
  let closed = bounds;
  let group: number[] = [];
  for (let index = 0; index < CASE_GROUPS.length; ) {
    const code = codePointAt(CASE_GROUPS, index);
    index += unitCount(code);
    if (code !== SPACE) {
      group.push(code);
      continue;
    }
    if (isAscii && group[0] >= ASCII_END) break;
    for (const member of group) {
      if (!contains(closed, member) && hasEquivalent(bounds, member, group, isUnicode)) {
        closed = unite(closed, only(member));
      }
    }
    group = [];
  }
  return closed;
}

function hasEquivalent(bounds: Bounds, code: number, group: number[], isUnicode: boolean): boolean {
  for (const other of group) {
    if (contains(bounds, other) && (isUnicode || upperCaseUnit(other) === upperCaseUnit(code))) return true;
  }
  return false;
}

/** Without the `u` flag, case is ignored only within one code unit, and never between ASCII and the rest. */
function upperCaseUnit(code: number): number {
  const upper = String.fromCodePoint(code).toUpperCase();
  return upper.length !== 1 || (code >= ASCII_END && upper.charCodeAt(0) < ASCII_END) ? code : upper.charCodeAt(0);
}
