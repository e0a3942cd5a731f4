/**
 * The one mechanism for statements that must run in the middle of an expression. They move in front of it, and an
 * earlier operand is saved only if they could change it, or it has effects of its own.
 *
 *   f(a, i, i++)       →   const value = i; const previous = i; i++; f(a, value, previous)
 *   ok && (n = g())    →   let result = ok; if (result) { n = g(); result = n; }
 */
import type { Routine, Variable } from "../ir/typed/declarations.ts";
import type { Assign, Expression, Target } from "../ir/typed/expressions.ts";
import { mapBlocks, mapExpressions, mapStatements } from "../ir/typed/rewriting.ts";
import type { Declare, If, Loop, Statement } from "../ir/typed/statements.ts";
import { type Block, operandsOf } from "../ir/typed/traversal.ts";
import { DYNAMIC } from "../ir/typed/types.ts";
import { Changes, effectsOf, hasEffects } from "./effects.ts";
import type { Features } from "./features.ts";
import { turnOf } from "./jumps.ts";
import {
  assign,
  branch,
  breakTo,
  callInPlace,
  convert,
  declare,
  derivedRoutine,
  evaluate,
  local,
  not,
  replacing,
  returning,
  temporary,
  withOperands,
} from "./nodes.ts";
import { asAppend } from "./simplify/expressions.ts";
import { type Usages, usagesOf } from "./usage.ts";

export function sequenceEffects(routine: Routine, features: Features): void {
  routine.body &&= new Sequencer(routine, features).block(routine.body);
}

/** Where the statements go that must run before an expression. */
type Before = Statement[];

/** An expression without statements in it, after those that it needs. */
interface Sequenced {
  readonly before: Before;
  readonly value: Expression;
}

function append(before: Before, statements: Block): void {
  for (const statement of statements) before.push(statement);
}

function save(value: Expression, before: Before, name: string = nameFor(value)): Expression {
  const variable = temporary(name, value.type);
  before.push(declare(variable, value));
  return local(variable);
}

function nameFor(value: Expression): string {
  if (value.kind === "convert") return nameFor(value.value);
  return value.kind === "field" ? value.field.name : "value";
}

class Sequencer {
  readonly #routine: Routine;
  readonly #features: Features;
  #knownUsages: Usages | undefined;

  constructor(routine: Routine, features: Features) {
    this.#routine = routine;
    this.#features = features;
  }

