import type {
  DataValueDeclaration,
  EnumerationMemberDeclaration,
  ModifierLike,
  NamespaceDeclaration,
  Statement,
  VariableDeclarationList,
  VariableKeyword,
} from "../ast.ts";
import { parseClassDeclaration, parseHeritage } from "./classes.ts";
import { led, withClosing } from "./comments.ts";
import { atPlainOperand, parseInitializer } from "./expressions.ts";
import { parseFunctionDeclaration, parseTypeParameters } from "./functions.ts";
import { parseDelimited } from "./lists.ts";
import { parseTypeMembers } from "./members.ts";
import { parseModifiers } from "./modifiers.ts";
import { parseExport, parseImport } from "./modules.ts";
import { parseBindingName, parsePropertyName, parseString, parseWord } from "./names.ts";
import { Context, type Parser } from "./parser.ts";
import { parsePattern } from "./patterns.ts";
import { parseBlock } from "./statements.ts";
import { parseAnnotatedType, parseType } from "./types.ts";

export function atBindingOnSameLine(parser: Parser): boolean {
  return !parser.newlineBefore && (parser.word === "name" || parser.at("{"));
}

function atPattern(parser: Parser): boolean {
  return parser.word === "name" || parser.at("{") || parser.at("[");
}

export function atVariables(parser: Parser): boolean {
  switch (parser.token) {
    case "var":
    case "const":
      return true;
    case "let":
      return parser.peek((next) => atPattern(next) || atPlainOperand(next));
    case "using":
      return parser.peek(atBindingOnSameLine);
    case "await":
      return parser.peek((next) => next.at("using") && next.peek(atBindingOnSameLine));
    default:
      return false;
  }
}

/** Most words that start a declaration can also be variables, so what follows decides. */
export function atDeclaration(parser: Parser): boolean {
  switch (parser.token) {
    case "export":
    case "function":
    case "class":
    case "enum":
    case "@":
      return true;
    case "import":
      return parser.peek((next) => !next.at("(") && !next.at(".") && !next.at("<"));
    case "interface":
    case "type":
      return parser.peek((next) => !next.newlineBefore && next.word === "name");
    case "module":
    case "namespace":
      return parser.peek((next) => !next.newlineBefore && (next.word === "name" || next.at("<string>")));
    case "global":
      return parser.nextIs("{");
    case "abstract":
    case "accessor":
    case "async":
    case "declare":
    case "private":
    case "protected":
    case "public":
    case "readonly":
    case "static":
      return parser.peek(continuesDeclaration);
    default:
      return atVariables(parser);
  }
}

function continuesDeclaration(parser: Parser): boolean {
  if (parser.newlineBefore) return false;
  parseModifiers(parser, "type member");
  return atDeclaration(parser);
}

export function parseDeclaration(parser: Parser): Statement {
  const { start } = parser;
  const modifiers = parseModifiers(parser, "declaration");
  switch (parser.token) {
    case "const":
    case "let":
    case "var":
    case "using":
    case "await": {
      const { keyword, declarations } = parseVariables(parser);
      parser.endStatement();
      return parser.finish("VariableDeclarationList", start, { modifiers, keyword, declarations });
    }
    case "function":
      return parseFunctionDeclaration(parser, start, modifiers);
    case "class":
      return parseClassDeclaration(parser, start, modifiers);
    case "interface":
      return parseInterface(parser, start, modifiers);
    case "type":
      return parseTypeAlias(parser, start, modifiers);
    case "enum":
      return parseEnum(parser, start, modifiers);
    case "namespace":
    case "module":
    case "global":
      return parseNamespace(parser, start, modifiers, parser.token);
    case "import":
      return parseImport(parser, start, modifiers);
    case "export":
      return parseExport(parser, start, modifiers);
    default:
      return parser.unexpected("a declaration");
  }
}

