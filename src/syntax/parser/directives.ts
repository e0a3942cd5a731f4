import { nearest } from "../../diagnostics/suggestion.ts";
import type {
  AssertDirective,
  ClassMember,
  Expression,
  FragmentPosition,
  IfDirective,
  InsertDirective,
  Statement,
  TypeMember,
} from "../ast.ts";
import { misplacedDirective, unknownDirective } from "../diagnostics.ts";
import { parseClassMember } from "./classes.ts";
import { atPlainOperand, parseAssignment } from "./expressions.ts";
import { parseBraced, parseDelimited } from "./lists.ts";
import { parseTypeMember } from "./members.ts";
import { parseMemberName } from "./names.ts";
import { parseOperand } from "./operators.ts";
import { Context, Parser } from "./parser.ts";
import { parseTemplate } from "./primaries.ts";
import { type ItemSort, skipToken } from "./recovery.ts";
import { parseCondition, parseStatement } from "./statements.ts";

export const DIRECTIVES = ["#run", "#if", "#else", "#compiler", "#assert", "#insert", "#emit"];

const WHY_MISPLACED: Readonly<Record<string, string>> = {
  "#if": "to choose a value, write `#run (condition ? a : b)`",
  "#else": "it must directly follow the branch of an `#if`",
  "#compiler": "it starts a statement; for a value, use `#run`",
  "#assert": "write it as a statement of its own",
  "#emit": "write a template directly after it: #emit`text`",
  "#run": "put it and its operand in parentheses",
  "#insert": "put it and its operand in parentheses",
};

/** Whether the class being parsed uses a private name, which then is no directive there. */
export type PrivateNameUse = (name: string) => boolean;

type Item = Statement | ClassMember | TypeMember;

function atName(parser: Parser, name: string): boolean {
  return parser.at("<private name>") && parser.value === name;
}

/** `#run in x` tests for a private name. */
function atDirective(parser: Parser, name: string): boolean {
  return atName(parser, name) && !parser.nextIs("in");
}

/** Build logic may always await. */
function atBuildTime<Result>(parser: Parser, parse: (parser: Parser) => Result): Result {
  return parser.within(parser.context | Context.TopLevel, parse);
}

/** `#run` and `#insert` bind like `await`. */
export function tryParsePrefixDirective(parser: Parser): Expression | undefined {
  const { start, value: name } = parser;
  if (!atDirective(parser, "#run") && !atDirective(parser, "#insert")) return undefined;
  parser.next();
  const operand = atBuildTime(parser, parseOperand);
  return name === "#run"
    ? parser.finish("RunDirective", start, { operand })
    : parser.finish("InsertDirective", start, { operand, position: "expression" });
}

/** `#emit`, the left of `#name in x`, or a mistake. */
export function parseHashExpression(parser: Parser): Expression {
  const { start, value: name } = parser;
  if (name === "#emit" && parser.nextIs("<template>")) {
    parser.next();
    return parser.finish("EmitDirective", start, { template: parseTemplate(parser, true) });
  }
  if (!parser.nextIs("in")) {
    const help = WHY_MISPLACED[name];
    if (help) parser.fail(misplacedDirective(parser.tokenOrigin(), name, help));
    const meant = nearest(name, DIRECTIVES);
    const hasOperand = parser.peek((next) => atPlainOperand(next) || (meant !== undefined && atBracket(next)));
    if (hasOperand) parser.fail(unknownDirective(parser.tokenOrigin(), name, meant));
  }
  return parseMemberName(parser);
}

function atBracket(parser: Parser): boolean {
  return parser.at("(") || parser.at("{") || parser.at("[") || parser.at("<template>");
}

export function tryParseStatementDirective(parser: Parser): Statement | undefined {
  const { start } = parser;
  if (atDirective(parser, "#if") || atCompilerIf(parser)) return parseIf(parser, "statement", parseStatement);
  if (atDirective(parser, "#assert")) return parseAssert(parser);
  if (atDirective(parser, "#insert")) return parseInsert(parser, "statements");
  if (!atDirective(parser, "#compiler")) return undefined;
  parser.next();
  return parser.finish("CompilerDirective", start, { statement: atBuildTime(parser, parseStatement) });
}

function atCompilerIf(parser: Parser): boolean {
  return atName(parser, "#compiler") && parser.peek((next) => next.at("if") && !next.newlineBefore);
}

function parseAssert(parser: Parser): AssertDirective {
  const { start } = parser;
  parser.next();
  const [condition, message] = atBuildTime(parser, parseAssertion);
  parser.endStatement();
  return parser.finish("AssertDirective", start, { condition, message });
}

function parseAssertion(parser: Parser): [Expression, Expression | undefined] {
  const call = parser.at("(") ? parser.attempt(tryParseAssertionCall) : undefined;
  return call ?? [parseAssignment(parser), parser.eat(",") ? parseAssignment(parser) : undefined];
}

/** In `#assert (a + b) > c`, the parentheses are only the start of the condition. */
function tryParseAssertionCall(parser: Parser): [Expression, Expression | undefined] | undefined {
  const [condition, message, extra] = parseDelimited(parser, "(", parseAssignment, ")");
  const isWhole = message !== undefined || parser.at(";");
  return condition && isWhole && !extra ? [condition, message] : undefined;
}

