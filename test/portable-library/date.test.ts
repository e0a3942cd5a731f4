import fc from "fast-check";
import { afterAll, beforeAll, describe, test, vi } from "vitest";
import { Date as OurDate } from "../../runtime-shims/portable/date/date.ts";
import { agreeOn, outcome, textOf } from "./differential.ts";

const METHODS = Object.getOwnPropertyNames(Date.prototype).filter(
  (name) => !/Locale|GMT|[gs]etYear|constructor/.test(name),
);

const time = fc.oneof(
  fc.integer({ min: -4e12, max: 4e12 }),
  fc.integer({ min: -7e15, max: 7e15 }),
  fc.constantFrom(Number.NaN, -0.5, 9e15),
);
const field = fc.oneof(
  { weight: 20, arbitrary: fc.integer({ min: -40, max: 120 }) },
  fc.constantFrom(2024, 1.9, -0.5, Number.NaN, 1 / 0, undefined),
);
const PIECES = [
  "2020",
  "2020-03-08",
  "-02",
  "T",
  "T02:30",
  "24:00",
  ":00",
  ".5",
  ".1234",
  "Z",
  "+01:00",
  "-0530",
  "+002020",
  "March",
  "dec",
  "Sun",
  "7",
  "13",
  "31",
  "99",
  "4:05",
  "PM",
  "am",
  "GMT",
  "EST",
  "(a (b))",
  ...",/-+.:)x    ",
];

describe.each(["UTC", "America/New_York", "Australia/Lord_Howe"])("in %s", (zone) => {
  beforeAll(() => void vi.stubEnv("TZ", zone));
  afterAll(() => void vi.unstubAllEnvs());

  test("every method", () => {
    const run = (make: new (time: number) => object, [time, fields]: [number, unknown[]]) =>
      METHODS.map((name) => {
        const date = new make(time);
        return [name, outcome(() => Reflect.get(date, name).apply(date, fields)), Number(date)];
      });
    agreeOn(
      fc.tuple(time, fc.array(field, { maxLength: 4 })),
      (input) => run(OurDate, input),
      (input) => run(Date, input),
    );
  });

  test("from fields", () => {
    const run = (make: typeof Date | typeof OurDate, fields: unknown[]) => [
      Number(Reflect.construct(make, fields)),
      Reflect.apply(make.UTC, make, fields),
    ];
    const aroundClockChanges = fc.tuple(
      fc.constant(2020),
      fc.constantFrom(2, 3, 9, 10),
      fc.nat(8),
      fc.nat(3),
      fc.nat(59),
    );
    const inputs = fc.oneof(fc.array(field, { minLength: 1, maxLength: 8 }), aroundClockChanges);
    agreeOn(
      inputs,
      (fields) => run(OurDate, fields),
      (fields) => run(Date, fields),
    );
  });

  test("parse", () => {
    const written = fc
      .tuple(
        fc.date({ min: new Date(-8e15), max: new Date(8e15), noInvalidDate: true }),
        fc.constantFrom("toISOString", "toString", "toUTCString", "toDateString"),
      )
      .map(([date, method]) => date[method]());
    const isoLike = textOf(PIECES.slice(3, 12), 4).map((ending) => `2020-03-08${ending}`);
    agreeOn(fc.oneof(written, isoLike, textOf(PIECES, 7)), OurDate.parse, Date.parse);
  });
});
