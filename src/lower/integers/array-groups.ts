/**
 * Sorts arrays into groups, so that every number in an array was stored through an expression of its group. Arrays that
 * meet anywhere are of one group, and one that goes where it cannot be followed joins the open group.
 */
import type { Program, Routine } from "../../ir/typed/declarations.ts";
import type { Expression, RuntimeCall } from "../../ir/typed/expressions.ts";
import type { ForEach, Statement } from "../../ir/typed/statements.ts";
import { type Block, blocksOf, declaredRoutines, expressionsOf, operandsOf } from "../../ir/typed/traversal.ts";
import { ARRAY, isSameType, OBJECT, type Type } from "../../ir/typed/types.ts";
import { placeOf } from "../effects.ts";
import { constructorOf, parentConstructorOf } from "../throws.ts";
import { parametersOf } from "../usage.ts";
import { ARRAY_METHODS, type ArrayMethod, LOOKS_ONLY } from "./array-methods.ts";
import { pathOf } from "./operations.ts";
import type { Holder } from "./summaries.ts";

export class ArrayGroup {
  #mergedInto: ArrayGroup | undefined;
  #rows: ArrayGroup | undefined;

  /** Its arrays may hold anything, and so may the arrays in them. */
  static open(): ArrayGroup {
    const group = new ArrayGroup();
    group.#rows = group;
    return group;
  }

  /** The same object for all groups that have been merged. */
  get leader(): ArrayGroup {
    let leader: ArrayGroup = this;
    while (leader.#mergedInto) {
      leader.#mergedInto = leader.#mergedInto.#mergedInto ?? leader.#mergedInto;
      leader = leader.#mergedInto;
    }
    return leader;
  }

  /** The group of the elements that are arrays. */
  get rows(): ArrayGroup {
    const { leader } = this;
    leader.#rows ??= new ArrayGroup();
    return leader.#rows;
  }

  merge(other: ArrayGroup | undefined): ArrayGroup {
    const [kept, lost] = [this.leader, other?.leader];
    if (lost === undefined || lost === kept) return kept;
    lost.#mergedInto = kept;
    if (kept.#rows) kept.#rows.merge(lost.#rows);
    else kept.#rows = lost.#rows;
    return kept;
  }
}

/** What a call, a literal or a loop does with an array. */
export interface Access {
  readonly group: ArrayGroup;
  readonly result: ArrayMethod["result"];
  /** What it stores that may be a number, without its box. */
  readonly stored: readonly Expression[];
}

export class ArrayGroups {
  readonly #open = ArrayGroup.open();
  readonly #holders = new Map<Holder, ArrayGroup>();
  readonly #accesses = new Map<Expression | ForEach, Access>();

  /** Takes sequenced code. */
  constructor(program: Program) {
    for (const routine of declaredRoutines(program)) this.#routine(routine);
  }

  /** Nothing for an array of the open group. */
  accessOf(node: Expression | ForEach): Access | undefined {
    const access = this.#accesses.get(node);
    const group = access?.group.leader;
    return access && group && group !== this.#open.leader ? { ...access, group } : undefined;
  }

  nodes(): Iterable<Expression | ForEach> {
    return this.#accesses.keys();
  }

  #routine(routine: Routine): void {
    const { overrides } = routine;
    if (routine.isPublic || routine.role === "closure" || overrides === "runtime") {
      for (const holder of [routine, ...parametersOf(routine)]) this.#open.merge(this.#heldBy(holder));
    }
    if (typeof overrides === "object") {
      this.#store(overrides, this.#heldBy(routine));
      for (const [index, parameter] of routine.parameters.entries())
        this.#store(overrides.parameters[index], this.#heldBy(parameter));
    }
    this.#block(routine.body ?? [], routine);
  }

