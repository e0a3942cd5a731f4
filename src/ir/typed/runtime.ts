/** The operations that the language itself needs from the shims. Those of the standard library are in `../library`. */
import {
  ARRAY,
  BIGINT,
  BOOLEAN,
  CLASS,
  COROUTINE,
  DYNAMIC,
  FUNCTION,
  INT,
  ITERATOR,
  NUMBER,
  OBJECT,
  PROMISE,
  runtimeType,
  STRING,
  SYMBOL,
  type Type,
  VOID,
} from "./types.ts";

/**
 * A method of a shim, named alike in every language; Swift spells `Js` as `JS`, and has no argument labels.
 * A shim overloads a name for each list of parameter types that the operations give it.
 */
export interface RuntimeOperation {
  /** The class of a static method. Without one, it is a method of its first parameter. */
  readonly owner: string | undefined;
  readonly name: string;
  readonly parameters: readonly Type[];
  /** The type of any number of further arguments. */
  readonly variadic?: Type | undefined;
  readonly result: Type;
  /** `none` depends on its arguments alone, `reads` on the heap too. `throws` is `throws` in Swift, and may do anything. */
  readonly effect: Effect;
  /** The overload whose index, its second parameter, is an `int`. */
  readonly withIntIndex?: RuntimeOperation | undefined;
}

export type Effect = "none" | "reads" | "writes" | "throws";

function operation(path: string, parameters: Type[], result: Type, effect: Effect, variadic?: Type): RuntimeOperation {
  const [owner, name = ""] = path.split(".");
  return { owner: owner || undefined, name, parameters, variadic, result, effect };
}

/** Adds the overload for an `int` index. */
export function indexed(byNumber: RuntimeOperation): RuntimeOperation {
  return { ...byNumber, withIntIndex: { ...byNumber, parameters: byNumber.parameters.with(1, INT) } };
}

const D: Type = DYNAMIC;
const dynamicOperator = (name: string, result: Type = D): RuntimeOperation =>
  operation(`Js.${name}`, [D, D], result, "throws");
const bigintOperator = (name: string, effect: Effect): RuntimeOperation =>
  operation(`JsBigInts.${name}`, [BIGINT, BIGINT], BIGINT, effect);

export const Conversions = {
  typeOf: operation("Js.typeOf", [D], STRING, "none"),
  truthy: operation("Js.truthy", [D], BOOLEAN, "none"),
  truthyNumber: operation("Js.truthy", [NUMBER], BOOLEAN, "none"),
  isUndefined: operation("Js.isUndefined", [D], BOOLEAN, "none"),
  isNull: operation("Js.isNull", [D], BOOLEAN, "none"),
  isNullish: operation("Js.isNullish", [D], BOOLEAN, "none"),
  toNumber: operation("Js.toNumber", [D], NUMBER, "throws"),
  /** ToNumeric: a number or a bigint. */
  toNumeric: operation("Js.toNumeric", [D], D, "throws"),
  /** ToNumber of what is known to be `undefined`, `null`, a boolean, a number or a string. */
  primitiveToNumber: operation("Js.primitiveToNumber", [D], NUMBER, "none"),
  toText: operation("Js.toText", [D], STRING, "throws"),
  /** ToString of what is known to be neither an object nor a symbol. */
  primitiveToText: operation("Js.primitiveToText", [D], STRING, "none"),
  numberToText: operation("Js.text", [NUMBER], STRING, "none"),
  intToText: operation("Js.text", [INT], STRING, "none"),
  booleanToText: operation("Js.text", [BOOLEAN], STRING, "none"),
  toInt32: operation("Js.toInt32", [NUMBER], INT, "none"),
  /** The 32 bits read as unsigned. */
  unsigned: operation("Js.unsigned", [INT], NUMBER, "none"),
  /** Gives the object back, or throws the TypeError for reading `key` of `undefined` or `null`. */
  requireObject: operation("Js.requireObject", [D, STRING], D, "throws"),
  /**
   * The same for an optional. It is generic: the argument is any optional type, and the call has the type of its value.
   */
  required: operation("Js.required", [D, STRING], D, "throws"),
} as const;

