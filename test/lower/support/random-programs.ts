/** Seeded programs that always end, and mix every construct that lowering rewrites. */
import type { Class, Field, Global, Program, Routine, Variable } from "../../../src/ir/typed/declarations.ts";
import type { Expression, Target } from "../../../src/ir/typed/expressions.ts";
import { Conversions, Elements, Functions } from "../../../src/ir/typed/runtime.ts";
import type { Label, Statement } from "../../../src/ir/typed/statements.ts";
import type { Block } from "../../../src/ir/typed/traversal.ts";
import { ARRAY, BOOLEAN, DYNAMIC, FUNCTION, NUMBER, OBJECT, runtimeType, VOID } from "../../../src/ir/typed/types.ts";
import {
  assign,
  branch,
  closure,
  compare,
  constant,
  convert,
  declare,
  evaluate,
  local,
  not,
  returning,
  runtimeCall,
  sequence,
} from "../../../src/lower/nodes.ts";
import {
  binary,
  countTo,
  drive,
  emptyModule,
  increment,
  number,
  numberVariable,
  operation,
  print,
  programOf,
  routineIn,
} from "./programs.ts";

interface Context {
  readonly readable: readonly Variable[];
  readonly writable: readonly Variable[];
  readonly closures: readonly Variable[];
  readonly jumps: readonly Statement[];
  readonly result: Routine["result"];
  readonly canSuspend: boolean;
  readonly depth: number;
}

const NUMBERS: readonly number[] = [
  0,
  0,
  1,
  1,
  2,
  3,
  5,
  7,
  31,
  255,
  -1,
  -3,
  65536,
  2 ** 31 - 1,
  -(2 ** 31),
  2 ** 32 - 1,
];
const ODD_NUMBERS: readonly number[] = [-0, 0.5, -2.5, Number.NaN, Infinity, 2 ** 53];

export function randomProgram(seed: number, length: number = 6): Program {
  return new Generator(seed).program(length);
}

