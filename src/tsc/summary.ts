import { isTscError, type TscMessage } from "../check/tsc/messages.ts";
import { relativePath } from "../project/paths.ts";

export function countOf(errors: number): string {
  return errors === 1 ? "1 error" : `${errors} errors`;
}

/** In tsc's order, and without the repeats that checking and emitting both find. */
export function inOrder(messages: readonly TscMessage[]): TscMessage[] {
  const byKey = new Map(
    messages.map((each) => [JSON.stringify([each.fileName, each.pos, each.code, each.text]), each]),
  );
  return [...byKey.values()].sort(({ fileName: left = "", pos }, { fileName: right = "", pos: other }) =>
    left === right ? pos - other : left < right ? -1 : 1,
  );
}

/** What `--pretty` ends with. */
export function summaryOf(messages: readonly TscMessage[], cwd: string): string {
  const errors = messages.filter(isTscError);
  if (errors.length === 0) return "";
  const files = new Map<string, { count: number; place: string }>();
  for (const { fileName, startPosition } of errors) {
    if (fileName === undefined) continue;
    const place = `${relativePath(cwd, fileName)}\u001b[90m:${(startPosition?.line ?? 0) + 1}\u001b[0m`;
    const file = files.get(fileName) ?? { count: 0, place };
    files.set(fileName, { ...file, count: file.count + 1 });
  }
  const found = `\nFound ${countOf(errors.length)}`;
  const [first, second] = files.values();
  if (first === undefined) return `${found}.\n\n`;
  if (errors.length === 1) return `${found} in ${first.place}\n\n`;
  if (second === undefined) return `${found} in the same file, starting at: ${first.place}\n\n`;
  const rows = [...files.values()].map(({ count, place }) => `${String(count).padStart("Errors".length)}  ${place}\n`);
  return `${found} in ${files.size} files.\n\nErrors  Files\n${rows.join("")}\n`;
}

/** A line of `--watch` or `--verbose`, in the form that editors' problem matchers wait for. */
export function statusLine(text: string, isPretty: boolean): string {
  const time = new Date().toLocaleTimeString("en-US", { hour: "2-digit", minute: "2-digit", second: "2-digit" });
  return isPretty ? `[\u001b[90m${time}\u001b[0m] ${text}\n\n` : `${time} - ${text}\n\n`;
}
