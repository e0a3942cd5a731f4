/** Runs the typed IR, before or after lowering, and gives what it prints. It checks types and `int` bounds as it goes. */
import type { Field, Global, Program, Routine, Variable } from "../../../src/ir/typed/declarations.ts";
import type { Expression, Target } from "../../../src/ir/typed/expressions.ts";
import type { Label, Loop, Statement, Try } from "../../../src/ir/typed/statements.ts";
import type { Block } from "../../../src/ir/typed/traversal.ts";
import { constructorOf } from "../../../src/lower/throws.ts";
import { applyOperator, expectValueOf, type Run, runtimeOperations, show, Thrown } from "./runtime.ts";

const UNSET: symbol = Symbol("unset");

interface Cell {
  value: unknown;
}

class Scope {
  readonly cells = new Map<Variable, Cell>();
  readonly parent: Scope | undefined;

  constructor(parent?: Scope) {
    this.parent = parent;
  }

  cellOf(variable: Variable): Cell {
    const cell = this.cells.get(variable) ?? this.parent?.cellOf(variable);
    if (cell === undefined) throw new Error(`${variable.name} is not in scope`);
    return cell;
  }
}

class Jump {
  readonly kind: "break" | "continue" | "return";
  readonly payload: unknown;

  constructor(kind: Jump["kind"], payload: unknown) {
    this.kind = kind;
    this.payload = payload;
  }
}

export function interpret(program: Program): string[] {
  const interpreter = new Interpreter();
  try {
    interpreter.call(program.start, [], new Scope());
  } catch (error) {
    if (!(error instanceof Thrown)) throw error;
    interpreter.output.push(`uncaught ${show(error.value)}`);
  }
  return interpreter.output;
}

function finish<Result>(run: Run<Result>): Result {
  const step = run.next();
  if (!step.done) throw new Error("suspended outside a coroutine");
  return step.value;
}

function cellIn<Key>(cells: Map<Key, Cell>, key: Key, initial: unknown): Cell {
  const cell = cells.get(key) ?? { value: initial };
  cells.set(key, cell);
  return cell;
}

class Interpreter {
  readonly output: string[] = [];
  readonly #globals = new Map<Global, Cell>();
  readonly #operations = runtimeOperations(this.output);

  call(routine: Routine, values: readonly unknown[], outer: Scope): unknown {
    const scope = new Scope(outer);
    for (const [index, parameter] of routine.parameters.entries()) {
      scope.cells.set(parameter, { value: expectValueOf(parameter.type, values[index]) });
    }
    try {
      return expectValueOf(routine.result, finish(this.#body(routine.body ?? [], scope)));
    } catch (error) {
      if (error instanceof Thrown && routine.canThrow === false) throw new Error(`${routine.name} must not throw`);
      throw error;
    }
  }

  *#body(body: Block, scope: Scope): Run<unknown> {
    try {
      yield* this.#block(body, scope);
      return undefined;
    } catch (error) {
      if (error instanceof Jump && error.kind === "return") return error.payload;
      throw error;
    }
  }

  *#block(block: Block, outer: Scope): Run<Scope> {
    const scope = new Scope(outer);
    for (const statement of block) yield* this.#statement(statement, scope);
    return scope;
  }