export const DynamicOperators = {
  "+": dynamicOperator("add"),
  "-": dynamicOperator("subtract"),
  "*": dynamicOperator("multiply"),
  "/": dynamicOperator("divide"),
  "%": dynamicOperator("remainder"),
  "**": dynamicOperator("power"),
  "&": dynamicOperator("bitAnd"),
  "|": dynamicOperator("bitOr"),
  "^": dynamicOperator("bitXor"),
  "<<": dynamicOperator("shiftLeft"),
  ">>": dynamicOperator("shiftRight"),
  ">>>": dynamicOperator("shiftRightUnsigned"),
  "<": dynamicOperator("lessThan", BOOLEAN),
  "<=": dynamicOperator("lessOrEqual", BOOLEAN),
  ">": dynamicOperator("greaterThan", BOOLEAN),
  ">=": dynamicOperator("greaterOrEqual", BOOLEAN),
  "==": dynamicOperator("looseEquals", BOOLEAN),
  "===": operation("Js.strictEquals", [D, D], BOOLEAN, "none"),
  negate: operation("Js.negate", [D], D, "throws"),
  bitNot: operation("Js.bitNot", [D], D, "throws"),
  /** Adds 1 or -1 to a number or a bigint. */
  step: operation("Js.step", [D, INT], D, "throws"),
} as const;

export const BigIntOperators = {
  "+": bigintOperator("add", "none"),
  "-": bigintOperator("subtract", "none"),
  "*": bigintOperator("multiply", "none"),
  "/": bigintOperator("divide", "throws"),
  "%": bigintOperator("remainder", "throws"),
  "**": bigintOperator("power", "throws"),
  "&": bigintOperator("bitAnd", "none"),
  "|": bigintOperator("bitOr", "none"),
  "^": bigintOperator("bitXor", "none"),
  "<<": bigintOperator("shiftLeft", "throws"),
  ">>": bigintOperator("shiftRight", "throws"),
  negate: operation("JsBigInts.negate", [BIGINT], BIGINT, "none"),
  bitNot: operation("JsBigInts.bitNot", [BIGINT], BIGINT, "none"),
} as const;

/** Prints a line of `undefined`, `null`, booleans, numbers and strings, as `console.log` does when it has no `%` to fill. */
export const PLAIN_LOG: RuntimeOperation = operation("JsConsole.log", [], VOID, "writes", D);

export const Numbers = {
  floor: operation("JsMath.floor", [NUMBER], NUMBER, "none"),
  power: operation("JsMath.pow", [NUMBER, NUMBER], NUMBER, "none"),
} as const;

export const WholeNumbers = {
  min: operation("JsMath.minInt", [INT, INT], INT, "none"),
  max: operation("JsMath.maxInt", [INT, INT], INT, "none"),
  /** `(a * b + c) % d`, in 64 bits. */
  productModulo: operation("JsMath.productModulo", [INT, INT, INT, INT], INT, "none"),
  /** `a % b`, where the bits of `a` are read as unsigned and `b` is positive. */
  unsignedModulo: operation("JsMath.unsignedModulo", [INT, INT], INT, "none"),
} as const;

/**
 * The shims make no string, array, map or set longer than the first, and no typed array longer than the second, so
 * that arithmetic on an index has room in an `int`. Node's own limit for the first four is lower.
 */
export const LONGEST_COLLECTION: number = 2 ** 29;
export const LONGEST_TYPED_ARRAY: number = 2 ** 30;

export const Strings = {
  /** `text[index]`. */
  get: indexed(
    operation("JsStrings.get", [STRING, NUMBER], { kind: "optional", value: STRING, absent: "undefined" }, "none"),
  ),
  /** The code unit at an index. Out of range, the first gives 0 and the second -1. */
  unitAt: operation("JsStrings.unitAt", [STRING, INT], INT, "none"),
  unitOrNone: operation("JsStrings.unitOrNone", [STRING, INT], INT, "none"),
} as const;

/** For a language that copies a string to append to it. An unset one is empty. */
export const TEXT: Type = runtimeType("JsText");
export const Texts = {
  of: operation("JsText.of", [STRING], TEXT, "none"),
  plus: operation("JsText.plus", [TEXT, STRING], TEXT, "none"),
  read: operation("JsText.read", [TEXT], STRING, "none"),
  length: operation("JsText.length", [TEXT], INT, "none"),
} as const;

