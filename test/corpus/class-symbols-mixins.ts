// Symbols name members, mixins add them, and old error classes mend their prototype.
const describe = Symbol("describe");
const weight: unique symbol = Symbol.for("weight");
const iterate: typeof Symbol.iterator = Symbol.iterator;
class Box {
  [weight] = 2;
  [describe](prefix: string): string {
    return `${prefix} box of ${this[weight]}`;
  }
  *[iterate](): Generator<number> {
    yield this[weight];
  }
  get [Symbol.toStringTag](): string {
    return "Boxed";
  }
  static [Symbol.hasInstance](value: unknown): boolean {
    return value === "box";
  }
}
class Crate extends Box {
  override [describe](prefix: string): string {
    return `${prefix} crate`;
  }
}
console.log([new Box(), new Crate()].map((box) => box[describe]("a")), [...new Box()], `${new Box()}`, Object.keys(new Box()));
console.log(("box" as unknown) instanceof Box, new Box() instanceof Box);

class Money {
  constructor(readonly cents: number) {}
  [Symbol.toPrimitive](hint: string): string | number {
    return hint === "string" ? `$${this.cents / 100}` : this.cents;
  }
}
console.log(`${new Money(250)}`, +new Money(3) + 1, new Money(1) < new Money(2));

type Constructor<T = object> = new (...args: any[]) => T;
function Counted<Base extends Constructor>(base: Base) {
  return class extends base {
    calls = 0;
    touch(): number {
      return ++this.calls;
    }
  };
}
function Named<Base extends Constructor>(base: Base, prefix: string) {
  return class extends base {
    label: string;
    constructor(...args: any[]) {
      super(...args);
      this.label = `${prefix}${args.length}`;
    }
  };
}
class Point {
  constructor(public x: number, public y: number) {}
}
class Pin extends Named(Counted(Point), "pin") {}
const pin = new Pin(1, 2);
console.log(pin.touch(), pin.label, pin.x + pin.y, pin instanceof Point, JSON.stringify(pin));

class DecodeError extends Error {
  constructor(message: string) {
    super(message);
    const prototype: DecodeError = Object.create(DecodeError.prototype);
    Object.setPrototypeOf(this, prototype);
    Object.defineProperty(this, "name", { configurable: true, enumerable: false, value: DecodeError.name });
  }
}
const failure = new DecodeError("bad byte");
console.log(String(failure), failure instanceof DecodeError, typeof failure.stack, new Error("x").stack?.split("\n")[0]);
console.log(typeof SharedArrayBuffer !== "undefined" && (failure as unknown) instanceof SharedArrayBuffer);

class DefaultMap<K, V> extends Map<K, V> {
  constructor(private readonly make: () => V) {
    super();
  }
  override get(key: K): V {
    if (!this.has(key)) this.set(key, this.make());
    return super.get(key) as V;
  }
}
class Words extends Set<string> {
  override add(word: string): this {
    return super.add(word.toLowerCase());
  }
}
const lists = new DefaultMap<string, number[]>(() => []);
lists.get("a").push(1);
const maps: Map<string, number[]>[] = [lists, new Map(lists)];
console.log(maps.map((map) => [map.size, map.get("b"), map instanceof Map, map instanceof DefaultMap]), [...lists.keys()]);
console.log(new Words(["A", "a", "B"]), JSON.stringify(new Words()));
