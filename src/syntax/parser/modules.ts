import type {
  ExportName,
  ExportSpecifier,
  Identifier,
  ImportAttribute,
  ImportAttributes,
  ImportDeclaration,
  ImportSpecifier,
  ModifierLike,
  ModuleStatement,
  StringConstant,
} from "../ast.ts";
import { invalidSyntax } from "../diagnostics.ts";
import { keywordAt } from "../scanner/tokens.ts";
import { parseAssignment } from "./expressions.ts";
import { parseDelimited } from "./lists.ts";
import { parseBindingName, parseEntityName, parseString, parseWord } from "./names.ts";
import type { Parser } from "./parser.ts";

type Clause = Pick<ImportDeclaration, "defaultBinding" | "namespaceBinding" | "specifiers">;

export function parseImport(parser: Parser, start: number, modifiers: ModifierLike[]): ModuleStatement {
  parser.next();
  const phase = parsePhase(parser);
  const name = parser.word === "name" ? parseWord(parser) : undefined;
  if (name && phase !== "defer" && parser.eat("=")) {
    const target = parser.at("require") && parser.nextIs("(") ? parseRequire(parser) : parseEntityName(parser);
    parser.endStatement();
    return parser.finish("ImportAliasDeclaration", start, { modifiers, typeOnly: phase === "type", name, target });
  }
  const clause = parseClause(parser, name);
  return parser.finish("ImportDeclaration", start, { modifiers, phase, ...clause, ...parseSource(parser) });
}

/** In `import type from "a"`, `type` is the imported name. */
function parsePhase(parser: Parser): ImportDeclaration["phase"] {
  const { token } = parser;
  if (token !== "type" && token !== "defer") return undefined;
  const isPhase = parser.peek((next) =>
    next.at("from") ? !next.nextIs("<string>") : next.word === "name" || next.at("*") || next.at("{"),
  );
  if (!isPhase) return undefined;
  parser.next();
  return token;
}

function parseRequire(parser: Parser): StringConstant {
  parser.next();
  parser.next();
  const source = parseString(parser);
  parser.expect(")");
  return source;
}

function parseClause(parser: Parser, defaultBinding: Identifier | undefined): Clause {
  const clause: Clause = { defaultBinding, namespaceBinding: undefined, specifiers: undefined };
  if (!defaultBinding && parser.at("<string>")) return clause;
  if (!defaultBinding || parser.eat(",")) {
    if (parser.eat("*")) {
      parser.expect("as");
      clause.namespaceBinding = parseBindingName(parser);
    } else {
      clause.specifiers = parseDelimited(parser, "{", parseImportSpecifier, "}");
    }
  }
  parser.expect("from");
  return clause;
}

/** The module's name and all after it. */
function parseSource(parser: Parser): Pick<ImportDeclaration, "source" | "attributes"> {
  const source = parseString(parser);
  const hasAttributes = parser.at("with") ? parser.nextIs("{") : parser.at("assert") && !parser.newlineBefore;
  const attributes = hasAttributes ? parseAttributes(parser) : undefined;
  parser.endStatement();
  return { source, attributes };
}

function parseAttributes(parser: Parser): ImportAttributes {
  const { start } = parser;
  const keyword = parser.at("with") ? "with" : "assert";
  parser.next();
  return parser.finish("ImportAttributes", start, {
    keyword,
    entries: parseDelimited(parser, "{", parseAttribute, "}"),
  });
}

function parseAttribute(parser: Parser): ImportAttribute {
  const { start } = parser;
  const name = parseExportName(parser);
  parser.expect(":");
  return parser.finish("ImportAttribute", start, { name, value: parseAssignment(parser) });
}

function atExportName(parser: Parser): boolean {
  return parser.word !== "none" || parser.at("<string>");
}

function parseExportName(parser: Parser): ExportName {
  return parser.at("<string>") ? parseString(parser) : parseWord(parser);
}

/** `type` and `as` can be names too, so count: `type a` and `type a as b` have an even number of words. */
function atTypeOnlySpecifier(parser: Parser): boolean {
  let words = 1;
  for (; words < 4 && atExportName(parser); words++) parser.next();
  return words % 2 === 0;
}

function parseSpecifier(parser: Parser): { typeOnly: boolean; name: ExportName; alias: ExportName | undefined } {
  const typeOnly = parser.at("type") && parser.peek(atTypeOnlySpecifier) && parser.eat("type");
  const name = parseExportName(parser);
  return { typeOnly, name, alias: parser.eat("as") ? parseExportName(parser) : undefined };
}

function parseImportSpecifier(parser: Parser): ImportSpecifier {
  const { start } = parser;
  const { typeOnly, name, alias } = parseSpecifier(parser);
  const local = alias ?? name;
  if (local.kind !== "Identifier" || keywordAt(local.name, 0, local.name.length)?.reserved) {
    return parser.fail(invalidSyntax(local.origin, "this cannot name a variable", "import it `as` another name"));
  }
  return parser.finish("ImportSpecifier", start, { typeOnly, imported: alias && name, local });
}

function parseExportSpecifier(parser: Parser): ExportSpecifier {
  const { start } = parser;
  const { typeOnly, name, alias } = parseSpecifier(parser);
  return parser.finish("ExportSpecifier", start, { typeOnly, local: name, exported: alias });
}

export function parseExport(parser: Parser, start: number, modifiers: ModifierLike[]): ModuleStatement {
  parser.next();
  const { token } = parser;
  if (token === "default" || token === "=") {
    parser.next();
    const value = parseAssignment(parser);
    parser.endStatement();
    return parser.finish("DefaultExportAliasDeclaration", start, { modifiers, style: token, value });
  }
  if (parser.eat("as")) {
    parser.expect("namespace");
    const name = parseBindingName(parser);
    parser.endStatement();
    return parser.finish("GlobalExportDeclaration", start, { modifiers, name });
  }
  const typeOnly = parser.eat("type");
  if (parser.eat("*")) {
    const alias = parser.eat("as") ? parseExportName(parser) : undefined;
    parser.expect("from");
    return parser.finish("WildcardExportAliasDeclaration", start, {
      modifiers,
      typeOnly,
      alias,
      ...parseSource(parser),
    });
  }
  if (!parser.at("{")) parser.unexpected("a declaration, `default`, `*` or `{`");
  const fields = { modifiers, typeOnly, specifiers: parseDelimited(parser, "{", parseExportSpecifier, "}") };
  if (parser.eat("from")) return parser.finish("ExportDeclaration", start, { ...fields, ...parseSource(parser) });
  parser.endStatement();
  return parser.finish("ExportDeclaration", start, { ...fields, source: undefined, attributes: undefined });
}
