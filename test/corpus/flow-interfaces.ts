// Unrelated classes and plain objects can stand for one interface.
interface Shape {
  readonly name: string;
  area(): number;
  scale(factor: number, around?: string): Shape;
}
class Circle implements Shape {
  readonly name = "circle";
  constructor(private radius: number) {}
  area(): number {
    return 3 * this.radius ** 2;
  }
  scale(factor: number): Shape {
    return new Circle(this.radius * factor);
  }
}
class Square implements Shape {
  constructor(private side: number) {}
  get name(): string {
    return "square";
  }
  area(): number {
    return this.side * this.side;
  }
  scale(factor: number, around = "centre"): Shape {
    console.log(around);
    return new Square(this.side * factor);
  }
}
const shapes: Shape[] = [new Circle(1), new Square(2)];
for (const shape of shapes) console.log(shape.name, shape.scale(2, "corner").area(), shape.scale(3).area());

const point: Shape = {
  name: "point",
  area: () => 0,
  scale() {
    return this;
  },
};
console.log([...shapes, point].map((shape) => `${shape.name}:${shape.scale(2).area()}`).join());

abstract class Logger {
  abstract write(...parts: string[]): void;
  abstract get level(): number;
}
class Loud extends Logger {
  write(...parts: string[]): void {
    console.log(parts.join("!"));
  }
  get level(): number {
    return 2;
  }
}
class Terse extends Logger {
  readonly level = 1;
  write(first: string): void {
    console.log(first);
  }
}
for (const logger of [new Loud(), new Terse()] as Logger[]) logger.write("a", "b", String(logger.level));

type Handlers = { [name: string]: (value: number) => number };
const handlers: Handlers = { double: (n) => n * 2, negate: (n) => -n };
for (const name of ["double", "negate", "missing"]) console.log(name in handlers ? handlers[name](4) : "none");

class Visitor {
  visitNumber(value: unknown): string {
    return `number ${value}`;
  }
  visitString(value: unknown): string {
    return `string ${value}`;
  }
  visit(value: number | string): string {
    const method = typeof value === "number" ? "visitNumber" : "visitString";
    return this[method](value);
  }
}
console.log(new Visitor().visit(1), new Visitor().visit("x"));
