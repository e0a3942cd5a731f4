/** Importing this gives the portable library its `Runtime` on Node. */
import { inspect, types } from "node:util";
import { matcherFor } from "../../runtime-shims/portable/regexp/engine/cache.ts";

/** What has been printed. A test empties them as it likes. */
export const printed = { out: [] as string[], errors: [] as string[] };

export class Fault extends Error {}

function timeZoneOffset(time: number): number {
  const date = new Date(Math.max(-8.63e15, Math.min(time, 8.63e15)));
  const local = new Date(date);
  local.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  local.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds());
  return local.getTime() - date.getTime();
}

function objectTag(value: unknown): string {
  const tag = Object.prototype.toString.call(value);
  const isBuiltIn = [
    types.isMap,
    types.isSet,
    types.isWeakMap,
    types.isWeakSet,
    types.isPromise,
    types.isAnyArrayBuffer,
    ArrayBuffer.isView,
  ].some((test) => test(value));
  const hasCustomTag = Symbol.toStringTag in Object(value) && !isBuiltIn && !/Iterator|Generator|Function/.test(tag);
  return hasCustomTag ? "[object Object]" : tag;
}

function propertyFlags(target: object, key: string | symbol): number {
  const found = Object.getOwnPropertyDescriptor(target, key);
  if (found === undefined) return -1;
  const bits = [found.enumerable, found.writable, found.configurable, found.get, found.set];
  return bits.reduce((sum: number, bit, index) => sum + (bit ? 1 << index : 0), 0);
}

/** Node reveals a promise's state only through `inspect`. Its result can be read back when it is a number. */
function promiseState(promise: Promise<unknown>): "pending" | "fulfilled" | "rejected" {
  const shown = inspect(promise);
  if (shown.includes("<pending>")) return "pending";
  return shown.includes("<rejected>") ? "rejected" : "fulfilled";
}

const runtime: typeof Runtime = {
  print: (text) => void printed.out.push(text),
  printError: (text) => void printed.errors.push(text),
  fault: (text) => {
    throw new Fault(text);
  },
  now: Date.now,
  elapsed: () => performance.now(),
  timeZoneOffset,
  timeZoneName: (time) => new Date(time).toString().replace(/.*\((.*)\)/, "$1"),
  objectTag,
  className: (value) => Object.getPrototypeOf(value)?.constructor.name,
  nativeText: () => undefined,
  isClass: (value) => typeof value === "function" && value.toString().startsWith("class"),
  parentClassName: (value) => Object.getPrototypeOf(value).name || undefined,
  ownValue: Reflect.get,
  propertyFlags,
  ownGetter: (target, key) => Object.getOwnPropertyDescriptor(target, key)?.get,
  ownSetter: (target, key) => Object.getOwnPropertyDescriptor(target, key)?.set,
  setPropertyFlags: (target, key, flags) => {
    Object.defineProperty(target, key, {
      enumerable: !!(flags & 1),
      writable: !!(flags & 2),
      configurable: !!(flags & 4),
    });
  },
  compilePattern: matcherFor,
  promiseState,
  promiseResult: (promise) => Number(inspect(promise).match(/\d+/)),
};

Object.assign(globalThis, { Runtime: runtime });
