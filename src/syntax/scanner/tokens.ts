const RESERVED_WORDS = [
  ...["break", "case", "catch", "class", "const", "continue", "debugger", "default", "delete", "do", "else", "enum"],
  ...["export", "extends", "false", "finally", "for", "function", "if", "import", "in", "instanceof", "new", "null"],
  ...["return", "super", "switch", "this", "throw", "true", "try", "typeof", "var", "void", "while", "with"],
] as const;

/** Keywords in some places, and ordinary names in all others. */
const CONTEXTUAL_WORDS = [
  ...["abstract", "accessor", "any", "as", "assert", "asserts", "async", "await", "bigint", "boolean", "constructor"],
  ...["declare", "defer", "from", "get", "global", "implements", "infer", "interface", "is", "keyof", "let", "module"],
  ...["namespace", "never", "number", "object", "of", "out", "override", "private", "protected", "public", "readonly"],
  ...["require", "satisfies", "set", "static", "string", "symbol", "type", "undefined", "unique", "unknown", "using"],
  "yield",
] as const;

/** Those that start with `>` are missing: the scanner leaves `>` alone, since it may close type arguments. */
const PUNCTUATORS = [
  ...["{", "}", "(", ")", "[", "]", ";", ",", ":", "~", "@", ">", ".", "...", "?", "?.", "??", "??="],
  ...["<", "<=", "<<", "<<=", "=", "==", "===", "=>", "!", "!=", "!==", "+", "++", "+=", "-", "--", "-="],
  ...["*", "*=", "**", "**=", "/", "/=", "%", "%=", "&", "&=", "&&", "&&=", "|", "|=", "||", "||=", "^", "^="],
] as const;

export const GREATER_OPERATORS = [">>>=", ">>>", ">>=", ">>", ">="] as const;

type Keyword = (typeof RESERVED_WORDS)[number] | (typeof CONTEXTUAL_WORDS)[number];
type Punctuator = (typeof PUNCTUATORS)[number];

/** A keyword or punctuator is its own text. */
export type Token =
  | Keyword
  | Punctuator
  | (typeof GREATER_OPERATORS)[number]
  | "<name>"
  | "<private name>"
  | "<string>"
  | "<number>"
  | "<bigint>"
  | "<template>"
  | "<regular expression>"
  | "<invalid>"
  | "<end>";

export interface KeywordEntry {
  readonly token: Keyword;
  readonly reserved: boolean;
}

const ASCII_SIZE = 128;
const LONGEST_KEYWORD = 11;

function keywordSlot(first: number, length: number): number {
  return length * ASCII_SIZE + first;
}

const KEYWORDS: readonly (readonly KeywordEntry[])[] = (() => {
  const slots = Array.from({ length: keywordSlot(0, LONGEST_KEYWORD + 1) }, (): KeywordEntry[] => []);
  const add = (token: Keyword, reserved: boolean): unknown =>
    slots[keywordSlot(token.charCodeAt(0), token.length)]?.push({ token, reserved });
  for (const word of RESERVED_WORDS) add(word, true);
  for (const word of CONTEXTUAL_WORDS) add(word, false);
  return slots;
})();

/** Longest first, by their first character. */
const PUNCTUATORS_BY_START: readonly (readonly Punctuator[])[] = Array.from({ length: ASCII_SIZE }, (_, code) =>
  PUNCTUATORS.filter((each) => each.charCodeAt(0) === code).sort((a, b) => b.length - a.length),
);

function continuesAt(text: string, start: number, candidate: string): boolean {
  for (let index = 1; index < candidate.length; index++) {
    if (text.charCodeAt(start + index) !== candidate.charCodeAt(index)) return false;
  }
  return true;
}

/** Looks in place, because cutting out and hashing every word costs more than the rest of scanning it. */
export function keywordAt(text: string, start: number, end: number): KeywordEntry | undefined {
  const first = text.charCodeAt(start);
  if (end - start > LONGEST_KEYWORD || first >= ASCII_SIZE) return undefined;
  for (const entry of KEYWORDS[keywordSlot(first, end - start)] ?? []) {
    if (continuesAt(text, start, entry.token)) return entry;
  }
  return undefined;
}

export function punctuatorAt(text: string, start: number): Punctuator | undefined {
  for (const candidate of PUNCTUATORS_BY_START[text.charCodeAt(start)] ?? []) {
    if (continuesAt(text, start, candidate)) return candidate;
  }
  return undefined;
}
