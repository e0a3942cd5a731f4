/** Runs one routine on ranges in place of numbers, noting what it stores and passes. Takes sequenced code. */
import type { Routine, Variable } from "../../ir/typed/declarations.ts";
import type { Expression, Target } from "../../ir/typed/expressions.ts";
import type { ForEach, Label, Loop, Statement, Try } from "../../ir/typed/statements.ts";
import { type Block, blocksOf, operandsOf, visitBlock } from "../../ir/typed/traversal.ts";
import { placeOf, runsCode } from "../effects.ts";
import { local } from "../nodes.ts";
import { assignedValue } from "../sequencing.ts";
import { parentConstructorOf } from "../throws.ts";
import { isShared, type Usages, usagesIn, usagesOf } from "../usage.ts";
import type { ArrayGroups } from "./array-groups.ts";
import { type BitUses, Evaluator, type ExpressionRanges, hasRange, isNumeric } from "./evaluation.ts";
import { type Facts, implies, type Known, merge, withFact, without } from "./facts.ts";
import { ANY_NUMBER, type Range, widen } from "./ranges.ts";
import type { Summaries } from "./summaries.ts";

type Change = Extract<Expression, { kind: "assign" | "update" }>;

/** The value that each assignment or update stores, as an expression that has a range. */
export type StoredValues = Map<Expression, Expression>;

export interface Findings {
  readonly summaries: Summaries;
  readonly ranges: ExpressionRanges;
  readonly stored: StoredValues;
  readonly arrays: ArrayGroups;
  readonly bitUses: BitUses;
}

export class RangeFlow {
  readonly #routine: Routine;
  readonly #findings: Findings;
  readonly #usages: Usages;
  readonly #evaluator: Evaluator;
  /** A finalizer runs in the middle of a jump, and verbatim text may do anything, so what they assign is here. */
  readonly #untracked = new Set<Variable>();
  /** Kept from one visit to the next, so that nested loops do not take exponential time. */
  readonly #loopHeads = new Map<Statement, Known>();
  readonly #arrivals = { break: new Map<Label, Facts>(), continue: new Map<Label, Facts>() };
  readonly #closures = new Set<Routine>();
  #current: Routine;

