function count(first?: number, second = 2, ...rest: number[]): unknown[] {
  first = 9;
  return [arguments.length, (() => arguments[0])(), first, second, rest];
}
console.log(count(1), count(1, undefined, 3), count.length);

const factorial = function self(n: number): number {
  return n < 2 ? 1 : n * self(n - 1);
};
let assigned: () => void;
assigned = () => {};
const { fallback = () => {} } = {} as { fallback?: () => void };
console.log(factorial(5), factorial.name, assigned.name, fallback.name, { keyed: () => {} }.keyed.name);

function* eager(value = console.log("at the call")): Generator<unknown> {
  yield value;
}
eager();

const KEY = "computed";
const token = Symbol("token");
class Base {
  static created = 0;
  static #secret = this.created + 1;
  static instance: Base;
  static {
    var local = this.#secret;
    Base.created += local;
  }
  early = this.describe();
  [KEY] = 1;
  [token] = 2;
  declare absent: number;
  #hidden = 3;
  accessor size = 4;
  constructor(public label: string) {
    console.log(new.target.name, new.target === Base);
  }
  describe(): unknown {
    return this.label;
  }
  static make(): string {
    return this.name;
  }
  static owns(value: object): boolean {
    return #hidden in value;
  }
  *[Symbol.iterator](): Generator<number> {
    yield this.#hidden++;
  }
}
class Derived extends Base {
  extra = super.describe();
  static made = super.make();
  constructor(readonly depth = 1) {
    super("derived");
  }
}
class Leaf extends Derived {}
const leaf = new Leaf(5);
leaf.size++;
console.log(Object.entries(leaf), leaf[token], leaf.size, [...leaf, ...leaf], Derived.made, Base.created, Base.instance);
console.log(Base.owns(leaf), Base.owns({}), leaf.hasOwnProperty("label"), Object.prototype.toString.call([]));

const Named = class Inner {
  static self = (): unknown => Inner;
};
const classes = [1, 2].map((n) => class { n = n; static own = this; });
console.log(Named.name, Named.self() === Named, classes.map((each) => new each.own().n), classes[0].name);

class Failure extends Error {
  constructor(public code: number) {
    super("failed");
    Object.setPrototypeOf(this, new.target.prototype);
    if (Error.captureStackTrace) Error.captureStackTrace?.(this, Failure);
  }
}
const revived: Failure = Object.assign(Object.create(Failure.prototype), { code: 2 });
console.log(new Failure(1) instanceof Failure, revived instanceof Failure, revived.code, globalThis.Math.max(1, 2));
