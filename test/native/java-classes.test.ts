import { describe, expect, test } from "vitest";
import { findOnPath } from "../../consumers/toolchain.ts";
import { overrideKeyOf } from "../../src/ir/native/java-classes.ts";
import { bestOverloads, type Offered } from "../../src/ir/native/java-overloads.ts";
import type { Shape } from "../../src/ir/native/shapes.ts";
import { openClassPath } from "../../src/native/class-path.ts";
import { parseMemberSignature } from "../../src/native/java-signatures.ts";
import { typingsFor } from "../../src/native/typings.ts";
import { parse } from "../../src/syntax/parse.ts";

const javac = findOnPath("javac");
const classes = openClassPath(javac, [import.meta.filename]);

const offer = (shape: Shape, constant?: number): Offered => ({ shape, classes: [], constant });
const NUMBER: Shape = { kind: "number", native: undefined };

function chosen(owner: string, name: string, ...offered: Offered[]): string[] {
  const members = classes.membersOf(owner).filter((member) => member.name === name);
  return bestOverloads(classes, members, offered).map(({ member }) => overrideKeyOf(member).replace("method ", ""));
}

function typingsOf(text: string): string | undefined {
  return typingsFor("java", [parse(text).component], classes, false)?.text;
}

test("a generic signature gives its bounds for wildcards", () => {
  expect(parseMemberSignature("<T::Ljava/lang/Comparable<-TT;>;>([TT;J)Ljava/util/Map$Entry<*+TK;>;")).toEqual({
    typeParameters: ["T_"],
    parameters: [
      { kind: "array", element: { kind: "variable", name: "T_" } },
      { kind: "primitive", name: "long" },
    ],
    result: {
      kind: "class",
      name: "java.util.Map$Entry",
      arguments: [
        { kind: "class", name: "java.lang.Object", arguments: [] },
        { kind: "variable", name: "K" },
      ],
    },
  });
});

test("a file on the class path that is no archive holds no class", () => {
  expect(classes.find("com.acme.Missing")).toBeUndefined();
});

describe.runIf(javac)("with a JDK", () => {
  test.for<[string, Offered]>([
    ["println(double)", offer(NUMBER)],
    ["println(int)", offer(NUMBER, 3)],
    ["println(long)", offer(NUMBER, 2 ** 40)],
    ["println(float)", offer({ kind: "number", native: "float" })],
    ["println(java.lang.String)", offer({ kind: "string" })],
    ["println(java.lang.Object)", offer({ kind: "unknown" })],
    ["println(java.lang.Object)", offer({ ...NUMBER, isOptional: true })],
  ])("%s is chosen by the argument's type", ([expected, argument]) => {
    expect(chosen("java.io.PrintStream", "println", argument)).toEqual([expected]);
  });

  test("an argument of no known type leaves rivals", () => {
    expect(chosen("java.lang.Math", "abs", offer({ kind: "unknown" }))).toHaveLength(4);
  });

  test("a functional interface has one abstract method, apart from those of Object", () => {
    const methodOf = (name: string): string | undefined =>
      classes.functionalMethodOf({ kind: "class", name, arguments: [] })?.name;
    expect(["java.util.Comparator", "java.util.function.UnaryOperator", "java.util.Iterator"].map(methodOf)).toEqual([
      "compare",
      "apply",
      undefined,
    ]);
  });

  test("only the classes that a program can reach are declared", () => {
    const text = typingsOf('import { LocalDate } from "java:java.time"; LocalDate.now().getDayOfWeek();');
    expect(text).toContain("class DayOfWeek ");
    expect(text).not.toContain("class Period ");
  });

  test("a name of the program's own is not java.lang's", () => {
    expect(typingsOf("class Process {} new Process();")).toBeUndefined();
    expect(typingsOf("Thread.sleep(1);")).toContain("declare const Thread");
  });
});
