/**
 * javac refuses a statement that cannot be reached, and a method that seems able to run off its end; swiftc warns of
 * the first and refuses the second. Constant conditions go too, since each compiler has its own idea of them.
 *
 *   while (true) { if (1 > 2) f(); return 1; g(); }   →   for (;;) { return 1; }
 */
import type { Routine, Variable } from "../ir/typed/declarations.ts";
import type { Expression } from "../ir/typed/expressions.ts";
import { mapBlocks, mapStatements, rewriteBlock } from "../ir/typed/rewriting.ts";
import type { Declare, If, Label, Loop, Statement, Try } from "../ir/typed/statements.ts";
import { type Block, blocksOf, visitBlock, withClosures } from "../ir/typed/traversal.ts";
import { type Known, knownValue } from "./constants.ts";
import { actsItself, effectsOf } from "./effects.ts";
import { withoutFinalizer } from "./finally.ts";
import { canComplete, canRepeat, jumpsTo, turnOf } from "./jumps.ts";
import { branch, not, replacing } from "./nodes.ts";
import { variableOf } from "./usage.ts";

type Constants = ReadonlyMap<Variable, Known>;

export function removeUnreachable(routine: Routine): void {
  const constants = constantVariables(routine);
  routine.body &&= rewriteBlock(routine.body, {
    entersClosures: true,
    expression: (expression) => chosenOperand(expression, constants),
    statement: (statement) => replacing(statement, reachableParts(statement, constants)),
    block: (block) => untilExit(withFreshValuesTested(block)),
  });
}

/** Ends each body as its result demands. */
export function closeBodies(routine: Routine): void {
  for (const each of withClosures(routine)) {
    if (each.body === undefined) continue;
    const isBareReturn = (last: Statement): boolean => last.kind === "return" && last.value === undefined;
    if (each.result.kind === "void") each.body = withoutLast(each.body, isBareReturn);
    else if (canComplete(each.body)) each.body = [...each.body, { kind: "unreachable" }];
  }
}

function constantVariables(routine: Routine): Constants {
  const declarations: Declare[] = [];
  const assigned = new Set<Variable | undefined>();
  visitBlock(routine.body ?? [], {
    entersClosures: true,
    statement: (statement) => {
      if (statement.kind === "declare") declarations.push(statement);
    },
    expression: (expression) => {
      if (expression.kind === "assign" || expression.kind === "update") assigned.add(variableOf(expression));
    },
  });
  const constants = new Map<Variable, Known>();
  for (const { variable, value } of declarations) {
    const known = !assigned.has(variable) && knownValue(value, constants);
    if (known) constants.set(variable, known);
  }
  return constants;
}

function chosenOperand(expression: Expression, constants: Constants): Expression {
  if (expression.kind === "conditional") {
    const condition = knownValue(expression.condition, constants);
    if (condition) return condition.value ? expression.whenTrue : expression.whenFalse;
  } else if (expression.kind === "logical") {
    const left = knownValue(expression.left, constants);
    if (left) return left.value === (expression.operator === "&&") ? expression.right : expression.left;
  }
  return expression;
}

/** swiftc also knows a variable that has just been set, as in `let n = 1; n ||= 2`. */
function withFreshValuesTested(block: Block): Block {
  let fresh: Map<Variable, Known> | undefined;
  return mapStatements(block, (statement) => {
    const before = fresh;
    const store = statement.kind === "evaluate" && statement.value.kind === "assign" ? statement.value : undefined;
    const variable = statement.kind === "declare" ? statement.variable : store && !store.operator && variableOf(store);
    const value = statement.kind === "declare" ? statement.value : store?.value;
    const known = variable && value && knownValue(value, before);
    fresh = variable && known ? (before ?? new Map<Variable, Known>()).set(variable, known) : undefined;
    const condition = before && statement.kind === "if" && knownValue(statement.condition, before);
    return condition && statement.kind === "if"
      ? replacing(statement, reachableBranches(statement, condition))
      : statement;
  });
}

