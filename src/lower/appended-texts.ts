/**
 * JavaScript appends to a string in constant time, where Java copies it. So a field, a global or a captured variable
 * that is appended to holds a `JsText`, which grows in place and makes a string only when it is read. So does a local
 * that one loop builds and another reads, for which a `StringBuilder` would make a copy on each turn.
 *
 *   this.out += word; … return this.out;   →   this.out = JsText.plus(this.out, word); … return JsText.read(this.out);
 */
import type { Program, Routine, Variable } from "../ir/typed/declarations.ts";
import type { Assign, Expression, Target } from "../ir/typed/expressions.ts";
import { rewriteBlock } from "../ir/typed/rewriting.ts";
import { TEXT, Texts } from "../ir/typed/runtime.ts";
import type { Statement } from "../ir/typed/statements.ts";
import {
  type Block,
  blocksOf,
  declaredRoutines,
  expressionsOf,
  visitBlock,
  visitExpression,
} from "../ir/typed/traversal.ts";
import { copyInto } from "./closures/captures.ts";
import { isSamePlace, type Place, placeOf } from "./effects.ts";
import { pathOf } from "./integers/operations.ts";
import { runtimeCall } from "./nodes.ts";
import { asAppend } from "./simplify/expressions.ts";
import { placeRead } from "./stores.ts";
import { isShared, usagesIn, usagesOf, variableOf } from "./usage.ts";

/** Takes sequenced code. */
export function growTextsInPlace(program: Program): void {
  const places = appendedPlaces(program);
  if (places.size === 0) return;
  const isText = (value: Expression): value is Target => {
    const place = placeRead(value);
    return place !== undefined && places.has(place);
  };
  const expression = (node: Expression): Expression => {
    if (isText(node)) return runtimeCall(Texts.read, { ...node, type: TEXT });
    if (node.kind === "assign" && isText(node.target)) return assigned(node);
    const measured = node.kind === "runtimeCall" && pathOf(node) === "JsStrings.length" && textRead(node.arguments[0]);
    return measured ? runtimeCall(Texts.length, measured) : node;
  };
  const statement = (node: Statement): Statement => {
    if (node.kind !== "declare" || !places.has(node.variable)) return node;
    return {
      ...node,
      value: node.value.kind === "unset" ? { kind: "unset", type: TEXT } : runtimeCall(Texts.of, node.value),
    };
  };
  for (const routine of declaredRoutines(program))
    routine.body &&= rewriteBlock(routine.body, { entersClosures: true, expression, statement });
  for (const place of places) place.type = TEXT;
}

function appendedPlaces(program: Program): Set<Place> {
  const [appended, unfit] = [new Set<Place>(), new Set<Place | undefined>()];
  for (const routine of declaredRoutines(program)) {
    const [locals, declared] = [new Set<Target & { kind: "local" }>(), new Set<Place>()];
    visitBlock(routine.body ?? [], {
      entersClosures: true,
      statement: (statement) => {
        if (statement.kind === "declare") declared.add(statement.variable);
        if (statement.kind === "loop") for (const { variable } of statement.initializers) unfit.add(variable);
      },
      expression: (expression) => {
        if (expression.kind === "verbatim") for (const value of expression.values) unfit.add(placeRead(value));
        if (expression.kind !== "assign" || expression.target.type.kind !== "string") return;
        const { target, operator } = asAppend(expression);
        if (operator === undefined) return;
        if (target.kind === "local") locals.add(target);
        else if (isSamePlace(target, target)) appended.add(placeOf(target));
        else unfit.add(placeOf(target));
      },
    });
    if (locals.size > 0) copyParametersThatGrow(routine, new Set([...locals].map(({ variable }) => variable)));
    const usages = locals.size > 0 ? usagesOf(routine) : undefined;
    const reread = locals.size > 0 ? builtAndRereadIn(routine) : undefined;
    for (const { variable } of locals)
      if (declared.has(variable) && (isShared(usages?.get(variable)) || reread?.has(variable))) appended.add(variable);
  }
  return new Set([...appended].filter((place) => !unfit.has(place) && !("isPublic" in place && place.isPublic)));
}

/** A parameter must stay a string, so one that a loop appends to gets a local, which can be a `StringBuilder`. */
function copyParametersThatGrow(routine: Routine, appended: ReadonlySet<Variable>): void {
  const parameters = routine.parameters.filter((parameter) => appended.has(parameter));
  if (parameters.length === 0 || !routine.body || routine.body[0]?.kind === "superConstruct") return;
  const loops = usagesIn(routine.body.filter(({ kind }) => kind === "loop" || kind === "forEach"));
  const growing = parameters.filter((parameter) => loops.get(parameter)?.assignments);
  routine.body = copyInto(routine.body, growing);
}

/** Only the loops inside a variable's scope count, and of those the innermost. */
function builtAndRereadIn(routine: Routine): Set<Variable> {
  const uses = new Map<Variable, { home: Statement | undefined; appends: Set<Statement>; reads: Set<Statement> }>();
  const scanExpression = (expression: Expression, loop: Statement | undefined): void =>
    visitExpression(expression, {
      expression: (node) => {
        if (node.kind === "closure") scan(node.routine.body ?? [], undefined);
        if (node.kind === "runtimeCall" && pathOf(node) === "JsStrings.length") return false;
        const variable = variableOf(node);
        const use = variable && uses.get(variable);
        if (!use || !loop || loop === use.home) return true;
        if (node.kind !== "assign") return use.reads.add(loop);
        const { operator, value } = asAppend(node);
        if (operator) use.appends.add(loop);
        scanExpression(value, loop);
        return false;
      },
    });
  const scan = (block: Block, loop: Statement | undefined): void => {
    for (const statement of block) {
      if (statement.kind === "declare" && statement.variable.type.kind === "string")
        uses.set(statement.variable, { home: loop, appends: new Set(), reads: new Set() });
      if (statement.kind === "return" || statement.kind === "throw") continue;
      for (const each of expressionsOf(statement)) scanExpression(each, statement.kind === "loop" ? statement : loop);
      const isLoop = statement.kind === "loop" || statement.kind === "forEach";
      for (const inner of blocksOf(statement)) scan(inner, isLoop ? statement : loop);
    }
  };
  scan(routine.body ?? [], undefined);
  const found = [...uses].filter(
    ([, { appends, reads }]) => reads.size > 0 && [...appends].some((it) => !reads.has(it)),
  );
  return new Set(found.map(([variable]) => variable));
}

/** The `JsText` beneath a read that has been rewritten. */
function textRead(value: Expression | undefined): Expression | undefined {
  return value?.kind === "runtimeCall" && value.operation === Texts.read ? value.arguments[0] : undefined;
}

function assigned({ target: original, operator, value }: Assign): Assign {
  const target = { ...original, type: TEXT };
  const parts = value.kind === "concatenate" ? value.parts : [value];
  const start = operator ? target : textRead(parts[0]);
  const grown =
    start && parts.slice(operator ? 0 : 1).reduce((text, part) => runtimeCall(Texts.plus, text, part), start);
  return { kind: "assign", type: TEXT, target, operator: undefined, value: grown ?? runtimeCall(Texts.of, value) };
}
