import type {
  BigIntConstant,
  EntityName,
  Identifier,
  NumericConstant,
  PrivateIdentifier,
  PropertyName,
  StringConstant,
} from "../ast.ts";
import { createIdentifier } from "../factory.ts";
import { parseExpression } from "./expressions.ts";
import type { Parser } from "./parser.ts";

/** Any word, reserved or not, as after a dot. */
export function parseWord(parser: Parser): Identifier {
  if (parser.word === "none") parser.missing("a name");
  const identifier = createIdentifier(parser.tokenOrigin(), parser.value);
  identifier.id = ++parser.lastId;
  parser.next();
  return identifier;
}

export function parseIdentifier(parser: Parser): Identifier {
  if (!parser.atIdentifier()) failAtName(parser);
  return parseWord(parser);
}

/** A name that is being declared. As in TypeScript, `await` and `yield` are left for the checker to judge. */
export function parseBindingName(parser: Parser): Identifier {
  if (parser.word !== "name") failAtName(parser);
  return parseWord(parser);
}

function failAtName(parser: Parser): never {
  return parser.missing("a name", parser.word === "none" ? undefined : "choose a name that is not a keyword");
}

export function parseMemberName(parser: Parser): Identifier | PrivateIdentifier {
  if (parser.at("<private name>")) return parser.take("PrivateIdentifier", { name: parser.value });
  // In `a.` and then `const b` on the next line, the name was forgotten.
  if (parser.newlineBefore && parser.word === "reserved" && parser.peek(atWordOnSameLine)) parser.missing("a name");
  return parseWord(parser);
}

export function atWordOnSameLine(parser: Parser): boolean {
  return parser.word !== "none" && !parser.newlineBefore;
}

export function parseEntityName(parser: Parser): EntityName {
  const { start } = parser;
  let name: EntityName = parseWord(parser);
  while (parser.eat(".")) name = parser.finish("QualifiedName", start, { left: name, right: parseMemberName(parser) });
  return name;
}

export function parseString(parser: Parser): StringConstant {
  if (!parser.at("<string>")) parser.missing("a string");
  return parser.take("StringConstant", { value: parser.value, raw: parser.text.slice(parser.start, parser.end) });
}

export function parseNumber(parser: Parser): NumericConstant | BigIntConstant {
  const raw = parser.text.slice(parser.start, parser.end);
  return parser.at("<bigint>")
    ? parser.take("BigIntConstant", { value: BigInt(parser.value), raw })
    : parser.take("NumericConstant", { value: Number(parser.value), raw });
}

export function atLiteral(parser: Parser): boolean {
  return parser.at("<string>") || parser.at("<number>") || parser.at("<bigint>");
}

export function atPropertyName(parser: Parser): boolean {
  return parser.word !== "none" || parser.at("[") || parser.at("<private name>") || atLiteral(parser);
}

export function parsePropertyName(parser: Parser): PropertyName {
  const { start } = parser;
  if (parser.word !== "none") return parseWord(parser);
  if (parser.at("<private name>")) return parseMemberName(parser);
  if (parser.at("<string>")) return parseString(parser);
  if (atLiteral(parser)) return parseNumber(parser);
  if (!parser.eat("[")) parser.unexpected("the name of a member");
  const expression = parser.bracketed(parseExpression);
  parser.expect("]");
  return parser.finish("ComputedName", start, { expression });
}
