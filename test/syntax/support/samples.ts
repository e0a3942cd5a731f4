/** Between them these hold every kind of node, written just as the printer writes it. */
export const SAMPLES: Readonly<Record<string, string>> = {
  "modules.ts": `#!/usr/bin/env node
/// <reference types="node" />

import a, { b as c, type D, "e f" as g } from "a" with { type: "json" };
import type * as H from "h";
import defer * as later from "later";
import "effect";
import fs = require("fs");
export import I = H.I;
export { a, c as default, type D };
export type * as J from "j";
export * from "k";
export default a;
export = a;
export as namespace Library;
declare module "m";
declare global {}
namespace A.B {
  export const enum E { X = 1, "y" }
}
`,
  "classes.ts": `/**
 * A shape.
 */
@sealed
export abstract class Shape<in out T extends object = {}> extends Base<T> implements I, J {
  static #count = 0;
  declare readonly kind?: string;
  accessor size!: number; // in pixels
  [key: string]: unknown;

  static {
    Shape.#count++;
  }
  constructor(@inject() private readonly name: string, ...rest: number[]) {
    super(new.target, import.meta.url);
  }
  get area(): number { return #count in this ? 1 : 0; }
  set area(value) {}
  abstract draw(this: Shape<T>): void;
  async *[Symbol.asyncIterator]() {
    yield* await import("parts");
  }
}
`,
  "statements.ts": `outer: for (let i = 0, n = 2; i < n; ++i) {
  for (const key in table) continue outer;
  for await (using item of items) break;
  while (i--);
  do {
    debugger;
  } while (--i);
}
if (a) b();
else if (c) {
  with (d) e;
} else throw f;
switch (a) {
  case 1:
  // falls through
  default:
    let [x, , y = 1, ...z] = list, { p, q: { r }, ...s } = record;
}
try {
  ({ a, b: [c.d = 1] } = e);
} catch ({ message }: any) {
  // ignored
} finally {}
function overloaded(a?: string): asserts a is string;
`,
  "expressions.ts": `a + b - c * d / e % f ** g << h >> i >>> j & k | l ^ m && n || o, p ?? q;
a == b != c === d !== e, a < b, a <= b, a > b, a >= b, a in b, a instanceof b;
a = a += a -= a *= a /= a %= a **= a &= a |= a ^= a <<= a >>= a >>>= a &&= a ||= a ??= b;
- -a, +a, !a, ~a, typeof a, void a, delete a.b;
values = [0x1F, 1_000.5e-3, 10n, 'it\\'s', /[/]+/gu, true, null, , ...rest];
record = { a, [b]: 1, ...c, d() {}, get e() { return 1; } };
a?.b!.c?.[d]?.<T>(e), (a?.b).c, new Map<K, V>(), f<T>, tag<T>\`a\${b}\\u\`;
<T>a, a as const, a satisfies T;
run(async <const T>(a: T) => a, function* named() {}, class {});
const total = items
  // only those in stock
  .filter(/* pure */ inStock)
  .length
  ? some
  : none;
`,
  "types.ts": `type A = keyof T[] | readonly [a: B, c?: D, ...E[]] & typeof f.g<H> | [I?] | -1 | \`a\${B}\`;
type B<T> = T extends (infer U extends string)[] ? U : T["length"];
type C = { -readonly [K in keyof T as Lowercase<K>]+?: T[K] };
type D = (abstract new (a: A) => void) | (<T>(a: T) => a is T) | typeof import("a").B<C>;
type E =
  | "one" // the first
  | "two";
type F = ?string;
interface G extends H<I> {
  readonly a?: unique symbol;
  b<T>(): this;
  (): void;
  new (): G;
  get c(): number;
}
`,
  "view.tsx": `const view = <>
  <List.Item<Row> key="a\\" data-x={1} svg:href='b' {...props} hidden>
    It's {count} &amp; {/* nothing */}
  </List.Item>
  <br />
</>;
const identity = <T,>(value: T) => value;
`,
  "directives.ts": `#compiler build("app", "java", "jvm");
#assert(size > 0, "empty");
const table = #run await load() + #insert code;
#insert \`let a;\`;
#emit\`print(\${table})\`;
#if (a) {
  import "a";
} #else #if (b) {
  run();
} #else {
  stop();
}
class Job {
  #if (debug) { trace = true; }
  #insert members();
}
interface Settings {
  #if (debug) { trace: boolean; }
}
`,
};
