import { Matcher } from "./matcher.ts";

const CAPACITY = 1024;

/** By source and then flags, so that a literal in a loop is compiled once, and found again without making a key. */
const MATCHERS = new Map<string, Map<string, Matcher>>();

export function matcherFor(source: string, flags: string): Matcher {
  let byFlags = MATCHERS.get(source);
  if (byFlags === undefined) {
    if (MATCHERS.size === CAPACITY) MATCHERS.clear();
    byFlags = new Map<string, Matcher>();
    MATCHERS.set(source, byFlags);
  }
  const known = byFlags.get(flags);
  if (known !== undefined) return known;
  const matcher = new Matcher(source, flags);
  byFlags.set(flags, matcher);
  return matcher;
}
