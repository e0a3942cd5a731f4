import type {
  AccessorDeclaration,
  IndexerSignature,
  MethodDeclaration,
  ModifierLike,
  MutatorDeclaration,
  NameMark,
  TypeMember,
} from "../ast.ts";
import { tryParseTypeMemberDirective } from "./directives.ts";
import { parseInitializer } from "./expressions.ts";
import { functionContext, parseCallable, parseParameter, parseSignature } from "./functions.ts";
import { parseBraced, parseDelimited } from "./lists.ts";
import { parseModifiers } from "./modifiers.ts";
import { atPropertyName, parsePropertyName } from "./names.ts";
import { Context, type Parser } from "./parser.ts";
import { parseBlock } from "./statements.ts";
import { parseAnnotatedType } from "./types.ts";

type MethodHead = Pick<MethodDeclaration, "modifiers" | "generator" | "name" | "mark">;

export function parseMark(parser: Parser): NameMark {
  if (parser.eat("?")) return "?";
  return !parser.newlineBefore && parser.eat("!") ? "!" : undefined;
}

export function parseMethod(parser: Parser, start: number, head: MethodHead): MethodDeclaration {
  const callable = parseCallable(parser, functionContext(head.modifiers, head.generator));
  return parser.finish("MethodDeclaration", start, { ...head, ...callable });
}

export function tryParseAccessor(
  parser: Parser,
  start: number,
  modifiers: ModifierLike[],
  owner: "class" | "object" | "type",
): AccessorDeclaration | MutatorDeclaration | undefined {
  if ((!parser.at("get") && !parser.at("set")) || !parser.peek(atPropertyName)) return undefined;
  const kind = parser.at("get") ? "AccessorDeclaration" : "MutatorDeclaration";
  parser.next();
  const name = parsePropertyName(parser);
  if (owner !== "type") return parser.finish(kind, start, { modifiers, name, ...parseCallable(parser, Context.None) });
  const signature = parseSignature(parser);
  const body = parser.at("{") ? parseBlock(parser) : undefined;
  if (!body) endTypeMember(parser);
  return parser.finish(kind, start, { modifiers, name, ...signature, body });
}

/** After `[`, whether this is `[key: string]` rather than a computed name. */
function atIndexParameter(parser: Parser): boolean {
  if (parser.at("...") || parser.at("]")) return true;
  if (parseModifiers(parser, "type member").length > 0) return parser.word === "name";
  if (parser.word !== "name") return false;
  parser.next();
  if (parser.at(":") || parser.at(",")) return true;
  return parser.eat("?") && (parser.at(":") || parser.at(",") || parser.at("]"));
}

export function tryParseIndexer(
  parser: Parser,
  start: number,
  modifiers: ModifierLike[],
): IndexerSignature | undefined {
  if (!parser.at("[") || !parser.peek(atIndexParameter)) return undefined;
  const parameters = parseDelimited(parser, "[", parseParameter, "]");
  const type = parseAnnotatedType(parser);
  endTypeMember(parser);
  return parser.finish("IndexerSignature", start, { modifiers, parameters, type });
}

function endTypeMember(parser: Parser): void {
  if (!parser.eat(",")) parser.endStatement();
}

export function parseTypeMembers(parser: Parser): TypeMember[] {
  return parseBraced(parser, "member", parseTypeMember);
}

function atSignature(parser: Parser): boolean {
  return parser.at("(") || parser.at("<");
}

export function parseTypeMember(parser: Parser): TypeMember {
  const { start } = parser;
  const directive = parser.at("<private name>") && tryParseTypeMemberDirective(parser);
  if (directive) return directive;
  if (atSignature(parser) || (parser.at("new") && parser.peek(atSignature))) {
    const kind = parser.eat("new") ? "ConstructorSignature" : "InvocationSignature";
    const signature = parseSignature(parser);
    endTypeMember(parser);
    return parser.finish(kind, start, signature);
  }
  const modifiers = parseModifiers(parser, "type member");
  const special = tryParseAccessor(parser, start, modifiers, "type") ?? tryParseIndexer(parser, start, modifiers);
  if (special) return special;
  const name = parsePropertyName(parser);
  const optional = parser.eat("?");
  if (atSignature(parser)) {
    const signature = parseSignature(parser);
    endTypeMember(parser);
    return parser.finish("MethodSignature", start, { modifiers, name, optional, ...signature });
  }
  const type = parseAnnotatedType(parser);
  const initializer = type && parseInitializer(parser);
  endTypeMember(parser);
  return parser.finish("FieldSignature", start, { modifiers, name, optional, type, initializer });
}
