import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Comment, Component, FragmentPosition, Node, Statement } from "./ast.ts";
import { fileTooLarge, nestedTooDeeply } from "./diagnostics.ts";
import { MAX_SOURCE_LENGTH } from "./limits.ts";
import type { Origin, Source } from "./origin.ts";
import { parseClassMember } from "./parser/classes.ts";
import { claimHeader, claimRest } from "./parser/comments.ts";
import { privateNameUseFrom } from "./parser/directives.ts";
import { parseExpression } from "./parser/expressions.ts";
import { parseItems } from "./parser/lists.ts";
import { parseTypeMember } from "./parser/members.ts";
import { Abandonment, Parser } from "./parser/parser.ts";
import { parseStatement } from "./parser/statements.ts";
import { endOfLine } from "./scanner/characters.ts";
import { walk } from "./traversal.ts";

export interface ParseResult {
  /** With errors, it holds the statements and members that did parse. */
  readonly component: Component;
  readonly diagnostics: Diagnostic[];
}

export interface FragmentResult {
  /** Exactly one for an expression without errors. They have no parent, and id 0 until they are put in a tree. */
  readonly nodes: Node[];
  readonly diagnostics: Diagnostic[];
}

/** Never throws. The extension of `fileName` decides whether `<` starts JSX. */
export function parse(text: string, fileName = "main.ts"): ParseResult {
  return parseSource({ path: fileName, text });
}

/** The same, for a Source that origins should share. */
export function parseSource(source: Source): ParseResult {
  const { text } = source;
  const parser = new Parser(source);
  const start = text.startsWith("\uFEFF") ? 1 : 0;
  const shebang = text.startsWith("#!", start) ? text.slice(start, endOfLine(text, start)) : undefined;
  parser.end = start + (shebang?.length ?? 0);
  const statements: Statement[] = [];
  let leading: readonly Comment[] = [];
  run(parser, () => {
    parser.next();
    leading = claimHeader(parser);
    parseItems(parser, "statement", parseTopLevelStatement, never, statements);
  });
  const component = parser.create("Component", parser.span(0, text.length), { shebang, statements, lastId: 0 });
  component.lastId = parser.lastId;
  component.comments = { leading, trailing: [], closing: claimRest(parser) };
  return { component, diagnostics: parser.diagnostics };
}

/** Parses generated text. Every node and diagnostic takes `origin`. */
export function parseFragment(text: string, position: FragmentPosition, origin: Origin): FragmentResult {
  const parser = new Parser({ path: origin.source.path, text });
  let nodes: Node[] = [];
  run(parser, () => {
    nodes = parseNodes(parser, position);
  });
  for (const root of nodes) {
    walk(root, (node) => {
      node.id = 0;
      node.origin = origin;
    });
  }
  return { nodes, diagnostics: parser.diagnostics.map((diagnostic) => relocate(diagnostic, origin)) };
}

function run(parser: Parser, parseAll: () => void): void {
  if (parser.text.length > MAX_SOURCE_LENGTH) {
    parser.diagnostics.push(fileTooLarge(parser.span(0, 0)));
    return;
  }
  try {
    parseAll();
  } catch (thrown) {
    // The limit on nesting leaves room on an ordinary stack, but a caller may have used much of it.
    if (thrown instanceof RangeError) parser.diagnostics.push(nestedTooDeeply(parser.tokenOrigin()));
    else if (!(thrown instanceof Abandonment)) throw thrown;
  }
}

function never(): boolean {
  return false;
}

/** After an error, a `}` too many is more likely its consequence than a second mistake. */
function parseTopLevelStatement(parser: Parser): Statement {
  if (parser.at("}") && parser.diagnostics.length > 0) throw new Abandonment("construct");
  return parseStatement(parser);
}

function parseNodes(parser: Parser, position: FragmentPosition): Node[] {
  const uses = privateNameUseFrom(parser);
  parser.next();
  switch (position) {
    case "statements":
      return parseItems(parser, "statement", parseTopLevelStatement, never);
    case "class-members":
      return parseItems(parser, "member", () => parseClassMember(parser, uses), never);
    case "interface-members":
      return parseItems(parser, "member", parseTypeMember, never);
    case "expression": {
      const expression = parseExpression(parser);
      parser.eat(";");
      if (!parser.at("<end>")) parser.unexpected("the end of the expression");
      return [expression];
    }
  }
}

const QUOTED_CONTEXT = 60;

/** The generated text is in no file, so a note quotes the line at fault. */
function relocate(diagnostic: Diagnostic, origin: Origin): Diagnostic {
  if (!diagnostic.origin) return diagnostic;
  const { source, start } = diagnostic.origin;
  const lineStart = Math.max(source.text.lastIndexOf("\n", start - 1) + 1, start - QUOTED_CONTEXT);
  const line = source.text.slice(lineStart, Math.min(endOfLine(source.text, start), start + QUOTED_CONTEXT));
  return { ...diagnostic, origin, notes: [`in the generated text: ${line.trim()}`] };
}
