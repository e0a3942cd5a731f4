import { tooManyErrors } from "../diagnostics.ts";
import { MAX_SYNTAX_ERRORS } from "../limits.ts";
import { isLineBreak } from "../scanner/characters.ts";
import { scanRegularExpression, scanTemplateText } from "../scanner/literals.ts";
import type { Token } from "../scanner/tokens.ts";
import { Abandonment, type Parser, truncate } from "./parser.ts";
import { parseBlock } from "./statements.ts";

export type ItemSort = "statement" | "member";

/** How things stood when the failed item began. */
interface Outset {
  readonly start: number;
  readonly context: number;
  readonly depth: number;
  readonly braces: number;
}

/** Where the enclosing `{` and the item before the failed one are. */
interface Neighbours {
  readonly openerEnd: number;
  readonly previousStart: number;
  readonly previousEnd: number;
}

const OPERAND_ENDS: ReadonlySet<Token> = new Set<Token>([
  ...([")", "]", "}", "<", "this", "++", "--"] as const),
  ...(["<name>", "<private name>", "<string>", "<number>", "<bigint>", "<template>"] as const),
]);
const CONTINUATIONS: ReadonlySet<Token> = new Set<Token>([
  ...([")", "]", "}", "{", ">", ".", "?.", ",", "?", ":", "|", "&", "||", "&&", "=", "=>", "<"] as const),
  ...(["else", "catch", "finally", "extends"] as const),
]);
const BEFORE_BODY: ReadonlySet<Token> = new Set<Token>([")", "=>", "else", "try", "finally"]);
const STATEMENT_KEYWORDS: ReadonlySet<Token> = new Set<Token>([
  ...(["const", "let", "var", "function", "class", "interface", "enum", "import", "export"] as const),
  ...(["if", "for", "while", "return"] as const),
]);

/** Indentation is not measured further back than this, so that errors in one huge line stay cheap. */
const LONGEST_MEASURED_LINE = 1000;

function indentationAt(text: string, position: number): number {
  const limit = Math.max(0, position - LONGEST_MEASURED_LINE);
  let lineStart = position;
  while (lineStart > limit && !isLineBreak(text.charCodeAt(lineStart - 1))) lineStart--;
  return text.slice(lineStart, position + 1).search(/\S|$/);
}

/** Moves on without a grammar, guessing where regular expressions start. What it passes is not reported. */
export function skipToken(parser: Parser): void {
  const { openSubstitutions, diagnostics } = parser;
  const reported = diagnostics.length;
  const resumesTemplate = parser.at("}") && openSubstitutions.at(-1) === parser.braces;
  if (resumesTemplate) openSubstitutions.pop();
  if (resumesTemplate || (parser.at("<template>") && parser.end === parser.start + 1)) {
    scanTemplateText(parser, true);
    if (parser.at("{")) openSubstitutions.push(parser.braces + 1);
  }
  const endsOperand = parser.word === "name" || OPERAND_ENDS.has(parser.token);
  parser.next();
  if (!endsOperand && (parser.at("/") || parser.at("/="))) scanRegularExpression(parser);
  if (!parser.newlineBefore) truncate(diagnostics, reported);
}

function resume(parser: Parser, thrown: unknown, outset: Outset): void {
  if (parser.guessing || !(thrown instanceof Abandonment) || thrown.reach === "file") throw thrown;
  if (parser.diagnostics.length >= MAX_SYNTAX_ERRORS) {
    parser.diagnostics.push(tooManyErrors(parser.tokenOrigin()));
    throw new Abandonment("file");
  }
  parser.context = outset.context;
  parser.depth = outset.depth;
}

function resumePast(parser: Parser, thrown: unknown, outset: Outset): void {
  resume(parser, thrown, outset);
  if (parser.start === outset.start) skipToken(parser);
}

/**
 * An item that fails on its first line, and is indented no more than the line of the `{` although the one before it
 * was, belongs outside the braces. If so, this goes back to it as if they were closed.
 */