function parseVariableKeyword(parser: Parser): VariableKeyword {
  const { token } = parser;
  parser.next();
  if (token === "const" || token === "let" || token === "var" || token === "using") return token;
  parser.expect("using");
  return "await using";
}

export function parseVariables(parser: Parser): Pick<VariableDeclarationList, "keyword" | "declarations"> {
  const keyword = parseVariableKeyword(parser);
  const declarations: DataValueDeclaration[] = [];
  while (!atEndOfVariables(parser)) {
    declarations.push(led(parser, parseVariable));
    if (!parser.eat(",")) break;
  }
  return { keyword, declarations };
}

/** As in TypeScript, an empty list and a last comma parse, and the checker explains them. */
function atEndOfVariables(parser: Parser): boolean {
  if (parser.at("of"))
    return parser.in(Context.NoIn) && parser.peek((next) => next.word === "name" && next.nextIs(")"));
  return !atPattern(parser) && (parser.atStatementEnd() || (parser.at("in") && parser.in(Context.NoIn)));
}

function parseVariable(parser: Parser): DataValueDeclaration {
  const { start } = parser;
  const name = parsePattern(parser);
  const definite = name.kind === "Identifier" && !parser.newlineBefore && parser.eat("!");
  const type = parseAnnotatedType(parser);
  return parser.finish("DataValueDeclaration", start, { name, definite, type, initializer: parseInitializer(parser) });
}

function parseInterface(parser: Parser, start: number, modifiers: ModifierLike[]): Statement {
  parser.next();
  const name = parseBindingName(parser);
  const typeParameters = parseTypeParameters(parser);
  const heritage = parseHeritage(parser);
  const fields = { modifiers, name, typeParameters, heritage, members: parseTypeMembers(parser) };
  return withClosing(parser, parser.finish("InterfaceDeclaration", start, fields));
}

function parseTypeAlias(parser: Parser, start: number, modifiers: ModifierLike[]): Statement {
  parser.next();
  if (parser.newlineBefore) parser.missing("a name on the same line");
  const name = parseBindingName(parser);
  const typeParameters = parseTypeParameters(parser);
  parser.expect("=");
  const type = parseType(parser);
  parser.endStatement();
  return parser.finish("TypeAliasDeclaration", start, { modifiers, name, typeParameters, type });
}

function parseEnum(parser: Parser, start: number, modifiers: ModifierLike[]): Statement {
  parser.next();
  const name = parseBindingName(parser);
  const members = parseDelimited(parser, "{", parseEnumMember, "}");
  return withClosing(parser, parser.finish("EnumerationTypeDeclaration", start, { modifiers, name, members }));
}

function parseEnumMember(parser: Parser): EnumerationMemberDeclaration {
  const { start } = parser;
  const name = parsePropertyName(parser);
  return parser.finish("EnumerationMemberDeclaration", start, { name, initializer: parseInitializer(parser) });
}

function parseNamespace(
  parser: Parser,
  start: number,
  modifiers: ModifierLike[],
  keyword: NamespaceDeclaration["keyword"],
): NamespaceDeclaration {
  if (keyword !== "global") parser.next();
  if (keyword === "global" || (keyword === "module" && parser.at("<string>"))) {
    const name = keyword === "global" ? parseWord(parser) : parseString(parser);
    const body = parser.at("{") ? parseBlock(parser) : undefined;
    if (!body) parser.endStatement();
    return parser.finish("NamespaceDeclaration", start, { modifiers, keyword, name, body });
  }
  const name = parseBindingName(parser);
  return parser.finish("NamespaceDeclaration", start, { modifiers, keyword, name, body: parseNamespaceBody(parser) });
}

function parseNamespaceBody(parser: Parser): NamespaceDeclaration["body"] {
  if (!parser.eat(".")) return parseBlock(parser);
  parser.descend();
  const name = parseWord(parser);
  const body = parseNamespaceBody(parser);
  parser.ascend();
  return parser.finish("NamespaceDeclaration", name.origin.start, { modifiers: [], keyword: "namespace", name, body });
}
