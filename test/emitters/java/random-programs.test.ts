import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { emitJava, JAVA_FEATURES } from "../../../emitters/java/program.ts";
import { lower } from "../../../src/lower/pipeline.ts";
import { hasToolchain } from "../../harness/installation.ts";
import { interpret } from "../../lower/support/interpreter.ts";
import { randomProgram } from "../../lower/support/random-programs.ts";
import { SHIMS, useJavac } from "./support/jvm.ts";

const COUNT: number = Number(process.env.RANDOM_PROGRAMS ?? 60);
const compile = useJavac();

test.runIf(hasToolchain("java"))("random programs compile without a warning, and keep their answers", () => {
  const programs = Array.from({ length: COUNT }, (_, index) => {
    const program = randomProgram(index + 1, index % 50 === 0 ? 150 : 6);
    const expected = interpret(program);
    program.start.name = "start";
    lower(program, JAVA_FEATURES);
    return { expected, ...emitJava(program, { packageName: `seed${index + 1}` }) };
  });
  const driver = readFileSync(new URL("support/Test.java", import.meta.url), "utf8");
  const run = compile([
    ...SHIMS,
    ["sempiler/runtime/Test.java", driver],
    ...programs.flatMap(({ files }) => [...files]),
  ]);
  const { stdout, stderr } = run("sempiler.runtime.Test", programs.map(({ mainClass }) => mainClass).join("\n"));
  expect(stderr).toBe("");
  const outputs = stdout.split(/^end\n/m).map((output) => output.split("\n").slice(0, -1));
  for (const [index, { expected, mainClass }] of programs.entries())
    expect(outputs[index], mainClass).toEqual(expected);
});
