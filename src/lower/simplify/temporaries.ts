/**
 * Removes the variables that the compiler made up and did not need.
 *
 *   const value = f(); g(value);                   →   g(f());
 *   const previous = i; i++; a[previous] = x;      →   a[i] = x; i++;
 */
import type { Routine, Variable } from "../../ir/typed/declarations.ts";
import type { Expression } from "../../ir/typed/expressions.ts";
import { mapExpressions, rewriteBlock, rewriteExpression } from "../../ir/typed/rewriting.ts";
import type { Declare, Statement } from "../../ir/typed/statements.ts";
import { type Block, expressionsOf, kindsIn, operandsOf } from "../../ir/typed/traversal.ts";
import { Changes, hasEffects } from "../effects.ts";
import { expressionWeight } from "../limits/weight.ts";
import { replacing } from "../nodes.ts";
import { isShared, type Usages, usagesIn, usagesOf, variableOf } from "../usage.ts";

/** A longer expression reads better under a name. */
const HEAVIEST_INLINED = 60;

/** Takes sequenced code. */
export function inlineTemporaries(routine: Routine): void {
  if (routine.body === undefined) return;
  const original = usagesOf(routine);
  if (![...original.keys()].some((variable) => variable.isTemporary)) return;
  routine.body = withoutAliases(routine.body, original);
  const usages = usagesOf(routine);
  const mayDelayUpdates = !kindsIn(routine).has("try");
  routine.body = rewriteBlock(routine.body, {
    entersClosures: true,
    block: (block) => {
      const done: Statement[] = [];
      for (const statement of block) {
        done.push(
          ...absorbPrevious(asDeclaration(statement, done, usages) ?? statement, done, usages, mayDelayUpdates),
        );
      }
      return done;
    },
  });
}

/** A temporary that holds a constant, or a variable that never changes, is only another name for it. */
function withoutAliases(body: Block, usages: Usages): Block {
  const aliases = new Map<Variable, Expression>();
  const isFixed = (variable: Variable): boolean => usages.get(variable)?.assignments === 0;
  return rewriteBlock(body, {
    entersClosures: true,
    expression: (expression) => (expression.kind === "local" && aliases.get(expression.variable)) || expression,
    statement: (statement) => {
      if (statement.kind !== "declare" || !statement.variable.isTemporary || !isFixed(statement.variable))
        return statement;
      const { variable, value } = statement;
      if (value.kind !== "constant" && !(value.kind === "local" && isFixed(value.variable))) return statement;
      aliases.set(variable, value);
      // Left for its comments to pass to the next statement; nothing reads it now.
      return statement.comments ? statement : [];
    },
  });
}

/** An `if` that only sets the temporary just declared needed no statements after all. Takes that declaration from `done`. */
function asDeclaration(statement: Statement, done: Statement[], usages: Usages): Statement | undefined {
  const declaration = done.at(-1);
  if (statement.kind !== "if" || declaration?.kind !== "declare" || !declaration.variable.isTemporary) return undefined;
  const { variable } = declaration;
  const usage = usages.get(variable);
  const value = declaration.value.kind === "unset" && usage?.isCaptured === false && choiceOf([statement], variable);
  if (!value) return undefined;
  usage.assignments -= usagesIn([statement]).get(variable)?.assignments ?? 0;
  done.pop();
  return { ...declaration, value };
}

/** The value that the statements give the variable, if that is all they do. */
function choiceOf([only, other]: Block, variable: Variable): Expression | undefined {
  if (only === undefined || other !== undefined) return undefined;
  if (only.kind === "if") {
    const whenTrue = choiceOf(only.whenTrue, variable);
    const whenFalse = whenTrue && choiceOf(only.whenFalse, variable);
    return (
      whenTrue &&
      whenFalse && { kind: "conditional", type: variable.type, condition: only.condition, whenTrue, whenFalse }
    );
  }
  const effect = only.kind === "evaluate" ? only.value : undefined;
  return effect?.kind === "assign" && !effect.operator && variableOf(effect) === variable ? effect.value : undefined;
}