/** Methods of `JsArray` and of each typed array of numbers. The writes are used only on what is never frozen. */
export const Elements = {
  get: indexed(operation(".get", [ARRAY, NUMBER], D, "reads")),
  /** A fault unless the element is a number. */
  numberAt: indexed(operation(".numberAt", [ARRAY, NUMBER], NUMBER, "reads")),
  /** NaN where the element is `undefined`; else as `numberAt`. */
  numberOrNaN: indexed(operation(".numberOrNaN", [ARRAY, NUMBER], NUMBER, "reads")),
  setNumber: indexed(operation(".setNumber", [ARRAY, NUMBER, NUMBER], VOID, "writes")),
  /** `JsArray` alone. */
  set: indexed(operation(".set", [ARRAY, NUMBER, D], VOID, "writes")),
  /** `JsArray` alone: absent unless the element is an array. */
  arrayOrNone: operation(
    ".arrayOrNone",
    [ARRAY, INT],
    { kind: "optional", value: ARRAY, absent: "undefined" },
    "reads",
  ),
  /** `JsArray` alone: `a[i] === b[j]`. */
  isSameAt: operation(".isSameAt", [ARRAY, INT, ARRAY, INT], BOOLEAN, "reads"),
  /** Typed arrays alone: ToInt32 of the element, so 0 out of range. */
  int32At: indexed(operation(".int32At", [ARRAY, NUMBER], INT, "reads")),
  /** Typed arrays alone: as `setNumber` of the same value. */
  setInt: indexed(operation(".setInt", [ARRAY, NUMBER, INT], VOID, "writes")),
} as const;

/** For a language whose arrays can keep small numbers, from -2³⁰ and below 2³⁰, as `int`s. */
export const IntArrays = {
  /** These two take small numbers, and give an array that expects more of them. */
  of: operation("JsArray.ofInts", [], ARRAY, "reads", INT),
  filled: operation("JsArray.filledWithInt", [NUMBER, INT], ARRAY, "throws"),
  /** `numberAt` for an element that is known to be an `int`. */
  intAt: indexed(operation(".intAt", [ARRAY, NUMBER], INT, "reads")),
  /** True only if the array, which may be absent, has a small number there. */
  isSmallAt: indexed(operation("JsArray.isSmallAt", [ARRAY, NUMBER], BOOLEAN, "reads")),
  isSmall: operation("JsMath.isSmall", [NUMBER], BOOLEAN, "none"),
} as const;

/** Each `with…` changes its receiver and gives it back. */
export const Arrays = {
  length: operation(".length", [ARRAY], INT, "reads"),
  /** `new Array(length).fill(value)`. */
  filled: operation("JsArray.filled", [NUMBER, D], ARRAY, "throws"),
  /** `sort` with a comparator that gives `a - b`, or if the flag is set `b - a`. */
  sortByDifference: operation(".sortByDifference", [ARRAY, FUNCTION, BOOLEAN], ARRAY, "throws"),
  pushOne: operation(".pushOne", [ARRAY, D], INT, "writes"),
  pushNumber: operation(".pushNumber", [ARRAY, NUMBER], INT, "writes"),
  withElement: operation(".withElement", [ARRAY, D], ARRAY, "writes"),
  withHole: operation(".withHole", [ARRAY], ARRAY, "writes"),
  withElementsOf: operation(".withElementsOf", [ARRAY, ARRAY], ARRAY, "writes"),
  /** Spreads any iterable. */
  withAll: operation(".withAll", [ARRAY, D], ARRAY, "throws"),
  /** Appends the numbers in a text, where commas separate them and each is written as JavaScript does, or as `-0`. */
  withPackedNumbers: operation(".withPackedNumbers", [ARRAY, STRING], ARRAY, "writes"),
  /** The first `count` values of an iterable, which is then closed; all of them if `count` is negative. */
  take: operation("JsArray.take", [D, INT], ARRAY, "throws"),
} as const;

/**
 * Access by name, to any value. A key is any value, converted as JavaScript does. A lookup tries the object's fields
 * (see `Hooks`), its own properties, then the prototypes of its class and that class's parents. Primitives, arrays and
 * the rest have the classes that `JsClass.builtin` gives. The shims know the `length` and elements of strings and arrays
 * by name, and no other member: generated code defines on the prototypes those that a program can reach.
 */
