import { describe, expect, test } from "vitest";
import { emitJava, JAVA_FEATURES, type JavaSources } from "../../../emitters/java/program.ts";
import type { Module } from "../../../src/ir/typed/declarations.ts";
import type { Expression } from "../../../src/ir/typed/expressions.ts";
import type { Statement } from "../../../src/ir/typed/statements.ts";
import * as types from "../../../src/ir/typed/types.ts";
import { DYNAMIC, STRING } from "../../../src/ir/typed/types.ts";
import { assign, convert, declare, local } from "../../../src/lower/nodes.ts";
import { lower } from "../../../src/lower/pipeline.ts";
import { hasToolchain } from "../../harness/installation.ts";
import { type Outcome, outcomeOf, parcelProgram, success, testPrinter } from "../support/printer-checks.ts";
import { newModule, newRoutine, print, string, variable } from "../support/programs.ts";
import { shimsFor, useJavac } from "./support/jvm.ts";

const compile = useJavac();

function emit(main: Module, body: Statement[], ...others: Module[]): JavaSources {
  const program = { modules: [main, ...others], start: newRoutine(main, "function", { name: "start", body }) };
  lower(program, JAVA_FEATURES);
  return emitJava(program, { packageName: "app" });
}

function run({ files, shimNames, mainClass }: JavaSources): Outcome {
  return outcomeOf(compile([...files, ...shimsFor(shimNames)])(mainClass));
}

test("plain code comes out plain", () => {
  const { files, mainClass } = parcelProgram(emit);
  expect(mainClass).toBe("app.Cart");
  expect(files.get("app/Parcel.java")).toContain("public final class Parcel extends JsObject {\n  double weight;\n}");
  expect(files.get("app/Cart.java")).toContain(`
  /** Sums the weights, in grams. */
  public static double totalWeight(JsArray<Parcel> parcels) {
    double sum = 0;
    for (Parcel parcel : parcels) {
      sum += parcel.weight;
    }
    return sum;
  }`);
});

test("a plain program ships only the core of the shims", () => {
  const shipped = [...shimsFor(parcelProgram(emit).shimNames).keys()];
  expect(shipped).toContain("sempiler/runtime/JsArray.java");
  expect(shipped.filter((name) => /regex|bigint|promise|map|set|typed|buffer|timer|coroutine/i.test(name))).toEqual([]);
});

describe.runIf(hasToolchain("java"))("with javac", () => {
  testPrinter(JAVA_FEATURES, emit, run);

  test("a string that a loop only appends to is a builder", () => {
    const [built, watched, word] = [variable("built", STRING), variable("watched", STRING), variable("word", STRING)];
    const appends = [built, watched].map((target) =>
      assign(local(target), { kind: "concatenate", type: STRING, parts: [local(target), local(word), string(".")] }),
    );
    const elements = ["a", "b"].map((text) => convert(string(text), DYNAMIC));
    const array: Expression = { kind: "array", type: types.ARRAY, elements };
    const sources = emit(newModule("main.ts"), [
      declare(built, string(">")),
      declare(watched, string("")),
      { kind: "forEach", label: { name: undefined }, variable: word, array, body: [...appends, print(local(watched))] },
      print(local(built)),
    ]);
    expect(sources.files.get("app/Main.java")).toContain('built.append(word + ".");');
    expect(sources.files.get("app/Main.java")).toContain('String watched = "";');
    expect(run(sources)).toEqual(success(["a.", "a.b.", ">a.b."]));
  });
});
