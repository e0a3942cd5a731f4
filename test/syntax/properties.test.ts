import fc from "fast-check";
import { expect, test } from "vitest";
import { decode } from "../../src/syntax/decode.ts";
import { parse } from "../../src/syntax/parse.ts";
import { print } from "../../src/syntax/print.ts";
import { resolveScopes } from "../../src/syntax/scopes.ts";
import { walk } from "../../src/syntax/traversal.ts";
import { damagedSource, program, RUN } from "./support/generators.ts";
import { meaningOf, parseValid } from "./support/trees.ts";

function notesIn(text: string): number {
  return text.split("note").length - 1;
}

test("printing and parsing gives the same tree, with every comment", () => {
  fc.assert(
    fc.property(program, (text) => {
      const component = parseValid(text);
      const printed = print(component);
      expect(meaningOf(parseValid(printed)), printed).toEqual(meaningOf(component));
      expect(notesIn(printed), printed).toBe(notesIn(text));
    }),
    RUN,
  );
});

test("the printer puts back every parenthesis that matters", () => {
  fc.assert(
    fc.property(program, (text) => {
      const component = parseValid(text);
      walk(component, (node) => {
        node.parenthesized = false;
      });
      const printed = print(component);
      expect(meaningOf(parseValid(printed)), printed).toEqual(meaningOf(component));
    }),
    RUN,
  );
});

test("damaged text gives diagnostics inside the file, or a tree that prints to itself", () => {
  fc.assert(
    fc.property(damagedSource, ({ fileName, text }) => {
      const { component, diagnostics } = parse(text, fileName);
      const printed = print(component);
      expect(resolveScopes(component).root.node).toBe(component);
      expect(diagnostics.filter(({ origin }) => !origin || origin.start < 0 || origin.end > text.length)).toEqual([]);
      if (diagnostics.length === 0) expect(meaningOf(parseValid(printed, fileName))).toEqual(meaningOf(component));
    }),
    RUN,
  );
});

test("any bytes give text or a diagnostic", () => {
  fc.assert(
    fc.property(fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff]), fc.uint8Array(), (mark, bytes) => {
      const { source, diagnostic } = decode(Uint8Array.of(...mark, ...bytes), "main.ts");
      if (source) expect(parse(source.text, source.path).component.origin.end).toBe(source.text.length);
      else expect(diagnostic.origin?.start).toBeGreaterThanOrEqual(0);
    }),
    RUN,
  );
});