export const Properties = {
  get: operation("Js.get", [D, D], D, "throws"),
  set: operation("Js.set", [D, D, D], VOID, "throws"),
  has: operation("Js.has", [D, D], BOOLEAN, "throws"),
  delete: operation("Js.delete", [D, D], BOOLEAN, "throws"),
  /** `get` and `set` on a plain object that has no accessor and is never frozen. */
  getData: operation(".getData", [OBJECT, STRING], D, "reads"),
  setData: operation(".setData", [OBJECT, STRING, D], VOID, "writes"),
  create: operation("JsObject.create", [], OBJECT, "writes"),
  /** Defines an enumerable property, in a spare field if there is one, and gives the object back, as the next three do. */
  with: operation(".with", [OBJECT, D, D], OBJECT, "writes"),
  withGetter: operation(".withGetter", [OBJECT, D, FUNCTION], OBJECT, "writes"),
  withSetter: operation(".withSetter", [OBJECT, D, FUNCTION], OBJECT, "writes"),
  /** Spreads a value, leaving out the keys that follow it. */
  withAllOf: operation(".withAllOf", [OBJECT, D], OBJECT, "throws", D),
  toKey: operation("Js.toKey", [D], D, "throws"),
  /** Throws JavaScript's TypeError if the array is frozen, and gives it back. */
  requireMutable: operation(".requireMutable", [ARRAY], ARRAY, "throws"),
  wellKnownSymbol: operation("JsSymbol.wellKnown", [STRING], SYMBOL, "none"),
} as const;

/**
 * What a generated class overrides so that its instances can be reached by name.
 * - `fieldNames(): string` lists the fields that this instance has, in order, with commas between.
 * - `readField(name: string): dynamic` and `writeField(name: string, value: dynamic): void` get only such names, and
 *   those of `spareFieldNames(): string`: fields that it lacks, but that become properties when they are set.
 *   `delete` writes `undefined` to a field and makes it spare.
 * - `jsClass(): JsClass`.
 */
export type Hook = "fieldNames" | "spareFieldNames" | "readField" | "writeField" | "jsClass" | "jsTag";

export const Functions = {
  /** `this` is `undefined`. */
  call: operation(".call", [FUNCTION], D, "throws", D),
  callWith: operation(".callWith", [FUNCTION, D], D, "throws", D),
  apply: operation(".apply", [FUNCTION, D, ARRAY], D, "throws"),
  /** Throws the TypeError that says that the text is not a function. */
  callable: operation("Js.callable", [D, STRING], FUNCTION, "throws"),
  /** Sets `name` and `length`, which are not enumerable, and gives the function back. */
  named: operation(".named", [FUNCTION, STRING, INT], FUNCTION, "writes"),
  /** Sets its class, such as `AsyncFunction`, and gives the function back. */
  ofKind: operation(".ofKind", [FUNCTION, STRING], FUNCTION, "writes"),
} as const;

/** A `JsClass` is a `JsFunction` with a prototype. It inherits its parent's own properties, as statics are inherited. */
export const Classes = {
  /** From a name and a parent class, or `undefined`. */
  define: operation("JsClass.define", [STRING, D], CLASS, "writes"),
  /** `Object`, `Array`, `String`, `TypeError`…: always the same object for one name. */
  builtin: operation("JsClass.builtin", [STRING], CLASS, "none"),
  /** What `new` and a plain call run. These and the next six give the class back; nothing defined is enumerable. */
  withConstructor: operation(".withConstructor", [CLASS, FUNCTION], CLASS, "writes"),
  withCall: operation(".withCall", [CLASS, FUNCTION], CLASS, "writes"),
  withMethod: operation(".withMethod", [CLASS, D, FUNCTION], CLASS, "writes"),
  withInstanceGetter: operation(".withInstanceGetter", [CLASS, D, FUNCTION], CLASS, "writes"),
  withInstanceSetter: operation(".withInstanceSetter", [CLASS, D, FUNCTION], CLASS, "writes"),
  withStaticMethod: operation(".withStaticMethod", [CLASS, D, FUNCTION], CLASS, "writes"),
  withStaticGetter: operation(".withStaticGetter", [CLASS, D, FUNCTION], CLASS, "writes"),
  withStaticSetter: operation(".withStaticSetter", [CLASS, D, FUNCTION], CLASS, "writes"),
  /** An enumerable static field, kept in a global behind a getter and a setter. */
  withStaticField: operation(".withStaticField", [CLASS, D, FUNCTION, FUNCTION], CLASS, "writes"),
  construct: operation("Js.construct", [D, ARRAY], D, "throws"),
  instanceOf: operation("Js.instanceOf", [D, D], BOOLEAN, "throws"),
} as const;

