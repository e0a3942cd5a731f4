import type { LambdaDeclaration, ModifierLike, Signature } from "../ast.ts";
import { parseAssignment } from "./expressions.ts";
import { functionContext, parseSignature } from "./functions.ts";
import { parseSoleModifier } from "./modifiers.ts";
import { parseBindingName } from "./names.ts";
import { Context, type Parser } from "./parser.ts";
import { parseBlock } from "./statements.ts";

type Likelihood = "no" | "maybe" | "yes";

interface ArrowHead {
  readonly start: number;
  readonly modifiers: ModifierLike[];
  readonly signature: Signature;
}

export function tryParseArrow(parser: Parser, beforeColon: boolean): LambdaDeclaration | undefined {
  if (parser.atIdentifier() && atBareParameter(parser)) return parseBody(parser, parseBareHead(parser), beforeColon);
  if (!parser.at("(") && !parser.at("<") && !parser.at("async")) return undefined;
  const state = parser.save();
  const likelihood = judgeStart(parser);
  parser.restore(state);
  if (likelihood === "no") return undefined;
  if (likelihood === "yes") return parseBody(parser, parseHead(parser), beforeColon);
  if (beforeColon) return parser.attempt(tryParseArrowBeforeColon);
  const head = parser.attempt(tryParseHead);
  return head && parseBody(parser, head, false);
}

function atBareParameter(parser: Parser): boolean {
  if (parser.at("async") && parser.peek((next) => !next.newlineBefore && next.word === "name" && next.nextIs("=>"))) {
    return true;
  }
  // Every name that starts an expression comes here, so look at the text before paying for a scan.
  const { text, end } = parser;
  const following = text[end] === " " ? text[end + 1] : text[end];
  if (following !== undefined && following > " " && following <= "~" && following !== "=" && following !== "/") {
    return false;
  }
  return parser.nextIs("=>");
}

/** A few tokens settle most cases, which spares a guess and gives better messages. */
function judgeStart(parser: Parser): Likelihood {
  if (parser.eat("async") && parser.newlineBefore) return "no";
  if (parser.eat("<")) return judgeTypeParameters(parser);
  if (!parser.eat("(")) return "no";
  if (parser.eat(")")) return parser.at("=>") || parser.at("{") ? "yes" : parser.at(":") ? "maybe" : "no";
  if (parser.at("[") || parser.at("{") || parser.at("...")) return "maybe";
  if (parser.word !== "name" && !parser.at("this")) return "no";
  parser.next();
  if (parser.at(":")) return "yes";
  if (parser.eat("?")) return parser.at(":") || parser.at(",") || parser.at("=") || parser.at(")") ? "yes" : "no";
  if (parser.eat(")")) return parser.at("=>") || parser.at(":") ? "maybe" : "no";
  return parser.at(",") || parser.at("=") || (parser.word === "name" && !parser.at("as")) ? "maybe" : "no";
}

/** In a JSX file, `<T>` is a tag, and only `<T,`, `<T =` and `<T extends U` start a function. */
function judgeTypeParameters(parser: Parser): Likelihood {
  parser.eat("const");
  if (parser.word !== "name") return "no";
  if (!parser.allowsJsx) return "maybe";
  parser.next();
  if (parser.eat("extends")) return parser.at("=") || parser.at(">") || parser.at("/") ? "no" : "yes";
  return parser.at(",") || parser.at("=") ? "yes" : "no";
}

function parseBareHead(parser: Parser): ArrowHead {
  const { start } = parser;
  const modifiers = parser.at("async") && !parser.nextIs("=>") ? parseSoleModifier(parser, "async") : [];
  const name = parseBindingName(parser);
  const parameter = parser.finish("ParameterDeclaration", name.origin.start, {
    modifiers: [],
    rest: false,
    name,
    optional: false,
    type: undefined,
    initializer: undefined,
  });
  return { start, modifiers, signature: { typeParameters: [], parameters: [parameter], returnType: undefined } };
}

function parseHead(parser: Parser): ArrowHead {
  const { start } = parser;
  const modifiers = parseSoleModifier(parser, "async");
  return { start, modifiers, signature: parser.within(functionContext(modifiers, false), parseSignature) };
}

function tryParseHead(parser: Parser): ArrowHead | undefined {
  const head = parseHead(parser);
  return parser.at("=>") ? head : undefined;
}

/** In `a ? (b) : c => d`, the `: c` is a return type only if another `:` follows for the conditional. */
function tryParseArrowBeforeColon(parser: Parser): LambdaDeclaration | undefined {
  const head = tryParseHead(parser);
  const arrow = head && parseBody(parser, head, true);
  return arrow?.returnType && !parser.at(":") ? undefined : arrow;
}

function parseBody(parser: Parser, head: ArrowHead, beforeColon: boolean): LambdaDeclaration {
  const { context } = parser;
  const { start, modifiers, signature } = head;
  parser.expect("=>");
  parser.context = functionContext(modifiers, false) | (context & Context.NoIn);
  const body = parser.at("{") ? parseBlock(parser) : parseAssignment(parser, beforeColon);
  parser.context = context;
  const { typeParameters, parameters, returnType } = signature;
  return parser.finish("LambdaDeclaration", start, { modifiers, typeParameters, parameters, returnType, body });
}
