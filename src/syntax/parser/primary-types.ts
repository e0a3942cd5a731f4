import type { IntrinsicTypeName, MappedTypeReference, TupleMember, TypeNode } from "../ast.ts";
import type { Token } from "../scanner/tokens.ts";
import { withClosing } from "./comments.ts";
import { parseAssignment } from "./expressions.ts";
import { atCloseBrace, parseDelimited, parseItems } from "./lists.ts";
import { parseTypeMember, parseTypeMembers } from "./members.ts";
import { atWordOnSameLine, parseEntityName, parseNumber, parseWord } from "./names.ts";
import type { Parser } from "./parser.ts";
import { parsePrimary, parseTemplateParts } from "./primaries.ts";
import { parseAnnotatedType, parsePredicate, parseType, parseTypeArguments } from "./types.ts";

const TYPE_STARTS: ReadonlySet<Token> = new Set<Token>([
  ...(["<string>", "<number>", "<bigint>", "<template>", "{", "[", "(", "<", "|", "&", "-", "*", "?", "!"] as const),
  ...(["...", "void", "null", "this", "typeof", "new", "true", "false", "import", "function"] as const),
]);

const AFTER_UNKNOWN_TYPE: ReadonlySet<Token> = new Set<Token>([",", "}", ")", ">", "=", "|"]);

export function atType(parser: Parser): boolean {
  return parser.word === "name" || TYPE_STARTS.has(parser.token);
}

export function parsePrimaryType(parser: Parser): TypeNode {
  const { start, token } = parser;
  switch (token) {
    case "<name>":
      return parseNamedType(parser);
    case "any":
    case "unknown":
    case "string":
    case "number":
    case "bigint":
    case "symbol":
    case "boolean":
    case "undefined":
    case "never":
    case "object":
      return parser.nextIs(".") ? parseNamedType(parser) : takeIntrinsic(parser, token);
    case "void":
    case "null":
      return takeIntrinsic(parser, token);
    case "this":
      if (parser.peek((next) => next.at("is") && !next.newlineBefore)) return parsePredicate(parser, false);
      return takeIntrinsic(parser, token);
    case "<string>":
    case "<number>":
    case "<bigint>":
    case "true":
    case "false":
      return parser.finish("LiteralTypeReference", start, { literal: parsePrimary(parser) });
    case "-":
      return parseNegativeType(parser);
    case "{":
      if (parser.peek(atMappedType)) return parseMappedType(parser);
      return withClosing(parser, parser.finish("DynamicTypeReference", start, { members: parseTypeMembers(parser) }));
    case "[": {
      const elements = parseDelimited(parser, "[", parseTupleElement, "]");
      return withClosing(parser, parser.finish("TupleTypeReference", start, { elements }));
    }
    case "(":
      return parseParenthesizedType(parser);
    case "typeof":
      return parser.nextIs("import") ? parseImportType(parser) : parseTypeQuery(parser);
    case "import":
      return parseImportType(parser);
    case "<template>":
      return parseTemplateType(parser);
    case "asserts":
      return parser.peek(atWordOnSameLine) ? parsePredicate(parser, true) : parseNamedType(parser);
    case "*":
    case "?":
    case "!":
      return parseDocumentationType(parser, token);
    default:
      return parser.word === "none" || startsStatement(parser) ? parser.missing("a type") : parseNamedType(parser);
  }
}

/** TypeScript reads even a keyword as a type's name, but one that starts a line is surely the next statement. */
function startsStatement(parser: Parser): boolean {
  return parser.word === "reserved" && parser.newlineBefore && parser.peek(atWordOnSameLine);
}

function takeIntrinsic(parser: Parser, name: IntrinsicTypeName): TypeNode {
  return parser.take("IntrinsicTypeReference", { name });
}

function parseArgumentsOnSameLine(parser: Parser): TypeNode[] {
  return parser.newlineBefore ? [] : parseTypeArguments(parser);
}

function parseNamedType(parser: Parser): TypeNode {
  const { start } = parser;
  const name = parseEntityName(parser);
  return parser.finish("NamedTypeReference", start, { name, typeArguments: parseArgumentsOnSameLine(parser) });
}

function parseTypeQuery(parser: Parser): TypeNode {
  const { start } = parser;
  parser.next();
  const name = parseEntityName(parser);
  return parser.finish("TypeQuery", start, { name, typeArguments: parseArgumentsOnSameLine(parser) });
}

