/** Calls that the shims of every language must answer as Node does. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { BigIntOperators, DynamicOperators } from "../../../src/ir/typed/runtime.ts";
import { callMethod, Script, subtract } from "./wire.ts";

const EDGES = [0, -0, 1, -1, 2, 3, 0.5, -0.5, 1.5, 2.5, -2.5, 7, -7, 100, 1 / 0, -1 / 0, Number.NaN];
const NUMBERS = [
  ...[
    ...EDGES,
    0.1 + 0.2,
    2e23,
    1e21,
    1e-7,
    1e-6,
    5e-324,
    1.005,
    123.456,
    2 ** 31,
    2 ** 53,
    2 ** 63,
    -(2 ** 64) - 4096,
  ],
  ...[0.49999999999999994, 2 ** -44, 999.9999, 1e23, Number.MAX_VALUE],
  ...fc.sample(fc.double(), { seed: 1, numRuns: 300 }),
  ...fc.sample(fc.integer(), { seed: 2, numRuns: 300 }).map((whole) => whole / 7e7),
];
const TEXTS = [
  "",
  " ",
  "a",
  "abcabc",
  "ßİ ΑΣ",
  "😀\ud800",
  "\ufeff\u00a0 12\u2028\x1f",
  "-0",
  "+.5e1x",
  "1e",
  "1.",
  ".",
];
TEXTS.push("0x1F", "-0x1f", "0b12", "0o17", "1d", "-Infinity", "NaN", "١", "9007199254740993", "1_0", " 12 ");
const VALUES = [undefined, null, true, false, 0, -0, 1, -3.5, Number.NaN, 1 / 0, "", "1", "a", 0n, -5n, 3n, [], [2]];

/** Repeatable choices. */
function chooser(seed: number): <Item>(items: readonly Item[]) => Item {
  const draws = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 50_000 });
  return <Item>(items: readonly Item[]) => items[(draws.pop() ?? 0) % items.length] as Item;
}

/** JavaScript leaves the last digit of a transcendental function open. */
function isSameAnswer(call: string, actual: string = "", expected: string = ""): boolean {
  if (actual === expected) return true;
  const ratio = Number(actual.slice(1)) / Number(expected.slice(1));
  return /^JsMath\.(?:exp|log|log10|a\w+h) /.test(call) && Math.abs(ratio - 1) < 1e-15;
}

