import { describe, expect, test } from "vitest";
import { SWIFT_FEATURES } from "../../../emitters/swift/features.ts";
import { doubleLiteral } from "../../../emitters/swift/literals.ts";
import { readShims } from "../../../src/build/shims.ts";
import type { Class, Routine } from "../../../src/ir/typed/declarations.ts";
import type { Statement } from "../../../src/ir/typed/statements.ts";
import { NUMBER, runtimeType, STRING, type Type } from "../../../src/ir/typed/types.ts";
import { assign, convert, evaluate, local } from "../../../src/lower/nodes.ts";
import { hasToolchain } from "../../harness/installation.ts";
import { outcomeOf, parcelProgram, success, testPrinter } from "../support/printer-checks.ts";
import {
  addClass,
  addField,
  construct,
  newModule,
  newRoutine,
  number,
  orUndefined,
  print,
  string,
  typeOf,
  variable,
} from "../support/programs.ts";
import { emit, useSwiftc, withShims } from "./support/swiftc.ts";

const compile = useSwiftc();

function addConstructor(owner: Class, types: Type[], write: (routine: Routine) => Statement[]): void {
  const parameters = types.map((type) => variable("given", type));
  const routine = newRoutine(owner.module, "constructor", { owner, self: variable("this", typeOf(owner)), parameters });
  routine.body = write(routine);
  owner.constructorRoutine = routine;
}

test("plain code comes out plain", () => {
  expect(parcelProgram(emit).files.get("Cart.swift")).toBe(`final class Parcel: JSObject {
    var weight: Double = 0.0
}

/// Sums the weights, in grams.
func totalWeight(_ parcels: JSArray<Parcel>) -> Double {
    var sum = 0.0
    for parcel in parcels.eachObject(Parcel.self) {
        sum += parcel.weight
    }
    return sum
}
`);
});

test("a plain program ships only the core of the shims", () => {
  const shipped = [...readShims("swift", parcelProgram(emit).shimNames).keys()];
  expect(shipped).toContain("JSArray.swift");
  expect(shipped.filter((name) => /bigint|promise|map|set|typed|timer|coroutine|iterator|sort/i.test(name))).toEqual(
    [],
  );
});

test("a field that only its initialiser sets is a constant", () => {
  const module = newModule("main.ts");
  const point = addClass(module, "Point");
  const field = addField(point, "x", NUMBER);
  addConstructor(point, [NUMBER], ({ self, parameters: [x] }) =>
    self && x ? [assign({ kind: "field", type: NUMBER, object: local(self), field }, local(x))] : [],
  );
  expect(
    emit(module, [evaluate(construct(point, number(0.5)))]).files.get("MainModule.swift"),
  ).toBe(`final class Point: JSObject {
    let x: Double

    init(_ given: Double) {
        self.x = given
    }
}
`);
});

test("a number that swiftc would misread is written in binary", () => {
  expect([1, -0, 0.1, 1e21, 5e-324].map(doubleLiteral)).toEqual(["1.0", "-0.0", "0.1", "1e+21", "0x1p-1074"]);
});

describe.runIf(hasToolchain("swift"))("with swiftc", () => {
  testPrinter(SWIFT_FEATURES, emit, (sources) => outcomeOf(compile(withShims(sources))()));

  test("a constructor need not fit the one that it replaces", () => {
    const module = newModule("main.ts");
    const root = addClass(module, "Root", runtimeType("JsError"));
    const levels: [types: Type[], throws: boolean][] = [
      [[], true],
      [[], false],
      [[STRING], false],
      [[STRING], true],
      [[orUndefined(STRING)], false],
    ];
    const body: Statement[] = [];
    for (const [index, [types, throws]] of levels.entries()) {
      const base = addClass(module, "Base", typeOf(root));
      const derived = addClass(module, "Derived", typeOf(base));
      const inherited = types.length === 0 ? [] : [string("")];
      addConstructor(
        base,
        inherited.map(({ type }) => type),
        () => [],
      );
      addConstructor(derived, types, () => [
        { kind: "superConstruct", arguments: inherited },
        throws ? print(number(index)) : print(string(String(index))),
      ]);
      body.push(evaluate(construct(derived, ...types.map((type) => convert(string(""), type)))));
    }
    expect(outcomeOf(compile(withShims(emit(module, body)))())).toEqual(success([0, 1, 2, 3, 4]));
  });
});
