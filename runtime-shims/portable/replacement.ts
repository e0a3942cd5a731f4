import { isDigit } from "./digits.ts";

export type Groups = Record<string, string | undefined>;
export type Replacement = string | ((match: string, ...details: unknown[]) => unknown);

/** Something found in a text. */
export class Occurrence {
  constructor(
    readonly start: number,
    readonly text: string,
    /** From group 1 on. */
    readonly captures: (string | undefined)[],
    readonly groups: Groups | undefined,
  ) {}
}

export function replaceOccurrences(text: string, occurrences: Occurrence[], replacement: Replacement): string {
  const parts: string[] = [];
  let end = 0;
  for (const occurrence of occurrences) {
    parts.push(text.slice(end, occurrence.start));
    parts.push(substitute(text, occurrence, replacement));
    end = occurrence.start + occurrence.text.length;
  }
  parts.push(text.slice(end));
  return parts.join("");
}

function substitute(text: string, occurrence: Occurrence, replacement: Replacement): string {
  if (typeof replacement !== "function") return expand(`${replacement}`, text, occurrence);
  const details: unknown[] = [...occurrence.captures, occurrence.start, text];
  if (occurrence.groups !== undefined) details.push(occurrence.groups);
  return `${replacement(occurrence.text, ...details)}`;
}

/** Fills in `$&`, `$1`, `$<name>` and the rest. A `$` that starts none of them stands for itself. */
function expand(template: string, text: string, occurrence: Occurrence): string {
  let expanded = "";
  let end = 0;
  for (let dollar = template.indexOf("$"); dollar >= 0; dollar = template.indexOf("$", end)) {
    const reference = template.slice(dollar + 1, endOfReference(template, dollar + 1, occurrence));
    expanded += template.slice(end, dollar) + resolve(reference, text, occurrence);
    end = dollar + 1 + reference.length;
  }
  return expanded + template.slice(end);
}

function endOfReference(template: string, start: number, occurrence: Occurrence): number {
  const first = template.charAt(start);
  if (first === "<" && occurrence.groups !== undefined) return Math.max(start, template.indexOf(">", start) + 1);
  if (!isDigit(template.charCodeAt(start))) return "$&`'".includes(first) ? start + 1 : start;
  for (let end = isDigit(template.charCodeAt(start + 1)) ? start + 2 : start + 1; end > start; end--) {
    const group = Number(template.slice(start, end));
    if (group >= 1 && group <= occurrence.captures.length) return end;
  }
  return start;
}

function resolve(reference: string, text: string, occurrence: Occurrence): string {
  if (reference === "" || reference === "$") return "$";
  if (reference === "&") return occurrence.text;
  if (reference === "`") return text.slice(0, occurrence.start);
  if (reference === "'") return text.slice(occurrence.start + occurrence.text.length);
  if (reference.startsWith("<")) return occurrence.groups?.[reference.slice(1, -1)] ?? "";
  return occurrence.captures[Number(reference) - 1] ?? "";
}
