import { closest, distance } from "fastest-levenshtein";

/** The known name that a misspelt one most likely stands for, if any is near enough. */
export function nearest(written: string, known: readonly string[]): string | undefined {
  if (known.length === 0) return undefined;
  const candidate = closest(written, known);
  return distance(written, candidate) <= Math.max(2, written.length / 3) ? candidate : undefined;
}

/** Help for an unknown name: the nearest known one, or else all of them. */
export function suggest(written: string, known: readonly string[]): string {
  const candidate = nearest(written, known);
  if (candidate !== undefined) return `did you mean \`${candidate}\`?`;
  return known.length === 0 ? "remove it" : `use one of ${known.map((name) => `\`${name}\``).join(", ")}`;
}
