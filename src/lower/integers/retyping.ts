/**
 * Every JavaScript number is a double, but an `int` indexes, divides and switches much faster. Where ranges prove that
 * no answer changes, places and operations become `int`. A place within 0 to 2³² keeps its low bits.
 *
 *   for (double i = 0; i < a.length(); i++) h = toInt32(h * 31 + i);   →   for (int i = 0; i < a.length(); i++) h = h * 31 + i;
 */
import type { Program, Routine } from "../../ir/typed/declarations.ts";
import type { Expression, Target } from "../../ir/typed/expressions.ts";
import { mapBlocks, mapExpressions, mapOperands } from "../../ir/typed/rewriting.ts";
import { Conversions } from "../../ir/typed/runtime.ts";
import type { Declare, ForEach, Statement, Switch } from "../../ir/typed/statements.ts";
import { type Block, declaredRoutines } from "../../ir/typed/traversal.ts";
import { INT } from "../../ir/typed/types.ts";
import { placeOf } from "../effects.ts";
import type { Features } from "../features.ts";
import { constant, convert, local, replacing, runtimeCall } from "../nodes.ts";
import { assignedValue } from "../sequencing.ts";
import { constructorOf, parentConstructorOf } from "../throws.ts";
import { analyzeRanges, globalsAndFields } from "./analysis.ts";
import type { ArrayGroup } from "./array-groups.ts";
import type { Findings } from "./flow.ts";
import {
  arithmeticForms,
  bitsOf,
  callForms,
  conditionalForms,
  type Forms,
  fromBits,
  fromDouble,
  fromInt,
  fromLiteral,
  fromUnsigned,
  type Representation,
  representationFor,
} from "./forms.ts";
import { definitionsBefore, guardStore } from "./guarded-stores.ts";
import { byIndex, literalElements } from "./indexed-loops.ts";
import { asIntRead, findIntGroups, withIntStorage } from "./int-arrays.ts";
import { ANY_NUMBER, exactly, INT32, isEmpty, isWholeWithin } from "./ranges.ts";
import type { Holder } from "./summaries.ts";

/** Takes sequenced code. */
export function inferIntegers(program: Program, features: Features): void {
  const retyper = new Retyper(analyzeRanges(program), features);
  for (const place of globalsAndFields(program)) {
    if (retyper.representationOf(place) && "constant" in place && place.constant)
      place.constant = retyper.constantOf(place);
  }
  for (const routine of declaredRoutines(program)) retyper.routine(routine);
}

class Retyper {
  readonly #findings: Findings;
  readonly #representations = new Map<Holder, Representation | undefined>();
  readonly #loopsOverIntLiterals: boolean;
  readonly #intGroups: ReadonlySet<ArrayGroup>;
  #current: Routine | undefined;

  constructor(findings: Findings, { hasIntArrays, loopsOverIntLiterals = false }: Features) {
    this.#loopsOverIntLiterals = loopsOverIntLiterals;
    this.#findings = findings;
    this.#intGroups = hasIntArrays ? findIntGroups(findings) : new Set();
  }

