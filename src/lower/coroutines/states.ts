/** Cuts a coroutine's body into states at its suspensions. A statement that holds none stays as it is. */
import type { Variable } from "../../ir/typed/declarations.ts";
import type { Expression } from "../../ir/typed/expressions.ts";
import { rewriteBlock } from "../../ir/typed/rewriting.ts";
import { Arrays, Coroutines, Elements, type RuntimeOperation } from "../../ir/typed/runtime.ts";
import type { ForEach, If, Label, Loop, Statement, Switch, Try } from "../../ir/typed/statements.ts";
import { type Block, blocksOf } from "../../ir/typed/traversal.ts";
import { INT } from "../../ir/typed/types.ts";
import { canComplete } from "../jumps.ts";
import {
  branch,
  compare,
  constant,
  convert,
  declare,
  evaluate,
  local,
  not,
  replacing,
  returning,
  runtimeCall,
  temporary,
  UNDEFINED,
} from "../nodes.ts";

export interface State {
  /** Its value is set when all states are known, so that they are numbered in the order of the source. */
  readonly number: { readonly kind: "constant"; readonly type: typeof INT; value: number };
  /** Where an exception goes as the state begins. */
  readonly handler: State | undefined;
  readonly body: Statement[];
  /** Empty states that would only have gone to this one. */
  readonly aliases: State[];
  isReached: boolean;
}

export interface States {
  readonly states: readonly State[];
  /** `continue` on this label runs the state that `goTo` has chosen. */
  readonly dispatch: Label;
  /** The variables of which one run of the coroutine may make many. */
  readonly repeated: ReadonlySet<Variable>;
}

export function splitIntoStates(body: Block, coroutine: Variable): States {
  return new Splitter(coroutine).split(body);
}

class Splitter {
  readonly #coroutine: Expression;
  readonly #states: State[] = [];
  readonly #dispatch: Label = { name: "dispatch" };
  readonly #repeated = new Set<Variable>();
  readonly #targets = { break: new Map<Label, State>(), continue: new Map<Label, State>() };
  readonly #suspending = new Set<Statement>();
  /** Missing where control cannot come. */
  #current: State | undefined;
  #handler: State | undefined;
  #loopDepth = 0;

  constructor(coroutine: Variable) {
    this.#coroutine = local(coroutine);
  }

