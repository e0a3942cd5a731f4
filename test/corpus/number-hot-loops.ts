// Loops over tables, remainders and characters give the same answers at their edges.
function totals(values: number[], from: number, to: number): string {
  for (let i = from; i < to; i++) values[i] = values[i - 1] + i;
  return values.join();
}
console.log(totals([1, 2, 3], 1, 5), totals([1, 2], 0, 2), totals([], 3, 1), totals([4], -1, 1));

function spread(table: number[][], row: number, other: number, width: number): void {
  for (let j = 1; j < width; j++) table[row][j] = table[other][j - 1] * 2 + table[row][j - 1];
}
const shared = [1, 1, 1, 1];
const table = [shared, shared, [5, 6, 7, 8]];
spread(table, 0, 1, 4);
spread(table, 2, 0, 4);
spread(table, 9, -1, 1);
function rotate(rows: number[][]): number {
  let seen = 0;
  for (let j = 0; j < 3; j++) {
    seen = seen * 10 + rows[0][0];
    rows[0] = rows[j];
  }
  return seen;
}
console.log(table.join(" "), rotate(table));

let seed = 2147483646;
let hash = 0;
for (let i = 0; i < 50; i++) {
  seed = (seed * 48271) % 2147483647;
  hash = (hash * 65599 + seed) % 1000000007;
  hash = (hash + seed) % 2147483629;
}
console.log(seed, hash);
for (const n of [0, -0, -4, 4.5, 2 ** 52 - 1, 2 ** 52, 2 ** 52 + 1, 2 ** 60, 0.25, Number.NaN])
  console.log(n % 2, n % 7, 9 % n, shared[n] === undefined);

function matches(a: string, b: string): string {
  let marks = "";
  for (let i = -1; i < 5; i++) marks += `${a[i] === b[i] ? "=" : "x"}${a.charCodeAt(i) | 0} `;
  return marks;
}
console.log(matches("a\0é€", "a"), matches("", "\0"));

type Step = { op: "push"; n: number } | { op: "add" } | { op: "" } | { op: "drop" } | { op: "never" };
type Token = { type: "word"; text: string } | { type: "open" } | { type: "close" } | { type: "end" } | { type: "unused" };
function describe(token: Token): string {
  switch (token.type) {
    case "word":
      return token.text;
    case "open":
    case "unused":
      return "(";
    case "close":
      return `)${token.type}`;
    case "end":
      return token.type > "a" ? "." : "?";
  }
}
function cost(step: Step): number {
  switch (step.op) {
    case "push":
      return step.n;
    case "add":
      return 2;
    case "":
      return 3;
    case "drop":
      return 4;
    default:
      return 5;
  }
}
const tokens: Token[] = [{ type: "open" }, { type: "word", text: "w" }, { type: "close" }, { type: "end" }];
const steps: Step[] = [{ op: "push", n: 1 }, { op: "add" }, { op: "" }, { op: "drop" }, { op: "never" }];
for (const token of tokens) console.log(describe(token), token.type === "open", token.type !== "unused", token.type);
for (const step of steps) console.log(cost(step));

class Chooser {
  constructor(
    private readonly less: (a: number, b: number) => boolean,
    private readonly label: (n: number) => string,
  ) {}
  pick(a: number, b: number): string {
    return this.label(this.less(a, b) ? a : b);
  }
}
const chooser = (label: (n: number) => string): Chooser => new Chooser((a, b) => a < b, label);
console.log(chooser((n) => `<${n}>`).pick(2, 1), chooser((n) => `${n + hash}`).pick(3, 4));

// What is known of a number that may be missing holds only for the numbers that are there.
type Cell = { kind: "small"; count: number } | { kind: "odd"; part: number; count?: number } | { kind: "none" };
function orDefault(given?: number, other: number | null = null): number {
  return (given ?? other ?? 3) % 5;
}
function optionalNumbers(cells: Cell[]): void {
  const spare = new Map([[1, 2 ** 40 + 0.5]]);
  let last: number | undefined;
  for (const cell of cells) {
    if (cell.kind === "small") cell.count *= 65536;
    if (cell.kind === "odd") cell.count ??= spare.get(1);
    const count = cell.kind === "none" ? undefined : cell.count;
    console.log(orDefault(count), 1 / orDefault(undefined, -5), (last as number) + 1, orDefault([0.25].pop()));
    last = cell.kind === "odd" ? cell.part : 7;
  }
}
const twice: Cell = { kind: "small", count: 3 };
optionalNumbers([twice, { kind: "odd", part: -0.5 }, { kind: "none" }, twice]);