function isInlinable(statement: Statement | undefined, usages: Usages): statement is Declare {
  if (statement?.kind !== "declare" || !statement.variable.isTemporary || statement.value.kind === "unset")
    return false;
  const usage = usages.get(statement.variable);
  return usage !== undefined && usage.reads <= 1 && usage.assignments === 0 && !usage.isCaptured;
}

/** Takes from the end of `done` what can move into the statement, and gives what then stands in its place. */
function absorbPrevious(original: Statement, done: Statement[], usages: Usages, mayDelayUpdates: boolean): Block {
  let statement = original;
  const delayed: Statement[] = [];
  for (;;) {
    const update = mayDelayUpdates ? delayableUpdate(done, statement, usages) : undefined;
    const previous = done.at(update ? -2 : -1);
    if (!isInlinable(previous, usages)) break;
    const inlined = inlinedInto(statement, previous, usages);
    if (inlined === undefined) {
      if (update === undefined && swapLastTwo(done, statement, usages)) continue;
      break;
    }
    done.length -= update ? 2 : 1;
    if (update) delayed.unshift(update);
    [statement = inlined] = replacing(previous, [inlined]);
  }
  return [statement, ...delayed];
}

/** Brings the last temporary but one up to the statement, if it can then move in, as it can in a swap of two places. */
function swapLastTwo(done: Statement[], statement: Statement, usages: Usages): boolean {
  const [first, second] = done.slice(-2);
  if (!isInlinable(first, usages) || !isInlinable(second, usages) || first.comments) return false;
  if (hasEffects(first.value) || hasEffects(second.value) || !inlinedInto(statement, first, usages)) return false;
  done.splice(-2, 2, second, first);
  return true;
}

/** The `i++` that ends `done`, if it follows a copy of `i`, and only a handler could tell that it ran later. */
function delayableUpdate(done: Block, statement: Statement, usages: Usages): Statement | undefined {
  const [copy, update] = done.slice(-2);
  if (copy?.kind !== "declare" || update?.kind !== "evaluate" || update.value.kind !== "update") return undefined;
  const variable = variableOf(update.value);
  if (variable === undefined || variableOf(copy.value) !== variable || isShared(usages.get(variable))) return undefined;
  const isSimple =
    statement.kind === "declare" || (statement.kind === "evaluate" && statement.value.kind !== "suspend");
  return isSimple && !usagesIn([statement]).has(variable) ? update : undefined;
}

function inlinedInto(statement: Statement, { variable, value }: Declare, usages: Usages): Statement | undefined {
  if (usages.get(variable)?.reads === 0) return hasEffects(value) ? undefined : statement;
  const [head] = expressionsOf(statement);
  if (head === undefined || statement.kind === "loop" || expressionWeight(value) > HEAVIEST_INLINED) return undefined;
  const route = routeTo(variable, head);
  if (route === undefined) return undefined;
  const passed = new Changes(usages);
  for (const operand of route.earlier) passed.addExpression(operand);
  if (hasEffects(value)) {
    const own = new Changes(usages).addExpression(value);
    if (route.isConditional || route.earlier.some((operand) => own.affect(operand))) return undefined;
  } else if (passed.affect(value)) return undefined;
  const inline = (expression: Expression): Expression =>
    expression.kind === "local" && expression.variable === variable ? value : expression;
  return mapExpressions(statement, (expression) => rewriteExpression(expression, { expression: inline }));
}

interface Route {
  /** What runs before the variable is read. */
  readonly earlier: readonly Expression[];
  readonly isConditional: boolean;
}

function routeTo(variable: Variable, expression: Expression): Route | undefined {
  if (expression.kind === "local")
    return expression.variable === variable ? { earlier: [], isConditional: false } : undefined;
  // Verbatim text may run its values in any order, or not at all.
  if (expression.kind === "verbatim") return undefined;
  const operands = operandsOf(expression);
  for (const [index, operand] of operands.entries()) {
    const route = routeTo(variable, operand);
    if (route === undefined) continue;
    const target = expression.kind === "assign" && expression.operator ? [expression.target] : [];
    const isSkippable = index > 0 && (expression.kind === "logical" || expression.kind === "conditional");
    return {
      earlier: [...target, ...operands.slice(0, index), ...route.earlier],
      isConditional: route.isConditional || isSkippable,
    };
  }
  return undefined;
}
