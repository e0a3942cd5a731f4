import fc from "fast-check";
import { expect, test } from "vitest";
import * as base64 from "../../runtime-shims/portable/encoding/base64.ts";
import * as codecs from "../../runtime-shims/portable/encoding/text.ts";
import * as uri from "../../runtime-shims/portable/encoding/uri.ts";
import { raw, toWellFormed } from "../../runtime-shims/portable/strings.ts";
import { localeCompare } from "../../runtime-shims/portable/unicode/collation.ts";
import { normalize } from "../../runtime-shims/portable/unicode/normalization.ts";
import { AWKWARD_TEXT, agreeOn, textOf } from "./differential.ts";
import { Fault } from "./node-runtime.ts";

test.each(["encodeURI", "encodeURIComponent", "decodeURI", "decodeURIComponent"] as const)("%s", (name) => {
  const escapes = textOf(
    [..."%a;#é", "%2F", "%41", "%c3", "%A9", "%E2%82", "%AC", "%ED%A0%80", "%F0%9F%98%80", "%C0"],
    4,
  );
  agreeOn(fc.oneof(AWKWARD_TEXT, fc.string(), escapes), { ...uri }[name], globalThis[name]);
});

test("base64", () => {
  agreeOn(textOf("ab\0ÿÿÿĀ", 7), base64.btoa, btoa);
  agreeOn(textOf("AQz9+/== \n-", 8), base64.atob, atob);
});

test("TextEncoder", () => {
  const run = (encoder: Pick<codecs.TextEncoder, "encode" | "encodeInto">, text: string) => {
    const room = new Uint8Array(7);
    return [encoder.encode(text), { ...encoder.encodeInto(text, room) }, room];
  };
  agreeOn(
    AWKWARD_TEXT,
    (text) => run(new codecs.TextEncoder(), text),
    (text) => run(new TextEncoder(), text),
  );
});

test("TextDecoder, in two chunks", () => {
  const pieces = [
    [0x41],
    [0x80],
    [0xbf],
    [0xc2],
    [0xe0],
    [0xed],
    [0xa0],
    [0xf0],
    [0xf4],
    [0x90],
    [0xff],
    [0xf0, 0x9f, 0x98, 0x80],
  ];
  const bytes = fc
    .tuple(fc.boolean(), fc.array(fc.constantFrom(...pieces)))
    .map(([isMarked, it]) => new Uint8Array([isMarked ? [0xef, 0xbb, 0xbf] : [], ...it].flat()));
  const run = (
    decoder: { decode(input: Uint8Array, options?: { stream: boolean }): string },
    input: Uint8Array,
    cut: number,
  ) => decoder.decode(input.subarray(0, cut), { stream: true }) + decoder.decode(input.subarray(cut));
  agreeOn(
    fc.tuple(bytes, fc.nat(5), fc.record({ fatal: fc.boolean(), ignoreBOM: fc.boolean() })),
    ([input, cut, options]) => run(new codecs.TextDecoder("utf-8", options), input, cut),
    ([input, cut, options]) => run(new TextDecoder("utf-8", options), input, cut),
  );
});

test("raw and well-formed strings", () => {
  expect(raw`a\n${1}b${2}`).toBe("a\\n1b2");
  agreeOn(AWKWARD_TEXT, toWellFormed, (text) => Buffer.from(text).toString());
});

test.each(["NFC", "NFD", "NFKC", "NFKD"])("normalize to %s", (form) => {
  const text = textOf(
    "aeoséệṩǖ\u212b\u0301\u0302\u0307\u0323\u0328\u0344\u0345ω한\u1112\u1161\u11abﬁ½｜か\u3099ｶﾞ\u0958",
    6,
  );
  agreeOn(
    text,
    (it) => normalize(it, form),
    (it) => it.normalize(form),
  );
  for (let start = 0; start < 0x30000; start += 0x1000) {
    const block = String.fromCodePoint(...Array.from({ length: 0x1000 }, (_, offset) => start + offset)).normalize();
    expect(normalize(block, form) === block.normalize(form), `from U+${start.toString(16)}`).toBe(true);
    expect(normalize(block.normalize("NFD"), form) === block.normalize(form)).toBe(true);
  }
});

test("localeCompare", () => {
  const options = fc.record({
    numeric: fc.boolean(),
    sensitivity: fc.constantFrom("base", "accent", "variant", undefined),
  });
  const alphabets = [
    "aAáÁàäeEéæÆ",
    "sSßśş",
    "oOøØöóeœŒ",
    "lLłľdđĐď",
    "aB0019 -_",
    "eéèêệẽ\u0301\x01",
    "ıiIİþzZ€$£–—.,!?@&",
  ];
  const pairs = fc.oneof(
    fc.tuple(fc.string(), fc.string()),
    ...alphabets.map((it) => fc.tuple(textOf(it, 3), textOf(it, 3))),
  );
  agreeOn(
    fc.tuple(pairs, options),
    ([[first, second], it]) => localeCompare(first, second, "en", it),
    ([[first, second], it]) => first.localeCompare(second, "en", it),
  );
});

test("localeCompare is a fault only where it cannot be sure", () => {
  expect(localeCompare("中a", "中B")).toBe(-1);
  expect(() => localeCompare("中", "文")).toThrow(Fault);
  expect(() => localeCompare("z", "ä", "sv")).toThrow(Fault);
});
