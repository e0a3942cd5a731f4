/** A matcher's latest match, in the forms that programs get. */
import { type Groups, Occurrence } from "../replacement.ts";

type Span = number[] | undefined;

interface Spans extends Array<Span> {
  groups?: Record<string, Span>;
}

export interface Match extends Array<string | undefined> {
  index?: number;
  input?: string;
  groups?: Groups;
  indices?: Spans;
}

export function matchedText(matcher: Runtime.Pattern, text: string): string {
  return text.slice(matcher.startOf(0), matcher.endOf(0));
}

export function groupText(matcher: Runtime.Pattern, text: string, group: number): string | undefined {
  const start = matcher.startOf(group);
  return start < 0 ? undefined : text.slice(start, matcher.endOf(group));
}

function namedGroups(matcher: Runtime.Pattern, text: string): Groups | undefined {
  if (!matcher.hasNamedGroups()) return undefined;
  const groups: Groups = Object.create(null);
  for (let group = 1; group < matcher.groupCount(); group++) {
    const name = matcher.groupName(group);
    if (name !== "") groups[name] = groupText(matcher, text, group);
  }
  return groups;
}

function spansOf(matcher: Runtime.Pattern): Spans {
  const spans: Spans = [];
  const named: Record<string, Span> = Object.create(null);
  for (let group = 0; group < matcher.groupCount(); group++) {
    const span = matcher.startOf(group) < 0 ? undefined : [matcher.startOf(group), matcher.endOf(group)];
    spans.push(span);
    if (matcher.groupName(group) !== "") named[matcher.groupName(group)] = span;
  }
  spans.groups = matcher.hasNamedGroups() ? named : undefined;
  return spans;
}

export function matchOf(matcher: Runtime.Pattern, text: string): Match {
  const match: Match = [];
  for (let group = 0; group < matcher.groupCount(); group++) match.push(groupText(matcher, text, group));
  match.index = matcher.startOf(0);
  match.input = text;
  match.groups = namedGroups(matcher, text);
  if (matcher.flags().includes("d")) match.indices = spansOf(matcher);
  return match;
}

export function occurrenceOf(matcher: Runtime.Pattern, text: string): Occurrence {
  const captures: (string | undefined)[] = [];
  for (let group = 1; group < matcher.groupCount(); group++) captures.push(groupText(matcher, text, group));
  return new Occurrence(matcher.startOf(0), matchedText(matcher, text), captures, namedGroups(matcher, text));
}
