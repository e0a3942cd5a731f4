// What published libraries do, and their types do not quite say.

class Settings {
  static #only: Settings | undefined;
  readonly uses: string[] = [];

  constructor(user: string) {
    if (Settings.#only) {
      Settings.#only.uses.push(user);
      return Settings.#only;
    }
    Settings.#only = this;
  }
}
const [firstSettings, laterSettings] = [new Settings("a"), new Settings("b")];
console.log(firstSettings === laterSettings, laterSettings.uses, new Settings("c").uses);

const interned = new Map<string, Tag>();
class Tag {
  constructor(readonly name: string) {
    const known = interned.get(name);
    if (known) return known;
    interned.set(name, this);
    return this;
  }
}
const makers = [Tag, Settings];
console.log(new Tag("x") === new Tag("x"), new Tag("x") === new Tag("y"), new makers[0]("y") === new Tag("y"));

interface Options {
  limit?: number;
  search?: { fuzzy: boolean };
  label?: string;
}
function withDefaults(options: Options): { limit: number; search: { fuzzy: boolean }; label?: string } {
  const defaults = { search: undefined, limit: "none" };
  return { ...defaults, ...options, search: { fuzzy: false, ...options.search }, limit: options.limit ?? 10 };
}
console.log(withDefaults({}), withDefaults({ label: "l", search: { fuzzy: true } }));

function* zip<T>(...sources: Iterable<T>[]): Generator<T[]> {
  const iterators = sources.map((source) => source[Symbol.iterator]());
  for (let steps = iterators.map((it) => it.next()); steps.every((step) => !step.done); ) {
    yield steps.map((step) => step.value);
    steps = iterators.map((it) => it.next());
  }
}
function last<T>(items: ArrayLike<T>): T {
  return items[items.length - 1];
}
function first<T>(items: { readonly [index: number]: T }): T {
  return items[0];
}
console.log([...zip<string | number>("abc", [1, 2])], last("xyz"), last([4, 5]), first("pq"), first([true]));

function modulo(value: number, divisor: number): number;
function modulo(value: bigint, divisor: bigint): bigint;
function modulo(value: any, divisor: any): number | bigint {
  const remainder = value % divisor;
  return remainder >= 0 ? remainder : divisor + remainder;
}
const negated = (value: any) => -value;
console.log(modulo(-7, 3), modulo(-7n, 3n), negated(2), negated(2n));

const tail = <T extends { slice(start: number): T }>(items: T): T => items.slice(1);
console.log(tail<string>("abc"), tail(["a", "b"]));

const bytes = new Uint8Array([1, 171]);
console.log(
  Array.prototype.slice.call(bytes),
  [].map.call(bytes, (byte: number) => byte.toString(16)),
  Array.prototype.map.call("a😀", (unit: string) => unit.charCodeAt(0)),
  Array.prototype.join.call({ length: 2, 0: "p", 1: "q" }, "+"),
  Array.prototype.slice.call(new Set([1])),
  Array.prototype.indexOf.call([5, 6], 6),
);

class Point {
  constructor(public x = 0) {}
  with(changes: Partial<Point>): this {
    return Object.assign(new (this.constructor as new () => this)(), this, changes);
  }
}
class Point3 extends Point {
  z = 4;
}
const emptyLike = (list: Uint8Array | Float32Array) => new (list.constructor as new (size: number) => typeof list)(2);
console.log(new Point3(1).with({ x: 9 }), new Point().with({}), emptyLike(bytes), emptyLike(new Float32Array(1)));

const isLong = (value: string | number): value is string => typeof value === "string" && value.length > 2;
const described = (value: string | number) => (isLong(value) ? value.toUpperCase() : `short ${value.toString()}`);
console.log(described("a"), described("abc"), described(7));

const strings = (parts: TemplateStringsArray) => parts;
console.log(strings`a\n`, Object.keys(strings`a`), strings`a\n`.raw);

function isPlainObject(value: object): boolean {
  const prototype = Object.getPrototypeOf(value).constructor.prototype;
  return prototype.hasOwnProperty("isPrototypeOf") && Object.hasOwn(prototype, "toString");
}
console.log(isPlainObject({ a: 1 }), isPlainObject(new Point()), isPlainObject([]));
