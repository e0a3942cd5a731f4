// biome-ignore-all lint/correctness/noUnusedVariables: the program that follows uses them
// What a program printed by core-printer.ts needs. It goes in front of the program's text.
const Runtime = {
  tagOf: (value) => Object.prototype.toString.call(value),
  setPropertyFlags: (target, key, flags) => Object.defineProperty(target, key, { enumerable: (flags & 1) !== 0 }),
};
const $privates = {};
const $private = (name) => ($privates[name] ??= Symbol(name));

function $named(value, name, length) {
  if (typeof value.name === "string") Object.defineProperty(value, "name", { value: name });
  return Object.defineProperty(value, "length", { value: length });
}

function $define(object, key, value, enumerable) {
  Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });
}

function $without(object, keys) {
  const copy = { ...object };
  for (const key of keys) delete copy[key];
  return copy;
}

function $take(iterable, count) {
  if (count === undefined) return [...iterable];
  const values = [];
  if (count > 0) for (const value of iterable) if (values.push(value) === count) break;
  return values;
}

function* $keysIn(object) {
  for (const key in object) yield key;
}

function $iterator(iterable, isAsync) {
  const isNative = !isAsync || iterable[Symbol.asyncIterator];
  const inner = iterable[isAsync && isNative ? Symbol.asyncIterator : Symbol.iterator]();
  const adapt = (step) => (isNative ? step : Promise.resolve(step.value).then((value) => ({ value, done: step.done })));
  return {
    next: (value) => adapt(inner.next(value)),
    return: (value) => adapt(inner.return ? inner.return(value) : { value, done: true }),
    throw(error) {
      if (!inner.throw) throw new TypeError("The iterator has no throw method");
      return adapt(inner.throw(error));
    },
  };
}

function $expect(value, kinds, place) {
  const byType = { undefined: 1, boolean: value ? 4 : 8, number: 16, string: 32, bigint: 64, symbol: 128 };
  const kind = value === null ? 2 : (byType[typeof value] ?? 256);
  if (!(kind & kinds)) process.stderr.write(`${place}: a value of kind ${kind} where ${kinds} was promised\n`);
  return value;
}

// JavaScript gives a generator no way to see what its `return` was called with.
let $returned;
for (const { prototype } of [function* () {}, async function* () {}].map(Object.getPrototypeOf)) {
  const original = prototype.return;
  prototype.return = function (value) {
    $returned = value;
    return original.call(this, value);
  };
}
