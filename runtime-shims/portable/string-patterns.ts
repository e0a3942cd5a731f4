/** The methods of strings that take a pattern. Where that is always text, translation leaves regular expressions out. */
import { RegExp } from "./regexp/regexp.ts";
import type { Match } from "./regexp/results.ts";
import { Occurrence, type Replacement, replaceOccurrences } from "./replacement.ts";

type Pattern = RegExp | string;

export function match(text: string, pattern?: Pattern): Match | null {
  return toRegExp(pattern, "")[Symbol.match](text);
}

export function matchAll(text: string, pattern?: Pattern): Generator<Match> {
  const regExp = toRegExp(pattern, "g");
  if (!regExp.global) throw new TypeError("String.prototype.matchAll called with a non-global RegExp argument");
  return regExp[Symbol.matchAll](text);
}

export function search(text: string, pattern?: Pattern): number {
  return toRegExp(pattern, "")[Symbol.search](text);
}

export function replace(text: string, pattern: Pattern, replacement: Replacement): string {
  if (pattern instanceof RegExp) return pattern[Symbol.replace](text, replacement);
  const sought = toText(pattern);
  const start = text.indexOf(sought);
  return start < 0 ? text : replaceOccurrences(text, [new Occurrence(start, sought, [], undefined)], replacement);
}

export function replaceAll(text: string, pattern: Pattern, replacement: Replacement): string {
  if (pattern instanceof RegExp) {
    if (!pattern.global) throw new TypeError("replaceAll must be called with a global RegExp");
    return pattern[Symbol.replace](text, replacement);
  }
  const sought = toText(pattern);
  const occurrences: Occurrence[] = [];
  let start = text.indexOf(sought);
  while (start >= 0) {
    occurrences.push(new Occurrence(start, sought, [], undefined));
    start = start === text.length ? -1 : text.indexOf(sought, start + Math.max(sought.length, 1));
  }
  return replaceOccurrences(text, occurrences, replacement);
}

export function split(text: string, separator?: Pattern, limit = -1): (string | undefined)[] {
  if (separator instanceof RegExp) return separator[Symbol.split](text, limit);
  const most = limit >>> 0;
  const parts: string[] = [];
  let start = 0;
  if (separator !== undefined) {
    const sought = toText(separator);
    if (sought === "") {
      for (let index = 0; index < text.length && index < most; index++) parts.push(text.charAt(index));
      return parts;
    }
    for (let end = text.indexOf(sought); end >= 0 && parts.length < most; end = text.indexOf(sought, start)) {
      parts.push(text.slice(start, end));
      start = end + sought.length;
    }
  }
  if (parts.length < most) parts.push(text.slice(start));
  return parts;
}

function toRegExp(pattern: Pattern | undefined, flags: string): RegExp {
  if (pattern instanceof RegExp) return pattern;
  return new RegExp(pattern === undefined ? "" : toText(pattern), flags);
}

function toText(pattern: unknown): string {
  if (typeof pattern === "object" && pattern !== null) Runtime.fault("a pattern must be a string or a RegExp");
  return `${pattern}`;
}
