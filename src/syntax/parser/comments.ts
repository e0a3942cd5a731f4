import type { Comment, Comments, LineBreaks, Node } from "../ast.ts";
import type { Parser } from "./parser.ts";

/** What comes before a node. It is claimed before the node is parsed, so that the outermost node gets it. */
export interface Lead {
  readonly comments: readonly Comment[];
  readonly breaks: LineBreaks;
}

const NONE: readonly Comment[] = [];
const NO_COMMENTS: Comments = { leading: NONE, trailing: NONE, closing: NONE };
const BARE_LEADS = [
  { comments: NONE, breaks: 0 },
  { comments: NONE, breaks: 1 },
  { comments: NONE, breaks: 2 },
] as const;

/** Comments that speak for the whole file. */
const PRAGMA = /^\/\/\/\s*<|@ts-(?:no)?check|@jsx|@license/;

function claim(parser: Parser, end: number): readonly Comment[] {
  if (parser.claimedComments >= end) return NONE;
  const comments = parser.comments.slice(parser.claimedComments, end);
  parser.claimedComments = end;
  return comments;
}

function attach(node: Node, place: keyof Comments, comments: readonly Comment[]): void {
  if (comments.length === 0) return;
  const { leading, trailing, closing } = node.comments ?? NO_COMMENTS;
  node.comments = {
    leading: place === "leading" ? [...comments, ...leading] : leading,
    trailing: place === "trailing" ? [...trailing, ...comments] : trailing,
    closing: place === "closing" ? [...closing, ...comments] : closing,
  };
}

export function claimLead(parser: Parser): Lead {
  const { breaks } = parser;
  parser.breaks = 0;
  const comments = claim(parser, parser.comments.length);
  return comments === NONE ? BARE_LEADS[breaks] : { comments, breaks };
}

export function withLead<Led extends Node>(lead: Lead, node: Led): Led {
  attach(node, "leading", lead.comments);
  if (lead.breaks > 0) node.breaksBefore = lead.breaks;
  return node;
}

/** Parses a node together with the comments and line break before it. */
export function led<Led extends Node>(parser: Parser, parse: (parser: Parser) => Led): Led {
  const lead = claimLead(parser);
  return withLead(lead, parse(parser));
}

/** Takes the comments up to the end of the line, unless they come before something else on that line. */
export function claimTrailing(parser: Parser, node: Node): void {
  const { comments } = parser;
  if (parser.claimedComments === comments.length) return;
  let end = parser.firstNearComment;
  if (parser.newlineBefore || parser.at(",") || parser.at("<end>")) {
    while (comments[end]?.breaksBefore === 0) end++;
  }
  attach(node, "trailing", claim(parser, end));
}

/** Takes the comments before the closing bracket that was just passed. */
export function withClosing<Closed extends Node>(parser: Parser, node: Closed): Closed {
  attach(node, "closing", claim(parser, parser.firstNearComment));
  return node;
}

/** The comments that stay at the top of a file even when its first statement is removed. */
export function claimHeader(parser: Parser): readonly Comment[] {
  const { comments } = parser;
  const last = comments.findLastIndex(
    (comment, index) => (comments[index + 1]?.breaksBefore ?? parser.breaks) === 2 || PRAGMA.test(comment.text),
  );
  return claim(parser, last + 1);
}

export function claimRest(parser: Parser): readonly Comment[] {
  return claim(parser, parser.comments.length);
}
