import { type Annotation, hasKeyword, type ModifierKeyword, type ModifierLike } from "../ast.ts";
import { parseCallChain } from "./chains.ts";
import { led } from "./comments.ts";
import { atPropertyName } from "./names.ts";
import { Context, type Parser } from "./parser.ts";

/** Each place takes a slightly different set. */
export type ModifierPlace = "declaration" | "class member" | "type member" | "type parameter";

function atModifierWord(parser: Parser): parser is Parser & { token: ModifierKeyword } {
  switch (parser.token) {
    case "abstract":
    case "accessor":
    case "async":
    case "const":
    case "declare":
    case "default":
    case "export":
    case "in":
    case "out":
    case "override":
    case "private":
    case "protected":
    case "public":
    case "readonly":
    case "static":
      return true;
    default:
      return false;
  }
}

function followsModifier(parser: Parser): boolean {
  return atPropertyName(parser) || parser.at("{") || parser.at("*") || parser.at("...");
}

function followsModifierOnSameLine(parser: Parser): boolean {
  return !parser.newlineBefore && followsModifier(parser);
}

function followsDefault(parser: Parser): boolean {
  if (parser.at("abstract")) return parser.peek((next) => next.at("class") && !next.newlineBefore);
  if (parser.at("async")) return parser.peek(atFunctionOnSameLine);
  return parser.at("class") || parser.at("function") || parser.at("interface") || parser.at("@");
}

export function atFunctionOnSameLine(parser: Parser): boolean {
  return parser.at("function") && !parser.newlineBefore;
}

function followsExport(parser: Parser): boolean {
  if (parser.at("default")) return parser.peek(followsDefault);
  if (parser.at("type")) parser.next();
  else if (parser.at("as")) return false;
  return parser.at("@") || (!parser.at("*") && !parser.at("{") && followsModifier(parser));
}

/** Most modifiers can also be names, so the next token decides. */
function modifierHere(parser: Parser, place: ModifierPlace, earlier: ModifierLike[]): ModifierKeyword | undefined {
  if (!atModifierWord(parser)) return undefined;
  const keyword = parser.token;
  return actsAsModifier(parser, keyword, place, earlier) ? keyword : undefined;
}

function actsAsModifier(parser: Parser, word: ModifierKeyword, place: ModifierPlace, earlier: ModifierLike[]): boolean {
  switch (word) {
    case "const":
      if (place === "class member" || place === "type parameter") return parser.peek(followsModifierOnSameLine);
      return parser.nextIs("enum");
    case "export":
      return parser.peek(followsExport);
    case "default":
      return parser.peek(followsDefault);
    case "static":
      if (hasKeyword(earlier, "static")) return false;
      return !(place === "class member" && parser.nextIs("{")) && parser.peek(followsModifier);
    default:
      return parser.peek(followsModifierOnSameLine);
  }
}

function parseAnnotation(parser: Parser): Annotation {
  const { start } = parser;
  parser.descend();
  parser.next();
  const expression = parser.within(parser.context | Context.Decorator, parseCallChain);
  parser.ascend();
  return parser.finish("Annotation", start, { expression });
}

/** Modifiers and decorators, in any order: the checker knows which are allowed. */
export function parseModifiers(parser: Parser, place: ModifierPlace): ModifierLike[] {
  const modifiers: ModifierLike[] = [];
  const takesDecorators = place === "declaration" || place === "class member";
  for (;;) {
    if (takesDecorators && parser.at("@")) {
      modifiers.push(led(parser, parseAnnotation));
      continue;
    }
    const keyword = modifierHere(parser, place, modifiers);
    if (!keyword) return modifiers;
    modifiers.push(parser.take("Modifier", { keyword }));
  }
}

/** The one modifier that an expression or a type starts with, if it is there. */
export function parseSoleModifier(parser: Parser, keyword: "async" | "abstract"): ModifierLike[] {
  return parser.at(keyword) ? [parser.take("Modifier", { keyword })] : [];
}
