// Corners of the language in which a translation can easily give another answer without failing.
function attempt(action: () => unknown): void {
  try {
    console.log(action());
  } catch (error) {
    console.log("threw", (error as Error).name);
  }
}

class Counter {
  count = 3;
  read(): number {
    return this.count;
  }
}
for (const counter of [new Counter(), undefined]) attempt(() => (counter?.read as () => number)());

for (const source of [{ a: 1 }, null]) {
  attempt(() => {
    const {} = source as object;
    return "empty pattern";
  });
  attempt(() => {
    const { ...others } = source as object;
    return others;
  });
}

function* overriding(): Generator<number, string> {
  try {
    yield 1;
    return "ended";
  } finally {
    return "overridden";
  }
}
const listening: IterableIterator<number, string> = {
  [Symbol.iterator]: () => listening,
  next: () => ({ value: 2 }),
  return: (value) => ({ value: `heard ${value}`, done: true }),
};
function* delegating(delegate: Iterable<number>): Generator<number, string> {
  yield* delegate;
  return "ended";
}
for (const delegate of [overriding(), listening, [3, 4]]) {
  const outer = delegating(delegate);
  console.log(outer.next().value, outer.return("early"));
}

const repeated = [7, 8, 7];
for (const from of [undefined, -1]) console.log(repeated.lastIndexOf(7, from), repeated.lastIndexOf(7));

async function load(): Promise<void> {}
async function* stream(): AsyncGenerator<number> {}
console.log(load, overriding, stream, async () => {}, load.constructor.name, load instanceof Function);

const pattern = RegExp("a+", "g");
console.log(pattern, RegExp(pattern) === pattern, RegExp("b").test("abc"), typeof Date());
const tagged = { [Symbol.toStringTag]: "Mine" };
for (const value of [new Date(0), pattern, tagged, load, null]) console.log(Object.prototype.toString.call(value));
console.log(Symbol.toStringTag in new Date(0), Symbol.toStringTag in pattern);

class Failure extends Error {
  override toString(): string {
    return "a failure";
  }
}
console.log("%s!", new Failure("hidden"));

const useLate = [() => new Late().size, () => Late.limit, () => Late.make().size, () => pattern instanceof Late];
for (const use of useLate) attempt(use);
class Late {
  static limit = 2;
  static make(): Late {
    return new Late();
  }
  size = 1;
}
for (const use of useLate) attempt(use);
console.log(Late);

for (const row of JSON.parse('[{ "owner": 0 }, { "owner": {} }, {}]') as { owner: object }[]) {
  console.log(row.owner ? "owned" : "free");
}

let ticks = 0;
const clock: AsyncIterable<number> = {
  [Symbol.asyncIterator]: () => ({ next: async () => ({ done: ticks === 2, value: ticks++ }) }),
};
for await (const tick of clock) console.log(tick);
export {};
