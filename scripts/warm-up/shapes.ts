export enum Unit {
  metre,
  foot,
}

export type Figure = { kind: "line"; length?: number } | { kind: "point" };

abstract class Shape {
  abstract get area(): number;
}

export class Circle extends Shape {
  constructor(private readonly radius: number) {
    super();
    if (radius < 0) throw new RangeError("a radius cannot be negative");
  }

  get area(): number {
    return Math.PI * this.radius ** 2;
  }
}

export function describe(figure: Figure): string {
  switch (figure.kind) {
    case "line":
      return "-".repeat(figure.length ?? 1);
    case "point":
      return ".";
  }
}
