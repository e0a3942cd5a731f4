// Code that tests a value gets the value that is there, whatever its type says.
function positive(value: number): number {
  if (typeof value !== "number") throw new TypeError(`expected a number, got ${typeof value}`);
  if (!Number.isSafeInteger(value) || value < 0) throw new RangeError("wrong integer: " + value);
  return value;
}
for (const input of [1, -1, "2", null, [3]]) {
  try {
    console.log(positive(input as number));
  } catch (error) {
    console.log(String(error));
  }
}

const words = ["a", "b"];
function describe(word: string): string {
  return word === undefined ? "nothing" : word.toUpperCase();
}
const third = words[2];
console.log(describe(words[1]), describe(third), third ?? "fallback");

const [, major, minor] = /(\d+)(?:\.(\d+))?/.exec("v12") ?? [];
console.log({ major, minor }, minor || "0");

const counts: Record<string, number> = {};
for (const word of "x y x".split(" ")) counts[word] = (counts[word] || 0) + 1;
console.log(counts, counts.z, counts["z"] > 0);

let cache: Map<string, number>;
function lookup(key: string): number {
  if (!cache) cache = new Map([["one", 1]]);
  return cache.get(key) ?? -1;
}
console.log(lookup("one"), lookup("two"));

class Lazy {
  private items!: number[];
  total(): number {
    this.items ??= [1, 2];
    return this.items.length;
  }
}
console.log(new Lazy().total());

const grid = [[1, 2], [3]];
try {
  console.log(grid[2][0]);
} catch (error) {
  console.log((error as Error).name, grid[1][1], grid[5]?.[0]);
}
const data = JSON.parse('{"age":"old","name":7}') as { age: number; name: string };
const { age } = data;
console.log(typeof age === "number" ? age + 1 : "not a number", typeof data.name);

class Buffered {
  name: string = undefined as never;
  bytes: number[] = [1];
  release(): void {
    this.bytes = null!;
  }
}
const buffered = new Buffered();
buffered.release();
console.log(buffered);

interface Chain {
  value: number;
  next?: Chain;
}
function walk(link: Chain): void {
  do console.log(link.value);
  while ((link = link.next!) !== undefined);
}
walk({ value: 1, next: { value: 2 } });

class Cursor {
  token: { kind: "number"; value: number } | { kind: "text"; value: string } = { kind: "number", value: 1 };
  advance(): void {
    this.token = { kind: "text", value: "x" };
  }
  report(): string {
    if (this.token.kind !== "number") return "";
    this.advance();
    return `${this.token.value}`;
  }
}
const loose = JSON.parse('{"one":1}');
console.log(new Cursor().report(), /1/.test(loose.one), JSON.parse(loose.one));
