export const TAB = 0x09;
export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
export const SPACE = 0x20;
export const DOUBLE_QUOTE = 0x22;
export const HASH = 0x23;
export const DOLLAR = 0x24;
export const SINGLE_QUOTE = 0x27;
export const ASTERISK = 0x2a;
export const DOT = 0x2e;
export const SLASH = 0x2f;
export const BACKSLASH = 0x5c;
export const BACKTICK = 0x60;
export const OPEN_BRACE = 0x7b;
export const LAST_ASCII = 0x7f;

const NAME_START = /[\p{ID_Start}$_]/u;
const NAME_PART = /[\p{ID_Continue}$\u200C]|\u200D/u;
const RARE_SPACE = /[\v\f\u0085\u200B\uFEFF\p{Zs}]/u;

const ASCII_NAME_PARTS = Uint8Array.from({ length: LAST_ASCII + 1 }, (_, code) =>
  Number(NAME_PART.test(String.fromCharCode(code))),
);

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

export function isAsciiNamePart(code: number): boolean {
  return code <= LAST_ASCII && ASCII_NAME_PARTS[code] === 1;
}

export function isNameStart(codePoint: number): boolean {
  return NAME_START.test(String.fromCodePoint(codePoint));
}

export function isNamePart(codePoint: number): boolean {
  return NAME_PART.test(String.fromCodePoint(codePoint));
}

export function isLineBreak(code: number): boolean {
  return code === LINE_FEED || code === CARRIAGE_RETURN || code === 0x2028 || code === 0x2029;
}

/** White space other than a space, a tab or a line break. */
export function isRareSpace(code: number): boolean {
  return (code < SPACE || code > LAST_ASCII) && RARE_SPACE.test(String.fromCharCode(code));
}

export function endOfLine(text: string, from: number): number {
  let end = from;
  while (end < text.length && !isLineBreak(text.charCodeAt(end))) end++;
  return end;
}
