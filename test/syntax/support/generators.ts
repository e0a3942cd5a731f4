import fc from "fast-check";
import { ASSIGNMENT_OPERATORS, BINARY_OPERATORS, UNARY_OPERATORS } from "../../../src/syntax/ast.ts";
import { SAMPLES } from "./samples.ts";

type Text = fc.Arbitrary<string>;

/** Fixed, unless `scripts/fuzz.js` asks for a longer run. */
export const RUN = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 300) };

function text(strings: TemplateStringsArray, ...holes: Text[]): Text {
  return fc.tuple(...holes).map((values) => String.raw({ raw: strings }, ...values));
}

function oneOf(leaf: Text, ...branches: Text[]): Text {
  return fc.oneof({ maxDepth: 4, depthIdentifier: "syntax", withCrossShrink: true }, leaf, ...branches);
}

const name = fc.constantFrom("a", "b", "of", "type", "async", "get");
const comment = fc.constantFrom("", "", "", "\n", "/* note */", "// note\n", "/*\n * note\n */");
const binary = fc.constantFrom(...Object.values(BINARY_OPERATORS));
const assignment = fc.constantFrom(...Object.values(ASSIGNMENT_OPERATORS));
const unary = fc.constantFrom(...Object.values(UNARY_OPERATORS), "#run");

/** Every operand is in parentheses, so any form can stand in any other. */
const grammar = fc.letrec<{ expression: string; type: string; statement: string }>((tie) => {
  const e = text`(${comment}${tie("expression")}${comment})`;
  const t = text`(${comment}${tie("type")})`;
  const s = text`${comment}${tie("statement")}${comment}`;
  return {
    expression: oneOf(
      fc.oneof(name, fc.constantFrom("1", "2n", '"s"', "/r/", "this", "`t`", "{}", "class {}", "function () {}")),
      ...Array.from({ length: 6 }, () => text`${e} ${binary} ${e}`),
      text`${name} ${assignment} ${e}`,
      text`{ a = ${e}, b: [c] } = ${e}`,
      text`${unary} ${e}`,
      text`${e}.a++`,
      text`--${e}.a`,
      text`${e} ? ${e} : ${e}`,
      text`${e}.a`,
      text`${e}?.a.b`,
      text`${e}[${e}]`,
      text`${e}(${e}, ${e})`,
      text`${e}?.(...${e})`,
      text`${e}\`\${${e}}\``,
      text`new ${e}(${e})`,
      text`${e} as ${t}`,
      text`${e} satisfies ${t}`,
      text`[${e}, , ${e}]`,
      text`{ a: ${e}, [${e}]: 1 }`,
      text`async (a = ${e}): A<${t}> => ${e}`,
      text`async function* () { yield ${e}; ${s} }`,
      text`class extends ${e} { a = ${e}; }`,
    ),
    type: oneOf(
      fc.constantFrom("A", "string", "1", "typeof a", "{}"),
      text`${t} | ${t}`,
      text`${t} & ${t}`,
      text`${t}[]`,
      text`${t}[${t}]`,
      text`keyof ${t}`,
      text`[${t}?, ...${t}]`,
      text`A<${t}>`,
      text`(a: ${t}) => ${t}`,
      text`new () => ${t}`,
      text`${t} extends ${t} ? ${t} : ${t}`,
      text`{ a: ${t} }`,
    ),
    statement: oneOf(
      text`${e};`,
      text`return ${e};`,
      text`throw ${e};`,
      text`export default ${e};`,
      text`let a: ${t} = ${e};`,
      text`if (${e}) { ${s} } else ${s}`,
      text`for (${e}; ; ) ${s}`,
      text`for (var a = ${e}; ${e}; ) ${s}`,
      text`for (const a of ${e}) ${s}`,
      text`switch (${e}) { case ${e}: ${s} }`,
      text`#if (${e}) { ${s} } #else { ${s} }`,
      text`#assert(${e}, ${e});`,
    ),
  };
});

/** In an async function, where `await` is always an operator. */
export const program: Text = text`async function main() { ${grammar.statement} }`;

const FRAGMENTS = [..."(){}[]<>`'\"/\\#@,;:?.=*\n\0é", "${", "/*", "=>", "</", "\\u{", "\uD800", "#if (", "class "];

const edit = fc.record({
  at: fc.nat(),
  removed: fc.constantFrom(0, 1, 2, 10, Number.POSITIVE_INFINITY),
  inserted: fc.oneof(fc.constantFrom("", ...FRAGMENTS), fc.string({ maxLength: 4 })),
});

/** A sample that was cut short, or had text put in or taken out. */
export const damagedSource: fc.Arbitrary<{ fileName: string; text: string }> = fc
  .tuple(fc.constantFrom(...Object.entries(SAMPLES)), fc.array(edit, { minLength: 1, maxLength: 4 }))
  .map(([[fileName, sample], edits]) => ({
    fileName,
    text: edits.reduce((source, { at, removed, inserted }) => {
      const start = at % (source.length + 1);
      return source.slice(0, start) + inserted + source.slice(start + removed);
    }, sample),
  }));
