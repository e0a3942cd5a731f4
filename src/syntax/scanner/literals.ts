import type { TemplateText } from "../ast.ts";
import { invalidEscape, invalidNumber, unclosed } from "../diagnostics.ts";
import * as char from "./characters.ts";
import type { Scanner } from "./scanner.ts";
import type { Token } from "./tokens.ts";

const SIMPLE_ESCAPES: Readonly<Record<string, string>> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };
const ESCAPE_OR_RETURN = /\\(?:x[\da-fA-F]{0,2}|u\{[\da-fA-F]*\}?|u[\da-fA-F]{0,4}|\d+|\r\n|[\s\S]|$)|\r\n?/g;
const CODE_ESCAPE = /^\\(?:x([\da-f]{2})|u([\da-f]{4})|u\{([\da-f]+)\})$/i;
const NAME_CHARACTER = /^(?:[\p{ID_Continue}$\u200C]|\u200D|\\u[\da-fA-F]{4}|\\u\{[\da-fA-F]+\})/u;
const LONGEST_NAME_ESCAPE = 32;
const LAST_CODE_POINT = 0x10ffff;

/** Everything that looks like part of a number, so that a wrong one is reported whole. */
const NUMBER_LIKE = /0[xob][\w$]*|[\d_]*(?:\.[\d_]*)?(?:e[+-]?[\d_]*)?[\w$]*/iy;
const VALID_NUMBER = /^(?:(?:0x[\da-f]+|0o[0-7]+|0b[01]+|0|[1-9]\d*)n?|(?:(?:0|[1-9]\d*)\.?\d*|\.\d+)(?:e[+-]?\d+)?)$/i;
const LEADING_ZERO_OR_CAPITAL_SUFFIX = /^0[\d_]|N$/;
const STRAY_SEPARATOR = /^0x(?:_|.*_(?![\da-f]))|^(?!0x).*(?:(?<!\d)_|_(?!\d))/i;

function escapeValue(written: string): string | undefined {
  const letter = written.charAt(1);
  if (letter === "x" || letter === "u") {
    const match = CODE_ESCAPE.exec(written);
    const codePoint = Number.parseInt(match?.[1] ?? match?.[2] ?? match?.[3] ?? "", 16);
    return codePoint <= LAST_CODE_POINT ? String.fromCodePoint(codePoint) : undefined;
  }
  if (char.isDigit(written.charCodeAt(1))) return written === "\\0" ? "\0" : undefined;
  return char.isLineBreak(written.charCodeAt(1)) ? "" : (SIMPLE_ESCAPES[letter] ?? letter);
}

/** Decodes the text between two positions. Undefined if an escape is invalid, which only a tagged template allows. */
function cook(scanner: Scanner, start: number, end: number, tolerant: boolean): string | undefined {
  const raw = scanner.text.slice(start, end);
  if (!raw.includes("\\") && !raw.includes("\r")) return raw;
  let valid = true;
  const cooked = raw.replace(ESCAPE_OR_RETURN, (written: string, offset: number) => {
    const value = written.startsWith("\r") ? "\n" : escapeValue(written);
    if (value === undefined && valid && !tolerant) {
      scanner.diagnostics.push(invalidEscape(scanner.span(start + offset, start + offset + written.length), written));
    }
    valid &&= value !== undefined;
    return value ?? "";
  });
  return valid ? cooked : undefined;
}

export function scanString(scanner: Scanner): Token {
  const { text, start } = scanner;
  const quote = text.charCodeAt(start);
  let end = start + 1;
  let escaped = false;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code === quote) {
      scanner.value = escaped ? (cook(scanner, start + 1, end, false) ?? "") : text.slice(start + 1, end);
      scanner.end = end + 1;
      return "<string>";
    }
    if (code === char.LINE_FEED || code === char.CARRIAGE_RETURN) break;
    if (code === char.BACKSLASH) {
      escaped = true;
      end += text.startsWith("\r\n", end + 1) ? 2 : 1;
    }
  }
  scanner.end = Math.min(end, text.length);
  scanner.diagnostics.push(unclosed(scanner.span(start, scanner.end), "string", `${text[start]} on the same line`));
  return "<invalid>";
}

