/** What portable code needs from the platform. Each shim implements it as `JsRuntime`. */
declare namespace Runtime {
  /** Writes a line to standard output, with U+FFFD for each lone surrogate. */
  function print(text: string): void;
  /** The same to standard error. */
  function printError(text: string): void;
  /** Ends the program with the message, where Node's answer cannot be given. Nothing can catch it. */
  function fault(text: string): never;

  /** Whole milliseconds since 1970 began in UTC. */
  function now(): number;
  /** Milliseconds since the program started, on a clock that never goes back. */
  function elapsed(): number;
  /** The milliseconds by which local time is ahead of UTC at an instant, daylight saving included. */
  function timeZoneOffset(time: number): number;
  /** The zone's long English name at an instant, such as `Coordinated Universal Time`; a fault if it is not known. */
  function timeZoneName(time: number): string;

  /**
   * What `Object.prototype.toString` gives for a shim's class, whatever `Symbol.toStringTag` the program defines:
   * `[object Uint8Array]`, `[object Generator]`, `[object Map Iterator]`. `[object Object]` for the user's classes.
   */
  function objectTag(value: unknown): string;
  /** The name of an object's class: `Object` for a plain one, and `undefined` if its prototype is `null`. */
  function className(value: object): string | undefined;
  /** How an object of Java's or Swift's describes itself. */
  function nativeText(value: unknown): string | undefined;
  /** Whether the value was declared with `class`. */
  function isClass(value: unknown): boolean;
  /** The name of the class that a class extends. */
  function parentClassName(value: object): string | undefined;

  /** `target[key]` for a key known to be its own, which spares the translation of everything that it inherits. */
  function ownValue(target: object, key: string | symbol): unknown;
  /**
   * The sum of 1 if an own property is enumerable, 2 if writable, 4 if configurable, 8 if it has a getter and 16 if
   * it has a setter; or -1 if there is no such property.
   */
  function propertyFlags(target: object, key: string | symbol): number;
  /** The halves of an own accessor, each of which may be `undefined`. */
  function ownGetter(target: object, key: string | symbol): unknown;
  function ownSetter(target: object, key: string | symbol): unknown;
  /** Sets the first three of those on an own data property. A fault if the object cannot keep to them, as a field cannot. */
  function setPropertyFlags(target: object, key: string | symbol, flags: number): void;

  /** A regular expression, which holds the groups of its latest match. Positions are within the text. */
  interface Pattern {
    /** In alphabetical order. */
    flags(): string;
    /** The whole match is group 0. */
    groupCount(): number;
    /** Empty for a group without a name. */
    groupName(group: number): string;
    hasNamedGroups(): boolean;
    /** Looks for the first match at or after `from`; only at `from` if `isSticky`. */
    search(text: string, from: number, isSticky: boolean): boolean;
    /** -1 for a group that took no part. */
    startOf(group: number): number;
    endOf(group: number): number;
    /** The position one character on. */
    advance(text: string, position: number): number;
  }
  /** Throws a `SyntaxError` as `RegExp` does. Behind it is the translation of `regexp/engine`. */
  function compilePattern(source: string, flags: string): Pattern;

  function promiseState(promise: Promise<unknown>): "pending" | "fulfilled" | "rejected";
  /** The value or the reason, without counting as a handler. */
  function promiseResult(promise: Promise<unknown>): unknown;
}