  /** Says whether the jump was taken. */
  *#until(kind: Jump["kind"], label: Label, run: Run<unknown>): Run<boolean> {
    try {
      yield* run;
      return false;
    } catch (error) {
      if (error instanceof Jump && error.kind === kind && error.payload === label) return true;
      throw error;
    }
  }

  *#statement(statement: Statement, scope: Scope): Run<unknown> {
    switch (statement.kind) {
      case "declare":
        return scope.cells.set(statement.variable, { value: yield* this.#value(statement.value, scope) });
      case "evaluate":
        return yield* this.#value(statement.value, scope);
      case "if":
        return yield* this.#block(
          (yield* this.#value(statement.condition, scope)) ? statement.whenTrue : statement.whenFalse,
          scope,
        );
      case "loop":
        return yield* this.#until("break", statement.label, this.#loop(statement, scope));
      case "forEach":
        for (const value of (yield* this.#value(statement.array, scope)) as unknown[]) {
          const turn = new Scope(scope);
          turn.cells.set(statement.variable, { value });
          const body = this.#until("continue", statement.label, this.#block(statement.body, turn));
          if (yield* this.#until("break", statement.label, body)) break;
        }
        return undefined;
      case "switch": {
        const subject = yield* this.#value(statement.subject, scope);
        const clause = statement.clauses.find(({ tests }) => tests.some((test) => test === subject));
        return yield* this.#until("break", statement.label, this.#block(clause?.body ?? statement.otherwise, scope));
      }
      case "block":
        return yield* this.#until("break", statement.label, this.#block(statement.body, scope));
      case "break":
      case "continue":
        throw new Jump(statement.kind, statement.target);
      case "return":
        throw new Jump("return", statement.value && (yield* this.#value(statement.value, scope)));
      case "throw":
        throw new Thrown(yield* this.#value(statement.value, scope));
      case "try":
        return yield* this.#try(statement, scope);
      default:
        throw new Error(`ran into ${statement.kind}`);
    }
  }

  *#loop(loop: Loop, outer: Scope): Run<void> {
    let scope = yield* this.#block(loop.initializers, outer);
    for (let isFirst = true; ; isFirst = false) {
      // Lowering marks every variable, and after it all turns share the same ones.
      const previous = scope.cells;
      scope = new Scope(outer);
      for (const [variable, cell] of previous)
        scope.cells.set(variable, variable.isRead === undefined ? { ...cell } : cell);
      if (!isFirst) for (const update of loop.updates) yield* this.#value(update, scope);
      if (loop.condition && (loop.testsFirst || !isFirst) && !(yield* this.#value(loop.condition, scope))) return;
      yield* this.#until("continue", loop.label, this.#block(loop.body, scope));
    }
  }

  *#try({ body, handler, finalizer = [] }: Try, scope: Scope): Run<void> {
    try {
      yield* this.#block(body, scope);
    } catch (error) {
      if (!(error instanceof Thrown) || handler === undefined) throw error;
      const inner = new Scope(scope);
      if (handler.variable) inner.cells.set(handler.variable, { value: error.value });
      yield* this.#block(handler.body, inner);
    } finally {
      yield* this.#block(finalizer, scope);
    }
  }

  *#cell(target: Target, scope: Scope): Run<Cell> {
    if (target.kind === "local") return scope.cellOf(target.variable);
    if (target.kind === "field")
      return cellIn((yield* this.#value(target.object, scope)) as Map<Field, Cell>, target.field, 0);
    const { constant } = target.global;
    return cellIn(this.#globals, target.global, constant ? yield* this.#value(constant, scope) : 0);
  }

  *#values(expressions: readonly Expression[], scope: Scope): Run<unknown[]> {
    const values: unknown[] = [];
    for (const expression of expressions) values.push(yield* this.#value(expression, scope));
    return values;
  }

  *#value(expression: Expression, scope: Scope): Run<unknown> {
    return expression.kind === "unset"
      ? UNSET
      : expectValueOf(expression.type, yield* this.#compute(expression, scope));
  }

  *#compute(expression: Expression, scope: Scope): Run<unknown> {
    const value = (operand: Expression): Run<unknown> => this.#value(operand, scope);
    switch (expression.kind) {
      case "constant":
        return expression.value;
      case "local":
      case "global":
      case "field":
        return (yield* this.#cell(expression, scope)).value;
      case "convert": {
        const converted = yield* value(expression.value);
        return expression.type.kind === "int" && converted === 0 ? 0 : converted;
      }
      case "arithmetic":
      case "comparison":
        return applyOperator(
          yield* value(expression.left),
          expression.operator,
          yield* value(expression.right),
          expression.type,
        );
      case "logical":
        return (yield* value(expression.left)) === (expression.operator === "&&")
          ? yield* value(expression.right)
          : expression.operator === "||";
      case "unary": {
        const operand = yield* value(expression.operand);
        if (expression.operator === "!") return !operand;
        return applyOperator(operand, expression.operator === "~" ? "^" : "*", -1, expression.type);
      }
      case "conditional":
        return yield* value((yield* value(expression.condition)) ? expression.whenTrue : expression.whenFalse);
      case "concatenate":
        return (yield* this.#values(expression.parts, scope)).join("");
      case "array":
        return yield* this.#values(expression.elements, scope);
      case "call":
        return this.call(expression.routine, yield* this.#values(expression.arguments, scope), new Scope());
      case "runtimeCall":
        return this.#operations(expression.operation, yield* this.#values(expression.arguments, scope));
      case "construct":
        if (constructorOf(expression.declaration)) throw new Error("constructors are not interpreted");
        return new Map();
      case "closure":
        return (...values: unknown[]) => this.call(expression.routine, values, scope);
      case "assign":
      case "update": {
        const cell = yield* this.#cell(expression.target, scope);
        const { value: old } = cell;
        const operand = expression.kind === "update" ? 1 : yield* value(expression.value);
        cell.value = expression.operator ? applyOperator(old, expression.operator, operand, expression.type) : operand;
        expectValueOf(expression.type, cell.value);
        return expression.kind === "update" && !expression.isPrefix ? old : cell.value;
      }
      case "sequence":
        return yield* this.#value(expression.value, yield* this.#block(expression.statements, scope));
      case "coroutine":
        return this.#body(expression.body, scope);
      case "suspend": {
        const resumption = yield yield* value(expression.value);
        if (resumption.kind === "next") return resumption.value;
        throw resumption.kind === "throw" ? new Thrown(resumption.value) : new Jump("return", resumption.value);
      }
      default:
        throw new Error(`${expression.kind} is not interpreted`);
    }
  }
}