/** As a statement or a member, it takes a whole expression. */
function parseInsert(parser: Parser, position: FragmentPosition): InsertDirective {
  const { start } = parser;
  parser.next();
  const operand = atBuildTime(parser, parseAssignment);
  if (position !== "interface-members" || !parser.eat(",")) parser.endStatement();
  return parser.finish("InsertDirective", start, { operand, position });
}

export function tryParseTypeMemberDirective(parser: Parser): TypeMember | undefined {
  if (atName(parser, "#if") || atCompilerIf(parser)) return parseIf(parser, "member", parseTypeMember);
  if (atName(parser, "#insert")) return parseInsert(parser, "interface-members");
  rejectMemberDirective(parser);
  return undefined;
}

export function tryParseClassMemberDirective(parser: Parser, uses: PrivateNameUse): ClassMember | undefined {
  if (atCompilerIf(parser) || (atName(parser, "#if") && parser.wouldParse(readsAsCondition) && !uses("#if"))) {
    return parseIf<ClassMember>(parser, "member", () => parseClassMember(parser, uses));
  }
  if (atName(parser, "#insert") && (parser.peek(atCode) || (parser.wouldParse(readsAsCall) && !uses("#insert")))) {
    return parseInsert(parser, "class-members");
  }
  rejectMemberDirective(parser);
  return undefined;
}

/** Something that cannot follow the name of a member. */
function atCode(parser: Parser): boolean {
  return atPlainOperand(parser) || parser.at("<template>") || (parser.at("[") && !parser.newlineBefore);
}

function readsAsCondition(parser: Parser): true | undefined {
  parser.next();
  atBuildTime(parser, parseCondition);
  return parser.at(":") || parser.at(";") ? undefined : true;
}

function readsAsCall(parser: Parser): true | undefined {
  parser.next();
  atBuildTime(parser, parseCondition);
  return parser.at(":") || parser.at("{") ? undefined : true;
}

function rejectMemberDirective(parser: Parser): void {
  const { value: name } = parser;
  const meant = parser.peek((next) => atCode(next) || next.at("{")) ? nearest(name, DIRECTIVES) : undefined;
  if (meant === undefined) return;
  const help = name === "#else" ? WHY_MISPLACED[name] : undefined;
  const origin = parser.tokenOrigin();
  if (meant !== name) parser.fail(unknownDirective(origin, name, meant));
  parser.fail(misplacedDirective(origin, name, help ?? "only `#if (…)` and `#insert` stand among members"));
}

/** Call at the `{` of a class. The class is searched only if asked, and then once. */
export function privateNameUseFrom(parser: Parser): PrivateNameUse {
  const { end: bodyStart, source } = parser;
  let used: ReadonlySet<string> | undefined;
  return (name) => {
    used ??= findPrivateNameUses(new Parser(source), bodyStart);
    return used.has(name);
  };
}

function findPrivateNameUses(reader: Parser, start: number): Set<string> {
  const used = new Set<string>();
  let afterDot = false;
  reader.end = start;
  for (reader.next(); !reader.at("<end>") && reader.braces >= 0; skipToken(reader)) {
    if (reader.at("<private name>") && (afterDot || reader.nextIs("in"))) used.add(reader.value);
    afterDot = reader.at(".") || reader.at("?.");
  }
  return used;
}

/** `else if` is read in a loop, so that a long chain costs no stack. */
function parseIf<Branch extends Item>(
  parser: Parser,
  sort: ItemSort,
  parseItem: (parser: Parser) => Branch | undefined,
): IfDirective<Branch> {
  const parseArm = (): Arm<Branch> => {
    const { start } = parser;
    if (atCompilerIf(parser)) parser.next();
    parser.next();
    return { start, condition: atBuildTime(parser, parseCondition), whenTrue: parseBranch(parser, sort, parseItem) };
  };
  const close = ({ start, condition, whenTrue }: Arm<Branch>, whenFalse: typeof otherwise): IfDirective<Branch> =>
    // The branches hold only what `parseItem` gave, and directives of the same sort.
    parser.finish("IfDirective", start, { condition, whenTrue, whenFalse: whenFalse as Item[] }) as IfDirective<Branch>;
  const first = parseArm();
  const others: Arm<Branch>[] = [];
  let otherwise: (Branch | IfDirective<Branch>)[] = [];
  while (atElse(parser, sort)) {
    parser.next();
    if (!parser.at("if") && !atName(parser, "#if") && !atCompilerIf(parser)) {
      otherwise = parseBranch(parser, sort, parseItem);
      break;
    }
    others.push(parseArm());
  }
  const whenFalse = others.reduceRight((rest, arm) => [close(arm, rest)], otherwise);
  return close(first, whenFalse);
}

interface Arm<Branch> {
  readonly start: number;
  readonly condition: Expression;
  readonly whenTrue: Branch[];
}

/** Among members, `else` and `#else` can also be names. */
function atElse(parser: Parser, sort: ItemSort): boolean {
  if (!parser.at("else") && !atDirective(parser, "#else")) return false;
  return sort === "statement" || parser.peek((next) => next.at("{") || atPlainOperand(next));
}

function parseBranch<Branch extends Item>(
  parser: Parser,
  sort: ItemSort,
  parseItem: (parser: Parser) => Branch | undefined,
): Branch[] {
  parser.descend();
  const items = parser.at("{") ? parseBraced(parser, sort, parseItem) : [parseItem(parser)];
  parser.ascend();
  return items.filter((item) => item !== undefined);
}
