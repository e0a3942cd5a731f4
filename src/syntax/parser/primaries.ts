import type { Argument, Elision, Expression, InterpolatedString, Node, ObjectMember, TemplateText } from "../ast.ts";
import { invalidSyntax, unclosed } from "../diagnostics.ts";
import { endOfLine } from "../scanner/characters.ts";
import { scanRegularExpression, scanTemplateText } from "../scanner/literals.ts";
import { parseArgument, parseNew } from "./chains.ts";
import { parseClassExpression } from "./classes.ts";
import { withClosing } from "./comments.ts";
import { parseHashExpression } from "./directives.ts";
import { parseAssignment, parseExpression, parseInitializer } from "./expressions.ts";
import { parseFunctionExpression } from "./functions.ts";
import { parseDelimited } from "./lists.ts";
import { parseMark, parseMethod, tryParseAccessor } from "./members.ts";
import { atFunctionOnSameLine, parseModifiers } from "./modifiers.ts";
import { parseNumber, parsePropertyName, parseString, parseWord } from "./names.ts";
import type { Parser } from "./parser.ts";

export function parsePrimary(parser: Parser): Expression {
  if (parser.atIdentifier()) {
    const isFunction = parser.at("async") && parser.peek(atFunctionOnSameLine);
    return isFunction ? parseFunctionExpression(parser) : parseWord(parser);
  }
  const { start } = parser;
  switch (parser.token) {
    case "<string>":
      return parseString(parser);
    case "<number>":
    case "<bigint>":
      return parseNumber(parser);
    case "this":
      return parser.take("IncidentContextReference", {});
    case "(":
      return parseParenthesized(parser);
    case "{": {
      const members = parseDelimited(parser, "{", parseObjectMember, "}");
      return withClosing(parser, parser.finish("DynamicTypeConstruction", start, { members }));
    }
    case "[": {
      const elements = parseDelimited(parser, "[", parseArrayElement, "]");
      return withClosing(parser, parser.finish("ArrayConstruction", start, { elements }));
    }
    case "true":
    case "false":
      return parser.take("BooleanConstant", { value: parser.at("true") });
    case "null":
      return parser.take("Null", {});
    case "new":
      return parseNew(parser);
    case "<template>":
      return parseTemplate(parser, false);
    case "function":
      return parseFunctionExpression(parser);
    case "class":
    case "@":
      return parseClassExpression(parser);
    case "/":
    case "/=":
      return parseRegularExpression(parser);
    case "super":
      return parseSuper(parser);
    case "import":
      return parseImportReference(parser);
    case "<private name>":
      return parseHashExpression(parser);
    default:
      return parser.unexpected("an expression");
  }
}

function parseParenthesized(parser: Parser): Expression {
  parser.next();
  const expression = parser.bracketed(parseExpression);
  parser.expect(")");
  expression.parenthesized = true;
  return expression;
}

function parseArrayElement(parser: Parser): Argument | Elision {
  return parser.at(",") ? parser.finish("Elision", parser.start, {}) : parseArgument(parser);
}

function parseObjectMember(parser: Parser): ObjectMember {
  const { start } = parser;
  if (parser.eat("...")) return parser.finish("Spread", start, { operand: parseAssignment(parser) });
  const modifiers = parseModifiers(parser, "declaration");
  const accessor = tryParseAccessor(parser, start, modifiers, "object");
  if (accessor) return accessor;
  const generator = parser.eat("*");
  const canStandAlone = parser.atIdentifier();
  const name = parsePropertyName(parser);
  const mark = parseMark(parser);
  if (generator || parser.at("(") || parser.at("<")) {
    return parseMethod(parser, start, { modifiers, generator, name, mark });
  }
  if (canStandAlone && name.kind === "Identifier" && !parser.at(":")) {
    return parser.finish("ShorthandProperty", start, { modifiers, name, mark, initializer: parseInitializer(parser) });
  }
  parser.expect(":");
  return parser.finish("KeyValuePair", start, { modifiers, name, mark, value: parseAssignment(parser) });
}

function parseRegularExpression(parser: Parser): Expression {
  const literal = scanRegularExpression(parser);
  if (literal) return parser.take("RegularExpressionConstant", literal);
  const origin = parser.span(parser.start, endOfLine(parser.text, parser.start));
  return parser.fail(unclosed(origin, "regular expression", "`/` on the same line"));
}

function parseSuper(parser: Parser): Expression {
  const node = parser.take("SuperContextReference", {});
  if (!parser.at("(") && !parser.at(".") && !parser.at("[") && !parser.at("<")) {
    parser.fail(invalidSyntax(node.origin, "`super` is not a value", "write `super(…)` or `super.name`"));
  }
  return node;
}

function parseImportReference(parser: Parser): Expression {
  const { start } = parser;
  if (parser.peek((next) => next.at("(") || next.at("<"))) return parser.take("ImportReference", {});
  if (!parser.nextIs(".")) parser.unexpected("an expression");
  parser.next();
  parser.next();
  return parser.finish("MetaProperty", start, { keyword: "import", name: parseWord(parser) });
}

export function parseTemplate(parser: Parser, tagged: boolean): InterpolatedString {
  const { start } = parser;
  const { texts, substitutions } = parseTemplateParts(parser, parseExpression, tagged);
  return parser.finish("InterpolatedString", start, { texts, expressions: substitutions });
}

export function parseTemplateParts<Substitution extends Node>(
  parser: Parser,
  parseSubstitution: (parser: Parser) => Substitution,
  tagged: boolean,
): { texts: TemplateText[]; substitutions: Substitution[] } {
  const texts = [scanTemplateText(parser, tagged)];
  const substitutions: Substitution[] = [];
  while (parser.eat("{")) {
    parser.openSubstitutions.push(parser.braces);
    substitutions.push(parser.bracketed(parseSubstitution));
    if (!parser.at("}")) parser.missing("`}`");
    parser.openSubstitutions.pop();
    texts.push(scanTemplateText(parser, tagged));
  }
  parser.next();
  return { texts, substitutions };
}
