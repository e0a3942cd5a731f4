import { expect, test } from "vitest";
import type { Statement } from "../../../src/ir/typed/statements.ts";
import { DYNAMIC, VOID } from "../../../src/ir/typed/types.ts";
import { evaluate, local, runtimeCall } from "../../../src/lower/nodes.ts";
import { hasToolchain } from "../../harness/installation.ts";
import { interpret } from "../../lower/support/interpreter.ts";
import { operation } from "../../lower/support/programs.ts";
import { randomProgram } from "../../lower/support/random-programs.ts";
import { call, newModule, print, string, variable } from "../support/programs.ts";
import { emit, SHIMS, supportFile, useSwiftc } from "./support/swiftc.ts";

const COUNT: number = Number(process.env.RANDOM_PROGRAMS ?? 40);
const compile = useSwiftc();

test.runIf(hasToolchain("swift"))("random programs compile without a warning, and keep their answers", () => {
  const programs = Array.from({ length: COUNT }, (_, index) => randomProgram(index + 1, 6));
  const expected = programs.map((program) => interpret(program));
  const body = programs.flatMap(({ start }): Statement[] => {
    const thrown = variable("thrown", DYNAMIC);
    const report = evaluate(runtimeCall(operation("Test.uncaught", [DYNAMIC], VOID, "writes"), local(thrown)));
    const handler = { variable: thrown, body: [report] };
    return [{ kind: "try", body: [evaluate(call(start))], handler, finalizer: undefined }, print(string("end"))];
  });
  const { files } = emit(newModule("runner.ts"), body, ...programs.flatMap(({ modules }) => modules));
  const { stdout, stderr } = compile([...files, ...SHIMS, supportFile("Test.swift")])();
  expect(stderr).toBe("");
  const outputs = stdout.split(/^end\n/m).map((output) => output.split("\n").slice(0, -1));
  for (const [index, lines] of expected.entries()) expect(outputs[index], `seed ${index + 1}`).toEqual(lines);
});
