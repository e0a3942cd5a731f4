/** The user's comments, as text that neither javac nor Javadoc acts on. */
import type { Comments } from "../../src/ir/comments.ts";
import { type Doc, hardline } from "../layout/document.ts";

/** The tags that mean the same in Javadoc. */
const SHARED_TAG = /^@(?:param|return)\b/;
const LONGEST_ONE_LINE_DOC = 90;

/** Lines to go before a declaration, each with its line break. */
export function printDeclarationComments({ leading = [], doc = [] }: Comments): Doc {
  return [...lineComments(leading), ...javadoc(doc)].map((text) => [text, hardline]);
}

/** Java has no Javadoc inside a method. */
export function printStatementComments({ leading = [], doc = [] }: Comments = {}): Doc {
  return lineComments([...leading, ...doc]).map((text) => [text, hardline]);
}

function splitLines(lines: readonly string[]): string[] {
  return lines.flatMap((text) => text.split(/\r\n?|\n/));
}

/** javac reads `\u` as an escape even in a comment, unless the backslash is doubled. */
function lineComments(lines: readonly string[]): string[] {
  return splitLines(lines).map((text) => `// ${text.replace(/(?<!\\)(?:\\\\)*\\u/g, "\\$&")}`);
}

function javadoc(lines: readonly string[]): string[] {
  const escaped = splitLines(lines).map(escapeJavadoc);
  const [first, second] = escaped;
  if (first === undefined) return [];
  if (second === undefined && first.length <= LONGEST_ONE_LINE_DOC) return [`/** ${first} */`];
  return ["/**", ...escaped.map((text) => ` * ${text}`), " */"];
}

function escapeJavadoc(original: string): string {
  const text = original.replace(/^@returns\b/, "@return");
  const tag = SHARED_TAG.exec(text)?.[0] ?? "";
  const rest = text
    .slice(tag.length)
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replace(/(?<!\w)@|(?<=\*)\/|\\(?=u)/g, (character) => `&#${character.charCodeAt(0)};`);
  return tag + rest;
}
