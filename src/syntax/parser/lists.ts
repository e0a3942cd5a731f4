import type { Node } from "../ast.ts";
import { unclosed } from "../diagnostics.ts";
import type { Token } from "../scanner/tokens.ts";
import { claimLead, claimTrailing, withLead } from "./comments.ts";
import { type Parser, UNBRACKETED } from "./parser.ts";
import { type ItemSort, recoverElement, recoverForgottenBrace, recoverItem } from "./recovery.ts";

/** Items with commas between them, and both brackets. */
export function parseDelimited<Item extends Node>(
  parser: Parser,
  open: Token,
  parseElement: (parser: Parser) => Item,
  close: Token,
): Item[] {
  parser.expect(open);
  const items = parseElements(parser, parseElement, close);
  parser.next();
  return items;
}

/** Items with commas between them. Stops at `close`. */
export function parseElements<Item extends Node>(
  parser: Parser,
  parseElement: (parser: Parser) => Item,
  close: Token,
): Item[] {
  const { context: outer, depth, braces } = parser;
  const context = outer & ~UNBRACKETED;
  const items: Item[] = [];
  parser.context = context;
  while (!parser.at(close)) {
    const { start, newlineBefore } = parser;
    try {
      const lead = claimLead(parser);
      const item = withLead(lead, parseElement(parser));
      items.push(item);
      claimTrailing(parser, item);
      if (parser.eat(",")) claimTrailing(parser, item);
      else if (!parser.at(close)) parser.missing(`\`,\` or \`${close}\``);
    } catch (thrown) {
      if (!newlineBefore) throw thrown;
      recoverElement(parser, thrown, { start, context, depth, braces }, close);
    }
  }
  parser.context = outer;
  return items;
}

/** Statements or members, up to `atEnd`. An item with an error is reported and left out. */
export function parseItems<Item extends Node>(
  parser: Parser,
  sort: ItemSort,
  parseItem: (parser: Parser) => Item | undefined,
  atEnd: (parser: Parser) => boolean,
  items: Item[] = [],
): Item[] {
  const { context, depth, previousEnd: openerEnd } = parser;
  while (!parser.at("<end>") && !atEnd(parser)) {
    const { start, braces, token, previousEnd } = parser;
    try {
      const lead = claimLead(parser);
      const item = parseItem(parser);
      if (!item) continue;
      item.breaksBefore = lead.breaks;
      items.push(withLead(lead, item));
      claimTrailing(parser, item);
    } catch (thrown) {
      const outset = { start, context, depth, braces };
      const previous = atEnd === atCloseBrace ? items.at(-1) : undefined;
      const neighbours = previous && { openerEnd, previousStart: previous.origin.start, previousEnd };
      if (neighbours && recoverForgottenBrace(parser, thrown, outset, neighbours)) break;
      recoverItem(parser, thrown, outset, token, sort);
    }
  }
  return items;
}

export function atCloseBrace(parser: Parser): boolean {
  return parser.at("}");
}

/** Statements or members, and their braces. */
export function parseBraced<Item extends Node>(
  parser: Parser,
  sort: ItemSort,
  parseItem: (parser: Parser) => Item | undefined,
): Item[] {
  const { start, context } = parser;
  const errorsBefore = parser.diagnostics.length;
  parser.expect("{");
  parser.context = context & ~UNBRACKETED;
  const items = parseItems(parser, sort, parseItem, atCloseBrace);
  parser.context = context;
  // After an error inside, the brace may have been skipped rather than forgotten.
  if (!parser.eat("}") && (parser.guessing || parser.diagnostics.length === errorsBefore)) {
    parser.fail(unclosed(parser.span(start, parser.text.length), "`{`", "`}`"));
  }
  return items;
}
