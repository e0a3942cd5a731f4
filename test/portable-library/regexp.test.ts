import fc from "fast-check";
import { expect, test } from "vitest";
import { RegExp as OurRegExp } from "../../runtime-shims/portable/regexp/regexp.ts";
import * as ours from "../../runtime-shims/portable/string-patterns.ts";
import { agreeOn, textOf } from "./differential.ts";
import { Fault } from "./node-runtime.ts";

const ATOMS =
  String.raw`a b A . \w \W \d \s \S [ab] [^a] [a-z] [^\W1] [] [^] \1 \2 \n é ſ k 😀 \ud83d [😀-😎] \u{1f600}`.split(
    " ",
  );
const QUANTIFIERS = ["*", "+", "?", "*?", "+?", "??", "{2}", "{0,2}", "{1,}?", "{0}"];

const { pattern } = fc.letrec<{ pattern: string; term: string; atom: string }>((tie) => ({
  pattern: fc
    .array(fc.array(tie("term"), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((choices) => choices.map((terms) => terms.join("")).join("|")),
  term: fc.oneof(
    { weight: 3, arbitrary: tie("atom") },
    { weight: 3, arbitrary: fc.tuple(tie("atom"), fc.constantFrom(...QUANTIFIERS)).map((parts) => parts.join("")) },
    fc.constantFrom("^", "$", "\\b", "\\B"),
  ),
  atom: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...ATOMS),
    fc
      .tuple(fc.constantFrom("(", "(", "(?:", "(?=", "(?!", "(?<=", "(?<!", "(?<n>"), tie("pattern"))
      .map(([opening, body]) => `${opening}${body})`),
  ),
}));

const flags = fc.subarray([..."ygdimsu"]).map((letters) => letters.join(""));
const scraps = textOf(
  [..."ab01289()[]{}^$|*+?.,-\\\\\\/\ncxukdb<>=!:", "(?<n>", "\\k<n>", "{1,2}", "\\u0061", "\\x61"],
  7,
);

/** Node tries empty matches between the halves of a surrogate pair, against the standard, so those are kept apart. */
const search = fc.record({ source: pattern, flags, text: textOf("aaabbAB1 \néÉſK", 8), lastIndex: fc.nat(3) });

function prepared<Made extends { lastIndex: number }>(made: Made, lastIndex: number): Made {
  return Object.assign(made, { lastIndex });
}

test("exec finds what Node finds", () => {
  const run = (it: RegExp | OurRegExp, text: string) => [it.exec(text), it.lastIndex, it.test(text), it.lastIndex];
  agreeOn(
    search,
    (it) => run(prepared(new OurRegExp(it.source, it.flags), it.lastIndex), it.text),
    (it) => run(prepared(new RegExp(it.source, it.flags), it.lastIndex), it.text),
  );
});

test("the same patterns are valid, and mean the same", () => {
  const run = (it: RegExp | OurRegExp, text: string) => [String(it), it.exec(text)];
  agreeOn(
    fc.tuple(scraps, flags, textOf("ab018{},-\\\0\x01\x02\bcxuk<>", 6)),
    ([source, flags, text]) => run(new OurRegExp(source, flags), text + source),
    ([source, flags, text]) => run(new RegExp(source, flags), text + source),
  );
});

const template = textOf([..."$$$012&`'x<>", "$<n>"], 5);
const listing = (...details: unknown[]): string => JSON.stringify(details);

test("string methods take regular expressions", () => {
  agreeOn(
    fc.tuple(search, template),
    ([{ source, flags, text, lastIndex }, template]) => {
      const made = () => prepared(new OurRegExp(source, flags), lastIndex);
      const all = flags.includes("g") ? [...ours.matchAll(text, made())] : [];
      return [
        all,
        ours.match(text, made()),
        ours.search(text, made()),
        ours.split(text, made()),
        ours.split(text, made(), lastIndex),
        ours.replace(text, made(), template),
        ours.replace(text, made(), listing),
      ];
    },
    ([{ source, flags, text, lastIndex }, template]) => {
      const made = () => prepared(new RegExp(source, flags), lastIndex);
      const all = flags.includes("g") ? [...text.matchAll(made())] : [];
      return [
        all,
        text.match(made()),
        text.search(made()),
        text.split(made()),
        text.split(made(), lastIndex),
        text.replace(made(), template),
        text.replace(made(), listing),
      ];
    },
  );
});

test("string methods take text", () => {
  agreeOn(
    fc.tuple(textOf("ab", 6), textOf("ab", 2), template, fc.option(fc.nat(3), { nil: undefined })),
    ([text, sought, template, limit]) => [
      ours.split(text, sought, limit),
      ours.replace(text, sought, template),
      ours.replaceAll(text, sought, template),
      ours.replaceAll(text, sought, listing),
      ours.match(text, sought),
    ],
    ([text, sought, template, limit]) => [
      text.split(sought, limit),
      text.replace(sought, template),
      text.replaceAll(sought, template),
      text.replaceAll(sought, listing),
      text.match(sought),
    ],
  );
});

test.each([
  /./gu,
  /./g,
  /(?:)/gu,
  /.+(.)/gu,
  /(?<=😀)./gu,
  /\ud83d/gu,
  /\ud83d/g,
  /[😀-😎]{2}/gu,
  /\ud83d\ude00/gu,
  /(.)\1/giu,
  /\p{L}+/gu,
  /\P{Lu}+/giu,
  /[\p{Script=Greek}\p{Nd}]+/gu,
  /\p{Emoji_Presentation}/gu,
  /[\u0100-\uffff]+/gi,
  /σ+/gi,
  /ß/giu,
  /ß/gi,
])("%s treats Unicode as Node does", (native) => {
  const text = "aB😀😀x😎\ud83d Σσς ١2 ßẞ 𐐀𐐨 µÿ";
  const found = [...ours.matchAll(text, new OurRegExp(native.source, native.flags))];
  expect(found).toEqual([...text.matchAll(native)]);
});

test("a long text does not overflow the stack", () => {
  expect(new OurRegExp("^(?:a|b)*?(c)$").exec(`${"ab".repeat(100000)}c`)?.[1]).toBe("c");
});

test("what is not supported is a fault", () => {
  expect(() => new OurRegExp("\\p{Script=Ogham}", "u")).toThrow(Fault);
  expect(() => new OurRegExp("a", "v")).toThrow(Fault);
});
