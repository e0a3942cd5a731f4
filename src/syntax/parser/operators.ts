import { BINARY_OPERATORS, type Expression, kindsByOperator, UNARY_OPERATORS } from "../ast.ts";
import { invalidSyntax } from "../diagnostics.ts";
import { BINARY_PRECEDENCE, Precedence, precedenceOf } from "../precedence.ts";
import type { Token } from "../scanner/tokens.ts";
import { parseCallChain } from "./chains.ts";
import { claimLead, led, withLead } from "./comments.ts";
import { tryParsePrefixDirective } from "./directives.ts";
import { atPlainOperand } from "./expressions.ts";
import { parseJsx } from "./jsx.ts";
import { Context, type Parser } from "./parser.ts";
import { parseType } from "./types.ts";

const BINARY_KINDS = kindsByOperator(BINARY_OPERATORS);
const UNARY_KINDS = kindsByOperator(UNARY_OPERATORS);

const EXPRESSION_STARTS: ReadonlySet<Token> = new Set<Token>([
  ...(["<private name>", "<string>", "<number>", "<bigint>", "<template>"] as const),
  ...(["(", "[", "{", "/", "/=", "+", "-", "~", "!", "++", "--", "<", "@"] as const),
  ...(["this", "super", "null", "true", "false", "function", "class", "new", "import"] as const),
  ...(["delete", "typeof", "void"] as const),
]);

export function atExpression(parser: Parser): boolean {
  return parser.word === "name" || EXPRESSION_STARTS.has(parser.token);
}

export function atBinaryOperator(parser: Parser): boolean {
  return BINARY_KINDS.has(parser.token) || parser.at("as") || parser.at("satisfies");
}

/** Whether an expression binds as tightly as `a.b`, as the target of an assignment must. */
export function isAccessLevel(expression: Expression): boolean {
  return expression.parenthesized === true || precedenceOf(expression) === Precedence.Access;
}

/** Operators that bind more tightly than `floor`. */
export function parseBinary(parser: Parser, floor: number = Precedence.Conditional): Expression {
  const { start } = parser;
  let left = parseUnary(parser);
  if (parser.at("**")) left = parsePowers(parser, start, left);
  for (;;) {
    parser.rescanGreater();
    const kind = BINARY_KINDS.get(parser.token);
    if (kind) {
      const precedence = BINARY_PRECEDENCE[kind];
      if (precedence <= floor || (kind === "MembershipTest" && parser.in(Context.NoIn))) return left;
      const beforeOperator = claimLead(parser);
      parser.next();
      const afterOperator = claimLead(parser);
      const right = withLead(beforeOperator, withLead(afterOperator, parseBinary(parser, precedence)));
      left = parser.finish(kind, start, { left, right });
    } else if (floor >= Precedence.Relational || parser.newlineBefore) {
      return left;
    } else if (parser.eat("as")) {
      left = parser.finish("ForcedCast", start, { operand: left, type: parseType(parser), style: "as" });
    } else if (parser.eat("satisfies")) {
      left = parser.finish("Satisfaction", start, { operand: left, type: parseType(parser) });
    } else {
      return left;
    }
  }
}

/** `**` nests to the right, and is read in a loop so that a long chain costs no stack. */
function parsePowers(parser: Parser, firstStart: number, first: Expression): Expression {
  let start = firstStart;
  let right = first;
  const bases: { start: number; left: Expression }[] = [];
  while (parser.at("**")) {
    if (!right.parenthesized && precedenceOf(right) === Precedence.Unary) {
      const help = "add parentheses, as in `(-a) ** b` or `-(a ** b)`";
      parser.report(invalidSyntax(right.origin, "a prefix operator before `**` is ambiguous", help));
    }
    bases.push({ start, left: right });
    parser.next();
    start = parser.start;
    right = led(parser, parseUnary);
  }
  for (const base of bases.reverse()) right = parser.finish("Exponentiation", base.start, { left: base.left, right });
  return right;
}

export function parseOperand(parser: Parser): Expression {
  parser.descend();
  const operand = parseUnary(parser);
  parser.ascend();
  return operand;
}

function parseUnary(parser: Parser): Expression {
  const { start, token } = parser;
  const prefixed = token === "<name>" ? undefined : tryParsePrefixed(parser);
  if (prefixed) return prefixed;
  const operand = parseCallChain(parser);
  if (parser.newlineBefore) return operand;
  if (parser.eat("++")) return parser.finish("PostIncrement", start, { operand });
  if (parser.eat("--")) return parser.finish("PostDecrement", start, { operand });
  return operand;
}

function tryParsePrefixed(parser: Parser): Expression | undefined {
  const { start, token } = parser;
  const kind = UNARY_KINDS.get(token);
  if (kind && (kind !== "Await" || atAwait(parser))) {
    parser.next();
    return parser.finish(kind, start, { operand: parseOperand(parser) });
  }
  if (token === "++" || token === "--") {
    parser.next();
    return parser.finish(token === "++" ? "PreIncrement" : "PreDecrement", start, { operand: parseCallChain(parser) });
  }
  if (token === "<") return parser.allowsJsx ? parseJsx(parser) : parseAngleCast(parser);
  return token === "<private name>" ? tryParsePrefixDirective(parser) : undefined;
}

function atAwait(parser: Parser): boolean {
  return parser.in(Context.Async) || parser.peek(parser.in(Context.TopLevel) ? atExpression : atPlainOperand);
}

function parseAngleCast(parser: Parser): Expression {
  const { start } = parser;
  parser.next();
  const type = parseType(parser);
  parser.expect(">", "JSX needs a file whose name ends in `.tsx`");
  return parser.finish("ForcedCast", start, { operand: parseOperand(parser), type, style: "angle" });
}
