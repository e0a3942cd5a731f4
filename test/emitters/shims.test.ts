import { expect, test } from "vitest";
import { indexShims, neededShims } from "../../emitters/shims.ts";

function select(files: Record<string, string>, names: string[]): string[] {
  return neededShims(indexShims(new Map(Object.entries(files))), names);
}

test("follows uses from file to file, through cycles", () => {
  const files = { "B.java": "class B { A a; }", "A.java": "class A { B b; }", "C.java": "class C { A a; }" };
  expect(select(files, ["A", "Unknown"])).toEqual(["A.java", "B.java"]);
});

test("a name in a comment or a string is not a use", () => {
  const files = { "A.java": `/** Like B. */ class A { char q = '"'; String s = "B"; } // B`, "B.java": "class B {}" };
  expect(select(files, ["A"])).toEqual(["A.java"]);
});

test("a name in an interpolation is a use", () => {
  const files = { "A.swift": 'struct A { let s = "\\(B.name)" }', "B.swift": "enum B {}" };
  expect(select(files, ["A"])).toEqual(["A.swift", "B.swift"]);
});

test("an extension with members waits until one of them is used", () => {
  const files = {
    "A.swift": "final class A {}",
    "A+Sorting.swift": "extension A {\n    func sort(by x: Int) { B.compare(x) }\n}",
    "B.swift": "enum B {}",
    "B+Order.swift": "extension B {\n    static func compare(_ x: Int) {}\n}",
  };
  expect(select(files, ["A", "B", ".sort(", ".compare("])).toEqual(["A.swift", "B.swift"]);
  expect(select(files, [".sort(by"])).toEqual([]);
  expect(select(files, ["A", ".sort(by"])).toHaveLength(4);
});

test("a file answers to its top-level declarations, and an extension comes with its type", () => {
  const files = {
    "Faults.swift": "@inline(never) public func fault() {}\nprivate let limit = 1",
    "A.swift": "final class A {\n  func inner() {}\n}",
    "A+Sorting.swift": "extension A {}",
  };
  expect(select(files, ["fault"])).toEqual(["Faults.swift"]);
  expect(select(files, ["A"])).toEqual(["A+Sorting.swift", "A.swift"]);
  expect(select(files, ["inner", "limit"])).toEqual([]);
});
