import type { Argument, ChainLink, Expression, TypeNode } from "../ast.ts";
import { invalidSyntax } from "../diagnostics.ts";
import { claimLead, withClosing, withLead } from "./comments.ts";
import { parseAssignment, parseExpression } from "./expressions.ts";
import { parseDelimited, parseElements } from "./lists.ts";
import { parseMemberName, parseWord } from "./names.ts";
import { atBinaryOperator, atExpression } from "./operators.ts";
import { Context, type Parser } from "./parser.ts";
import { parsePrimary, parseTemplate } from "./primaries.ts";
import { parseType } from "./types.ts";

/** An operand with the accesses, calls and templates that follow it. */
export function parseCallChain(parser: Parser): Expression {
  const { start } = parser;
  return parseLinks(parser, start, parsePrimary(parser), true);
}

export function parseArgument(parser: Parser): Argument {
  const { start } = parser;
  if (!parser.eat("...")) return parseAssignment(parser);
  return parser.finish("Spread", start, { operand: parseAssignment(parser) });
}

export function parseNew(parser: Parser): Expression {
  const { start } = parser;
  parser.next();
  if (parser.eat(".")) return parser.finish("MetaProperty", start, { keyword: "new", name: parseWord(parser) });
  if (parser.at("import") && !parser.nextIs(".")) parser.unexpected("a class", "write `await import(…)` first");
  parser.descend();
  const [callee, typeArguments] = splitTypeArguments(parseLinks(parser, parser.start, parsePrimary(parser), false));
  parser.ascend();
  if (parser.at("?.")) {
    parser.fail(
      invalidSyntax(parser.tokenOrigin(), "`?.` cannot follow `new`", "write `new A()?.b` or `new (a?.B)()`"),
    );
  }
  const values = parser.at("(") ? parseDelimited(parser, "(", parseArgument, ")") : [];
  return withClosing(
    parser,
    parser.finish("NamedTypeConstruction", start, { callee, typeArguments, arguments: values }),
  );
}

/** `f<T>` is read before it is known whether a call follows. */
export function splitTypeArguments(expression: Expression): [Expression, TypeNode[]] {
  if (expression.kind !== "Instantiate" || expression.parenthesized) return [expression, []];
  return [expression.operand, expression.typeArguments];
}

function parseLinks(parser: Parser, start: number, first: Expression, takesCalls: boolean): Expression {
  let expression = first;
  let chain: ChainLink = "none";
  for (;;) {
    if (!takesCalls && (parser.at("(") || parser.at("?."))) return expression;
    const link = tryParseLink(parser, start, expression, chain);
    if (!link) return expression;
    if (link.kind === "Instantiate" && !parser.at("(") && !parser.at("<template>")) chain = "none";
    else if ("chain" in link && link.chain === "optional") chain = "continued";
    expression = link;
  }
}

function tryParseLink(parser: Parser, start: number, target: Expression, chain: ChainLink): Expression | undefined {
  switch (parser.token) {
    case ".":
    case "?.":
      return parseDotted(parser, start, target, chain);
    case "(":
    case "<template>":
      return parseApplication(parser, start, ...splitTypeArguments(target), chain);
    case "[":
      return parser.in(Context.Decorator) ? undefined : parseIndex(parser, start, target, chain);
    case "!":
      return parser.newlineBefore ? undefined : parseNonNull(parser, start, target, chain);
    case "<":
    case "<<": {
      const typeArguments = parser.attempt(tryParseTypeArguments);
      if (typeArguments && target.kind === "SuperContextReference") {
        parser.report(invalidSyntax(target.origin, "`super` takes no type arguments", "give them after `extends`"));
      }
      return typeArguments && parser.finish("Instantiate", start, { operand: target, typeArguments });
    }
    default:
      return undefined;
  }
}

function parseDotted(parser: Parser, start: number, object: Expression, inherited: ChainLink): Expression {
  const chain = parser.at("?.") ? "optional" : inherited;
  const leadsToName = chain !== "optional" || parser.peek(atMemberName);
  const lead = leadsToName ? claimLead(parser) : undefined;
  parser.next();
  if (!lead) {
    if (parser.at("[")) return parseIndex(parser, start, object, chain);
    const typeArguments = parser.at("<") || parser.at("<<") ? parser.attempt(tryParseTypeArguments) : undefined;
    if (!typeArguments && !parser.at("(") && !parser.at("<template>")) parser.missing("a name, `[` or `(`");
    return parseApplication(parser, start, object, typeArguments ?? [], chain);
  }
  const member = withLead(lead, parseMemberName(parser));
  if (object.kind === "Instantiate" && !object.parenthesized) {
    const help = "put the expression and its type arguments in parentheses";
    parser.report(invalidSyntax(member.origin, "a property cannot follow type arguments", help));
  } else if (chain !== "none" && member.kind === "PrivateIdentifier") {
    parser.report(
      invalidSyntax(member.origin, "an optional chain cannot hold a private name", "test the object first"),
    );
  }
  return parser.finish("QualifiedAccess", start, { object, member, chain });
}

function atMemberName(parser: Parser): boolean {
  return parser.word !== "none" || parser.at("<private name>");
}

function parseIndex(parser: Parser, start: number, object: Expression, chain: ChainLink): Expression {
  parser.next();
  const index = parser.bracketed(parseExpression);
  parser.expect("]");
  return parser.finish("IndexedAccess", start, { object, index, chain });
}

function parseApplication(
  parser: Parser,
  start: number,
  callee: Expression,
  typeArguments: TypeNode[],
  chain: ChainLink,
): Expression {
  if (parser.at("<template>")) {
    const template = parseTemplate(parser, true);
    return parser.finish("TaggedTemplate", start, { tag: callee, typeArguments, template, chain });
  }
  const values = parseDelimited(parser, "(", parseArgument, ")");
  return withClosing(parser, parser.finish("Invocation", start, { callee, typeArguments, arguments: values, chain }));
}

function parseNonNull(parser: Parser, start: number, operand: Expression, inherited: ChainLink): Expression {
  parser.next();
  const goesOn = parser.at(".") || parser.at("?.") || parser.at("[") || parser.at("(") || parser.at("!");
  return parser.finish("NonNullAssertion", start, { operand, chain: goesOn ? inherited : "none" });
}

/** In `a < b > c` the brackets are comparisons; in `a < b > (c)` they are not. What follows decides. */
function tryParseTypeArguments(parser: Parser): TypeNode[] | undefined {
  parser.retoken("<");
  parser.next();
  if (!parser.at(">") && parser.peek(endsComparison)) return undefined;
  const typeArguments = parseElements(parser, parseType, ">");
  parser.rescanGreater();
  if (!parser.eat(">")) return undefined;
  if (parser.at("(") || parser.at("<template>")) return typeArguments;
  if (parser.at("+") || parser.at("-") || parser.at("<") || parser.at(">")) return undefined;
  return parser.newlineBefore || atBinaryOperator(parser) || !atExpression(parser) ? typeArguments : undefined;
}

/** Spares the commonest comparisons, such as `i < n;`, a guess that fails. */
function endsComparison(parser: Parser): boolean {
  return parser.at(";") || parser.at("&&") || parser.at("||");
}