function parseNegativeType(parser: Parser): TypeNode {
  const { start } = parser;
  parser.next();
  if (!parser.at("<number>") && !parser.at("<bigint>")) parser.unexpected("a number");
  const literal = parser.finish("ArithmeticNegation", start, { operand: parseNumber(parser) });
  return parser.finish("LiteralTypeReference", start, { literal });
}

function parseParenthesizedType(parser: Parser): TypeNode {
  parser.next();
  const type = parseType(parser);
  parser.expect(")");
  type.parenthesized = true;
  return type;
}

function parseImportType(parser: Parser): TypeNode {
  const { start } = parser;
  const query = parser.eat("typeof");
  parser.next();
  parser.expect("(");
  const source = parseType(parser);
  const hasOptions = parser.eat(",");
  if (hasOptions && !parser.peek((next) => next.at("with") || next.at("assert")))
    parser.unexpected("`{ with: { … } }`");
  const options = hasOptions ? parseAssignment(parser) : undefined;
  parser.expect(")");
  const qualifier = parser.eat(".") ? parseEntityName(parser) : undefined;
  const typeArguments = parseArgumentsOnSameLine(parser);
  return parser.finish("ImportTypeReference", start, { query, source, options, qualifier, typeArguments });
}

function parseTemplateType(parser: Parser): TypeNode {
  const { start } = parser;
  const { texts, substitutions: types } = parseTemplateParts(parser, parseType, false);
  if (types.length > 0) return parser.finish("TemplateTypeReference", start, { texts, types });
  const literal = parser.finish("InterpolatedString", start, { texts, expressions: [] });
  return parser.finish("LiteralTypeReference", start, { literal });
}

function parseDocumentationType(parser: Parser, mark: "*" | "?" | "!"): TypeNode {
  const { start } = parser;
  parser.next();
  const standsAlone = mark === "*" || (mark === "?" && AFTER_UNKNOWN_TYPE.has(parser.token));
  const operand = standsAlone ? undefined : parseType(parser);
  return parser.finish("DocumentationTypeReference", start, { mark, postfix: false, operand });
}

function atLabelEnd(parser: Parser): boolean {
  return parser.at(":") || (parser.eat("?") && parser.at(":"));
}

function parseTupleElement(parser: Parser): TypeNode | TupleMember {
  const { start } = parser;
  const rest = parser.eat("...");
  if (parser.word !== "none" && parser.peek(atLabelEnd)) {
    const label = parseWord(parser);
    const optional = parser.eat("?");
    parser.next();
    parser.descend();
    const type = parseTupleElement(parser);
    parser.ascend();
    return parser.finish("TupleMember", start, { rest, label, optional, type });
  }
  const type = parseType(parser);
  if (rest) return parser.finish("TupleMember", start, { rest, label: undefined, optional: false, type });
  // `T?` is first read as JSDoc's nullable type.
  if (type.kind === "DocumentationTypeReference" && type.postfix && type.mark === "?" && type.operand) {
    return parser.finish("TupleMember", start, { rest, label: undefined, optional: true, type: type.operand });
  }
  return type;
}

function atMappedType(parser: Parser): boolean {
  if (parser.eat("+") || parser.eat("-")) return parser.at("readonly");
  parser.eat("readonly");
  return parser.eat("[") && parser.word === "name" && parser.nextIs("in");
}

function parseSigned<Word extends "readonly" | "?">(
  parser: Parser,
  word: Word,
): `${"" | "+" | "-"}${Word}` | undefined {
  const sign = parser.eat("+") ? "+" : parser.eat("-") ? "-" : "";
  if (sign === "" && !parser.at(word)) return undefined;
  parser.expect(word);
  return `${sign}${word}`;
}

function parseMappedType(parser: Parser): MappedTypeReference {
  const { start } = parser;
  parser.next();
  const readonly = parseSigned(parser, "readonly");
  parser.expect("[");
  const name = parseWord(parser);
  parser.expect("in");
  const fields = { modifiers: [], name, constraint: parseType(parser), default: undefined };
  const parameter = parser.finish("TypeParameterDeclaration", name.origin.start, fields);
  const rename = parser.eat("as") ? parseType(parser) : undefined;
  parser.expect("]");
  const optional = parseSigned(parser, "?");
  const type = parseAnnotatedType(parser);
  parser.endStatement();
  const members = parseItems(parser, "member", parseTypeMember, atCloseBrace);
  parser.expect("}");
  const mapped = parser.finish("MappedTypeReference", start, { readonly, parameter, rename, optional, type, members });
  return withClosing(parser, mapped);
}
