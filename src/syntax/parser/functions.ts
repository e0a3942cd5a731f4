import type {
  Block,
  FunctionDeclaration,
  FunctionExpression,
  ModifierLike,
  ParameterDeclaration,
  Signature,
  TypeNode,
  TypeParameterDeclaration,
} from "../ast.ts";
import { hasKeyword } from "../ast.ts";
import { parseInitializer } from "./expressions.ts";
import { parseDelimited } from "./lists.ts";
import { parseModifiers, parseSoleModifier } from "./modifiers.ts";
import { parseBindingName, parseWord } from "./names.ts";
import { Context, type Parser } from "./parser.ts";
import { parsePattern } from "./patterns.ts";
import { parseBlock } from "./statements.ts";
import { parseAnnotatedType, parseType, parseTypeOrPredicate } from "./types.ts";

export function functionContext(modifiers: readonly ModifierLike[], generator: boolean): number {
  return (hasKeyword(modifiers, "async") ? Context.Async : 0) | (generator ? Context.Generator : 0);
}

function parseTypeParameter(parser: Parser): TypeParameterDeclaration {
  const { start } = parser;
  const modifiers = parseModifiers(parser, "type parameter");
  const name = parseBindingName(parser);
  const constraint = parser.eat("extends") ? parseType(parser) : undefined;
  const fallback = parser.eat("=") ? parseType(parser) : undefined;
  return parser.finish("TypeParameterDeclaration", start, { modifiers, name, constraint, default: fallback });
}

export function parseTypeParameters(parser: Parser): TypeParameterDeclaration[] {
  return parser.at("<") ? parseDelimited(parser, "<", parseTypeParameter, ">") : [];
}

export function parseParameter(parser: Parser): ParameterDeclaration {
  const { start } = parser;
  const modifiers = parseModifiers(parser, "declaration");
  const rest = parser.eat("...");
  const isThis = parser.at("this") && !rest && modifiers.length === 0;
  const name = isThis ? parseWord(parser) : parsePattern(parser);
  const optional = !isThis && parser.eat("?");
  const type = parseAnnotatedType(parser);
  const initializer = isThis ? undefined : parseInitializer(parser);
  return parser.finish("ParameterDeclaration", start, { modifiers, rest, name, optional, type, initializer });
}

export function parseParameters(parser: Parser): ParameterDeclaration[] {
  return parseDelimited(parser, "(", parseParameter, ")");
}

function parseReturnType(parser: Parser): TypeNode | undefined {
  return parser.eat(":") ? parser.bracketed(parseTypeOrPredicate) : undefined;
}

export function parseSignature(parser: Parser): Signature {
  const typeParameters = parseTypeParameters(parser);
  const parameters = parseParameters(parser);
  return { typeParameters, parameters, returnType: parseReturnType(parser) };
}

/** All of a function after its name. An overload or a declaration ends without a body. */
export function parseCallable(parser: Parser, context: number): Signature & { body: Block | undefined } {
  const outer = parser.context;
  parser.context = context;
  const { typeParameters, parameters, returnType } = parseSignature(parser);
  const body = parser.at("{") || !parser.atStatementEnd() ? parseBlock(parser) : undefined;
  if (!body) parser.eat(";");
  parser.context = outer;
  return { typeParameters, parameters, returnType, body };
}

export function parseFunctionDeclaration(
  parser: Parser,
  start: number,
  modifiers: ModifierLike[],
): FunctionDeclaration {
  parser.next();
  const generator = parser.eat("*");
  const name = parser.word !== "name" && hasKeyword(modifiers, "default") ? undefined : parseBindingName(parser);
  const callable = parseCallable(parser, functionContext(modifiers, generator));
  return parser.finish("FunctionDeclaration", start, { modifiers, generator, name, ...callable });
}

export function parseFunctionExpression(parser: Parser): FunctionExpression {
  const { start } = parser;
  const modifiers = parseSoleModifier(parser, "async");
  parser.next();
  const generator = parser.eat("*");
  const name = parser.word === "name" ? parseWord(parser) : undefined;
  const context = functionContext(modifiers, generator);
  const signature = parser.within(context, parseSignature);
  const body = parser.within(context, parseBlock);
  return parser.finish("FunctionExpression", start, { modifiers, generator, name, ...signature, body });
}
