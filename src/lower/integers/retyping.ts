/**
 * Every JavaScript number is a double, but an `int` indexes, divides and switches much faster. Where ranges prove that
 * no answer changes, places and operations become `int`. A place within 0 to 2³² keeps its low bits.
 *
 *   for (double i = 0; i < a.length(); i++) h = toInt32(h * 31 + i);   →   for (int i = 0; i < a.length(); i++) h = h * 31 + i;
 */
import type { Program, Routine } from "../../ir/typed/declarations.ts";
import type { Expression, Target } from "../../ir/typed/expressions.ts";
import { mapBlocks, mapExpressions, mapOperands } from "../../ir/typed/rewriting.ts";
import type { Declare, Statement, Switch } from "../../ir/typed/statements.ts";
import { type Block, declaredRoutines } from "../../ir/typed/traversal.ts";
import { INT } from "../../ir/typed/types.ts";
import { placeOf } from "../effects.ts";
import { constant, local } from "../nodes.ts";
import { assignedValue } from "../sequencing.ts";
import { constructorOf, parentConstructorOf } from "../throws.ts";
import { analyzeRanges, globalsAndFields } from "./analysis.ts";
import type { Findings } from "./flow.ts";
import {
  arithmeticForms,
  bitsOf,
  callForms,
  type Forms,
  fromBits,
  fromDouble,
  fromInt,
  fromLiteral,
  fromUnsigned,
  type Representation,
  representationFor,
} from "./forms.ts";
import { ANY_NUMBER, exactly, INT32, isEmpty, isWholeWithin } from "./ranges.ts";
import type { Holder } from "./summaries.ts";

/** Takes sequenced code. */
export function inferIntegers(program: Program): void {
  const retyper = new Retyper(analyzeRanges(program));
  for (const place of globalsAndFields(program)) {
    if (retyper.representationOf(place) && "constant" in place && place.constant)
      place.constant = retyper.constantOf(place);
  }
  for (const routine of declaredRoutines(program)) retyper.routine(routine);
}

class Retyper {
  readonly #findings: Findings;
  readonly #representations = new Map<Holder, Representation | undefined>();
  #current: Routine | undefined;

  constructor(findings: Findings) {
    this.#findings = findings;
  }

  /** Decides, and changes the holder's type, when first asked. */
  representationOf(holder: Holder): Representation | undefined {
    if (this.#representations.has(holder)) return this.#representations.get(holder);
    const type = "result" in holder ? holder.result : holder.type;
    const range = this.#findings.summaries.rangeOf(holder);
    const isOpen = "isPublic" in holder && holder.isPublic;
    const possible = type.kind === "number" && !isOpen ? representationFor(range) : undefined;
    // A large constant reads better as itself than as its bits.
    const representation = possible === "unsigned" && range.min === range.max ? undefined : possible;
    if (representation && "result" in holder) holder.result = INT;
    else if (representation && "type" in holder) holder.type = INT;
    this.#representations.set(holder, representation);
    return representation;
  }

  constantOf(holder: Holder): Expression {
    return constant(this.#findings.summaries.rangeOf(holder).min | 0, INT);
  }

  routine(routine: Routine): void {
    const outer = this.#current;
    this.#current = routine;
    for (const holder of [routine, ...routine.parameters]) this.representationOf(holder);
    routine.body &&= this.#block(routine.body);
    this.#current = outer;
  }

  #block(block: Block): Statement[] {
    return block.map((statement) => mapBlocks(this.#head(statement), (inner) => this.#block(inner)));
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
      case "runtimeCall": {
        const operands = expression.arguments.map((operand) => this.#forms(operand));
        return callForms({ ...expression, arguments: operands.map(({ value }) => value) }, operands, range);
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
        return expression.value.type.kind === "int" ? fromInt(this.#forms(expression.value).value, range) : undefined;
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
        const value = { ...expression, condition, whenTrue: yes.value, whenFalse: no.value };
        if (!yes.bits || !no.bits) return fromDouble(value, range);
        return fromBits({ ...value, type: INT, whenTrue: yes.bits, whenFalse: no.bits }, range, value);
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
