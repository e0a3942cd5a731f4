// Objects that never change may be copied, as Swift's structs are, unless the program can tell.
interface Point {
  x: number;
  label: string;
}
const point = (x: number): Point => ({ x, label: `a point that lies at ${x}` });
const show = (points: (Point | undefined)[]): string => points.map((p) => (p ? p.x + p.label.slice(-1) : "-")).join();

function storages(): void {
  const points = [point(3), point(1)];
  for (let x = 4; x < 9; x++) points.push(point(x));
  const kept = points[0];
  points[0] = points[1];
  points.push(points[2]);
  console.log(kept.label, show(points), points.at(-1)?.x, points.at(-99)?.x, points[0.5]?.x, points[99] === undefined);
  console.log(points.shift()?.label, points.pop()!.x, points.unshift(point(0), point(2)), show(points));
  console.log(show(points.splice(1, 2, point(7))), show(points.slice(2).concat(points, [point(9)])));
  console.log(show([...points, ...points].sort((a, b) => b.x - a.x)), show(points.reverse().copyWithin(0, 3)));
  points[9] = points[99];
  points[-1] = point(5);
  console.log(points.length, points[-1].x, show([...points]), 8 in points, 9 in points);
  points.length = 0;
  console.log(points.pop() === undefined, points.shift()?.x, points.push(point(1)), show(points));

  const sized = new Array<Point>(3);
  for (let i = 2; i >= 0; i--) sized[i] = point(i);
  const filled = new Array<Point>(3).fill(point(1));
  filled[1] = point(2);
  for (const each of sized) if (sized.length < 6) sized.push(point(each.x + 3));
  console.log(show(sized), show(filled), show(filled.fill(point(4), 2)));
  const loose: unknown[] = filled;
  loose.push(1, "text");
  loose.unshift(null);
  console.log(filled[1].label, loose.length, typeof loose[1], new Map<number, Point>().set(1, filled[2]).get(1)?.x);
}
storages();

class Money {
  constructor(
    readonly cents: number,
    readonly parts: Point | null,
  ) {
    if (cents < 0) throw new RangeError(`${this.cents} is negative`);
  }
  plus(cents: number): Money {
    return new Money(this.cents + cents, this.parts ?? point(cents));
  }
  later(): () => number {
    return () => this.cents;
  }
}
function first<T extends object>(items: T[]): T {
  return items[0];
}
function* savings(): Generator<Money> {
  for (let money = new Money(1, null); ; money = money.plus(-1)) yield money;
}
const purse = [new Money(1, null).plus(2)];
try {
  for (const money of savings()) purse.push(money);
} catch (error) {
  console.log(String(error), purse.length, typeof first(purse), typeof first([point(6)]), purse[0].parts?.label);
  console.log(purse[2].later()());
}

class Runner {
  laps = 0;
  constructor(readonly name: string) {}
}
function byLabel(a: Point, b: Point): number {
  return a.label < b.label ? -1 : a.label > b.label ? 1 : 0;
}
function sorts(): void {
  const points = Array.from({ length: 70 }, (_, index) => point((index * 37) % 101));
  console.log(show(points.toSorted(byLabel).slice(0, 5)), show(points.sort((a, b) => (a.x % 3) - (b.x % 3)).slice(-3)));
  const runners = ["c", "a", "b"].map((name) => new Runner(name));
  runners[5] = runners[0];
  runners.sort((a, b) => (a.laps++, a.name < b.name ? -1 : 1));
  console.log(runners.map(({ name }) => name), runners.indexOf(runners[3], 1));
  try {
    points.sort((a, b) => (points.pop() === undefined ? Number(BigInt(0.5)) : a.x - b.x));
  } catch {
    console.log(points.length);
  }
  const three = [point(2), point(3), point(1)];
  console.log(show(three.sort((a, b) => (three.length < 5 && three.push(a), a.x - b.x)).slice(0, 3)));
}
sorts();

