import { Console } from "node:console";
import { Writable } from "node:stream";
import { format as nodeFormat, inspect as nodeInspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as ours from "../../runtime-shims/portable/console/console.ts";
import { count, countReset } from "../../runtime-shims/portable/console/counters.ts";
import { format } from "../../runtime-shims/portable/console/format.ts";
import { inspect } from "../../runtime-shims/portable/console/inspect.ts";
import { table } from "../../runtime-shims/portable/console/table.ts";
import { Date as OurDate } from "../../runtime-shims/portable/date/date.ts";
import { RegExp as OurRegExp } from "../../runtime-shims/portable/regexp/regexp.ts";
import { AWKWARD_TEXT, agreeOn, textOf } from "./differential.ts";
import { Fault, printed } from "./node-runtime.ts";

class Point {
  x = 1;
}
class Tagged extends Point {
  get [Symbol.toStringTag](): string {
    return "tag";
  }
  override toString(): string {
    return "as text";
  }
}
class List extends Array {}
class Registry extends Map<number, number> {}
class ParseError extends Error {}

function withoutFrames(error: Error): Error {
  return Object.assign(error, { stack: `${error.name}: ${error.message}` });
}

const SPECIMENS: unknown[] = [
  ...[null, undefined, true, -0, 10n, Symbol("it's"), new Point(), new Tagged(), Point, Tagged, format, [() => 0][0]],
  ...[
    List.of(1),
    new List(),
    new Registry([[1, 2]]),
    new WeakSet(),
    new ArrayBuffer(3),
    new DataView(new ArrayBuffer(1)),
  ],
  ...[Object.assign([1], { extra: 2 }), Object.assign(() => 0, { extra: 2 }), { [Symbol("key")]: 1 }, [].values()],
  ...[
    new RangeError("with frames"),
    withoutFrames(new ParseError("bad")),
    withoutFrames(new Error("outer", { cause: 1 })),
  ],
  ...[
    withoutFrames(Object.assign(new Error("coded"), { name: "Custom", code: 7 })),
    withoutFrames(new AggregateError([1], "all")),
  ],
  {
    get a() {
      return 1;
    },
    set b(_: number) {},
    get c() {
      return 1;
    },
    set c(_: number) {},
  },
];

const { value } = fc.letrec<{ value: unknown; leaf: unknown }>((tie) => {
  const key = fc.constantFrom("a", "name", "1", "two words", "$", "it's", "aRatherLongPropertyName");
  const size = { maxLength: 8 };
  return {
    leaf: fc.oneof(
      fc.nat(2000),
      fc.double(),
      AWKWARD_TEXT,
      textOf(["some words ", "\n"], 16),
      fc.constantFrom(...SPECIMENS),
    ),
    value: fc.oneof(
      { maxDepth: 4, depthSize: "medium" },
      tie("leaf"),
      fc.array(tie("value"), size),
      fc.dictionary(key, tie("value"), { maxKeys: 4 }),
      fc.array(fc.tuple(tie("leaf"), tie("value")), { maxLength: 3 }).map((entries) => new Map(entries)),
      fc.array(tie("leaf"), size).map((members) => new Set(members)),
      fc.oneof(
        fc.array(fc.nat(), { maxLength: 130, size: "max" }),
        fc.array(textOf("a中", 5), { maxLength: 40, size: "max" }),
      ),
      fc.oneof(fc.sparseArray(fc.nat(9), { maxLength: 30 }), fc.int16Array({ maxLength: 120, size: "max" })),
    ),
  };
});

test("inspect", () => {
  agreeOn(
    fc.tuple(value, fc.constantFrom(0, 2, 2, 9)),
    ([it, depth]) => inspect(it, depth),
    ([it, depth]) => nodeInspect(it, { depth }),
  );
});

test("cycles, at every width around the end of the line", () => {
  for (let width = 30; width < 70; width++) {
    for (const owner of [{}, new Point(), () => 0, []]) {
      const cycle = Object.assign(owner, { text: "x".repeat(width), self: owner });
      expect(inspect(cycle, 2)).toBe(nodeInspect(cycle));
    }
  }
});

test("dates, regular expressions and promises", () => {
  expect(inspect([new OurDate(0), new OurDate(Number.NaN), new OurRegExp("a/", "gi")], 2)).toBe(
    "[ 1970-01-01T00:00:00.000Z, Invalid Date, /a\\//gi ]",
  );
  expect(inspect([Promise.resolve(4), new Promise(() => {})], 2)).toBe("[ Promise { 4 }, Promise { <pending> } ]");
});

test("format specifiers", () => {
  const template = textOf(["%s", "%d", "%i", "%f", "%j", "%O", "%c", "%%", "%", "%x", " a"], 4);
  const argument = fc.constantFrom<unknown>(
    "0x1f",
    "1.5px",
    -0,
    2.5,
    null,
    undefined,
    Symbol("s"),
    [1, [2]],
    { a: { b: 1 } },
    new Point(),
    new Tagged(),
    new Map(),
  );
  agreeOn(
    fc.tuple(template, fc.array(argument, { maxLength: 3 })),
    ([first, rest]) => format([first, ...rest]),
    ([first, rest]) => nodeFormat(first, ...rest),
  );
});

function printedByNode(run: (console: Console) => void): string {
  let text = "";
  const write = (chunk: Buffer, _: string, done: () => void): void => {
    text += chunk;
    done();
  };
  run(new Console(new Writable({ write })));
  return text;
}

function printedByUs(run: () => void): string {
  printed.out.length = 0;
  run();
  return printed.out.map((line) => `${line}\n`).join("");
}

test("groups and counts", () => {
  const run = (
    console: Pick<Console, "log" | "group" | "groupEnd" | "count" | "countReset"> & Pick<typeof ours, "dir">,
  ): void => {
    console.group("outer", 1);
    console.log("two\nlines");
    console.group();
    console.count();
    console.count();
    console.countReset();
    console.count();
    console.groupEnd();
    console.dir({ a: { b: { c: { d: "deep" } } } }, { depth: null });
    console.groupEnd();
    console.log();
  };
  expect(printedByUs(() => run({ ...ours, count, countReset }))).toBe(printedByNode(run));
});

test("table", () => {
  const cell = fc.constantFrom<unknown>(1, "中文", null, [1, 2, 3, 4], { a: 1 }, { a: 1, b: 2, c: 3 }, "x".repeat(90));
  const rows = fc.array(fc.oneof(cell, fc.dictionary(fc.constantFrom("b", "a", "1"), cell)), { maxLength: 4 });
  const data = fc.oneof(
    rows,
    rows.map((it) => new Set(it)),
    rows.map((it) => new Map(it.entries())),
    fc.nat(),
  );
  agreeOn(
    fc.tuple(data, fc.constantFrom(undefined, ["a", "z"])),
    ([it, columns]) => printedByUs(() => table(it, columns)),
    ([it, columns]) => printedByNode((console) => console.table(it, columns)),
  );
});

test("what cannot be shown as Node shows it is a fault", () => {
  expect(() => inspect(new Map().keys(), 2)).toThrow(Fault);
  expect(() => inspect({ [nodeInspect.custom]: () => "custom" }, 2)).toThrow(Fault);
});
