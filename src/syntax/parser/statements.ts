import { nearest } from "../../diagnostics/suggestion.ts";
import type { Block, ErrorHandlerClause, Expression, MatchClause, PredicateJunction, Statement } from "../ast.ts";
import { invalidSyntax } from "../diagnostics.ts";
import { claimLead, type Lead, led, withClosing, withLead } from "./comments.ts";
import { atDeclaration, parseDeclaration } from "./declarations.ts";
import { tryParseStatementDirective } from "./directives.ts";
import { parseExpression } from "./expressions.ts";
import { parseBraced, parseItems } from "./lists.ts";
import { parseDo, parseFor } from "./loops.ts";
import { parseIdentifier } from "./names.ts";
import { atExpression } from "./operators.ts";
import type { Parser } from "./parser.ts";
import { parsePattern } from "./patterns.ts";
import { parseAnnotatedType } from "./types.ts";

const DECLARING_WORDS = ["async", "class", "const", "export", "function", "import", "interface", "namespace", "return"];

export function parseStatement(parser: Parser): Statement {
  parser.descend();
  const statement = parseStatementByKeyword(parser);
  parser.ascend();
  return statement;
}

/** The statement that a loop, a label or an `if` governs. */
export function parseBody(parser: Parser): Statement {
  return parser.at("{") ? parseStatement(parser) : led(parser, parseStatement);
}

export function parseBlock(parser: Parser): Block {
  const { start } = parser;
  const statements = parseBraced(parser, "statement", parseStatement);
  return withClosing(parser, parser.finish("Block", start, { statements }));
}

export function parseCondition(parser: Parser): Expression {
  parser.expect("(");
  const condition = parser.bracketed(parseExpression);
  parser.expect(")");
  return condition;
}

function parseStatementByKeyword(parser: Parser): Statement {
  const { start, token } = parser;
  switch (token) {
    case "<name>":
      return parseExpressionOrLabel(parser);
    case "return":
    case "throw":
      return parseExit(parser);
    case "if":
      return parseIf(parser);
    case "{":
      return parseBlock(parser);
    case "for":
      return parseFor(parser);
    case "do":
      return parseDo(parser);
    case "while":
      parser.next();
      return parser.finish("WhilePredicateLoop", start, { condition: parseCondition(parser), body: parseBody(parser) });
    case "with": {
      parser.next();
      const subject = parseCondition(parser);
      return parser.finish("PrioritySymbolResolutionContext", start, { subject, body: parseBody(parser) });
    }
    case "break":
    case "continue": {
      parser.next();
      const label = parser.atStatementEnd() ? undefined : parseIdentifier(parser);
      parser.endStatement();
      return parser.finish(token === "break" ? "LoopBreak" : "JumpToNextIteration", start, { label });
    }
    case "switch":
      return parseSwitch(parser);
    case "try":
      return parseTry(parser);
    case ";":
      return parser.take("EmptyStatement", {});
    case "debugger":
      parser.next();
      parser.endStatement();
      return parser.finish("Breakpoint", start, {});
    case "<private name>":
      return tryParseStatementDirective(parser) ?? parseExpressionOrLabel(parser);
    default:
      if (atDeclaration(parser)) return parseDeclaration(parser);
      return atExpression(parser) ? parseExpressionOrLabel(parser) : parser.unexpected("a statement");
  }
}

function parseExpressionOrLabel(parser: Parser): Statement {
  const { start } = parser;
  const expression = parseExpression(parser);
  if (expression.kind === "Identifier" && !expression.parenthesized && parser.eat(":")) {
    return parser.finish("Label", start, { label: expression, body: parseBody(parser) });
  }
  if (expression.kind === "Identifier" && !parser.atStatementEnd()) {
    const keyword = nearest(expression.name, DECLARING_WORDS);
    if (keyword && keyword !== expression.name) parser.missing("`;`", `did you mean \`${keyword}\`?`);
  }
  parser.endStatement();
  return parser.finish("ExpressionStatement", start, { expression });
}

function parseExit(parser: Parser): Statement {
  const { start, token } = parser;
  const keyword = parser.tokenOrigin();
  parser.next();
  const value = parser.atStatementEnd() ? undefined : parseExpression(parser);
  if (token === "return") {
    parser.endStatement();
    return parser.finish("FunctionTermination", start, { value });
  }
  if (!value) return parser.fail(invalidSyntax(keyword, "`throw` needs a value", "start the value on the same line"));
  parser.endStatement();
  return parser.finish("RaiseError", start, { value });
}

interface Arm extends Pick<PredicateJunction, "condition" | "whenTrue"> {
  readonly start: number;
  readonly lead: Lead;
}

/** `else if` is read in a loop, so that a long chain costs no stack. */
function parseIf(parser: Parser): Statement {
  const arms: Arm[] = [];
  let lead = claimLead(parser);
  let whenFalse: Statement | undefined;
  for (;;) {
    const { start } = parser;
    parser.next();
    const arm = { start, lead, condition: parseCondition(parser), whenTrue: parseBody(parser) };
    if (parser.at("else")) {
      lead = claimLead(parser);
      parser.next();
      if (parser.at("if")) {
        arms.push(arm);
        continue;
      }
      whenFalse = withLead(lead, parseBody(parser));
    }
    return arms.reduceRight((rest, each) => closeArm(parser, each, rest), closeArm(parser, arm, whenFalse));
  }
}

function closeArm(parser: Parser, arm: Arm, whenFalse: Statement | undefined): Statement {
  const { start, lead, condition, whenTrue } = arm;
  return withLead(lead, parser.finish("PredicateJunction", start, { condition, whenTrue, whenFalse }));
}

function parseSwitch(parser: Parser): Statement {
  const { start } = parser;
  parser.next();
  const subject = parseCondition(parser);
  const clauses = parseBraced(parser, "statement", parseClause);
  return withClosing(parser, parser.finish("MatchJunction", start, { subject, clauses }));
}

function atClauseEnd(parser: Parser): boolean {
  return parser.at("case") || parser.at("default") || parser.at("}");
}

function parseClause(parser: Parser): MatchClause {
  const { start } = parser;
  const test = parser.eat("case") ? parseExpression(parser) : undefined;
  if (!test && !parser.eat("default")) parser.unexpected("`case` or `default`");
  if (!parser.eat(":")) parser.report(parser.omission("`:`"));
  const statements = parseItems(parser, "statement", parseStatement, atClauseEnd);
  return parser.finish("MatchClause", start, { test, statements });
}

function parseTry(parser: Parser): Statement {
  const { start } = parser;
  parser.next();
  const body = parseBlock(parser);
  const handler = parser.at("catch") ? parseCatch(parser) : undefined;
  const finalizer = parser.eat("finally") ? parseBlock(parser) : undefined;
  if (!handler && !finalizer) parser.missing("`catch` or `finally`");
  return parser.finish("ErrorTrapJunction", start, { body, handler, finalizer });
}

function parseCatch(parser: Parser): ErrorHandlerClause {
  const { start } = parser;
  parser.next();
  const binding = parser.eat("(") ? parsePattern(parser) : undefined;
  const type = binding && parseAnnotatedType(parser);
  if (binding) parser.expect(")");
  return parser.finish("ErrorHandlerClause", start, { binding, type, body: parseBlock(parser) });
}
