import { describe, expect, test } from "vitest";
import type { Program, Variable } from "../../src/ir/typed/declarations.ts";
import type { Expression } from "../../src/ir/typed/expressions.ts";
import { Functions } from "../../src/ir/typed/runtime.ts";
import type { Statement } from "../../src/ir/typed/statements.ts";
import { allRoutines, type Block, visitBlock } from "../../src/ir/typed/traversal.ts";
import { ARRAY, DYNAMIC, FUNCTION, INT, NUMBER, STRING } from "../../src/ir/typed/types.ts";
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
} from "../../src/lower/nodes.ts";
import { lower } from "../../src/lower/pipeline.ts";
import { interpret } from "./support/interpreter.ts";
import {
  binary,
  countTo,
  drive,
  emptyModule,
  increment,
  LANGUAGES,
  number,
  numberVariable,
  operation,
  print,
  programOf,
  routineIn,
} from "./support/programs.ts";
import { brokenPromises } from "./support/promises.ts";

const call = (callee: Variable, ...values: Expression[]): Expression =>
  convert(runtimeCall(Functions.call, local(callee), ...values.map((value) => convert(value, DYNAMIC))), NUMBER);
const yielding = (value: Expression): Statement =>
  evaluate({ kind: "suspend", type: DYNAMIC, reason: "yield", value: convert(value, DYNAMIC) });
const upTo = (length: number): number[] => Array.from({ length }, (_, index) => index);

function operationsIn(program: Program): string[] {
  const names: string[] = [];
  for (const routine of allRoutines(program)) {
    visitBlock(routine.body ?? [], {
      expression: (expression) => {
        if (expression.kind === "runtimeCall") names.push(expression.operation.name);
      },
    });
  }
  return names;
}