  /** Most routines never need them. */
  get #usages(): Usages {
    this.#knownUsages ??= usagesOf(this.#routine);
    return this.#knownUsages;
  }

  block(block: Block): Block {
    return mapStatements(block, (statement) => {
      const statements: Before = [];
      this.#statement(statement, statements);
      return replacing(statement, statements);
    });
  }

  #statement(statement: Statement, before: Before): void {
    if (statement.kind === "evaluate") this.#discard(statement.value, before);
    else if (statement.kind === "declare") this.#declare(statement, before);
    else if (statement.kind === "loop") this.#loop(statement, before);
    else if (statement.kind === "if") this.#if(statement, before);
    else if (statement.kind === "return" && statement.value) this.#return(statement.value, before);
    else if (statement.kind === "superConstruct")
      before.push(mapExpressions(statement, (value) => this.#inPlace(value)));
    else {
      const head = mapExpressions(statement, (expression) => this.#value(expression, before));
      before.push(mapBlocks(head, (inner) => this.block(inner)));
    }
  }

  /** A conditional that becomes an `if` assigns the variable itself, unless that would take a cell. */
  #declare(declaration: Declare, before: Before): void {
    const { variable, value: initial } = declaration;
    const isDirect = initial.kind === "conditional" && this.#usages.get(variable)?.isCaptured === false;
    const value = isDirect ? this.#valueOrAssign(initial, variable, before) : this.#value(initial, before);
    if (value) before.push(value === initial ? declaration : { ...declaration, value });
  }

  #valueOrAssign(conditional: Expression, variable: Variable, before: Before): Expression | undefined {
    const value = this.#valueOrDeliver(conditional, before, (chosen) => assign(local(variable), chosen));
    if (value === undefined) before.splice(-1, 0, declare(variable));
    return value;
  }

  #return(value: Expression, before: Before): void {
    if (value.type.kind !== "void") this.#deliver(value, before, returning);
    else {
      this.#discard(value, before);
      before.push(returning());
    }
  }

  #if(statement: If, before: Before): void {
    const { condition } = statement;
    const whenTrue = this.block(statement.whenTrue);
    const whenFalse = this.block(statement.whenFalse);
    if (condition.kind !== "logical" || condition.operator !== "&&" || whenFalse.length > 0) {
      before.push(branch(this.#value(condition, before), whenTrue, whenFalse));
      return;
    }
    const left = this.#value(condition.left, before);
    const right = this.#apart(condition.right);
    if (right.before.length === 0) before.push(branch({ ...condition, left, right: right.value }, whenTrue));
    else before.push(branch(left, [...right.before, branch(right.value, whenTrue)]));
  }

  #loop(original: Loop, before: Before): void {
    const setup = this.block(original.initializers);
    const kept = setup.filter((statement): statement is Declare => statement.kind === "declare");
    const keepsInitializers = kept.length === setup.length && kept.length === original.initializers.length;
    if (!keepsInitializers) append(before, setup);
    const test = original.condition && this.#apart(original.condition);
    const steps = this.block(original.updates.map(evaluate));
    const updates = steps.flatMap((step) =>
      step.kind === "evaluate" && step.value.kind !== "suspend" ? step.value : [],
    );
    const initializers = keepsInitializers ? kept : [];
    let loop: Loop = { ...original, initializers, condition: test?.value, updates, body: this.block(original.body) };
    if (updates.length < steps.length) loop = { ...loop, updates: [], body: [...turnOf(loop), ...steps] };
    if (test && test.before.length > 0) {
      const check = [...test.before, branch(not(test.value), [breakTo(loop.label)])];
      const body = loop.testsFirst ? [...check, ...loop.body] : [...turnOf(loop), ...check];
      loop = { ...loop, condition: undefined, body, testsFirst: true };
    }
    before.push(loop);
  }

  #discard(expression: Expression, before: Before): void {
    switch (expression.kind) {
      case "sequence":
        append(before, this.block(expression.statements));
        this.#discard(expression.value, before);
        return;
      case "assign":
        before.push(evaluate(this.#assignment(expression, before)));
        return;
      case "update":
        before.push(evaluate(withOperands(expression, this.#operands(operandsOf(expression), before))));
        return;
      default:
        for (const effect of effectsOf(expression)) {
          const isWhole = effect.kind === "evaluate" && effect.value === expression;
          if (isWhole) before.push(evaluate(this.#value(expression, before)));
          else this.#statement(effect, before);
        }
    }
  }

  /** Hands the value to a statement, which goes into the branches of a conditional that has to become an `if`. */
  #deliver(expression: Expression, before: Before, receiver: (value: Expression) => Statement): void {
    const value = this.#valueOrDeliver(expression, before, receiver);
    if (value) before.push(receiver(value));
  }

  #valueOrDeliver(
    expression: Expression,
    before: Before,
    receiver: (value: Expression) => Statement,
  ): Expression | undefined {
    if (expression.kind !== "conditional") return this.#value(expression, before);
    const condition = this.#value(expression.condition, before);
    const onTrue: Before = [];
    const onFalse: Before = [];
    const whenTrue = this.#valueOrDeliver(expression.whenTrue, onTrue, receiver);
    const whenFalse = this.#valueOrDeliver(expression.whenFalse, onFalse, receiver);
    if (whenTrue && whenFalse && onTrue.length + onFalse.length === 0) {
      return withOperands(expression, [condition, whenTrue, whenFalse]);
    }
    if (whenTrue) onTrue.push(receiver(whenTrue));
    if (whenFalse) onFalse.push(receiver(whenFalse));
    before.push(branch(condition, onTrue, onFalse));
    return undefined;
  }

  #apart(expression: Expression): Sequenced {
    const before: Before = [];
    return { before, value: this.#value(expression, before) };
  }

  /** For a place that no statement may come before. */
  #inPlace(expression: Expression): Expression {
    const { before, value } = this.#apart(expression);
    if (before.length === 0) return value;
    const routine = derivedRoutine(this.#routine, "closure", "argument", [
      ...before,
      returning(convert(value, DYNAMIC)),
    ]);
    return convert(callInPlace({ ...routine, result: DYNAMIC }), value.type);
  }

  #value(expression: Expression, before: Before): Expression {
    switch (expression.kind) {
      case "sequence":
        append(before, this.block(expression.statements));
        return this.#value(expression.value, before);
      case "closure":
        expression.routine.body &&= this.block(expression.routine.body);
        return expression;
      case "logical": {
        const left = this.#value(expression.left, before);
        const right = this.#apart(expression.right);
        if (right.before.length === 0) return withOperands(expression, [left, right.value]);
        const result = local(temporary("condition", expression.type));
        const goesOn = expression.operator === "&&" ? result : not(result);
        before.push(declare(result.variable, left), branch(goesOn, [...right.before, assign(result, right.value)]));
        return result;
      }
      case "conditional": {
        const result = temporary("result", expression.type);
        return this.#valueOrAssign(expression, result, before) ?? local(result);
      }
      case "assign": {
        const assignment = this.#assignment(expression, before);
        if (assignment.target.kind === "field" && assignment.operator === undefined) {
          const target = this.#settle(assignment.target, assignment.value, before);
          const value = save(assignment.value, before);
          before.push(assign(target, value));
          return value;
        }
        const target = this.#settle(assignment.target, assignment.value, before);
        before.push(evaluate({ ...assignment, target }));
        return target;
      }
      case "update": {
        const target = this.#settle(this.#target(expression.target, before), expression, before);
        const value = expression.isPrefix ? target : save(target, before, "previous");
        before.push(evaluate({ ...expression, target }));
        return value;
      }
      default:
        return withOperands(expression, this.#operands(operandsOf(expression), before));
    }
  }

  #operands(operands: readonly Expression[], before: Before): readonly Expression[] {
    if (operands.length <= 1) return operands.map((operand) => this.#value(operand, before));
    const parts = operands.map((operand) => this.#apart(operand));
    const last = parts.findLastIndex((part) => part.before.length > 0);
    const values = parts.map((part) => part.value);
    if (last < 0) return values;
    const later = new Changes(this.#usages);
    for (const [index, part] of [...parts.entries()].slice(0, last + 1).reverse()) {
      if (index < last && (hasEffects(part.value) || later.affect(part.value)))
        values[index] = save(part.value, part.before);
      later.addBlock(part.before);
    }
    for (const part of parts) append(before, part.before);
    return values;
  }

  #target(target: Target, before: Before): Target {
    return target.kind === "field" ? { ...target, object: this.#value(target.object, before) } : target;
  }

  /** A target that can be written twice, and is the same place before and after `meanwhile`. */
  #settle(target: Target, meanwhile: Expression, before: Before): Target {
    if (target.kind !== "field") return target;
    const { object } = target;
    const isSettled = object.kind === "local" && !new Changes(this.#usages).addExpression(meanwhile).affect(object);
    return isSettled ? target : { ...target, object: save(object, before, "target") };
  }

  #assignment(original: Assign, before: Before): Assign {
    const assignment = asAppend(original);
    const { operator, value } = assignment;
    const readsLate = operator !== undefined && (!this.#features.readsTargetsFirst || holdsStatements(value));
    if (readsLate && new Changes(this.#usages).addExpression(value).affect(assignment.target)) {
      const target = this.#settle(this.#target(assignment.target, before), value, before);
      const combined = this.#value(combine(target, operator, value), before);
      return { ...assignment, target, operator: undefined, value: combined };
    }
    const operands = this.#operands(operandsOf(assignment), before);
    const [object = value, assigned = object] = operands;
    const target = assignment.target.kind === "field" ? { ...assignment.target, object } : assignment.target;
    return { ...assignment, target, value: assigned };
  }
}

function holdsStatements(expression: Expression): boolean {
  const { kind } = expression;
  return kind === "sequence" || kind === "assign" || kind === "update" || operandsOf(expression).some(holdsStatements);
}

/** The value that a compound assignment stores. */
export function combine(left: Expression, operator: NonNullable<Assign["operator"]>, right: Expression): Expression {
  const { type } = left;
  if (type.kind !== "string") return { kind: "arithmetic", type, operator, left, right };
  return { kind: "concatenate", type, parts: [left, ...(right.kind === "concatenate" ? right.parts : [right])] };
}

export function assignedValue(change: Extract<Expression, { kind: "assign" | "update" }>, old: Expression): Expression {
  if (change.kind === "update") return combine(old, change.operator, { kind: "constant", type: old.type, value: 1 });
  return change.operator === undefined ? change.value : combine(old, change.operator, change.value);
}