function literals(n: number): void {
  const seen: (number | string)[] = [];
  for (const whole of [n - 1, 2, "ab".length]) seen.push(whole << 1);
  for (const half of [n, -0, 0.5]) seen.push(1 / half);
  for (const bits of [n >>> 0, 0xffffffff]) seen.push(bits ^ 1);
  for (const [x, { label }] of [[n, point(n)] as const]) for (const text of [label, "!"]) seen.push(x + text);
  console.log(seen.join());
}
literals(3);
function* neighbours(n: number): Generator<number, void, undefined> {
  for (const each of [n - 1, n + 1]) for (const other of [each, yield each]) console.log(other);
  for (const each of [n, 2 * n]) yield each << 1;
}
console.log([...neighbours(3)].join());

// An iterator may give the same array again only if nothing has kept it.
const ages = new Map(Object.entries({ ann: 1, bob: 2, cy: 3, di: 4 }));
const held: [string, number][] = [];
const marked = new WeakSet<object>();
for (const entry of ages) {
  console.log(entry.length, marked.has(entry));
  if (entry[1] === 1) held.push(entry);
  else if (entry[1] === 2) entry.push(0);
  else marked.add(entry);
}
console.log(held, [...ages.entries()].join(";"));

// Each of these is told apart in one way.
const compared = [{ a: 1 }, { a: 1 }];
console.log(compared[0] === compared[0], compared[0] === compared[1]);
const searched = [{ b: 1 }, { b: 1 }];
console.log(searched.indexOf(searched[1]), searched.includes({ b: 1 }));
const repeated = [{ c: 1 }];
repeated.push(repeated[0]);
console.log([...new Set(repeated)].length);
const keys = [{ d: 1 }];
console.log(new Map([keys[0], keys[0]].map((key) => [key, 1])).size);
const weak = [{ e: 1 }];
console.log(new WeakSet(weak).has(weak[0]));
const same = [{ f: 1 }];
console.log(Object.is(same[0], same[0]));
const switched: unknown[] = [{ g: 1 }, 1];
switch (switched[0]) {
  case switched[0]:
    console.log("itself");
}
const frozen = [{ h: 1 }];
Object.freeze(frozen[0]);
console.log(Object.isFrozen(frozen[0]));
const changed = [{ i: 1 }];
Object.assign(changed[0], { i: 2 });
console.log(changed[0].i);

type Chain = { value: number; rest: { chain: Chain } | undefined };
const chain: Chain = { value: 1, rest: { chain: { value: 2, rest: undefined } } };
console.log(chain.rest?.chain.value);

// Arrays that are only read at fixed positions.
function divide(a: number, b: number): [number, number, string?] {
  return b === 0 ? [NaN, -0, "by zero"] : [Math.floor(a / b), a % b, undefined];
}
const [quotient, , problem = "none"] = divide(7, 2);
const nested: [string, number, Money][] = [["one", 1, purse[0]]];
for (const [name, count, money] of nested) console.log(quotient, problem, divide(1, 0)[1], name, count, money.cents);
const identical: [number, number][] = [[1, 2]];
console.log(identical[0] === identical[0], identical[0][1], identical[1]?.[0]);
try {
  console.log(identical[1][0]);
} catch (error) {
  console.log(error instanceof TypeError);
}

// Each of these is also used as an array in one way.
const tuples = { a: [1, 2], b: [1, 2], c: [1, 2], d: [1, 2], e: [1, 2], f: [1, 2], g: [1, 2], h: [1, 2], i: [1, 2] };
const { a, b, c, d, e, f, g, h, i } = tuples;
console.log(a[0], b[0], c[0], d[0], e[0], f[0], g[0], h[0], i[0]);
b[1]++;
Array.prototype.push.call(c, 3);
console.log(`${a}`, b[1], c[1], [d].flat().length, Array.isArray(e), Math.max(...f), { ...g }[1], h[2], 1 in i);
const entries: [string, number][] = [["key", 1]];
const printed: [string, number][] = [["key", 2]];
const uneven = [[1], [2, 3]];
const [head, ...tail] = [entries[0][1], printed[0][1]];
console.log(new Map(entries).get("key"), printed, uneven[0][0], uneven[1][1], head, tail.length);
