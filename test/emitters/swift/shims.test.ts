import { beforeAll, describe, expect, test } from "vitest";
import { SWIFT_FEATURES } from "../../../emitters/swift/features.ts";
import { RESERVED_MEMBERS, RESERVED_TOP_LEVEL } from "../../../emitters/swift/reserved.ts";
import type { Module } from "../../../src/ir/typed/declarations.ts";
import type { Expression } from "../../../src/ir/typed/expressions.ts";
import { Conversions, type RuntimeOperation } from "../../../src/ir/typed/runtime.ts";
import type { Statement } from "../../../src/ir/typed/statements.ts";
import { BOOLEAN, DYNAMIC, FUNCTION, NUMBER, STRING, VOID } from "../../../src/ir/typed/types.ts";
import {
  branch,
  closure,
  constant,
  convert,
  evaluate,
  local,
  returning,
  runtimeCall,
} from "../../../src/lower/nodes.ts";
import { hasToolchain } from "../../harness/installation.ts";
import { operation } from "../../lower/support/programs.ts";
import { allOperations } from "../support/operations.ts";
import { newModule, newRoutine, string, variable } from "../support/programs.ts";
import { testShims } from "../support/shim-scripts.ts";
import { emit, type Run, SHIMS, supportFile, useSwiftc } from "./support/swiftc.ts";

const compile = useSwiftc();

/** Swift has no reflection, so the driver is handed a closure for each overload. */
function registration(shim: RuntimeOperation, module: Module): Statement {
  const parameters = shim.parameters.map(() => variable("operand", DYNAMIC));
  const declined = returning(runtimeCall(operation("ShimDriver.declined", [], DYNAMIC)));
  const operands = parameters.map((parameter, index) => ({
    value: local(parameter),
    type: shim.parameters[index] ?? DYNAMIC,
  }));
  const guards = operands
    .filter(({ type }) => type.kind !== "dynamic" && type.kind !== "optional")
    .map(({ value, type }) => branch({ kind: "isInstance", type: BOOLEAN, value, of: type }, [], [declined]));
  const result: Expression = runtimeCall(shim, ...operands.map(({ value, type }) => convert(value, type)));
  const ending =
    result.type.kind === "void"
      ? [evaluate(result), returning(constant(undefined, DYNAMIC))]
      : [returning(convert(result.type.kind === "int" ? convert(result, NUMBER) : result, DYNAMIC))];
  const routine = newRoutine(module, "closure", { parameters, result: DYNAMIC, body: [...guards, ...ending] });
  const name = string(`${shim.owner ?? ""}.${shim.name}/${parameters.length}`);
  return evaluate(
    runtimeCall(operation("ShimDriver.register", [STRING, FUNCTION], VOID, "writes"), name, closure(routine)),
  );
}

test("the names that a class inherits from the shims are reserved", () => {
  const members = [...SHIMS]
    .filter(([name]) => /^JS(?:Object|Error)[+.]/.test(name))
    .flatMap(([, text]) =>
      [...text.matchAll(/^ {4}(?!private)(?:\w+ )*?(?:func|var|let) (\w+)/gm)].map(([, name]) => name),
    );
  expect(members).toContain("jsClass");
  expect(members.filter((name) => !RESERVED_MEMBERS.has(name ?? ""))).toEqual([]);
});

describe.runIf(hasToolchain("swift"))("the Swift shims answer as Node does", () => {
  let run: Run;
  beforeAll(() => {
    const module = newModule("driver.ts");
    const callable = allOperations(SWIFT_FEATURES).filter(
      (shim) => shim !== Conversions.required && shim.parameters.every(({ kind }) => kind !== "int"),
    );
    const serve = evaluate(runtimeCall(operation("ShimDriver.serve", [], VOID, "throws")));
    const { files } = emit(module, [...callable.map((shim) => registration(shim, module)), serve]);
    run = compile([...files, ...SHIMS, supportFile("ShimDriver.swift")]);
  });

  testShims((calls) => run(calls.join("\n")));

  test("no name that a program may declare hides one that the shims need", () => {
    const words = new Set([...SHIMS.values()].flatMap((text) => text.match(/\b[A-Za-z_]\w+/g) ?? []));
    const free = [...words].filter((word) => !RESERVED_TOP_LEVEL.has(word) && !/^(?:Any)?JS|^App$/.test(word));
    const declarations = free.map((name) => `class ${name} { private init() {} }\n`).join("");
    expect(() => compile([["Names.swift", declarations], ...SHIMS], "-typecheck")).not.toThrow();
  });
});