  /** Decides, and changes the holder's type, when first asked. */
  representationOf(holder: Holder): Representation | undefined {
    if (this.#representations.has(holder)) return this.#representations.get(holder);
    const type = "result" in holder ? holder.result : holder.type;
    const range = this.#findings.summaries.rangeOf(holder);
    const isOpen = "isPublic" in holder && holder.isPublic;
    const possible = type.kind === "number" && !isOpen ? (representationFor(range) ?? this.#asBits(holder)) : undefined;
    // A large constant reads better as itself than as its bits.
    const representation = possible === "unsigned" && range.min === range.max ? undefined : possible;
    if (representation && "result" in holder) holder.result = INT;
    else if (representation && "type" in holder) holder.type = INT;
    this.#representations.set(holder, representation);
    return representation;
  }

  /** Whatever a place is given, it need keep no more than its readers want. */
  #asBits(holder: Holder): Representation | undefined {
    const isVariable = !("result" in holder) && !("constant" in holder && holder.constant);
    return isVariable && this.#findings.bitUses.get(holder) ? "unsigned" : undefined;
  }

  constantOf(holder: Holder): Expression {
    return constant(this.#findings.summaries.rangeOf(holder).min | 0, INT);
  }

  routine(routine: Routine): void {
    const outer = this.#current;
    this.#current = routine;
    for (const holder of [routine, ...routine.parameters]) this.representationOf(holder);
    routine.body &&= this.#block(routine.body, false);
    this.#current = outer;
  }

  #block(block: Block, isRepeated: boolean): Statement[] {
    return block.flatMap((statement, position) => {
      const repeats = isRepeated || statement.kind === "loop" || statement.kind === "forEach";
      const retyped = mapBlocks(this.#head(statement), (inner) => this.#block(inner, repeats));
      if (retyped.kind === "forEach" && statement.kind === "forEach") return this.#forEach(statement, retyped);
      const guarded = isRepeated && this.#guarded(block, position, retyped);
      return guarded ? replacing(statement, [guarded]) : retyped;
    });
  }

  #forEach(original: ForEach, loop: ForEach): Block {
    const representation = this.representationOf(loop.variable);
    if (representation === undefined) return [loop];
    const isLiteral = literalElements(loop.array)?.every(({ type }) => type.kind !== "dynamic");
    if (this.#loopsOverIntLiterals && isLiteral && representation !== "unsigned") return [loop];
    return byIndex(loop, (read) => {
      if (representation === "unsigned") return runtimeCall(Conversions.toInt32, read);
      return this.#isOnInts(original) ? asIntRead(read) : convert(read, INT);
    });
  }

  #guarded(block: Block, position: number, retyped: Statement): Statement | undefined {
    const [store, general] = [block[position], retyped].map((each) =>
      each?.kind === "evaluate" ? each.value : undefined,
    );
    if (store?.kind !== "runtimeCall" || store.operation.name !== "setNumber") return undefined;
    if (general?.kind !== "runtimeCall" || !this.#isOnInts(store)) return undefined;
    return guardStore(store, general, {
      definitions: definitionsBefore(block, position),
      formsOf: (expression) => this.#forms(expression),
      isOnInts: (access) => this.#isOnInts(access),
    });
  }

  #isOnInts(node: Expression | ForEach): boolean {
    const access = this.#intGroups.size > 0 ? this.#findings.arrays.accessOf(node) : undefined;
    return access !== undefined && this.#intGroups.has(access.group);
  }

  #newIntArray(expression: Expression): Expression | undefined {
    const stored = this.#isOnInts(expression) ? this.#findings.arrays.accessOf(expression)?.stored : undefined;
    return stored && withIntStorage(expression, stored, (operand) => this.#forms(operand));
  }

  #head(statement: Statement): Statement {
    const current = this.#current;
    switch (statement.kind) {
      case "declare":
        return this.#declare(statement);
      case "return":
        return { ...statement, value: statement.value && this.#storedIn(current, statement.value) };
      case "loop": {
        const head = mapExpressions({ ...statement, initializers: [] }, (expression) => this.#forms(expression).value);
        return head.kind === "loop"
          ? { ...head, initializers: statement.initializers.map((each) => this.#declare(each)) }
          : head;
      }
      case "switch":
        return this.#switch(statement);
      case "superConstruct":
        return {
          ...statement,
          arguments: this.#passedTo(current?.owner && parentConstructorOf(current.owner), statement.arguments),
        };
      default:
        return mapExpressions(statement, (expression) => this.#forms(expression).value);
    }
  }

  #declare(declaration: Declare): Declare {
    return { ...declaration, value: this.#storedIn(declaration.variable, declaration.value) };
  }

  #switch(statement: Switch): Switch {
    const subject = this.#forms(statement.subject);
    const isInt = (test: string | number): boolean => typeof test === "number" && isWholeWithin(exactly(test), INT32);
    if (!subject.int || !statement.clauses.every(({ tests }) => tests.every(isInt)))
      return { ...statement, subject: subject.value };
    const clauses = statement.clauses.map((clause) => ({
      ...clause,
      tests: clause.tests.map((test) => Number(test) | 0),
    }));
    return { ...statement, subject: subject.int, clauses };
  }

  #storedIn(holder: Holder | undefined, value: Expression): Expression {
    if (holder === undefined || this.representationOf(holder) === undefined) return this.#forms(value).value;
    return value.kind === "unset" ? { ...value, type: INT } : bitsOf(this.#forms(value));
  }

  #passedTo(routine: Routine | undefined, operands: readonly Expression[]): Expression[] {
    return operands.map((operand, index) => this.#storedIn(routine?.parameters[index], operand));
  }

  #target(target: Target): Target {
    const type = this.representationOf(placeOf(target)) ? INT : target.type;
    if (target.kind === "field") return { ...target, type, object: this.#forms(target.object).value };
    return target.kind === "local" ? local(target.variable) : { ...target, type };
  }

  /** `read` gives what the holder holds, in its new type. */
  #heldBy(holder: Holder, read: Expression, original: Expression): Forms {
    const range = this.#rangeOf(original);
    const representation = this.representationOf(holder);
    if (representation === undefined)
      return original.type.kind === "number" ? fromDouble(read, range) : { range, value: read };
    const int = { ...read, type: INT };
    return representation === "int" ? fromInt(int, range) : fromUnsigned(int, range);
  }

  /** Nothing is assumed of code that never runs, but it must still compile. */
  #rangeOf(expression: Expression): Forms["range"] {
    const range = this.#findings.ranges.get(expression);
    return range === undefined || isEmpty(range) ? ANY_NUMBER : range;
  }

  #forms(expression: Expression): Forms {
    const range = this.#rangeOf(expression);
    const isNumber = expression.type.kind === "number";
    switch (expression.kind) {
      case "constant":
        return isNumber
          ? fromLiteral(expression, Number(expression.value), exactly(Number(expression.value)))
          : { range, value: expression };
      case "local":
      case "global":
      case "field":
        return this.#heldBy(placeOf(expression), this.#target(expression), expression);
      case "call":
      case "methodCall": {
        const call =
          expression.kind === "call" ? expression : { ...expression, object: this.#forms(expression.object).value };
        return this.#heldBy(
          call.routine,
          { ...call, arguments: this.#passedTo(call.routine, call.arguments) },
          expression,
        );
      }
      case "construct":
        return {
          range,
          value: {
            ...expression,
            arguments: this.#passedTo(constructorOf(expression.declaration), expression.arguments),
          },
        };
      case "closure":
        this.routine(expression.routine);
        return { range, value: expression };
      case "assign":
      case "update":
        return { range, value: this.#change(expression) };
      case "array":
        return {
          range,
          value: this.#newIntArray(expression) ?? mapOperands(expression, (operand) => this.#forms(operand).value),
        };
      case "runtimeCall": {
        const array = this.#newIntArray(expression);
        if (array) return { range, value: array };
        const operands = expression.arguments.map((operand) => this.#forms(operand));
        const forms = callForms({ ...expression, arguments: operands.map(({ value }) => value) }, operands, range);
        const isIntElement = forms.int && expression.operation.name === "numberAt" && this.#isOnInts(expression);
        return isIntElement && !range.hasNegativeZero ? fromInt(asIntRead(forms.value), range) : forms;
      }
      case "comparison": {
        const [left, right] = [this.#forms(expression.left), this.#forms(expression.right)];
        const isNative = [left, right].some(({ isConverted, value }) => !isConverted && value.kind !== "constant");
        const ints = left.int && right.int && isNative && { left: left.int, right: right.int };
        return { range, value: { ...expression, ...(ints || { left: left.value, right: right.value }) } };
      }
      default:
        return (
          (isNumber && this.#numberForms(expression, range)) || {
            range,
            value: mapOperands(expression, (operand) => this.#forms(operand).value),
          }
        );
    }
  }

  #numberForms(expression: Expression, range: Forms["range"]): Forms | undefined {
    switch (expression.kind) {
      case "convert":
        if (expression.value.type.kind === "int") return fromInt(this.#forms(expression.value).value, range);
        return fromDouble({ ...expression, value: this.#forms(expression.value).value }, range);
      case "arithmetic":
        return arithmeticForms(expression, this.#forms(expression.left), this.#forms(expression.right), range);
      case "unary": {
        const operand = this.#forms(expression.operand);
        const value = { ...expression, operand: operand.value };
        if (!operand.int || !isWholeWithin(range, INT32)) return { range, value };
        return fromBits({ ...expression, type: INT, operand: operand.int }, range, value);
      }
      case "conditional": {
        const condition = this.#forms(expression.condition).value;
        const [yes, no] = [this.#forms(expression.whenTrue), this.#forms(expression.whenFalse)];
        return conditionalForms({ ...expression, condition }, yes, no, range);
      }
      default:
        return undefined;
    }
  }

  #change(change: Extract<Expression, { kind: "assign" | "update" }>): Expression {
    const place = placeOf(change.target);
    const representation = this.representationOf(place);
    const target = this.#target(change.target);
    const { type } = target;
    if (representation === undefined || (representation === "int" && change.kind === "update")) {
      return change.kind === "update"
        ? { ...change, type, target }
        : { ...change, target, value: this.#forms(change.value).value };
    }
    const value = this.#storedIn(place, this.#findings.stored.get(change) ?? assignedValue(change, change.target));
    const operator = value.kind === "arithmetic" && change.operator === value.operator ? change.operator : undefined;
    if (value.kind === "arithmetic" && operator && value.left.kind === target.kind)
      return { kind: "assign", type, target, operator, value: value.right };
    return { kind: "assign", type, target, operator: undefined, value };
  }
}