  #block(block: Block, routine: Routine): void {
    for (const statement of block) {
      this.#head(statement, routine);
      for (const inner of blocksOf(statement)) this.#block(inner, routine);
    }
  }

  #head(statement: Statement, routine: Routine): void {
    if (statement.kind === "declare") this.#store(statement.variable, this.#follow(statement.value));
    else if (statement.kind === "return") this.#store(routine, statement.value && this.#follow(statement.value));
    else if (statement.kind === "throw") this.#open.merge(this.#follow(statement.value));
    else if (statement.kind === "superConstruct")
      this.#pass(routine.owner && parentConstructorOf(routine.owner), statement.arguments);
    else if (statement.kind === "forEach") {
      const group = this.#follow(statement.array) ?? this.#open;
      this.#accesses.set(statement, { group, result: "element", stored: [] });
      this.#heldBy(statement.variable)?.merge(group.rows);
    } else for (const expression of expressionsOf(statement)) this.#follow(expression);
  }

  /** Nothing for a holder that cannot hold an array. */
  #heldBy(holder: Holder): ArrayGroup | undefined {
    const type = "result" in holder ? holder.result : holder.type;
    if (!mayBeArray(type)) return undefined;
    if (!isSameType(presentType(type), ARRAY) || ("isPublic" in holder && holder.isPublic)) return this.#open;
    const group = this.#holders.get(holder) ?? new ArrayGroup();
    this.#holders.set(holder, group);
    return group;
  }

  #store(holder: Holder | undefined, group: ArrayGroup | undefined): void {
    if (group) ((holder && this.#heldBy(holder)) ?? this.#open).merge(group);
  }

  #pass(callee: Routine | undefined, operands: readonly Expression[]): void {
    for (const [index, operand] of operands.entries()) this.#store(callee?.parameters[index], this.#follow(operand));
  }

  /** The group of the value, if it can be an array. */
  #follow(expression: Expression): ArrayGroup | undefined {
    switch (expression.kind) {
      case "constant":
      case "unset":
        return undefined;
      case "local":
      case "global":
      case "field":
        if (expression.kind === "field") this.#follow(expression.object);
        return this.#heldBy(placeOf(expression));
      case "convert": {
        const group = this.#follow(expression.value);
        return mayBeArray(expression.type) ? group : undefined;
      }
      case "conditional": {
        this.#follow(expression.condition);
        const [yes, no] = [this.#follow(expression.whenTrue), this.#follow(expression.whenFalse)];
        return yes?.merge(no) ?? no;
      }
      case "assign":
        this.#follow(expression.target);
        this.#store(placeOf(expression.target), this.#follow(expression.value));
        return undefined;
      case "call":
      case "methodCall":
        if (expression.kind === "methodCall") this.#follow(expression.object);
        this.#pass(expression.routine, expression.arguments);
        return this.#heldBy(expression.routine);
      case "construct":
        this.#pass(constructorOf(expression.declaration), expression.arguments);
        return undefined;
      case "array": {
        const group = this.#accesses.get(expression)?.group ?? new ArrayGroup();
        const stored = expression.elements.flatMap((element) => this.#storeElement(group, element));
        this.#accesses.set(expression, { group, result: "array", stored });
        return group;
      }
      case "closure":
        this.#routine(expression.routine);
        return undefined;
      case "runtimeCall":
        return this.#call(expression);
      case "comparison":
      case "isAbsent":
      case "isInstance":
        for (const operand of operandsOf(expression)) this.#follow(operand);
        return undefined;
      default:
        return this.#lose(expression);
    }
  }

  #lose(expression: Expression): ArrayGroup | undefined {
    for (const operand of operandsOf(expression)) this.#open.merge(this.#follow(operand));
    return mayBeArray(expression.type) ? this.#open : undefined;
  }

  #call(call: RuntimeCall): ArrayGroup | undefined {
    const path = pathOf(call);
    if (LOOKS_ONLY.has(path)) {
      const [first] = call.arguments.map((operand) => this.#follow(operand));
      return mayBeArray(call.type) ? first : undefined;
    }
    const method = ARRAY_METHODS.get(path);
    const isOfArray = call.operation.owner !== undefined || isSameType(call.arguments[0]?.type ?? OBJECT, ARRAY);
    if (method === undefined || !isOfArray) return this.#lose(call);
    const group = this.#accesses.get(call)?.group ?? new ArrayGroup();
    const stored = call.arguments.flatMap((operand, index) => {
      const role = method.operands[index];
      if (role === "element") return this.#storeElement(group, operand);
      (role === "array" ? group : this.#open).merge(this.#follow(operand));
      return [];
    });
    if (method.showsRows) this.#open.merge(group.rows);
    this.#accesses.set(call, { group, result: method.result, stored });
    if (!mayBeArray(call.type)) return undefined;
    return method.result === "array" ? group : group.rows;
  }

  /** Gives the value if it may be a number. */
  #storeElement(group: ArrayGroup, value: Expression): Expression[] {
    const row = this.#follow(value);
    if (row) group.rows.merge(row);
    let source = value;
    while (source.kind === "convert" && source.type.kind !== "number") source = source.value;
    if (source.kind === "constant") return typeof source.value === "number" ? [source] : [];
    const { kind } = presentType(source.type);
    return kind === "number" || kind === "dynamic" ? [source] : [];
  }
}

function presentType(type: Type): Type {
  return type.kind === "optional" ? type.value : type;
}

function mayBeArray(type: Type): boolean {
  const present = presentType(type);
  return present.kind === "dynamic" || isSameType(present, ARRAY) || isSameType(present, OBJECT);
}
