import type { Expression, Statement, VariableDeclarationList } from "../ast.ts";
import { atBindingOnSameLine, atVariables, parseVariables } from "./declarations.ts";
import { parseAssignment, parseExpression } from "./expressions.ts";
import { Context, type Parser } from "./parser.ts";
import { toAssignmentTarget } from "./patterns.ts";
import { parseBody, parseCondition } from "./statements.ts";

export function parseDo(parser: Parser): Statement {
  const { start } = parser;
  parser.next();
  const body = parseBody(parser);
  parser.expect("while");
  const condition = parseCondition(parser);
  parser.eat(";");
  return parser.finish("DoWhilePredicateLoop", start, { body, condition });
}

export function parseFor(parser: Parser): Statement {
  const { start } = parser;
  parser.next();
  const awaits = parser.eat("await");
  parser.expect("(");
  const head = parser.at(";") ? undefined : parser.within(parser.context | Context.NoIn, parseHead);
  if (head && (parser.at("of") || (parser.at("in") && !awaits))) {
    const isKeys = parser.at("in");
    parser.next();
    const target = head.kind === "VariableDeclarationList" ? head : toAssignmentTarget(parser, head);
    const subject = isKeys ? parseExpression(parser) : parseAssignment(parser);
    parser.expect(")");
    const body = parseBody(parser);
    return isKeys
      ? parser.finish("ForKeysLoop", start, { target, subject, body })
      : parser.finish("ForMembersLoop", start, { awaits, target, subject, body });
  }
  parser.expect(awaits ? "of" : ";");
  const condition = parser.at(";") ? undefined : parseExpression(parser);
  parser.expect(";");
  const update = parser.at(")") ? undefined : parseExpression(parser);
  parser.expect(")");
  return parser.finish("ForPredicateLoop", start, { initializer: head, condition, update, body: parseBody(parser) });
}

function parseHead(parser: Parser): VariableDeclarationList | Expression {
  const { start } = parser;
  const declares = parser.at("using") ? parser.peek(atResource) : parser.at("let") || atVariables(parser);
  if (!declares) return parseExpression(parser);
  return parser.finish("VariableDeclarationList", start, { modifiers: [], ...parseVariables(parser) });
}

/** In `for (using of list)`, `using` is the variable. */
function atResource(parser: Parser): boolean {
  if (parser.at("of")) return parser.peek((next) => next.at("=") || next.at(";") || next.at(":"));
  return atBindingOnSameLine(parser);
}
