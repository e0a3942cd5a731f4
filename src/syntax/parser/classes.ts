import type {
  ClassExpression,
  ClassMember,
  ClassParts,
  HeritageClause,
  HeritageType,
  ModifierLike,
  ObjectTypeDeclaration,
} from "../ast.ts";
import { parseCallChain, splitTypeArguments } from "./chains.ts";
import { led, withClosing } from "./comments.ts";
import { type PrivateNameUse, privateNameUseFrom, tryParseClassMemberDirective } from "./directives.ts";
import { parseInitializer } from "./expressions.ts";
import { functionContext, parseCallable, parseTypeParameters } from "./functions.ts";
import { parseBraced } from "./lists.ts";
import { parseMark, parseMethod, tryParseAccessor, tryParseIndexer } from "./members.ts";
import { parseModifiers } from "./modifiers.ts";
import { parsePropertyName, parseWord } from "./names.ts";
import { Context, type Parser } from "./parser.ts";
import { parseBlock } from "./statements.ts";
import { parseAnnotatedType, parseTypeArguments } from "./types.ts";

export function parseClassDeclaration(parser: Parser, start: number, modifiers: ModifierLike[]): ObjectTypeDeclaration {
  return withClosing(parser, parser.finish("ObjectTypeDeclaration", start, parseClassParts(parser, modifiers)));
}

export function parseClassExpression(parser: Parser): ClassExpression {
  const { start } = parser;
  parser.descend();
  const parts = parseClassParts(parser, parseModifiers(parser, "declaration"));
  parser.ascend();
  return withClosing(parser, parser.finish("ClassExpression", start, parts));
}

function parseClassParts(parser: Parser, modifiers: ModifierLike[]): ClassParts {
  parser.expect("class");
  const isAnonymous =
    parser.word !== "name" || (parser.at("implements") && parser.peek((next) => next.word !== "none"));
  const name = isAnonymous ? undefined : parseWord(parser);
  const typeParameters = parseTypeParameters(parser);
  const heritage = parseHeritage(parser);
  const uses = privateNameUseFrom(parser);
  const members = parseBraced(parser, "member", () => parseClassMember(parser, uses));
  return { modifiers, name, typeParameters, heritage, members };
}

export function parseHeritage(parser: Parser): HeritageClause[] {
  const clauses: HeritageClause[] = [];
  while (atHeritageKeyword(parser)) clauses.push(led(parser, parseHeritageClause));
  return clauses;
}

function atHeritageKeyword(parser: Parser): boolean {
  return parser.at("extends") || parser.at("implements");
}

/** In `extends {} {}` the first braces are an object; in `extends {}` the base was left out. */
function atHeritageType(parser: Parser): boolean {
  if (!parser.at("{")) return !atHeritageKeyword(parser);
  return parser.peek((next) => !next.eat("}") || next.at(",") || next.at("{") || atHeritageKeyword(next));
}

function parseHeritageClause(parser: Parser): HeritageClause {
  const { start } = parser;
  const keyword = parser.at("extends") ? "extends" : "implements";
  parser.next();
  const types: HeritageType[] = [];
  while (atHeritageType(parser)) {
    types.push(led(parser, parseHeritageType));
    if (!parser.eat(",")) break;
  }
  return parser.finish("HeritageClause", start, { keyword, types });
}

function parseHeritageType(parser: Parser): HeritageType {
  const { start } = parser;
  const [expression, attached] = splitTypeArguments(parser.bracketed(parseCallChain));
  const typeArguments = parser.at("<") ? parseTypeArguments(parser) : attached;
  return parser.finish("HeritageType", start, { expression, typeArguments });
}

function atConstructor(parser: Parser): boolean {
  return parser.at("constructor") || (parser.at("<string>") && parser.value === "constructor" && parser.nextIs("("));
}

/** Undefined for a stray `;`. */
export function parseClassMember(parser: Parser, uses: PrivateNameUse): ClassMember | undefined {
  const { start } = parser;
  if (parser.eat(";")) return undefined;
  const directive = parser.at("<private name>") && tryParseClassMemberDirective(parser, uses);
  if (directive) return directive;
  const modifiers = parseModifiers(parser, "class member");
  if (parser.at("static") && parser.nextIs("{")) {
    parser.next();
    return parser.finish("StaticBlock", start, { modifiers, body: parser.within(Context.Async, parseBlock) });
  }
  if (atConstructor(parser)) {
    parser.next();
    const callable = parseCallable(parser, functionContext(modifiers, false));
    return parser.finish("ConstructorDeclaration", start, { modifiers, ...callable });
  }
  const special = tryParseAccessor(parser, start, modifiers, "class") ?? tryParseIndexer(parser, start, modifiers);
  if (special) return special;
  const generator = parser.eat("*");
  const name = parsePropertyName(parser);
  const mark = parseMark(parser);
  if (generator || (mark !== "!" && (parser.at("(") || parser.at("<")))) {
    return parseMethod(parser, start, { modifiers, generator, name, mark });
  }
  const type = parseAnnotatedType(parser);
  const initializer = parser.within(Context.None, parseInitializer);
  parser.endStatement();
  return parser.finish("FieldDeclaration", start, { modifiers, name, mark, type, initializer });
}
