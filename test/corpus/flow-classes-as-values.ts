// Classes are values, may be local, and errors keep their class.
class Animal {
  static count = 0;
  static create<T extends Animal>(this: new (name: string) => T, name: string): T {
    return new this(name);
  }
  constructor(readonly name: string) {
    Animal.count++;
  }
  clone(): this {
    return new (this.constructor as new (name: string) => this)(this.name);
  }
  toString(): string {
    return `${this.constructor.name}(${this.name})`;
  }
}
class Cat extends Animal {}
class Dog extends Animal {
  constructor(name = "Rex", readonly tricks: string[] = []) {
    super(name.toUpperCase());
  }
}
const registry = new Map<string, new (name: string) => Animal>([["cat", Cat], ["dog", Dog]]);
for (const [key, Kind] of registry) console.log(key, `${new Kind("tom")}`, new Kind("x") instanceof Kind, Kind.name);
console.log(String(Cat.create("kit").clone()), new Dog(), Animal.count, Cat);

class AppError extends Error {
  constructor(message: string, readonly code: number, options?: ErrorOptions) {
    super(message, options);
    this.name = new.target.name;
  }
}
class NotFound extends AppError {
  constructor(what: string) {
    super(`${what} not found`, 404, { cause: what });
  }
}
class Plain extends RangeError {}
for (const error of [new NotFound("page"), new Plain("far"), new Error("x", { cause: 1 })]) {
  console.log(`${error}`, error instanceof AppError && error.code, error instanceof RangeError, error.cause, Object.keys(error));
}

function main(): void {
  const log: string[] = [];
  class Step {
    constructor(private readonly label: string) {
      this.run = this.run.bind(this);
    }
    run(): void {
      log.push(this.label);
    }
  }
  const { run } = new Step("bound");
  run();
  console.log(log);
}
main();

function sum(this: { base: number }, ...values: number[]): number {
  return values.reduce((a, b) => a + b, this.base);
}
console.log(sum.call({ base: 1 }, 2, 3), sum.apply({ base: 2 }, [3]), sum.bind({ base: 3 }, 4)(5), sum.name, sum.length);
const counter = Object.assign(() => ++counter.calls, { calls: 0 });
console.log(counter(), counter(), ["1", "", "2"].filter(Boolean).map(Number), ["10", "10"].map(parseInt));

class Early {
  static first = Early.readSecond();
  static second = 2;
  static readSecond(): unknown {
    return Early.second;
  }
}
class Listing {
  constructor() {
    console.log(Object.keys(this), Early.first);
  }
}
class Listed extends Listing {
  size = 1;
}
console.log(new Listed());