describe.each(Object.entries(LANGUAGES))("for a %s language", (_, features) => {
  function run(program: Program): string[] {
    lower(program, features);
    expect(brokenPromises(program, features)).toEqual([]);
    return interpret(program);
  }
  const lambda = (parameters: Variable[], body: Block): Expression =>
    closure(routineIn(emptyModule(), "closure", parameters, DYNAMIC, body));
  const giving = (value: Expression): Statement => returning(convert(value, DYNAMIC));

  describe("closures", () => {
    test("a variable that lasts over a yield is still new on each turn", () => {
      const [i, n] = [numberVariable("i"), numberVariable("n")];
      const first: Variable = { name: "first", type: FUNCTION };
      const keep = branch(compare(local(i), "==", number(0)), [
        assign(local(first), lambda([], [giving(increment(local(n)))])),
      ]);
      const loop = countTo(i, number(2), [
        declare(n, binary(local(i), "*", number(10))),
        keep,
        yielding(local(n)),
        evaluate(increment(local(n))),
      ]);
      const output = run(programOf([drive([declare(first), loop, print(call(first)), giving(call(first))], "")]));
      expect(output).toEqual(["yielded 0", "yielded 10", "1", "returned 2"]);
    });

    test("a hoisted one waits for the variable that it uses", () => {
      const later = numberVariable("later");
      const read: Variable = { name: "read", type: FUNCTION };
      expect(
        run(
          programOf([declare(read, lambda([], [giving(local(later))])), declare(later, number(4)), print(call(read))]),
        ),
      ).toEqual(["4"]);
      expect(later.isShared).toBe(false);
    });

    test("one that is only called becomes a typed function", () => {
      const module = emptyModule();
      const [step, n] = [numberVariable("step"), numberVariable("n")];
      const count: Variable = { name: "count", type: FUNCTION };
      const body = [
        branch(compare(local(n), "<=", number(0)), [giving(number(0))]),
        giving(binary(call(count, binary(local(n), "-", number(1))), "+", local(step))),
      ];
      const declaration = declare(count, closure(routineIn(module, "closure", [n], DYNAMIC, body)));
      expect(run(programOf([declare(step, number(0.5)), declaration, print(call(count, number(3)))], module))).toEqual([
        "1.5",
      ]);
      expect(module.functions[1]).toMatchObject({
        name: "count",
        parameters: [{ type: INT }, { name: "step" }],
        result: NUMBER,
        canThrow: false,
      });
    });
  });

  test("return() on a suspended generator runs its finalizer", () => {
    const guarded: Statement = {
      kind: "try",
      body: [yielding(number(1)), print(number(2))],
      handler: undefined,
      finalizer: [yielding(number(3))],
    };
    expect(run(programOf([drive([guarded], "2")]))).toEqual(["yielded 1", "yielded 3", "returned 1"]);
  });

  describe("integers", () => {
    test("a plain loop stays one, with an int counter", () => {
      const i = numberVariable("i");
      const program = programOf([countTo(i, number(2), [print(local(i))])]);
      expect(run(program)).toEqual(["0", "1"]);
      expect(program.start.body).toMatchObject([
        { kind: "loop", initializers: [{ variable: { name: "i", type: INT } }], updates: [{ kind: "update" }] },
      ]);
    });

    test("a string hash never goes through doubles", () => {
      const [i, hash] = [numberVariable("i"), numberVariable("hash")];
      const text: Variable = { name: "text", type: STRING };
      const length = convert(runtimeCall(operation("JsStrings.length", [STRING], INT), local(text)), NUMBER);
      const code = runtimeCall(operation("JsStrings.charCodeAt", [STRING, NUMBER], NUMBER), local(text), local(i));
      const step = assign(local(hash), binary(binary(binary(local(hash), "*", number(31)), "+", code), "|", number(0)));
      const program = programOf([
        declare(text, constant("polygenelubricants", STRING)),
        declare(hash, number(0)),
        countTo(i, length, [step]),
        print(local(hash)),
      ]);
      expect(run(program)).toEqual(["-2147483648"]);
      expect(operationsIn(program)).not.toContain("toInt32");
    });

    test("a square below a negative bound ends the analysis", () => {
      const [i, n] = [numberVariable("i"), numberVariable("n")];
      const guarded = branch(
        compare(binary(local(n), "*", local(n)), "<", number(-1)),
        [print(local(n))],
        [print(local(i))],
      );
      expect(
        run(
          programOf([
            countTo(i, number(5), [
              declare(n, binary(local(i), "-", number(2))),
              countTo(numberVariable("j"), number(1), [guarded]),
            ]),
          ]),
        ),
      ).toEqual(["0", "1", "2", "3", "4"]);
    });

    test.each([
      ["overflow", 2 ** 31 - 1, "*", 3, "6442450941"],
      ["negative zero", -4, "%", 2, "-0"],
      ["NaN", 1, "%", 0, "NaN"],
      ["a fraction", 1, "/", 2, "0.5"],
    ] as const)("%s keeps a variable a double", (_, left, operator, right, answer) => {
      const x = numberVariable("x");
      expect(
        run(
          programOf([
            declare(x, number(left)),
            assign(local(x), binary(local(x), operator, number(right))),
            print(local(x)),
          ]),
        ),
      ).toEqual([answer]);
      expect(x.type).toBe(NUMBER);
    });
  });

  describe("limits", { timeout: 60_000 }, () => {
    const x = (): Variable => numberVariable("x");
    const unknown = (variable: Variable, value: number): Block => [
      declare(variable, number(value - 1)),
      evaluate(increment(local(variable))),
    ];
    const element = (array: Expression, index: number): Expression =>
      runtimeCall(operation(".get", [ARRAY, NUMBER], DYNAMIC, "reads"), array, number(index));

    test("5,000 additions", () => {
      const term = x();
      const total = upTo(5000).reduce<Expression>((sum) => binary(sum, "+", local(term)), number(0));
      expect(run(programOf([...unknown(term, 0.5), print(total)]))).toEqual(["2500"]);
    });

    test("5,000 branches", () => {
      const key = x();
      const chain = upTo(5000).reduce<Block>(
        (rest, value) => [branch(compare(local(key), "==", number(value)), [print(number(value))], rest)],
        [],
      );
      expect(run(programOf([...unknown(key, 7), ...chain, print(number(-1))]))).toEqual(["7", "-1"]);
    });

    test("5,000 conditionals", () => {
      const key = x();
      const chain = upTo(5000).reduce<Expression>(
        (whenFalse, value) => ({
          kind: "conditional",
          type: NUMBER,
          condition: compare(local(key), "==", number(value)),
          whenTrue: number(-value),
          whenFalse,
        }),
        number(1),
      );
      expect(run(programOf([...unknown(key, 7), print(chain)]))).toEqual(["-7"]);
    });

    test("5,000 cases", () => {
      const key = x();
      const clauses = upTo(5000).map((value) => ({ tests: [value], body: [print(number(value)), returning()] }));
      const choice: Statement = {
        kind: "switch",
        label: { name: undefined },
        subject: local(key),
        clauses,
        otherwise: [],
      };
      expect(run(programOf([...unknown(key, 4000), choice, print(number(-1))]))).toEqual(["4000"]);
    });

    test("a table of numbers is packed", () => {
      const program = programOf([
        print(
          element(
            { kind: "array", type: ARRAY, elements: upTo(10_000).map((value) => number(value - 9999 || -0)) },
            9999,
          ),
        ),
      ]);
      expect(run(program)).toEqual(["-0"]);
      expect(operationsIn(program)).toContain("withPackedNumbers");
    });

    test("a table of anything else is built in parts", () => {
      const elements = upTo(10_000).map((value) => convert(constant(`#${value}`, STRING), DYNAMIC));
      expect(run(programOf([print(element({ kind: "array", type: ARRAY, elements }, 9000))]))).toEqual(["#9000"]);
    });
  });
});
