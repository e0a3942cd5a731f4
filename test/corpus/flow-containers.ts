// Generic containers that hold different things in one program.
class Heap<T> {
  private readonly items: T[] = [];
  constructor(private readonly before: (a: T, b: T) => boolean) {}
  get size(): number {
    return this.items.length;
  }
  push(item: T): this {
    let i = this.items.push(item) - 1;
    while (i > 0 && this.before(this.items[i], this.items[(i - 1) >> 1])) {
      const parent = (i - 1) >> 1;
      [this.items[i], this.items[parent]] = [this.items[parent], this.items[i]];
      i = parent;
    }
    return this;
  }
  pop(): T | undefined {
    this.items.sort((a, b) => (this.before(a, b) ? -1 : 1));
    return this.items.shift();
  }
  *[Symbol.iterator](): Generator<T> {
    while (this.size > 0) yield this.pop()!;
  }
}
console.log([...new Heap<number>((a, b) => a < b).push(3).push(1).push(2)]);
const jobs = new Heap<{ name: string; cost: number }>((a, b) => a.cost < b.cost);
jobs.push({ name: "b", cost: 2 }).push({ name: "a", cost: 1 });
for (const { name, cost } of jobs) console.log(name, cost + 1);

interface Link<T> {
  value: T;
  next: Link<T> | null;
}
function reverse<T>(head: Link<T> | null): Link<T> | null {
  let previous: Link<T> | null = null;
  while (head) [head.next, previous, head] = [previous, head, head.next];
  return previous;
}
console.log(reverse({ value: 1, next: { value: 2, next: null } }), reverse({ value: "x", next: null }));

type Result<T> = { ok: true; value: T } | { ok: false; error: string };
const parse = (text: string): Result<number> => (Number.isNaN(+text) ? { ok: false, error: text } : { ok: true, value: +text });
const map = <T, U>(result: Result<T>, f: (value: T) => U): Result<U> => (result.ok ? { ok: true, value: f(result.value) } : result);
console.log(["1", "x"].map((text) => map(parse(text), (n) => [n, `${n}`])));

function memoize<A extends unknown[], R>(f: (...args: A) => R): (...args: A) => R {
  const seen = new Map<string, R>();
  return (...args) => {
    const key = JSON.stringify(args);
    if (!seen.has(key)) seen.set(key, f(...args));
    return seen.get(key) as R;
  };
}
const fibonacci: (n: number) => bigint = memoize((n: number) => (n < 2 ? BigInt(n) : fibonacci(n - 1) + fibonacci(n - 2)));
const greet = memoize((name: string, times: number) => name.repeat(times));
console.log(fibonacci(90), greet("ab", 2).length);

class Emitter<Events extends Record<string, unknown[]>> {
  private listeners: { [K in keyof Events]?: ((...args: Events[K]) => void)[] } = {};
  on<K extends keyof Events>(name: K, listener: (...args: Events[K]) => void): void {
    (this.listeners[name] ??= []).push(listener);
  }
  emit<K extends keyof Events>(name: K, ...args: Events[K]): void {
    this.listeners[name]?.forEach((listener) => listener(...args));
  }
}
const bus = new Emitter<{ moved: [number, number]; said: [{ text: string }] }>();
bus.on("moved", (x, y) => console.log(x * y));
bus.on("said", ({ text }) => console.log(text.length));
bus.emit("moved", 2, 3);
bus.emit("said", { text: "hello" });
