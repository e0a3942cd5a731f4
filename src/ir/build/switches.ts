import { boundIdentifiers, type MatchClause, type MatchJunction, type Expression as Syntax } from "../../syntax/ast.ts";
import type { Origin } from "../../syntax/origin.ts";
import type { Expression } from "../core/expressions.ts";
import type { Label, Statement } from "../core/statements.ts";
import type { Constant } from "../kinds.ts";
import { constantOf } from "./constants.ts";
import type { Context } from "./context.ts";
import { isHoisted } from "./declarations.ts";
import { buildExpression } from "./expressions.ts";
import { type Held, hold, temporary } from "./holding.ts";
import { isSharedByClauses } from "./lifetimes.ts";
import { declare, read, unwrapSequence, when } from "./nodes.ts";
import { attachComments, buildBody, emitStatements } from "./statements.ts";
import { variableOf } from "./variables.ts";

/** Clauses that share a body, because all but the last are empty. */
interface Group {
  readonly tests: readonly Syntax[];
  readonly isDefault: boolean;
  readonly body: Statement[];
}

export function emitSwitch(context: Context, label: Label, node: MatchJunction, out: Statement[]): void {
  const { origin } = node;
  const subject = unwrapSequence(buildExpression(context, node.subject), out);
  const tests = node.clauses.flatMap(({ test }) => test ?? []);
  const constants = distinctConstantsOf(context, tests);
  const hoisted = hoistFromClauses(context, node.clauses);
  const groups = groupsOf(context, node.clauses);
  const fallsThrough = groups.slice(0, -1).some(({ body }) => !endsInJump(body));
  const fallback = groups.find(({ isDefault }) => isDefault);
  const guarded = groups.filter((group) => group !== fallback);
  const bodyOf = (group: Group | undefined): Statement[] => (group ? withoutLastBreak(group.body, label) : []);

  if (constants && !fallsThrough) {
    const isSimple = subject.kind === "read" || subject.kind === "member";
    const held = isSimple ? subject : read(temporary(context, subject, out), subject.origin);
    const clauses = guarded.map((group) => ({
      tests: group.tests.map((test) => constants.get(test)),
      body: bodyOf(group),
    }));
    out.push(...hoisted, { kind: "switch", label, subject: held, clauses, otherwise: bodyOf(fallback), origin });
    return;
  }

  const held = hold(context, subject, tests, out);
  const matches = (group: Group): Expression | undefined => conditionOf(context, held, group.tests);
  // The tests that share the default's body must still be tried in their turn.
  if (fallsThrough || fallback?.tests.length) {
    out.push(...hoisted, fallingThrough(groups, matches, label, origin));
    return;
  }
  const chain = guarded
    .map((group) => ({ condition: matches(group), body: bodyOf(group) }))
    .reduceRight((rest, { condition, body }) => (condition ? [when(condition, body, rest)] : rest), bodyOf(fallback));
  out.push(...hoisted, { kind: "block", label, body: chain, origin });
}

function distinctConstantsOf({ unit }: Context, tests: readonly Syntax[]): Map<Syntax, Constant> | undefined {
  const constants = new Map(tests.map((test) => [test, constantOf(unit, test)?.value]));
  const values = [...constants.values()];
  const areStrings = values.every((value) => typeof value === "string");
  const areNumbers = values.every((value) => typeof value === "number" && !Number.isNaN(value));
  return values.length > 0 && (areStrings || areNumbers) && new Set(values).size === values.length
    ? constants
    : undefined;
}

/** Functions, and the variables that more than one clause uses. */
function hoistFromClauses(context: Context, clauses: readonly MatchClause[]): Statement[] {
  const { unit } = context;
  const statements = clauses.flatMap((clause) => clause.statements);
  const out = statements
    .flatMap((each) => (each.kind === "VariableDeclarationList" && each.keyword !== "var" ? each.declarations : []))
    .flatMap(({ name }) => boundIdentifiers(name))
    .flatMap((name) => unit.scopes.symbolOf(name) ?? [])
    .filter(isSharedByClauses)
    .map((symbol): Statement => declare(variableOf(unit, symbol), undefined));
  emitStatements(context, statements.filter(isHoisted), out);
  return out;
}

function groupsOf(context: Context, clauses: readonly MatchClause[]): Group[] {
  const groups: Group[] = [];
  let tests: Syntax[] = [];
  let isDefault = false;
  for (const clause of clauses) {
    if (clause.test) tests.push(clause.test);
    else isDefault = true;
    if (clause.statements.length === 0 && clause !== clauses.at(-1)) continue;
    const body: Statement[] = [];
    const statements = clause.statements.filter((each) => !isHoisted(each));
    if (statements.length === 1) buildBody(context, statements[0], body);
    else emitStatements(context, statements, body);
    if (clause.comments) attachComments(clause, body[0]);
    groups.push({ tests, isDefault, body });
    [tests, isDefault] = [[], false];
  }
  return groups;
}

function endsInJump(statements: readonly Statement[]): boolean {
  const last = statements.at(-1);
  switch (last?.kind) {
    case "break":
    case "continue":
    case "return":
    case "throw":
      return true;
    case "if":
      return endsInJump(last.whenTrue) && endsInJump(last.whenFalse);
    default:
      return false;
  }
}

function withoutLastBreak(body: Statement[], label: Label): Statement[] {
  const last = body.at(-1);
  return last?.kind === "break" && last.target === label ? body.slice(0, -1) : body;
}

function conditionOf(context: Context, subject: Held, tests: readonly Syntax[]): Expression | undefined {
  const comparisons = tests.map((test): Expression => {
    const [left, right] = [subject(), buildExpression(context, test)];
    const isSwitchOnTrue = left.kind === "constant" && left.value === true && right.kind === "comparison";
    return isSwitchOnTrue ? right : { kind: "comparison", operator: "===", left, right, origin: test.origin };
  });
  if (comparisons.length === 0) return undefined;
  return comparisons.reduce((left, right) => ({ kind: "logical", operator: "||", left, right, origin: right.origin }));
}

/**
 * Each body follows a block of its own, which the tests leave:
 *
 *   whole: { second: { first: { if (a) break first; if (b) break second; break whole; } A } B }
 */
function fallingThrough(
  groups: readonly Group[],
  matches: (group: Group) => Expression | undefined,
  whole: Label,
  origin: Origin,
): Statement {
  const entries = groups.map((group) => ({ group, label: { name: undefined } }));
  const leave = (target: Label): Statement => ({ kind: "break", target, origin });
  let body = entries.flatMap(({ group, label }) => {
    const condition = matches(group);
    return condition ? [when(condition, [leave(label)])] : [];
  });
  body.push(leave(entries.find(({ group }) => group.isDefault)?.label ?? whole));
  for (const { group, label } of entries) body = [{ kind: "block", label, body, origin }, ...group.body];
  return { kind: "block", label: whole, body, origin };
}
