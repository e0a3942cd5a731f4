import type { Excerpt, LocatedDiagnostic } from "./located.ts";

export type Emphasis = "error" | "warning" | "strong" | "faint" | "help";

/** Adds colour to a piece of text, or does not. */
export type Paint = (emphasis: Emphasis, text: string) => string;

export const plain: Paint = (_emphasis, text) => text;

/**
 * src/cart.ts:12:5: error[some-name]: what is wrong
 *   12 |     total += price;
 *      |     ^^^^^
 *   help: the way out
 */
export function render(diagnostic: LocatedDiagnostic, paint: Paint = plain): string {
  const { severity, code, message, file, line, column, excerpt, notes = [], help } = diagnostic;
  const place = file === null ? "" : `${file}:${line}:${column}: `;
  const lines = [`${paint("strong", place)}${paint(severity, `${severity}[${code}]`)}: ${indented(message)}`];
  if (excerpt !== undefined) {
    const gutter = String(line);
    lines.push(`  ${paint("faint", `${gutter} |`)} ${printable(excerpt.text)}`);
    lines.push(`  ${paint("faint", `${" ".repeat(gutter.length)} |`)} ${paint(severity, underline(excerpt))}`);
  }
  lines.push(...notes.map((note) => `  ${indented(note)}`));
  if (help !== undefined) lines.push(`  ${paint("help", "help:")} ${indented(help)}`);
  return `${lines.join("\n")}\n`;
}

function indented(text: string): string {
  return text.split(/\r?\n/).map(printable).join("\n  ");
}

/** A control character in the user's text must not steer the terminal. */
function printable(text: string): string {
  return text.replace(/(?!\t)\p{Cc}/gu, "\uFFFD");
}

/** Tabs stay tabs, so that the carets line up at any tab width. */
function underline({ text, start, end }: Excerpt): string {
  const lead = text
    .slice(0, start)
    .split("\t")
    .map((part) => " ".repeat(widthOf(part)));
  return lead.join("\t") + "^".repeat(Math.max(1, widthOf(text.slice(start, end))));
}

function widthOf(text: string): number {
  const wide = /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;
  return [...text.replace(/\p{Mn}/gu, "").replace(wide, "..")].length;
}