function untilExit(block: Block): Block {
  const exit = block.findIndex((statement) => !canComplete([statement]));
  return exit < 0 ? block : block.slice(0, exit + 1);
}

/** Drops the jumps that only go where control would go anyway. */
function withoutLast(block: Block, isNeedless: (last: Statement) => boolean): Block {
  const last = block.at(-1);
  if (last === undefined) return block;
  if (isNeedless(last) && last.comments?.leading === undefined) return block.slice(0, -1);
  const fallsOut = last.kind === "if" || last.kind === "switch" || last.kind === "block" || last.kind === "try";
  if (!fallsOut || (last.kind === "try" && last.finalizer)) return block;
  return block.with(
    -1,
    mapBlocks(last, (inner) => withoutLast(inner, isNeedless)),
  );
}

function withoutLastJump(block: Block, kind: "break" | "continue", label: Label): Block {
  return withoutLast(block, (last) => last.kind === kind && last.target === label);
}

function reachableParts(statement: Statement, constants: Constants): Block {
  switch (statement.kind) {
    case "if":
      return reachableBranches(statement, knownValue(statement.condition, constants));
    case "loop":
      return reachableLoop(statement, statement.condition && knownValue(statement.condition, constants));
    case "forEach":
      return [{ ...statement, body: withoutLastJump(statement.body, "continue", statement.label) }];
    case "block":
      return labelled(statement.label, statement.body);
    case "switch": {
      const subject = knownValue(statement.subject, constants);
      if (subject || statement.clauses.length === 0) {
        const clause = statement.clauses.find(({ tests }) => tests.some((test) => test === subject?.value));
        return [...effectsOf(statement.subject), ...labelled(statement.label, clause?.body ?? statement.otherwise)];
      }
      const trimmed = mapBlocks(statement, (body) => withoutLastJump(body, "break", statement.label));
      return blocksOf(trimmed).some((body) => body.length > 0) ? [trimmed] : effectsOf(statement.subject);
    }
    case "try":
      return reachableTry(statement);
    case "evaluate":
      return actsItself(statement.value) ? [statement] : effectsOf(statement.value);
    default:
      return [statement];
  }
}

function labelled(label: Label, statements: Block): Block {
  const body = withoutLastJump(statements, "break", label);
  return jumpsTo(body, "break", label) ? [{ kind: "block", label, body }] : body;
}

function reachableBranches(statement: If, known: Known | undefined): Block {
  const { condition, whenTrue, whenFalse } = statement;
  if (known) return known.value ? whenTrue : whenFalse;
  if (whenTrue.length > 0) return [statement];
  return whenFalse.length > 0 ? [branch(not(condition), whenFalse)] : effectsOf(condition);
}

function reachableLoop(original: Loop, condition: Known | undefined): Block {
  if (condition && !condition.value)
    return original.testsFirst ? original.initializers : labelled(original.label, turnOf(original));
  const updates = original.updates.filter((update) => effectsOf(update).length > 0);
  const loop = { ...original, updates, body: withoutLastJump(original.body, "continue", original.label) };
  if (canRepeat(loop))
    return [condition || !loop.condition ? { ...loop, condition: undefined, testsFirst: true } : loop];
  const once = labelled(loop.label, loop.body);
  return [
    ...loop.initializers,
    ...(loop.condition && loop.testsFirst && !condition ? [branch(loop.condition, once)] : once),
  ];
}

function reachableTry(statement: Try): Block {
  const { body, handler, finalizer = [] } = statement;
  if (body.length === 0) return finalizer;
  if (finalizer.length === 0) return handler ? [{ ...statement, finalizer: undefined }] : body;
  // javac warns of a `finally` that cannot complete.
  if (canComplete(finalizer)) return [statement];
  return untilExit(
    withoutFinalizer(statement).flatMap((part) => (part.kind === "block" ? labelled(part.label, part.body) : part)),
  );
}
