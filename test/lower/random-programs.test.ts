import { describe, expect, test } from "vitest";
import { lower } from "../../src/lower/pipeline.ts";
import { interpret } from "./support/interpreter.ts";
import { LANGUAGES } from "./support/programs.ts";
import { brokenPromises } from "./support/promises.ts";
import { randomProgram } from "./support/random-programs.ts";

const COUNT: number = Number(process.env.RANDOM_PROGRAMS ?? 100);

describe.each(Object.entries(LANGUAGES))("lowering for a %s language", { timeout: 600_000 }, (_, features) => {
  test.each([
    ["short", COUNT, 6],
    ["long", COUNT / 50, 150],
  ])("keeps the answers of %s random programs, and its promises", (_, count, length) => {
    for (let seed = 1; seed <= count; seed++) {
      const program = randomProgram(seed, length);
      const expected = interpret(program);
      lower(program, features);
      expect(brokenPromises(program, features), `seed ${seed}`).toEqual([]);
      expect(interpret(program), `seed ${seed}`).toEqual(expected);
    }
  });
});
