import type { TypeNode } from "../ast.ts";
import { claimLead, withLead } from "./comments.ts";
import { parseParameters, parseTypeParameters } from "./functions.ts";
import { parseDelimited } from "./lists.ts";
import { parseModifiers, parseSoleModifier } from "./modifiers.ts";
import { atWordOnSameLine, parseBindingName, parseWord } from "./names.ts";
import { Context, type Parser } from "./parser.ts";
import { parsePattern } from "./patterns.ts";
import { atType, parsePrimaryType } from "./primary-types.ts";

export function parseAnnotatedType(parser: Parser): TypeNode | undefined {
  return parser.eat(":") ? parseType(parser) : undefined;
}

export function parseTypeArguments(parser: Parser): TypeNode[] {
  if (parser.at("<<")) parser.retoken("<");
  return parser.at("<") ? parseDelimited(parser, "<", parseType, ">") : [];
}

/** A chain of conditional types nests to the right, and is read in a loop so that its length costs no stack. */
export function parseType(parser: Parser): TypeNode {
  const { context } = parser;
  parser.descend();
  parser.context = context & Context.NoConditionalType;
  let open: ((whenFalse: TypeNode) => TypeNode)[] | undefined;
  let lead = claimLead(parser);
  let type: TypeNode;
  for (;;) {
    const { start } = parser;
    const isFunction = atFunctionType(parser);
    type = isFunction ? parseFunctionType(parser) : parseCombination(parser, "|");
    if (isFunction || parser.in(Context.NoConditionalType) || parser.newlineBefore || !parser.eat("extends")) break;
    const [subject, ownLead] = [type, lead];
    const bound = parser.within(Context.NoConditionalType, parseType);
    const trueLead = claimLead(parser);
    parser.expect("?");
    const whenTrue = withLead(trueLead, parseType(parser));
    lead = claimLead(parser);
    parser.expect(":");
    open ??= [];
    open.push((whenFalse) =>
      withLead(ownLead, parser.finish("ConditionalTypeReference", start, { subject, bound, whenTrue, whenFalse })),
    );
  }
  type = withLead(lead, type);
  for (let close = open?.pop(); close; close = open?.pop()) type = close(type);
  parser.context = context;
  parser.ascend();
  return type;
}

export function parseTypeOrPredicate(parser: Parser): TypeNode {
  const isPredicate = parser.word === "name" && parser.peek((next) => next.at("is") && !next.newlineBefore);
  return isPredicate ? parsePredicate(parser, false) : parseType(parser);
}

export function parsePredicate(parser: Parser, asserts: boolean): TypeNode {
  const { start } = parser;
  if (asserts) parser.next();
  const subject = parseWord(parser);
  const type = atWordOnSameLine(parser) && parser.eat("is") ? parseType(parser) : undefined;
  return parser.finish("TypePredicate", start, { asserts, subject, type });
}

function atFunctionType(parser: Parser): boolean {
  if (parser.at("(")) return parser.peek(atParameters);
  return parser.at("<") || parser.at("new") || (parser.at("abstract") && parser.nextIs("new"));
}

/** After `(`, whether parameters follow rather than a type. */
function atParameters(parser: Parser): boolean {
  if (parser.at(")") || parser.at("...")) return true;
  parseModifiers(parser, "type member");
  if (parser.at("[") || parser.at("{")) return parser.wouldParse(readsAsPatternParameter);
  if (parser.word !== "name" && !parser.at("this")) return false;
  parser.next();
  return followsParameterName(parser);
}

function readsAsPatternParameter(parser: Parser): true | undefined {
  parsePattern(parser);
  return followsParameterName(parser) || undefined;
}

function followsParameterName(parser: Parser): boolean {
  if (parser.at(":") || parser.at(",") || parser.at("?") || parser.at("=")) return true;
  return parser.eat(")") && parser.at("=>");
}

function parseFunctionType(parser: Parser): TypeNode {
  const { start } = parser;
  const modifiers = parseSoleModifier(parser, "abstract");
  const constructs = parser.eat("new");
  const typeParameters = parseTypeParameters(parser);
  const parameters = parseParameters(parser);
  parser.expect("=>");
  const returnType = parser.bracketed(parseTypeOrPredicate);
  return constructs
    ? parser.finish("ConstructorTypeReference", start, { modifiers, typeParameters, parameters, returnType })
    : parser.finish("FunctionTypeReference", start, { typeParameters, parameters, returnType });
}

function parseCombination(parser: Parser, operator: "|" | "&"): TypeNode {
  const { start } = parser;
  const first = parser.at(operator) ? parseCombined(parser, operator) : parseConstituent(parser, operator);
  if (!parser.at(operator)) return first;
  const types = [first];
  while (parser.at(operator)) types.push(parseCombined(parser, operator));
  return parser.finish(operator === "|" ? "UnionTypeReference" : "IntersectionTypeReference", start, { types });
}

function parseConstituent(parser: Parser, operator: "|" | "&"): TypeNode {
  return operator === "|" ? parseCombination(parser, "&") : parseTypeOperation(parser);
}

function parseCombined(parser: Parser, operator: "|" | "&"): TypeNode {
  const beforeOperator = claimLead(parser);
  parser.next();
  const afterOperator = claimLead(parser);
  if (atFunctionType(parser)) parser.unexpected("a type", `put a function type in parentheses after \`${operator}\``);
  return withLead(beforeOperator, withLead(afterOperator, parseConstituent(parser, operator)));
}

function parseTypeOperation(parser: Parser): TypeNode {
  const { start, token } = parser;
  if (token === "infer") return parseInfer(parser);
  if (token !== "keyof" && token !== "unique" && token !== "readonly") return parsePostfixType(parser);
  parser.descend();
  parser.next();
  const operand = parseTypeOperation(parser);
  parser.ascend();
  return parser.finish("TypeOperation", start, { operator: token, operand });
}

function parseInfer(parser: Parser): TypeNode {
  const { start } = parser;
  parser.next();
  const name = parseBindingName(parser);
  const constraint = parser.at("extends") ? parser.attempt(tryParseInferConstraint) : undefined;
  const fields = { modifiers: [], name, constraint, default: undefined };
  const parameter = parser.finish("TypeParameterDeclaration", name.origin.start, fields);
  return parser.finish("InferredTypeReference", start, { parameter });
}

/** In `infer T extends U ? X : Y`, the `extends` belongs to a conditional type, where one is allowed. */
function tryParseInferConstraint(parser: Parser): TypeNode | undefined {
  parser.next();
  const constraint = parser.within(Context.NoConditionalType, parseType);
  return parser.in(Context.NoConditionalType) || !parser.at("?") ? constraint : undefined;
}

function parsePostfixType(parser: Parser): TypeNode {
  const { start, context } = parser;
  parser.context = Context.None;
  let type = parsePrimaryType(parser);
  while (!parser.newlineBefore) {
    if (parser.eat("[")) {
      const index = parser.at("]") ? undefined : parseType(parser);
      parser.expect("]");
      type = index
        ? parser.finish("IndexedTypeReference", start, { object: type, index })
        : parser.finish("ArrayTypeReference", start, { element: type });
    } else if (parser.at("!") || (parser.at("?") && !parser.peek(atType))) {
      const mark = parser.at("!") ? "!" : "?";
      parser.next();
      type = parser.finish("DocumentationTypeReference", start, { mark, postfix: true, operand: type });
    } else {
      break;
    }
  }
  parser.context = context;
  return type;
}
