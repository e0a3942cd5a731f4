/** A list of calls to make on the shims, each with what Node gives. Each language's `ShimDriver` makes them. */

/** The one callback that the driver knows. */
export const subtract = (a: number, b: number): number => a - b;

export class Script {
  readonly calls: string[] = [];
  readonly answers: string[] = [];
  /** The call that first gave each object, by which later calls name it. */
  readonly #origins = new Map<unknown, number>();

  /** `shim` is `Owner.name`, or `.name` for a method of the first operand. */
  add<Result>(shim: string, operands: readonly unknown[], onNode: () => Result): Result | undefined {
    const written = operands.map((it) => (this.#origins.has(it) ? `r${this.#origins.get(it)}` : encode(it)));
    this.calls.push([shim, ...written].join(" "));
    try {
      const result = onNode();
      if (Object(result) === result && !this.#origins.has(result)) this.#origins.set(result, this.answers.length);
      this.answers.push(encode(result));
      return result;
    } catch (error) {
      this.answers.push(error instanceof Error ? error.name : "unknown");
      return undefined;
    }
  }

  /** The same where the shim has the name and the operands of JavaScript's method. */
  addMethod(shim: string, receiver: unknown, ...operands: unknown[]): unknown {
    const name = shim.slice(shim.indexOf(".") + 1);
    return this.add(shim, [receiver, ...operands], () => callMethod(receiver, name, operands));
  }
}

export function callMethod(receiver: unknown, name: string, operands: readonly unknown[]): unknown {
  return Reflect.apply(Reflect.get(Object(receiver), name), receiver, operands);
}

function encode(value: unknown): string {
  switch (typeof value) {
    case "number":
      return Object.is(value, -0) ? "n-0" : `n${value}`;
    case "bigint":
      return `b${value}`;
    case "string":
      return `s${Buffer.from(value, "utf16le").swap16().toString("hex")}`;
    case "function":
      return "c";
    case "object":
      return value === null ? "l" : encodeObject(value);
    default:
      return String(value).charAt(0);
  }
}

function encodeObject(value: object): string {
  if (value instanceof Map || value instanceof Set) return encode([...value]);
  if (!("length" in value)) return `o ${encode(Object.entries(value))}`;
  const items = Array.from({ length: Number(value.length) }, (_, i) =>
    i in value ? encode(Reflect.get(value, i)) : "h",
  );
  return ["[", ...items, "]"].join(" ");
}
