/** Hand-built programs that every printer must translate. */

import type { SpawnSyncReturns } from "node:child_process";
import { expect, test } from "vitest";
import type { Module, Routine } from "../../../src/ir/typed/declarations.ts";
import type { Expression, FieldRead } from "../../../src/ir/typed/expressions.ts";
import { Conversions, DynamicOperators, Functions } from "../../../src/ir/typed/runtime.ts";
import type { Statement } from "../../../src/ir/typed/statements.ts";
import * as types from "../../../src/ir/typed/types.ts";
import { BOOLEAN, DYNAMIC, INT, NUMBER, runtimeType, STRING, type Type } from "../../../src/ir/typed/types.ts";
import type { Features } from "../../../src/lower/features.ts";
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
  returning,
  runtimeCall,
} from "../../../src/lower/nodes.ts";
import { allOperations } from "./operations.ts";
import {
  addClass,
  addField,
  addFunction,
  addGlobal,
  addMethod,
  arithmetic,
  call,
  construct,
  newModule,
  newRoutine,
  number,
  orNull,
  orUndefined,
  print,
  string,
  typeOf,
  variable,
} from "./programs.ts";

/** Lowers and prints a program that starts by running `body`. */
export type Emit<Sources> = (main: Module, body: Statement[], ...others: Module[]) => Sources;

export interface Outcome {
  readonly lines: readonly string[];
  readonly stderr: string;
  readonly status: number | null;
}

export function outcomeOf({ stdout, stderr, status }: SpawnSyncReturns<string>): Outcome {
  return { lines: stdout.split("\n").slice(0, -1), stderr, status };
}

export function success(lines: readonly unknown[]): Outcome {
  return { lines: lines.map(String), stderr: "", status: 0 };
}

export function parcelProgram<Sources>(emit: Emit<Sources>): Sources {
  const module = newModule("src/cart.ts");
  const parcelClass = addClass(module, "Parcel");
  const weight = addField(parcelClass, "weight", NUMBER);
  const parcels = variable("parcels", runtimeType("JsArray", typeOf(parcelClass)));
  const [sum, parcel] = [variable("sum", NUMBER), variable("parcel", typeOf(parcelClass))];
  const value: FieldRead = { kind: "field", type: NUMBER, object: local(parcel), field: weight };
  const add = evaluate({ kind: "assign", type: NUMBER, target: local(sum), operator: "+", value });
  const total = addFunction(module, {
    name: "totalWeight",
    isPublic: true,
    comments: { doc: ["Sums the weights, in grams."] },
    parameters: [parcels],
    result: NUMBER,
    body: [
      declare(sum, number(0)),
      { kind: "forEach", label: { name: undefined }, variable: parcel, array: local(parcels), body: [add] },
      returning(local(sum)),
    ],
  });
  const elements = [convert(construct(parcelClass), DYNAMIC)];
  const weigh = assign({ ...value, object: construct(parcelClass) }, number(1.5));
  return emit(module, [weigh, print(call(total, { kind: "array", type: parcels.type, elements }))]);
}