/**
 * Every error is a `JsError`, whose `jsClass` tells which: `JsClass.builtin("TypeError")` has the parent `Error`, and
 * their prototypes hold `name` and `message`. A generated class may extend it.
 */
export const Errors = {
  /** From the name of a built-in class, a message and options, either of which may be `undefined`. */
  create: operation("JsError.create", [STRING, D, D], runtimeType("JsError"), "throws"),
  /** The same with a message that is a string, and no options. */
  withMessage: operation("JsError.of", [STRING, STRING], runtimeType("JsError"), "writes"),
  /** `Name: message`. */
  text: operation("JsError.text", [runtimeType("JsError")], STRING, "throws"),
  /** What `super(message, options)` does. */
  initialize: operation(".initialize", [runtimeType("JsError"), D, D], VOID, "throws"),
} as const;

/** A `JsIterator` is what `for…of` steps through, and what generators and `map.keys()` give. */
export const Iteration = {
  /** Arrays, strings, maps, sets, typed arrays and iterators directly; anything else through `Symbol.iterator`, by name. */
  iterate: operation("Js.iterate", [D], ITERATOR, "throws"),
  /** Through `Symbol.asyncIterator` if there is one, else from `iterate`, with JavaScript's order of jobs. */
  iterateAsync: operation("Js.iterateAsync", [D], runtimeType("JsAsyncIterator"), "throws"),
  keysIn: operation("Js.keysIn", [D], ITERATOR, "reads"),
  advance: operation(".advance", [ITERATOR], BOOLEAN, "throws"),
  current: operation(".current", [ITERATOR], D, "reads"),
  /** Calls `return`, unless the iterator has finished or thrown. */
  close: operation(".close", [ITERATOR], VOID, "throws"),
  /** `close` on the way out of an exception, which wins over any from `return`. */
  abandon: operation(".abandon", [ITERATOR], VOID, "writes"),
} as const;

/**
 * A coroutine's body is a closure that takes the coroutine, switches on its state, 0 at first, and returns at each
 * suspension. If the body throws while a handler is set, the coroutine goes to that state, clears the handler, and runs
 * the body again with the exception as `caught`.
 */
export const Coroutines = {
  create: operation("JsCoroutine.of", [FUNCTION], COROUTINE, "writes"),
  state: operation(".state", [COROUTINE], INT, "reads"),
  goTo: operation(".goTo", [COROUTINE, INT], VOID, "writes"),
  /** 0 for none. */
  setHandler: operation(".setHandler", [COROUTINE, INT], VOID, "writes"),
  caught: operation(".caught", [COROUTINE], D, "reads"),
  /** These two take the value and the state to resume in. The body returns at once after any of the three. */
  await: operation(".awaitThen", [COROUTINE, D, INT], VOID, "writes"),
  yield: operation(".yieldThen", [COROUTINE, D, INT], VOID, "writes"),
  finish: operation(".finish", [COROUTINE, D], VOID, "writes"),
  /** What the coroutine was resumed with. Throws it if that was a rejection or `throw()`. */
  received: operation(".received", [COROUTINE], D, "throws"),
  /** Whether `return()` resumed it, so that it must return what it received. */
  isReturning: operation(".isReturning", [COROUTINE], BOOLEAN, "reads"),
  /** Runs it up to its first `await`. */
  runAsync: operation("JsPromise.run", [COROUTINE], PROMISE, "writes"),
  generator: operation("JsGenerator.of", [COROUTINE], ITERATOR, "writes"),
  asyncGenerator: operation("JsAsyncGenerator.of", [COROUTINE], runtimeType("JsAsyncIterator"), "writes"),
} as const;

/** Lowered away, to what the enclosing coroutine has received. */
export const RETURNED_VALUE = operation("JsCoroutine.returned", [], D, "reads");
