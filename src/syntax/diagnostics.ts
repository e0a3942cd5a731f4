import { defineDiagnostic } from "../diagnostics/diagnostic.ts";
import { MAX_NESTING, MAX_SOURCE_LENGTH, MAX_SYNTAX_ERRORS } from "./limits.ts";

export const unexpectedToken = defineDiagnostic({
  code: "unexpected-token",
  explanation:
    "The text is not TypeScript at this point. The message says what could stand here. The cause is often just " +
    "before: a missing comma, operator or closing bracket.",
  word: (expected: string, found: string, help?: string) => ({ message: `expected ${expected}, found ${found}`, help }),
});

export const invalidSyntax = defineDiagnostic({
  code: "invalid-syntax",
  explanation: "Each token is in order, but TypeScript does not allow them together. The help shows a form that works.",
  word: (message: string, help: string) => ({ message, help }),
});

export const unclosed = defineDiagnostic({
  code: "unclosed",
  explanation:
    "A string, template, comment, regular expression, block or JSX element starts here and never ends. " +
    "A string or a regular expression must end on the line where it starts.",
  word: (what: string, closer: string) => ({ message: `this ${what} is never closed`, help: `end it with ${closer}` }),
});

export const invalidCharacter = defineDiagnostic({
  code: "invalid-character",
  explanation:
    "This character may stand only in a string or a comment. Curly quotes and invisible characters often come with " +
    "text that was pasted from a document.",
  word: (codePoint: number) => {
    const character = String.fromCodePoint(codePoint);
    const number = `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
    return {
      message: `unexpected character ${/\p{C}/u.test(character) ? number : `\`${character}\` (${number})`}`,
      help: [..."‘’“”"].includes(character) ? "use straight quotes" : "remove it, or put it in a string",
    };
  },
});

export const invalidEscape = defineDiagnostic({
  code: "invalid-escape",
  explanation:
    "`\\x` takes two hexadecimal digits, and `\\u` takes four, or up to 10FFFF in braces. Octal escapes such as " +
    "`\\1` are not allowed in modules.",
  word: (written: string) => ({
    message: `\`${written}\` is not a valid escape`,
    help: "write `\\x41`, `\\u0041` or `\\u{41}` for a character, or `\\\\` for a backslash",
  }),
});

export const invalidNumber = defineDiagnostic({
  code: "invalid-number",
  explanation:
    "A number is decimal (`1.5e3`), hexadecimal (`0xFF`), octal (`0o17`) or binary (`0b11`). A `_` may stand between " +
    "two digits, and `n` after a whole number makes a bigint. A letter may not follow it directly.",
  word: (written: string) => ({
    message: `\`${written}\` is not a valid number`,
    help: /^0\d/.test(written)
      ? "remove the leading zero, or write `0o` for octal"
      : "write it like `1_000`, `1.5e3`, `0xFF` or `10n`; a name cannot start with a digit",
  }),
});

export const unknownDirective = defineDiagnostic({
  code: "unknown-directive",
  explanation:
    "The directives are `#run`, `#if`, `#else`, `#compiler`, `#assert`, `#insert` and `#emit`. Any other `#name` is " +
    "a private name, which stands after a dot, before `in`, or as a member of a class.",
  word: (name: string, nearest: string | undefined) => ({
    message: `\`${name}\` is not a directive`,
    help: nearest
      ? `did you mean \`${nearest}\`?`
      : "the directives are `#run`, `#if`, `#compiler`, `#assert`, `#insert` and `#emit`",
  }),
});

export const misplacedDirective = defineDiagnostic({
  code: "misplaced-directive",
  explanation:
    "`#run` and `#emit` are expressions, and `#compiler` and `#assert` are statements. `#if` is a statement or a " +
    "member of a class or interface, and `#else` follows its branch. `#insert` may be any of these.",
  word: (name: string, help: string) => ({ message: `\`${name}\` cannot stand here`, help }),
});

export const nestedTooDeeply = defineDiagnostic({
  code: "nested-too-deeply",
  explanation:
    `Brackets, blocks and types may nest ${MAX_NESTING} levels deep. Chains of operators, calls and \`else if\` ` +
    "are not nesting, and have no limit.",
  word: () => ({
    message: `this is nested more than ${MAX_NESTING} levels deep`,
    help: "move the inner parts into variables or functions",
  }),
});

export const fileTooLarge = defineDiagnostic({
  code: "file-too-large",
  explanation: "The size of a source file is limited, so that a wrong file is refused before it uses all the memory.",
  word: () => ({
    message: `this file has more than ${MAX_SOURCE_LENGTH.toLocaleString("en")} characters`,
    help: "split it, or keep data in a file of its own and read that",
  }),
});

export const tooManyErrors = defineDiagnostic({
  code: "too-many-syntax-errors",
  explanation: `Parsing a file stops after ${MAX_SYNTAX_ERRORS} errors. Such a file is usually in another language.`,
  word: () => ({ message: "too many syntax errors, so the rest is not read", help: "check that this is TypeScript" }),
});

export const undecodableText = defineDiagnostic({
  code: "undecodable-text",
  explanation:
    "Text is read as UTF-8, or as UTF-16 when it starts with a byte-order mark. Other encodings are not guessed, " +
    "because a wrong guess would quietly change strings.",
  word: (cause: string) => ({ message: cause, help: "save the file as UTF-8" }),
});