export function testPrinter<Sources extends { readonly files: ReadonlyMap<string, string> }>(
  features: Features,
  emit: Emit<Sources>,
  run: (sources: Sources) => Outcome,
): void {
  const succeeds = (sources: Sources, lines: readonly unknown[]): void => expect(run(sources)).toEqual(success(lines));

  test("every operation has a shim that takes and gives exactly its types", () => {
    const module = newModule("calls.ts");
    for (const operation of allOperations(features).filter((each) => each !== Conversions.required)) {
      const parameters = operation.parameters.map((type) => variable("operand", type));
      const value = runtimeCall(operation, ...parameters.map(local));
      // A box takes only its own primitive, where a `double` would take an `int` too.
      const result = [NUMBER, BOOLEAN].find(({ kind }) => kind === value.type.kind)
        ? orUndefined(value.type)
        : value.type;
      const body = [evaluate(value), ...(result.kind === "void" ? [] : [returning(convert(value, result))])];
      addFunction(module, { name: operation.name, parameters, result, body });
    }
    succeeds(emit(module, [print(number(module.functions.length))]), [module.functions.length]);
  });

  test("a value survives every pair of conversions that can hold it", () => {
    const module = newModule("conversions.ts");
    const animal = addClass(module, "Animal");
    const dog = addClass(module, "Dog", typeOf(animal));
    const cat = addClass(module, "Cat", typeOf(animal));
    const arrays = [runtimeType("JsArray", NUMBER), runtimeType("JsArray", STRING), types.ARRAY];
    const samples: [Expression, Type[], string][] = [
      [number(3), [NUMBER], "3"],
      [constant(true, BOOLEAN), [BOOLEAN], "true"],
      [string("s"), [STRING], "s"],
      [constant(2n ** 70n, types.BIGINT), [types.BIGINT], String(2n ** 70n)],
      [construct(dog), [typeOf(dog), typeOf(animal), types.OBJECT], "[object Object]"],
      [{ kind: "array", type: types.ARRAY, elements: [number(1)] }, [...arrays, types.OBJECT], "1"],
    ];
    const cases = samples.map(([value, plain, text]): [Expression, Type[], string] => [
      value,
      [...plain, ...plain.map(orUndefined), ...plain.map(orNull), DYNAMIC],
      text,
    ]);
    const present = [NUMBER, STRING, typeOf(dog), typeOf(cat), ...arrays];
    cases.push([constant(undefined, orUndefined(NUMBER)), [...present.map(orUndefined), DYNAMIC], "undefined"]);
    cases.push([constant(null, DYNAMIC), [...present.map(orNull), DYNAMIC], "null"]);

    const expected: unknown[] = [];
    const flag = variable("flag", BOOLEAN);
    const body = cases.flatMap(([value, holders, text]) =>
      holders.map((first) => {
        const held = variable("held", first);
        const uses = holders.flatMap((type) => {
          const [fresh, stored] = [convert(convert(value, first), type), convert(local(held), type)];
          const choice: Expression = {
            kind: "conditional",
            type,
            condition: local(flag),
            whenTrue: fresh,
            whenFalse: stored,
          };
          const isCat = (tested: Expression): Expression => ({
            kind: "isInstance",
            type: BOOLEAN,
            value: convert(tested, DYNAMIC),
            of: typeOf(cat),
          });
          const copy = variable("copy", type);
          expected.push(text, text, text, false, false);
          return [declare(copy, stored), ...[fresh, local(copy), choice, isCat(stored), isCat(choice)].map(print)];
        });
        const routine = addFunction(module, { name: "check", parameters: [held, flag], body: uses });
        return evaluate(call(routine, convert(value, first), constant(false, BOOLEAN)));
      }),
    );
    succeeds(emit(module, body), expected);
  });

  test("whole numbers never turn into integers", () => {
    const module = newModule("numbers.ts");
    const [count, missing] = [variable("count", INT), variable("missing", orUndefined(NUMBER))];
    const widened = convert(local(count), NUMBER);
    const isZero = compare(local(count), "==", constant(0, INT));
    const choose = (whenTrue: Expression, whenFalse: Expression): Expression => ({
      kind: "conditional",
      type: whenTrue.type,
      condition: isZero,
      whenTrue,
      whenFalse,
    });
    const checks: [Expression, unknown][] = [
      [arithmetic(number(1), "/", number(2)), 0.5],
      [arithmetic(widened, "/", widened), Number.NaN],
      [arithmetic(number(2 ** 30), "*", number(4)), 2 ** 32],
      [arithmetic(number(1), "/", { kind: "unary", type: NUMBER, operator: "-", operand: widened }), -1 / 0],
      [arithmetic(number(1), "/", arithmetic(number(-4), "%", number(2))), -1 / 0],
      [arithmetic(choose(number(1), number(2)), "/", number(4)), 0.25],
      [arithmetic(number(1), "-", arithmetic(number(2), "-", number(1e21))), 1e21],
      [runtimeCall(Conversions.typeOf, convert(choose(widened, number(2)), DYNAMIC)), "number"],
      [choose(local(missing), convert(number(1), missing.type)), undefined],
    ];
    const check = addFunction(module, { parameters: [count, missing], body: checks.map(([value]) => print(value)) });
    const start = evaluate(call(check, constant(0, INT), constant(undefined, missing.type)));
    succeeds(
      emit(module, [start]),
      checks.map(([, text]) => text),
    );
  });

  test("closures take any number of arguments, with `this` and the rest", () => {
    const module = newModule("closures.ts");
    const lambda = (details: Partial<Routine>): Expression => closure(newRoutine(module, "closure", details));
    const given = [1, 2, 3, 4, 5, 6, 7].map((value) => convert(number(value), DYNAMIC));
    const expected: unknown[] = [];
    const body: Statement[] = [];
    for (let count = 0; count <= 6; count++) {
      const parameters = Array.from({ length: count }, (_, index) => variable("x", index % 2 ? DYNAMIC : NUMBER));
      const [self, rest] = [variable("self", DYNAMIC), variable("rest", types.ARRAY)];
      const all = lambda({ self, parameters, rest, body: [self, ...parameters, rest].map((it) => print(local(it))) });
      body.push(evaluate(runtimeCall(Functions.callWith, all, convert(string("me"), DYNAMIC), ...given)));
      expected.push("me", ...[1, 2, 3, 4, 5, 6].slice(0, count), [1, 2, 3, 4, 5, 6, 7].slice(count));
    }
    const [a, b, c] = [variable("a", NUMBER), variable("b", NUMBER), variable("c", DYNAMIC)];
    const calls = variable("calls", NUMBER);
    const equal = lambda({
      parameters: [a, b, c],
      result: DYNAMIC,
      body: [
        assign(local(calls), number(1)),
        print(local(c)),
        returning(convert(compare(local(a), "==", local(b)), DYNAMIC)),
      ],
    });
    const thousand = convert(number(1000), DYNAMIC);
    body.push(
      declare(calls, number(0)),
      print(runtimeCall(Functions.call, equal, thousand, thousand)),
      print(local(calls)),
    );
    succeeds(emit(module, body), [...expected, undefined, true, 1]);
  });

  test("any name and any text is safe", () => {
    const names = ["class", "toString", "hashCode", "wait", "String", "Object", "Js", "JsObject", "with", "jsClass"];
    names.push("record", "yield", "é", "naïve", "$", "_", "main", "Main", "MAIN", "getClass", "Double", "app");
    names.push("description", "init", "self", "Type", "JS", "JSValue", "error", "free", "min", "stdout", "stride");
    const [main, twin, library] = [newModule("main.ts"), newModule("other/main.ts"), newModule("1 main.ts", true)];
    const comments = { doc: ["*/ \\u000a \\\\\\u0 @deprecated", "@deprecated <b>"], leading: ["\\u000a x \\\\u0\ry"] };
    const body = names.flatMap((name) =>
      [main, twin, library].map((module) => {
        const global = addGlobal(module, name, string(name));
        const owner = addClass(module, name);
        const parameter = variable(name, STRING);
        const parts: Expression[] = [local(parameter), { kind: "global", type: STRING, global }];
        const method = addMethod(owner, { name, comments, result: NUMBER, body: [returning(number(1))] });
        addField(owner, name, typeOf(owner));
        const one: Expression = {
          kind: "methodCall",
          type: NUMBER,
          object: construct(owner),
          routine: method,
          arguments: [],
          isSuper: false,
        };
        parts.push(runtimeCall(Conversions.numberToText, one));
        const result = returning({ kind: "concatenate", type: STRING, parts });
        const routine = addFunction(module, {
          name,
          parameters: [parameter],
          result: STRING,
          body: [{ ...result, comments }],
        });
        return print(call(routine, string("")));
      }),
    );
    const long = '€"\\u0041\t'.repeat(30_000);
    const sources = emit(main, [...body, print(string(long)), print(string("\ud800"))], twin, library);
    expect(new Set([...sources.files.keys()].map((path) => path.toLowerCase())).size).toBe(sources.files.size);
    succeeds(sources, [...names.flatMap((name) => Array(3).fill(`${name}1`)), long, "\ufffd"]);
  });

  test("switches on any number, and jumps out of one", () => {
    const module = newModule("switches.ts");
    const [value, loop] = [variable("value", NUMBER), { name: "values" }];
    const switchOn = (test: number, body: Statement[]): Statement => ({
      kind: "switch",
      label: { name: undefined },
      subject: local(value),
      clauses: [{ tests: [test], body }],
      otherwise: [],
    });
    const array: Expression = { kind: "array", type: types.ARRAY, elements: [-0, 0.5, 1.5, 2, 0].map(number) };
    const body = [
      switchOn(0, [print(string("zero"))]),
      switchOn(1.5, [print(string("half")), { kind: "continue", target: loop }]),
      switchOn(2, [{ kind: "break", target: loop }]),
      print(local(value)),
    ];
    succeeds(emit(module, [{ kind: "forEach", label: loop, variable: value, array, body }]), ["zero", 0, 0.5, "half"]);
  });

  test("an uncaught error prints its name and message, after what came before", () => {
    const mixed = [constant(1n, types.BIGINT), number(1)].map((operand) => convert(operand, DYNAMIC));
    const body = [print(string("before")), print(runtimeCall(DynamicOperators["*"], ...mixed))];
    expect(run(emit(newModule("main.ts"), body))).toEqual({
      lines: ["before"],
      stderr: "TypeError: Cannot mix BigInt and other types, use explicit conversions\n",
      status: 1,
    });
  });

  test("a fault reaches neither `catch` nor `finally`", () => {
    const module = newModule("main.ts");
    const value = variable("value", DYNAMIC);
    const attempt: Statement = {
      kind: "try",
      body: [print(local(value)), print(convert(local(value), STRING))],
      handler: { variable: undefined, body: [print(string("caught"))] },
      finalizer: [print(string("finally")), branch(runtimeCall(Conversions.truthy, local(value)), [returning()])],
    };
    const routine = addFunction(module, { parameters: [value], body: [attempt] });
    const { lines, stderr, status } = run(emit(module, [evaluate(call(routine, constant(undefined, DYNAMIC)))]));
    expect({ lines, status }).toEqual({ lines: ["undefined"], status: 1 });
    expect(stderr).toMatch(/^TypeError: (?=.*a string).*found undefined/);
  });
}