export function recoverForgottenBrace(
  parser: Parser,
  thrown: unknown,
  outset: Outset,
  { openerEnd, previousStart, previousEnd }: Neighbours,
): boolean {
  resume(parser, thrown, outset);
  const { text, diagnostics } = parser;
  const error = diagnostics.at(-1)?.origin?.start ?? -1;
  if (error < outset.start || !isOneLine(text, outset.start, parser.start)) return false;
  const outer = indentationAt(text, openerEnd - 1);
  const wasInside = indentationAt(text, previousStart) > outer || isOneLine(text, openerEnd, previousEnd);
  if (!wasInside || isOneLine(text, previousEnd, outset.start) || indentationAt(text, outset.start) > outer)
    return false;
  diagnostics.pop();
  parser.claimedComments = parser.comments.length;
  parser.token = "<invalid>";
  parser.end = previousEnd;
  parser.next();
  settle(parser, { ...outset, braces: outset.braces - 1 });
  diagnostics.push(parser.omission("`}`", "close the braces that are still open here"));
  return true;
}

function isOneLine(text: string, start: number, end: number): boolean {
  return end - start < LONGEST_MEASURED_LINE && !/[\r\n]/.test(text.slice(start, end));
}

function settle(parser: Parser, outset: Outset): void {
  parser.braces = outset.braces;
  while ((parser.openSubstitutions.at(-1) ?? Number.NEGATIVE_INFINITY) > outset.braces) parser.openSubstitutions.pop();
}

/**
 * Skips the rest of a failed statement or member. Its brackets may be what is wrong, so indentation has a say in where
 * it ends. Bodies on the way are still parsed, since their errors are independent.
 */
export function recoverItem(parser: Parser, thrown: unknown, outset: Outset, first: Token, sort: ItemSort): void {
  resumePast(parser, thrown, outset);
  const indentation = indentationAt(parser.text, outset.start);
  const hasBodies = first !== "switch" && !(sort === "member" && first === "<private name>");
  let previous: Token | undefined;
  let inReturnType = false;
  while (!parser.at("<end>") && !atNextItem(parser, outset, indentation)) {
    const { token } = parser;
    const followsType = inReturnType && previous !== undefined && !CONTINUATIONS.has(previous) && previous !== "(";
    const isBody = previous ? BEFORE_BODY.has(previous) || followsType : first === "if" || first === "while";
    if (token === "{" && hasBodies && isBody) {
      parseBodyOnTheWay(parser, outset);
      inReturnType = false;
    } else {
      inReturnType = token !== "," && (inReturnType || (previous === ")" && token === ":"));
      skipToken(parser);
      if (token === ";" && first !== "for" && parser.braces <= outset.braces && !parser.at("else")) break;
    }
    previous = token;
  }
  if (!parser.at("<end>") && !CONTINUATIONS.has(parser.token)) parser.recoveredAt = parser.start;
  settle(parser, outset);
}

function parseBodyOnTheWay(parser: Parser, outset: Outset): void {
  try {
    parser.descend();
    parseBlock(parser);
    parser.ascend();
  } catch (thrown) {
    resume(parser, thrown, outset);
  }
}

function atNextItem(parser: Parser, outset: Outset, indentation: number): boolean {
  const balanced = parser.braces <= outset.braces;
  if (parser.at("}") && balanced) return true;
  if (!parser.newlineBefore) return false;
  const here = indentationAt(parser.text, parser.start);
  if (parser.at("}")) return here < indentation;
  if (here > indentation || CONTINUATIONS.has(parser.token)) return false;
  if (parser.at("<private name>") && parser.value === "#else") return false;
  return balanced || STATEMENT_KEYWORDS.has(parser.token);
}

/** Skips to the next element of a list that has one on each line. If there is none, the list fails as a whole. */
export function recoverElement(parser: Parser, thrown: unknown, outset: Outset, close: Token): void {
  resumePast(parser, thrown, outset);
  const indentation = indentationAt(parser.text, outset.start);
  let previous: Token | undefined;
  while (!parser.at("<end>") && parser.braces >= outset.braces) {
    const here = parser.newlineBefore ? indentationAt(parser.text, parser.start) : Number.POSITIVE_INFINITY;
    const balanced = parser.braces === outset.braces;
    if (balanced && ((here === indentation && previous === ",") || (here < indentation && parser.at(close)))) return;
    if (here < indentation || (balanced && (parser.at(";") || parser.at("}")))) break;
    if (here === indentation && STATEMENT_KEYWORDS.has(parser.token)) break;
    previous = parser.token;
    skipToken(parser);
  }
  throw thrown;
}
