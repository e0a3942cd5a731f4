// Prototypes can be read, compared and listed, and can start an instance.
class Counter {
  count = 0;
  label = "counter";
  bump(): this {
    this.count++;
    return this;
  }
  get double(): number {
    return this.count * 2;
  }
  clone(): this {
    const copy: this = Object.create(Object.getPrototypeOf(this));
    copy.label = "copy";
    copy.count = this.count;
    return copy;
  }
}
class Loud extends Counter {}
const copy = new Loud().bump().clone().bump();
console.log(copy, copy.double, copy instanceof Loud);
console.log(Object.getOwnPropertyNames(Counter.prototype), Object.getPrototypeOf(Loud.prototype) === Counter.prototype);
console.log(Counter.prototype.bump.call(copy).count, copy.bump === Counter.prototype.bump);

const isPlain = (value: object): boolean => [Object.prototype, null].includes(Object.getPrototypeOf(value));
console.log([{}, { a: 1 }, Object.create(null), [], copy, new Map()].map(isPlain));
const { slice } = Array.prototype;
console.log(slice.call([1, 2, 3], 1), "toString" in {}, ["valueOf", "x"].map((key) => key in { y: 1 }));

const typedArray = Object.getPrototypeOf(Uint8Array.prototype);
const tagOf = Object.getOwnPropertyDescriptor(typedArray, Symbol.toStringTag)?.get;
console.log(tagOf?.call(new Int16Array(1)), tagOf?.call([]), new Blob(["é", new Uint8Array(2)]).size);

for (const name of ["floor", "max"] as const) console.log(Math[name](2.5), name in Math);
for (const name of ["trim", "toUpperCase"] as const) console.log(" a "[name]());
for (const level of ["log", "info"] as const) console[level](level, [1]);

class Vehicle {}
class Bicycle extends Vehicle {}
class Puncture extends Error {}
console.log(Bicycle.prototype instanceof Vehicle, Vehicle.prototype instanceof Vehicle, Puncture.prototype instanceof Error);

const holds = (object: object, key: string): boolean => key in object;
const valueAt = (object: any, key: string): unknown => object[key];
console.log(holds([], "map"), holds([], "mop"), holds(new Uint8Array(1), "buffer"), valueAt(new Set([1]), "size"));
console.log([new Puncture(), new Error(), {}, { stack: [] }].map((object) => "stack" in object));