  constructor(routine: Routine, findings: Findings) {
    this.#routine = routine;
    this.#current = routine;
    this.#findings = findings;
    this.#usages = usagesOf(routine);
    this.#evaluator = new Evaluator({
      ...findings,
      routine,
      isTracked: (variable) => this.#isTracked(variable),
      isFixed: (variable) => this.#isFixed(variable),
      enter: (closure) => this.#closures.add(closure),
    });
    visitBlock(routine.body ?? [], {
      entersClosures: true,
      statement: (statement) => {
        if (statement.kind !== "try") return;
        for (const [variable, usage] of usagesIn(statement.finalizer ?? []))
          if (usage.assignments > 0) this.#untracked.add(variable);
      },
      expression: (expression) => {
        for (const value of expression.kind === "verbatim" ? expression.values : []) {
          if (value.kind === "local") this.#untracked.add(value.variable);
          if (value.kind === "local" || value.kind === "global" || value.kind === "field")
            findings.summaries.add(placeOf(value), ANY_NUMBER);
        }
      },
    });
  }

  run(): void {
    for (const each of this.#closures.add(this.#routine)) {
      this.#current = each;
      // A parameter's type is not the routine's alone to change.
      for (const parameter of each.parameters) this.#findings.bitUses.set(parameter, false);
      this.#block(each.body ?? [], new Map());
    }
  }

  #isTracked(variable: Variable): boolean {
    return !isShared(this.#usages.get(variable)) && !this.#untracked.has(variable);
  }

  #isFixed(variable: Variable): boolean {
    return this.#usages.get(variable)?.assignments === 0;
  }

  #block(block: Block, start: Facts): Facts {
    return block.reduce<Facts>((facts, statement) => facts && this.#statement(statement, facts), start);
  }

  #statement(statement: Statement, known: Known): Facts {
    const evaluator = this.#evaluator;
    switch (statement.kind) {
      case "declare":
        return this.#assign(local(statement.variable), statement.value, known);
      case "evaluate":
        return this.#effect(statement.value, known);
      case "if": {
        const [whenTrue, whenFalse] = evaluator.test(statement.condition, known);
        return merge(this.#block(statement.whenTrue, whenTrue), this.#block(statement.whenFalse, whenFalse));
      }
      case "loop":
        return this.#repeat(statement, this.#block(statement.initializers, known));
      case "forEach":
        evaluator.evaluate(statement.array, known);
        if (hasRange(statement.variable.type)) {
          this.#findings.summaries.add(
            statement.variable,
            evaluator.elementsReadBy(statement),
            this.#isFixed(statement.variable),
          );
          this.#findings.bitUses.set(statement.variable, false);
        }
        return this.#repeat(statement, known);
      case "switch":
      case "block": {
        if (statement.kind === "switch") evaluator.evaluate(statement.subject, known);
        const ends = blocksOf(statement).map((body) => this.#block(body, known));
        return ends.reduce((a, b) => merge(a, b), this.#arrived("break", statement.label));
      }
      case "break":
      case "continue": {
        const arrivals = this.#arrivals[statement.kind];
        arrivals.set(statement.target, merge(arrivals.get(statement.target), known));
        return undefined;
      }
      case "return":
      case "throw": {
        const range = statement.value && evaluator.evaluate(statement.value, known);
        if (range && statement.kind === "return" && hasRange(this.#current.result))
          this.#findings.summaries.add(this.#current, range);
        return undefined;
      }
      case "try":
        return this.#try(statement, known);
      case "superConstruct":
        evaluator.pass(this.#routine.owner && parentConstructorOf(this.#routine.owner), statement.arguments, known);
        return known;
      case "unreachable":
        return undefined;
    }
  }

  #effect(effect: Expression, known: Known): Facts {
    if (effect.kind !== "assign" && effect.kind !== "update") {
      this.#evaluator.evaluate(effect, known);
      return this.#evaluator.after(effect, known);
    }
    if (effect.target.kind === "field") {
      this.#evaluator.evaluate(effect.target.object, known);
      // Retyping may write `a.n += 1` as `a.n = a.n + 1`.
      const isCompound = effect.operator !== undefined;
      if (isCompound && !isRepeatable(effect.target.object))
        this.#findings.summaries.add(effect.target.field, ANY_NUMBER);
    }
    return this.#assign(effect.target, this.#storedValue(effect), known);
  }

  #storedValue(change: Change): Expression {
    const value = this.#findings.stored.get(change) ?? assignedValue(change, change.target);
    this.#findings.stored.set(change, value);
    return value;
  }

  #assign(target: Target, value: Expression, known: Known): Facts {
    const range = this.#evaluator.evaluate(value, known);
    const facts = this.#evaluator.after(value, known);
    return facts && this.#store(target, range, facts);
  }

  #store(target: Target, range: Range, known: Known): Known {
    if (hasRange(target.type))
      this.#findings.summaries.add(placeOf(target), range, target.kind === "local" && this.#isFixed(target.variable));
    // A loop makes its variables anew, and what was known of the last turn's lengths no longer holds.
    if (!isNumeric(target.type)) return without(known, (_, { belowLengthOf }) => belowLengthOf === placeOf(target));
    return target.kind === "local" && this.#isTracked(target.variable)
      ? withFact(known, target.variable, range)
      : known;
  }

  #arrived(kind: "break" | "continue", label: Label): Facts {
    const facts = this.#arrivals[kind].get(label);
    this.#arrivals[kind].delete(label);
    return facts;
  }

  #repeat(loop: Loop | ForEach, entry: Facts): Facts {
    if (entry === undefined) return undefined;
    for (let head = merge(this.#loopHeads.get(loop), entry) ?? entry; ; ) {
      const [again, finished] = this.#turn(loop, head);
      const exit = merge(finished, this.#arrived("break", loop.label));
      if (implies(again, head)) {
        this.#loopHeads.set(loop, head);
        return exit;
      }
      head = merge(head, again, widen) ?? head;
    }
  }

  /** What holds at the start of the next turn, and where the loop's own test ends it. */
  #turn(loop: Loop | ForEach, head: Known): readonly [again: Facts, finished: Facts] {
    const body = (start: Facts): Facts => merge(this.#block(loop.body, start), this.#arrived("continue", loop.label));
    if (loop.kind === "forEach") return [body(head), head];
    const test = (facts: Facts): readonly [Facts, Facts] =>
      loop.condition ? this.#evaluator.test(loop.condition, facts) : [facts, undefined];
    if (!loop.testsFirst) return test(body(head));
    const [entered, finished] = test(head);
    return [
      loop.updates.reduce<Facts>((facts, update) => facts && this.#effect(update, facts), body(entered)),
      finished,
    ];
  }

  #try(statement: Try, known: Known): Facts {
    const usages = usagesIn([statement]);
    const anywhere = without(known, (variable) => (usages.get(variable)?.assignments ?? 0) > 0);
    const end = merge(
      this.#block(statement.body, known),
      statement.handler && this.#block(statement.handler.body, anywhere),
    );
    this.#block(statement.finalizer ?? [], anywhere);
    return end;
  }
}

function isRepeatable(expression: Expression): boolean {
  return expression.kind !== "closure" && !runsCode(expression) && operandsOf(expression).every(isRepeatable);
}