  split(body: Block): States {
    this.#findSuspensions(body);
    this.#begin({ ...this.#newState(), isReached: true });
    this.#block(body);
    for (const [index, state] of this.#states.entries())
      for (const each of [state, ...state.aliases]) each.number.value = index;
    return { states: this.#states, dispatch: this.#dispatch, repeated: this.#repeated };
  }

  #findSuspensions(block: Block): void {
    for (const statement of block) {
      const inner = blocksOf(statement);
      for (const each of inner) this.#findSuspensions(each);
      const isSuspension = statement.kind === "evaluate" && statement.value.kind === "suspend";
      if (isSuspension || inner.some((each) => this.#suspends(each))) this.#suspending.add(statement);
    }
  }

  #suspends(block: Block): boolean {
    return block.some((statement) => this.#suspending.has(statement));
  }

  #newState(): State {
    return {
      number: { kind: "constant", type: INT, value: 0 },
      handler: this.#handler,
      body: [],
      aliases: [],
      isReached: false,
    };
  }

  /** Ends the current state, which runs into the next unless it has left already. */
  #begin(state: State): void {
    const idle =
      this.#current?.body.length === 0 && this.#current.handler === state.handler ? this.#states.pop() : undefined;
    if (idle) {
      state.aliases.push(idle, ...idle.aliases);
      state.isReached = true;
      this.#current = undefined;
    }
    this.#leaveFor(state);
    this.#current = state.isReached ? state : undefined;
    this.#handler = state.handler;
    if (state.isReached) this.#states.push(state);
  }

  #leaveFor(state: State): void {
    if (this.#current) this.#emit(this.#jump(state));
  }

  #emit(statements: Block): void {
    for (const statement of statements) {
      if (statement.kind === "declare" && this.#loopDepth > 0) this.#repeated.add(statement.variable);
      this.#current?.body.push(statement);
      if (!canComplete([statement])) this.#current = undefined;
    }
  }

  #tell(operation: RuntimeOperation, ...operands: Expression[]): Statement {
    return evaluate(runtimeCall(operation, this.#coroutine, ...operands));
  }

  #setHandler(handler: State | undefined): Statement {
    return this.#tell(Coroutines.setHandler, handler?.number ?? constant(0, INT));
  }

  #jump(state: State): Block {
    state.isReached = true;
    const handling = state.handler === this.#handler ? [] : [this.#setHandler(state.handler)];
    return [...handling, this.#tell(Coroutines.goTo, state.number), { kind: "continue", target: this.#dispatch }];
  }

  /** Statements without a suspension, in which only the ways out change. */
  #whole(block: Block): Block {
    return rewriteBlock(block, {
      statement: (statement) => {
        if (statement.kind === "return") {
          return replacing(statement, [this.#tell(Coroutines.finish, statement.value ?? UNDEFINED), returning()]);
        }
        const state = "target" in statement && this.#targets[statement.kind].get(statement.target);
        return state ? replacing(statement, this.#jump(state)) : statement;
      },
    });
  }

  #block(block: Block): void {
    for (const statement of block) {
      if (this.#current === undefined) return;
      if (this.#suspending.has(statement)) this.#statement(statement);
      else this.#emit(this.#whole([statement]));
    }
  }

  #statement(statement: Statement): void {
    if (statement.kind === "evaluate" && statement.value.kind === "suspend") {
      const next = { ...this.#newState(), isReached: true };
      const { reason, value } = statement.value;
      this.#emit(replacing(statement, [this.#tell(Coroutines[reason], value, next.number), returning()]));
      this.#begin(next);
      return;
    }
    const end = this.#newState();
    if ("label" in statement) this.#targets.break.set(statement.label, end);
    if (statement.kind === "if") this.#if(statement, end);
    else if (statement.kind === "loop") this.#loop(statement, end);
    else if (statement.kind === "forEach") this.#forEach(statement, end);
    else if (statement.kind === "switch") this.#switch(statement, end);
    else if (statement.kind === "try") this.#try(statement, end);
    else if (statement.kind === "block") this.#block(statement.body);
    if (end.isReached) this.#begin(end);
  }

  /** The statements that start `body` from a branch, and a state to fill later if it suspends. */
  #branchTo(body: Block, end: State, deferred: Map<State, Block>): Block {
    if (!this.#suspends(body)) return [...this.#whole(body), ...(canComplete(body) ? this.#jump(end) : [])];
    const state = this.#newState();
    deferred.set(state, body);
    return this.#jump(state);
  }

  #fill(deferred: ReadonlyMap<State, Block>, end: State): void {
    for (const [state, body] of deferred) {
      this.#leaveFor(end);
      this.#begin(state);
      this.#block(body);
    }
  }

  #if(statement: If, end: State): void {
    const { condition, whenTrue, whenFalse } = statement;
    const deferred = new Map<State, Block>();
    const [test, aside, onward] = this.#suspends(whenTrue)
      ? [not(condition), whenFalse, whenTrue]
      : [condition, whenTrue, whenFalse];
    this.#emit(replacing(statement, [branch(test, this.#branchTo(aside, end, deferred))]));
    this.#block(onward);
    this.#fill(deferred, end);
  }

  #switch(statement: Switch, end: State): void {
    const deferred = new Map<State, Block>();
    const clauses = statement.clauses.map((clause) => ({
      ...clause,
      body: this.#branchTo(clause.body, end, deferred),
    }));
    const otherwise = this.#branchTo(statement.otherwise, end, deferred);
    this.#emit([{ ...statement, label: { name: undefined }, clauses, otherwise }]);
    this.#current = undefined;
    this.#fill(deferred, end);
  }

  #loop(loop: Loop, end: State): void {
    const start = this.#newState();
    const next = loop.testsFirst && loop.updates.length === 0 ? start : this.#newState();
    const test = (): void => {
      if (loop.condition && this.#current) this.#emit([branch(not(loop.condition), this.#jump(end))]);
    };
    this.#targets.continue.set(loop.label, next);
    this.#emit(loop.initializers);
    this.#begin(start);
    this.#loopDepth++;
    if (loop.testsFirst) test();
    this.#block(loop.body);
    if (next !== start && next.isReached) this.#begin(next);
    this.#emit(loop.updates.map(evaluate));
    if (!loop.testsFirst) test();
    this.#loopDepth--;
    this.#leaveFor(start);
  }

  #forEach({ label, variable, array, body }: ForEach, end: State): void {
    const elements = local(temporary("elements", array.type));
    const index = local(temporary("index", INT));
    const element = runtimeCall(Elements.get.withIntIndex ?? Elements.get, elements, index);
    const loop: Loop = {
      kind: "loop",
      label,
      initializers: [declare(elements.variable, array), declare(index.variable, constant(0, INT))],
      condition: compare(index, "<", runtimeCall(Arrays.length, elements)),
      updates: [{ kind: "update", type: INT, target: index, operator: "+", isPrefix: false }],
      body: [declare(variable, convert(element, variable.type)), ...body],
      testsFirst: true,
    };
    this.#loop(loop, end);
  }

  /** It has no finalizer. The runtime clears the handler as it goes to it. */
  #try({ body, handler }: Try, end: State): void {
    const catching = { ...this.#newState(), isReached: true };
    if (handler === undefined) {
      this.#block(body);
      return;
    }
    this.#emit([this.#setHandler(catching)]);
    this.#handler = catching;
    this.#block(body);
    this.#leaveFor(end);
    this.#begin(catching);
    if (catching.handler) this.#emit([this.#setHandler(catching.handler)]);
    if (handler.variable) this.#emit([declare(handler.variable, runtimeCall(Coroutines.caught, this.#coroutine))]);
    this.#block(handler.body);
  }
}