export function scanNumber(scanner: Scanner): Token {
  const { text, start } = scanner;
  let end = start;
  while (char.isDigit(text.charCodeAt(end))) end++;
  const following = text.charCodeAt(end);
  const hasLeadingZero = text[start] === "0" && end > start + 1;
  if (hasLeadingZero || following === char.DOT || char.isAsciiNamePart(following)) return scanRicherNumber(scanner);
  scanner.end = end;
  scanner.value = text.slice(start, end);
  return "<number>";
}

function scanRicherNumber(scanner: Scanner): Token {
  const { text, start } = scanner;
  const pattern = new RegExp(NUMBER_LIKE);
  pattern.lastIndex = start;
  const written = pattern.exec(text)?.[0] ?? "";
  const digits = written.replaceAll("_", "");
  scanner.end = start + written.length;
  const separated = digits === written || !STRAY_SEPARATOR.test(written);
  if (!separated || !VALID_NUMBER.test(digits) || LEADING_ZERO_OR_CAPITAL_SUFFIX.test(written)) {
    scanner.diagnostics.push(invalidNumber(scanner.span(start, scanner.end), written));
    scanner.value = "0";
    return "<number>";
  }
  const isBig = digits.endsWith("n");
  scanner.value = isBig ? digits.slice(0, -1) : digits;
  return isBig ? "<bigint>" : "<number>";
}

/** Reads a name of any letters and escapes, and gives it decoded: empty if none starts here. */
export function scanEscapedName(scanner: Scanner, start: number): string {
  let name = "";
  scanner.end = start;
  for (;;) {
    const written = NAME_CHARACTER.exec(scanner.text.slice(scanner.end, scanner.end + LONGEST_NAME_ESCAPE))?.[0];
    const codePoint = (written?.startsWith("\\") ? escapeValue(written) : written)?.codePointAt(0);
    if (written === undefined || codePoint === undefined) return name;
    if (!(name === "" ? char.isNameStart(codePoint) : char.isNamePart(codePoint))) return name;
    name += String.fromCodePoint(codePoint);
    scanner.end += written.length;
  }
}

/**
 * Extends the current backtick or `}` over the template text after it.
 * The token becomes `{` if a substitution follows, and stays "<template>" at the end.
 */
export function scanTemplateText(scanner: Scanner, tagged: boolean): TemplateText {
  const { text } = scanner;
  const start = scanner.start + 1;
  if (scanner.token === "}") scanner.braces--;
  let end = start;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code === char.BACKTICK || (code === char.DOLLAR && text.charCodeAt(end + 1) === char.OPEN_BRACE)) break;
    if (code === char.BACKSLASH) end++;
  }
  if (end >= text.length) {
    scanner.diagnostics.push(unclosed(scanner.span(scanner.start, text.length), "template", "a backtick"));
    scanner.token = "<template>";
    scanner.end = text.length;
    return { cooked: "", raw: "" };
  }
  const isLast = text.charCodeAt(end) === char.BACKTICK;
  scanner.token = isLast ? "<template>" : "{";
  scanner.end = end + (isLast ? 1 : 2);
  return { cooked: cook(scanner, start, end, tagged), raw: text.slice(start, end).replace(/\r\n?/g, "\n") };
}

/** Extends the current `/` or `/=` over a regular expression. Undefined, with nothing changed, if it has no end. */
export function scanRegularExpression(scanner: Scanner): { pattern: string; flags: string } | undefined {
  const { text, start } = scanner;
  let inClass = false;
  let escaped = false;
  for (let end = start + 1; end < text.length && !char.isLineBreak(text.charCodeAt(end)); end++) {
    const character = text[end];
    if (escaped) escaped = false;
    else if (character === "\\") escaped = true;
    else if (character === "[") inClass = true;
    else if (character === "]") inClass = false;
    else if (character === "/" && !inClass) {
      scanner.token = "<regular expression>";
      return { pattern: text.slice(start + 1, end), flags: scanEscapedName(scanner, end + 1) };
    }
  }
  return undefined;
}
