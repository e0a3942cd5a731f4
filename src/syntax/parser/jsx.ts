import type {
  FieldsOf,
  Identifier,
  JsxAttribute,
  JsxContent,
  JsxElement,
  JsxExpression,
  JsxFragment,
  JsxNamespacedName,
  JsxTagName,
} from "../ast.ts";
import { spellTag } from "../ast.ts";
import { invalidSyntax, unclosed } from "../diagnostics.ts";
import type { Origin } from "../origin.ts";
import { isNamePart } from "../scanner/characters.ts";
import { led, withClosing } from "./comments.ts";
import { parseExpression } from "./expressions.ts";
import { parseWord } from "./names.ts";
import { type Parser, truncate } from "./parser.ts";
import { parseTypeArguments } from "./types.ts";

// What follows a `>` or `}` may be text, which must not be scanned as code. So each function that ends with one stops
// on it, and its caller moves on in the right way.

export function parseJsx(parser: Parser): JsxElement | JsxFragment {
  const element = parseElement(parser);
  parser.next();
  return element;
}

function spanThroughToken(parser: Parser, start: number): Origin {
  return parser.span(start, parser.end);
}

function stopAt(parser: Parser, token: ">" | "}"): void {
  if (!parser.at(token)) parser.unexpected(`\`${token}\``);
}

function parseElement(parser: Parser): JsxElement | JsxFragment {
  const { start } = parser;
  parser.next();
  if (parser.at(">")) {
    const content = parseContent(parser, start, "");
    return parser.create("JsxFragment", spanThroughToken(parser, start), { content });
  }
  const tag = parseTagName(parser);
  const typeArguments = parseTypeArguments(parser);
  const attributes: JsxElement["attributes"] = [];
  while (!parser.at(">") && !parser.at("/")) attributes.push(led(parser, parseAttribute));
  const selfClosing = parser.eat("/");
  stopAt(parser, ">");
  const content = selfClosing ? [] : parseContent(parser, start, spellTag(tag));
  const fields = { tag, typeArguments, attributes, selfClosing, content };
  return parser.create("JsxElement", spanThroughToken(parser, start), fields);
}

/** A name may hold hyphens. */
function parseHyphenated(parser: Parser): Identifier {
  const { text } = parser;
  if (parser.word !== "none") {
    while (text[parser.end] === "-" || (parser.end < text.length && isNamePart(text.charCodeAt(parser.end)))) {
      parser.end++;
    }
    parser.value = text.slice(parser.start, parser.end);
  }
  return parsePlainWord(parser);
}

function parsePlainWord(parser: Parser): Identifier {
  if (parser.word !== "none" && parser.text.slice(parser.start, parser.end).includes("\\")) {
    parser.report(invalidSyntax(parser.tokenOrigin(), "a JSX name cannot hold an escape", "write the letter itself"));
  }
  return parseWord(parser);
}

function parseName(parser: Parser): Identifier | JsxNamespacedName {
  const { start } = parser;
  const name = parseHyphenated(parser);
  if (!parser.eat(":")) return name;
  return parser.finish("JsxNamespacedName", start, { namespace: name, name: parseHyphenated(parser) });
}

function parseTagName(parser: Parser): JsxTagName {
  const { start } = parser;
  const name = parseName(parser);
  if (name.kind === "JsxNamespacedName") return name;
  let tag: Exclude<JsxTagName, JsxNamespacedName> =
    name.name === "this" ? parser.finish("IncidentContextReference", start, {}) : name;
  while (parser.eat(".")) {
    const fields: FieldsOf<"QualifiedAccess"> = { object: tag, member: parsePlainWord(parser), chain: "none" };
    tag = parser.finish("QualifiedAccess", start, fields);
  }
  return tag;
}

function parseAttribute(parser: Parser): JsxAttribute | JsxExpression {
  const { start } = parser;
  if (parser.at("{")) {
    if (!parser.nextIs("...")) parser.unexpected("an attribute", "write `name={value}` or `{...values}`");
    const spread = parseContainer(parser);
    parser.next();
    return spread;
  }
  const name = parseName(parser);
  return parser.finish("JsxAttribute", start, { name, value: parser.at("=") ? parseValue(parser) : undefined });
}

function parseValue(parser: Parser): JsxAttribute["value"] {
  const reported = parser.diagnostics.length;
  parser.next();
  const { text, start } = parser;
  const quote = text[start];
  if (quote === '"' || quote === "'") {
    // Here a string has no escapes and may span lines, so the scanner's reading of it does not count.
    truncate(parser.diagnostics, reported);
    const end = text.indexOf(quote, start + 1);
    if (end < 0) parser.fail(unclosed(parser.tokenOrigin(), "string", quote));
    parser.end = end + 1;
    return parser.take("StringConstant", { value: text.slice(start + 1, end), raw: text.slice(start, end + 1) });
  }
  if (!parser.at("{") && !parser.at("<")) parser.unexpected("a string or `{`");
  if (parser.at("{") && parser.nextIs("...")) parser.unexpected("a value without `...`");
  const value = parseChild(parser);
  parser.next();
  return value;
}

function parseChild(parser: Parser): JsxExpression | JsxElement | JsxFragment {
  parser.descend();
  const child = parser.at("{") ? parseContainer(parser) : parseElement(parser);
  parser.ascend();
  return child;
}

function parseContainer(parser: Parser): JsxExpression {
  const { start } = parser;
  parser.next();
  const spread = parser.eat("...");
  const expression = parser.at("}") && !spread ? undefined : parser.bracketed(parseExpression);
  stopAt(parser, "}");
  parser.firstNearComment = parser.comments.length;
  return withClosing(parser, parser.create("JsxExpression", spanThroughToken(parser, start), { spread, expression }));
}

/** From the `>` of an opening tag to that of its closing tag. */
function parseContent(parser: Parser, start: number, name: string): JsxContent[] {
  const opening = spanThroughToken(parser, start);
  const content: JsxContent[] = [];
  for (;;) {
    const text = parseText(parser);
    if (text) content.push(text);
    if (parser.at("<end>")) parser.fail(unclosed(opening, "element", `\`</${name}>\``));
    if (parser.at("<") && parser.text[parser.end] === "/") break;
    content.push(parseChild(parser));
  }
  const closingStart = parser.start;
  parser.end++;
  parser.next();
  const closingName = parser.at(">") ? "" : spellTag(parseTagName(parser));
  stopAt(parser, ">");
  if (closingName !== name) {
    const message = `\`</${closingName}>\` does not close \`<${name}>\``;
    parser.fail(invalidSyntax(spanThroughToken(parser, closingStart), message, `write \`</${name}>\` first`));
  }
  return content;
}

/** Reads the text after the current token, and moves to the `<` or `{` that ends it. */
function parseText(parser: Parser): JsxContent | undefined {
  const { text, end: start } = parser;
  let end = start;
  for (; end < text.length && text[end] !== "<" && text[end] !== "{"; end++) {
    if (text[end] !== ">" && text[end] !== "}") continue;
    const message = `\`${text[end]}\` cannot stand in JSX text`;
    parser.fail(invalidSyntax(parser.span(end, end + 1), message, `write \`{"${text[end]}"}\`, or close the element`));
  }
  parser.end = end;
  parser.next();
  return end > start ? parser.create("JsxText", parser.span(start, end), { raw: text.slice(start, end) }) : undefined;
}
