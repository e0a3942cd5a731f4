/** The steps from which generated code writes JSON. None lets a value arrive as another. */

export function mismatch(expected: string): never {
  throw new TypeError(`A value cannot be sent: expected ${expected}`);
}

export function string(value: string): string {
  return typeof value === "string" ? JSON.stringify(value) : mismatch("a string");
}

export function number(value: number): string {
  if (!Number.isFinite(value)) return mismatch(`a finite number, not ${value}`);
  return value === 0 && 1 / value < 0 ? "-0" : `${value}`;
}

export function boolean(value: boolean): string {
  return value ? "true" : "false";
}

export function bigint(value: bigint): string {
  return `"${value}"`;
}

export function date(value: Date): string {
  return Number.isNaN(value.getTime()) ? mismatch("a valid date") : `"${value.toISOString()}"`;
}

export function list(elements: string[]): string {
  return `[${elements.join(",")}]`;
}

/** Empty for a property that is left out. */
export function field(name: string, json: string | undefined): string {
  return json === undefined ? "" : `${JSON.stringify(name)}:${json}`;
}

export function record(fields: string[]): string {
  return `{${fields.filter((each) => each !== "").join(",")}}`;
}

/** With no type to revive it by, a value must be plain JSON already. */
export function untyped(value: unknown): string {
  if (value === null) return "null";
  if (typeof value === "string") return string(value);
  if (typeof value === "number") return number(value);
  if (typeof value === "boolean") return boolean(value);
  if (Array.isArray(value)) return list(Array.from(value, (each: unknown) => untyped(each)));
  if (typeof value !== "object" || !isPlain(value)) return mismatch("plain JSON where the type is unknown");
  return record(Object.entries(value).map(([name, each]) => field(name, each === undefined ? each : untyped(each))));
}

function isPlain(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