class Generator {
  #seed: number;
  readonly #module = emptyModule();
  readonly #functions: Routine[] = [];
  readonly #common = { isPublic: false, comments: {}, module: this.#module };
  readonly #box: Class = {
    ...this.#common,
    name: "Box",
    parent: OBJECT,
    isAbstract: false,
    fields: [],
    globals: [],
    constructorRoutine: undefined,
    methods: [],
  };
  readonly #field: Field = { ...this.#common, name: "field", type: NUMBER, owner: this.#box, isWeak: false };
  readonly #counter = this.#global("counter", NUMBER);
  readonly #object = this.#global("object", { kind: "class", declaration: this.#box });
  readonly #words = this.#global("words", runtimeType("JsUint32Array"));
  /** A closure that has outlived the turn of the loop that made it. */
  readonly #kept = this.#global("kept", FUNCTION);

  constructor(seed: number) {
    this.#seed = seed;
    this.#box.fields.push(this.#field);
    this.#module.classes.push(this.#box);
  }

  program(length: number): Program {
    const top: Context = {
      readable: [],
      writable: [],
      closures: [],
      jumps: [],
      result: VOID,
      canSuspend: false,
      depth: 3,
    };
    for (let count = this.#below(3); count > 0; count--) this.#functions.push(this.#routine("function", top));
    const body = this.#block(top, length);
    const words = runtimeCall(operation("JsUint32Array.ofLength", [NUMBER], this.#words.type, "throws"), number(4));
    const idle = closure(routineIn(this.#module, "closure", [], VOID, []));
    const callKept = print(runtimeCall(Functions.call, this.#kept, convert(number(1), DYNAMIC)));
    const guarded: Statement = { kind: "try", body, handler: undefined, finalizer: [print(this.#counter), callKept] };
    return programOf(
      [assign(this.#words, words), this.#renewObject(), assign(this.#kept, idle), guarded],
      this.#module,
    );
  }

  #global(name: string, type: Global["type"]): Target {
    const global: Global = { ...this.#common, name, type, owner: undefined, constant: undefined };
    this.#module.globals.push(global);
    return { kind: "global", type, global };
  }

  #renewObject(): Statement {
    return assign(this.#object, { kind: "construct", type: this.#object.type, declaration: this.#box, arguments: [] });
  }

  #below(limit: number): number {
    this.#seed = (Math.imul(this.#seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.#seed / 2 ** 32) * limit);
  }

  #pick<Item>(items: readonly Item[]): Item {
    return items[this.#below(items.length)] as Item;
  }

  #oneOf<Item>(...makers: (false | (() => Item))[]): Item {
    return this.#pick(makers.filter((maker) => maker !== false))();
  }

  #routine(role: "function" | "closure", outer: Context): Routine {
    const parameter = numberVariable("parameter");
    const result = role === "closure" ? DYNAMIC : NUMBER;
    const context = { ...withVariable(outer, parameter), jumps: [], result, canSuspend: false, depth: outer.depth - 1 };
    return routineIn(this.#module, role, [parameter], result, [...this.#block(context), this.#return(context)]);
  }

  #return(context: Context): Statement {
    return returning(context.result === VOID ? undefined : convert(this.#number(context), context.result));
  }

  #block(start: Context, length: number = 1 + this.#below(3)): Block {
    let context = start;
    const hoisted: Statement[] = [];
    const statements = Array.from({ length }, () => this.#below(10)).flatMap((choice): Block => {
      if (choice < 2) {
        const variable = { ...numberVariable("value"), isTemporary: choice === 0 };
        const declaration = declare(variable, this.#number(context));
        context = withVariable(context, variable);
        return [declaration];
      }
      if (choice > 2 || context.depth <= 0) return [this.#statement(context)];
      const variable: Variable = { name: "callback", type: FUNCTION };
      const declaration = declare(variable, closure(this.#routine("closure", context)));
      context = { ...context, closures: [...context.closures, variable] };
      const keep = this.#below(2) ? [] : [branch(this.#condition(context), [assign(this.#kept, local(variable))])];
      if (this.#below(2)) return [declaration, ...keep];
      hoisted.unshift(declaration);
      return keep;
    });
    return [...hoisted, ...statements];
  }

  #statement(context: Context): Statement {
    const inner = { ...context, depth: context.depth - 1 };
    const nests = context.depth > 0;
    const label: Label = { name: undefined };
    const breakable = { ...inner, jumps: [...inner.jumps, { kind: "break", target: label } as const] };
    const looping = { ...inner, jumps: [...breakable.jumps, { kind: "continue", target: label } as const] };
    const leave = (): Statement =>
      this.#oneOf(
        context.jumps.length > 0 && (() => this.#pick(context.jumps)),
        context.jumps.length > 0 && (() => this.#pick(context.jumps)),
        context.depth < 3 && (() => this.#return(context)),
        context.depth < 3 && ((): Statement => ({ kind: "throw", value: convert(this.#number(context), DYNAMIC) })),
        () => this.#renewObject(),
      );
    return this.#oneOf<Statement>(
      () => print(this.#number(context)),
      () => print(this.#number(context)),
      () => evaluate(this.#change(context, 2)),
      () =>
        evaluate(
          this.#below(2)
            ? this.#number(context)
            : runtimeCall(Elements.setNumber, this.#words, this.#number(context), this.#number(context)),
        ),
      () => (this.#below(4) ? branch(this.#condition(context), [leave()]) : leave()),
      nests && (() => branch(this.#condition(context), this.#block(inner), this.#block(inner, this.#below(2)))),
      nests && (() => this.#loop(looping, label)),
      nests && (() => this.#loop(looping, label)),
      nests && (() => ({ kind: "block", label, body: this.#block(breakable) })),
      nests &&
        (() => {
          const clauses = [[0, 2], [1]].map((tests) => ({ tests, body: this.#block(breakable) }));
          return {
            kind: "switch",
            label,
            subject: this.#number(context),
            clauses,
            otherwise: this.#block(breakable, this.#below(2)),
          };
        }),
      nests &&
        (() => {
          const variable: Variable = { name: "error", type: DYNAMIC };
          const shape = this.#below(3);
          const handler = shape > 0 ? { variable, body: [print(local(variable)), ...this.#block(inner)] } : undefined;
          return {
            kind: "try",
            body: this.#block(inner),
            handler,
            finalizer: shape < 2 ? this.#block(inner) : undefined,
          };
        }),
      context.depth > 1 &&
        !context.canSuspend &&
        (() => {
          const body = this.#block({ ...context, jumps: [], result: DYNAMIC, canSuspend: true });
          return drive(body, Array.from({ length: 6 }, () => this.#pick([0, 0, 0, 0, 1, 2])).join(""));
        }),
    );
  }

  #loop(outer: Context, label: Label): Statement {
    const counter = numberVariable("i");
    const context = { ...outer, readable: [...outer.readable, counter, counter] };
    const head = { ...context, jumps: [] };
    const limit = number(1 + this.#below(3));
    const plain = countTo(counter, limit, this.#block(context), label);
    const { body } = plain;
    return this.#oneOf<Statement>(
      () => plain,
      () => ({ ...plain, body: [evaluate(increment(local(counter))), ...body] }),
      () => ({ ...plain, updates: [...plain.updates, this.#number(head)] }),
      () => ({
        ...plain,
        condition: {
          kind: "logical",
          type: BOOLEAN,
          operator: "&&",
          left: compare(local(counter), "<", limit),
          right: this.#condition(head),
        },
      }),
      () => ({
        kind: "forEach",
        label,
        variable: counter,
        array: { kind: "array", type: ARRAY, elements: [limit, number(0)] },
        body,
      }),
      () => {
        const loop = {
          ...plain,
          initializers: [],
          updates: [],
          testsFirst: false,
          condition: compare(increment(local(counter)), "<", limit),
        };
        return { kind: "block", label: { name: undefined }, body: [...plain.initializers, loop] };
      },
    );
  }

  #target(context: Context): Target {
    return this.#oneOf<Target>(...context.writable.slice(-4).map((variable) => () => local(variable)), () =>
      this.#oneOf<Target>(
        () => this.#counter,
        () => ({ kind: "field", type: NUMBER, object: this.#object, field: this.#field }),
      ),
    );
  }

  #change(context: Context, size: number): Expression {
    const target = this.#target(context);
    if (this.#below(3) === 0)
      return {
        kind: "update",
        type: NUMBER,
        target,
        operator: this.#pick(["+", "-"] as const),
        isPrefix: this.#below(2) === 0,
      };
    return {
      kind: "assign",
      type: NUMBER,
      target,
      operator: this.#pick([undefined, undefined, "+", "-", "*"] as const),
      value: this.#number(context, size - 1),
    };
  }

  #number(context: Context, size: number = this.#below(4)): Expression {
    if (size <= 0) {
      return this.#oneOf(
        () => number(this.#pick(this.#below(12) ? NUMBERS : ODD_NUMBERS)),
        context.readable.length > 0 && (() => local(this.#pick(context.readable.slice(-5)))),
        () => this.#target(context),
      );
    }
    const operand = (): Expression => this.#number(context, this.#below(size));
    const math = (name: string, ...operands: Expression[]): Expression =>
      runtimeCall(
        operation(
          `JsMath.${name}`,
          operands.map(() => NUMBER),
          NUMBER,
        ),
        ...operands,
      );
    const suspend = (): Expression =>
      convert({ kind: "suspend", type: DYNAMIC, reason: "yield", value: convert(operand(), DYNAMIC) }, NUMBER);
    return this.#oneOf<Expression>(
      () => binary(operand(), this.#pick(["+", "-", "*", "%"] as const), operand()),
      () => binary(operand(), this.#pick(["+", "-", "*", "/", "%"] as const), operand()),
      () => binary(operand(), this.#pick(["&", "|", "^", "<<", ">>", ">>>"] as const), operand()),
      () =>
        this.#oneOf<Expression>(
          () => ({ kind: "unary", type: NUMBER, operator: "-", operand: operand() }),
          () =>
            math(
              this.#pick(["floor", "ceil", "round", "trunc", "abs"]),
              this.#below(2) ? operand() : binary(operand(), "/", number(2)),
            ),
          () => math(this.#pick(["min", "max"]), operand(), operand()),
        ),
      () => ({
        kind: "conditional",
        type: NUMBER,
        condition: this.#condition(context, size - 1),
        whenTrue: operand(),
        whenFalse: operand(),
      }),
      () => this.#change(context, size),
      () => runtimeCall(Elements.numberOrNaN, this.#words, operand()),
      () => sequence([this.#below(4) ? print(operand()) : this.#renewObject()], operand()),
      this.#functions.length > 0 &&
        (() => ({ kind: "call", type: NUMBER, routine: this.#pick(this.#functions), arguments: [operand()] })),
      context.closures.length > 0 &&
        (() =>
          convert(
            runtimeCall(Functions.call, local(this.#pick(context.closures)), convert(operand(), DYNAMIC)),
            NUMBER,
          )),
      context.depth > 1 &&
        size > 2 &&
        (() => sequence([assign(this.#kept, closure(this.#routine("closure", { ...context, depth: 1 })))], operand())),
      context.canSuspend && suspend,
      context.canSuspend && suspend,
    );
  }

  #condition(context: Context, size: number = this.#below(3)): Expression {
    const operand = (): Expression => this.#number(context, this.#below(size + 1));
    const comparison = (): Expression =>
      compare(operand(), this.#pick(["==", "!=", "<", "<=", ">", ">="] as const), operand());
    const inner = (): Expression => this.#condition(context, size - 1);
    return this.#oneOf<Expression>(
      comparison,
      comparison,
      comparison,
      () =>
        this.#below(4) ? runtimeCall(Conversions.truthyNumber, operand()) : constant(this.#below(2) === 0, BOOLEAN),
      size > 0 && (() => not(inner())),
      size > 0 &&
        (() => ({
          kind: "logical",
          type: BOOLEAN,
          operator: this.#pick(["&&", "||"] as const),
          left: inner(),
          right: inner(),
        })),
    );
  }
}

function withVariable(context: Context, variable: Variable): Context {
  return { ...context, readable: [...context.readable, variable], writable: [...context.writable, variable] };
}