/** `drive` makes the calls, one to a line, and prints what each gives. */
export function testShims(drive: (calls: readonly string[]) => { stdout: string; stderr: string }): void {
  function agrees(name: string, write: (script: Script) => void): void {
    test(name, () => {
      const script = new Script();
      write(script);
      const { stdout, stderr } = drive(script.calls);
      const answers = stdout.split("\n");
      const differences = script.calls.flatMap((call, index) =>
        isSameAnswer(call, answers[index], script.answers[index])
          ? []
          : `${call}: ${answers[index]}, not ${script.answers[index]}`,
      );
      expect(stderr).toBe("");
      expect(differences.slice(0, 20)).toEqual([]);
    });
  }

  agrees("numbers as text", (script) => {
    const powers = Array.from({ length: 2098 }, (_, index) => 2 ** (index - 1074));
    for (const number of [...NUMBERS, ...powers]) script.add("Js.toText", [number], () => String(number));
    for (const number of NUMBERS) {
      for (const digits of [-1, 0, 1, 2, 17, 101]) {
        for (const name of ["toFixed", "toPrecision", "toExponential"])
          script.addMethod(`JsNumbers.${name}`, number, digits);
      }
      script.addMethod("JsNumbers.toExponential", number);
      for (const radix of [1, 2, 3, 16, 36])
        script.add("JsNumbers.toRadix", [number, radix], () => number.toString(radix));
    }
  });

  agrees("text as numbers", (script) => {
    for (const text of TEXTS) {
      script.add("Js.toNumber", [text], () => Number(text));
      script.add("JsBigInts.from", [text], () => BigInt(text));
      script.add("JsNumbers.parseFloat", [text], () => Number.parseFloat(text));
      for (const radix of [0, 1, 2, 16, 37])
        script.add("JsNumbers.parseInt", [text, radix], () => Number.parseInt(text, radix));
    }
  });

  agrees("arithmetic", (script) => {
    const math = (name: string, ...operands: number[]): unknown =>
      script.add(`JsMath.${name}`, operands, () => callMethod(Math, name, operands));
    for (const number of NUMBERS) {
      for (const name of ["round", "trunc", "sign", "fround", "clz32", "exp", "log", "log10"]) math(name, number);
      for (const name of ["asinh", "acosh", "atanh"]) math(name, number);
      script.add("Js.toInt32", [number], () => number | 0);
      for (const other of EDGES) {
        for (const name of ["hypot", "imul", "max"]) math(name, number, other);
        script.add("Js.mod", [number, other], () => number % other);
      }
    }
    for (const exponent of EDGES.filter((number) => !Number.isFinite(number) || number === 0)) {
      for (const base of EDGES) math("pow", base, exponent);
    }
    for (let exponent = -1074; exponent < 1024; exponent += 7) math("log2", 2 ** exponent);
  });

  agrees("operators on any values", (script) => {
    for (const [symbol, operation] of Object.entries(DynamicOperators)) {
      if (/^[a-z]|\*\*/.test(symbol)) continue;
      const onNode = new Function("a", "b", `return a ${symbol} b`);
      for (const a of VALUES) {
        for (const b of structuredClone(VALUES))
          script.add(`${operation.owner}.${operation.name}`, [a, b], () => onNode(a, b));
      }
    }
  });

  agrees("strings", (script) => {
    for (const text of TEXTS.slice(0, 7)) {
      const add = (names: string, ...operands: unknown[]): void => {
        for (const name of names.split(" ")) script.addMethod(`JsStrings.${name}`, text, ...operands);
      };
      add("trim trimStart trimEnd toLowerCase toUpperCase");
      for (const position of EDGES) {
        add("at charAt charCodeAt codePointAt slice substr substring repeat", position);
        add("padStart", Math.min(position, 99));
        add("padEnd", Math.min(position, 99), "xyz");
        for (const end of EDGES) add("slice substr substring", position, end);
        for (const part of ["", "bc"]) add("indexOf lastIndexOf includes startsWith endsWith", part, position);
      }
    }
  });

  agrees("arrays, through every change of storage", (script) => {
    const choose = chooser(3);
    for (let round = 0; round < 150; round++) {
      const value = (): unknown => choose(round % 3 ? [1, 2, 30, -0, Number.NaN] : [1, 2, 30, "a", undefined, null]);
      const at = (): number => choose([0, 1, 2, 3, 5, -1, -2, 1 / 0]);
      const length = choose([0, 3, 6]);
      const array = script.add("JsArray.ofLength", [length], () => new Array<unknown>(length)) ?? [];
      const withRest = (name: string, leading: unknown[], rest: unknown[]): unknown =>
        script.add(`.${name}`, [array, ...leading, rest], () => callMethod(array, name, [...leading, ...rest]));
      const steps = [
        () => script.addMethod(choose([".pop", ".shift", ".reverse", ".sort", ".toReversed", ".join", ".flat"]), array),
        () => script.addMethod(choose([".slice", ".splice", ".toSpliced", ".copyWithin"]), array, at(), at()),
        () => script.addMethod(choose([".fill", ".includes", ".indexOf", ".lastIndexOf"]), array, value(), at()),
        () => script.addMethod(choose([".map", ".filter", ".some", ".every", ".findLastIndex"]), array, subtract),
        () => withRest(choose(["push", "unshift", "concat"]), [], [value(), value()]),
        () => withRest("concat", [], [Object.assign([], { 1: value() })]),
        () => withRest("splice", [at(), at()], [value()]),
        () => withRest("reduce", [subtract], []),
        (key = choose([0, 1, 2, 4, 9, -1, 0.5]), item = value()) =>
          script.add("Js.set", [array, key, item], () => void Reflect.set(array, key, item)),
        (key = at()) => script.add("Js.delete", [array, key], () => delete array[key]),
        (size = choose([0, 2, 7, -1])) =>
          script.add(".setLength", [array, size], () => void Reflect.set(array, "length", size)),
        () => script.add("JsObjects.keys", [array], () => Object.keys(array)),
      ];
      for (let step = 0; step < 25; step++) {
        choose(steps)();
        script.add("JsObjects.itself", [array], () => array);
      }
    }
    for (const length of [1, 5, 63, 64, 500]) {
      script.addMethod(
        ".sort",
        Array.from({ length }, () => choose([1, "1", 2, "2", -4, 10, undefined])),
        subtract,
      );
    }
  });

  agrees("maps and objects keep their order", (script) => {
    const choose = chooser(4);
    const keys = [...VALUES.slice(0, -2), "10", "2", "02", 4294967295, 2 ** 32, 65536];
    const map = script.add("JsMap.empty", [], () => new Map<unknown, number>()) ?? new Map();
    const object = script.add("JsObjects.create", [null], () => Object.create(null));
    let iterator: unknown;
    for (let step = 0; step < 3000; step++) {
      const key = choose(keys);
      if (step % 40 === 0) iterator = script.addMethod(".entries", map);
      if (step % 500 === 0) script.addMethod(".clear", map);
      script.addMethod(".set", map, key, step);
      script.addMethod(choose([".delete", ".get", ".delete"]), map, choose(keys));
      script.addMethod(".next", iterator);
      if (step % 3) script.add("Js.set", [object, key, step], () => void Reflect.set(object, String(key), step));
      else script.add("Js.delete", [object, key], () => delete object[String(key)]);
      if (step % 20 === 0) script.add("JsObjects.itself", [object], () => object);
    }
  });

  agrees("typed arrays share their bytes", (script) => {
    const choose = chooser(5);
    const classes = [Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array];
    const create = (type: { readonly name: string }, ...operands: unknown[]): unknown =>
      script.add(`Js${type.name}.construct`, operands, () => Reflect.construct(Object(type), operands));
    for (const owner of [...classes, Float32Array, Float64Array]) {
      const first = create(owner, 32 / owner.BYTES_PER_ELEMENT);
      const buffer = script.add(".buffer", [first], () => Reflect.get(Object(first), "buffer"));
      const views = [first, ...classes.flatMap((type) => [create(type, buffer), create(type, buffer, 8, 4)])];
      const data = create(DataView, buffer, 1);
      create(Int32Array, buffer, 1);
      for (let step = 0; step < 150; step++) {
        const [view, other, number] = [choose(views.slice(1)), choose(views), choose(NUMBERS.filter(Number.isFinite))];
        const [start, end] = [choose([0, 1, 3, -2]), choose([2, 5, -1, 99])];
        script.addMethod(".fill", other, number, start, end);
        script.add(".setAll", [view, other, start], () => callMethod(view, "set", [other, start]));
        script.addMethod(choose([".copyWithin", ".slice", ".subarray"]), view, start, end);
        script.addMethod(choose([".reverse", ".toSorted"]), view);
        const format = choose(["Int8", "Uint8", "Int16", "Uint16", "Int32", "Uint32", "Float32", "Float64"]);
        const order = format.endsWith("8") ? [] : [choose([true, false])];
        script.addMethod(`.set${format}`, data, start, number, ...order);
        script.addMethod(`.get${format}`, data, end, ...order);
        script.addMethod(".slice", first);
      }
    }
  });

  agrees("bigints", (script) => {
    const words = [
      0n,
      1n,
      3n,
      2n ** 63n,
      2n ** 64n - 1n,
      2n ** 64n,
      2n ** 128n - 1n,
      2n ** 191n + 2n ** 64n,
      10n ** 70n,
    ];
    const drawn = fc.sample(fc.noBias(fc.bigInt(0n, 2n ** 300n)), { seed: 6, numRuns: 6 });
    const values = [...words, ...drawn.map((it, index) => it >> BigInt(index * 47))].flatMap((it) => [it, -it]);
    for (const a of values) {
      for (const symbol of ["+", "-", "*", "/", "%", "&", "|", "^"] as const) {
        const onNode = new Function("a", "b", `return a ${symbol} b`);
        for (const b of values) script.add(`JsBigInts.${BigIntOperators[symbol].name}`, [a, b], () => onNode(a, b));
      }
      for (const count of [0, 1, 7, 63, 64, 65, 130]) {
        script.add("JsBigInts.shiftLeft", [a, BigInt(count)], () => a << BigInt(count));
        script.add("JsBigInts.shiftRight", [a, BigInt(count)], () => a >> BigInt(count));
        script.add("JsBigInts.power", [a, BigInt(count % 8)], () => a ** BigInt(count % 8));
        script.add("JsBigInts.asIntN", [count, a], () => BigInt.asIntN(count, a));
        script.add("JsBigInts.asUintN", [count, a], () => BigInt.asUintN(count, a));
      }
      for (const radix of [2, 10, 36]) script.add("JsBigInts.toRadix", [a, radix], () => a.toString(radix));
      script.add("JsBigInts.toNumber", [a], () => Number(a));
    }
    for (const number of NUMBERS) script.add("JsBigInts.fromNumber", [number], () => BigInt(number));
  });
}
