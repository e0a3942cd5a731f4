import { Date } from "./date/date.ts";
import { domException } from "./dom-exception.ts";
import { RegExp } from "./regexp/regexp.ts";
import { asTypedArray, type TypedArray } from "./typed-arrays.ts";

export function structuredClone(value: unknown, options?: { readonly transfer?: unknown[] }): unknown {
  if (options?.transfer?.length) Runtime.fault("structuredClone cannot transfer a buffer: leave `transfer` out");
  return new Cloner().clone(value);
}

function uncloneable(description: string): Error {
  return domException("DataCloneError", `${description} could not be cloned.`);
}

class Cloner {
  /** Each object is copied once, which keeps shared references and cycles. */
  readonly #copies = new Map<object, object>();

  clone(value: unknown): unknown {
    if (typeof value === "function" || typeof value === "symbol") throw uncloneable(`A ${typeof value}`);
    if (typeof value !== "object" || value === null) return value;
    return this.#copies.get(value) ?? this.#copy(value);
  }

  #copy(value: object): object {
    if (Array.isArray(value)) return this.#copyArray(value);
    if (value instanceof Map) return this.#copyMap(value);
    if (value instanceof Set) return this.#copySet(value);
    if (value instanceof Error) return this.#copyError(value);
    if (value instanceof ArrayBuffer) return this.#copyBuffer(value);
    const leaf = this.#tryCopyLeaf(value);
    if (leaf !== undefined) {
      this.#copies.set(value, leaf);
      return leaf;
    }
    if (Runtime.objectTag(value) !== "[object Object]") throw uncloneable(Runtime.objectTag(value));
    const copy: Record<string, unknown> = {};
    this.#copies.set(value, copy);
    for (const key of Object.keys(value)) copy[key] = this.clone(Runtime.ownValue(value, key));
    return copy;
  }

  /** Objects that cannot lead back to themselves. */
  #tryCopyLeaf(value: object): object | undefined {
    if (value instanceof Date) return new Date(value.getTime());
    if (value instanceof RegExp) return new RegExp(value);
    if (value instanceof DataView)
      return new DataView(this.#copyBuffer(value.buffer), value.byteOffset, value.byteLength);
    const array = asTypedArray(value);
    return array === undefined ? undefined : viewLike(array, this.#copyBuffer(array.buffer));
  }

  /** By key, which keeps holes and other properties. */
  #copyArray(array: unknown[]): unknown[] {
    const copy: unknown[] = new Array(array.length);
    this.#copies.set(array, copy);
    for (const key of Object.keys(array)) {
      const element = this.clone(Runtime.ownValue(array, key));
      if (key === `${+key >>> 0}`) copy[+key] = element;
      else Object.assign(copy, { [key]: element });
    }
    return copy;
  }

  #copyMap(map: Map<unknown, unknown>): Map<unknown, unknown> {
    const copy = new Map<unknown, unknown>();
    this.#copies.set(map, copy);
    for (const key of map.keys()) copy.set(this.clone(key), this.clone(map.get(key)));
    return copy;
  }

  #copySet(set: Set<unknown>): Set<unknown> {
    const copy = new Set<unknown>();
    this.#copies.set(set, copy);
    for (const member of set) copy.add(this.clone(member));
    return copy;
  }

  #copyError(error: Error): Error {
    const options = Object.hasOwn(error, "cause") ? { cause: undefined } : undefined;
    const copy = errorNamed(error.name, error.message, options);
    this.#copies.set(error, copy);
    copy.stack = error.stack;
    if (options !== undefined) copy.cause = this.clone(error.cause);
    return copy;
  }

  #copyBuffer(buffer: ArrayBufferLike): ArrayBufferLike {
    const known = this.#copies.get(buffer);
    if (known instanceof ArrayBuffer) return known;
    const copy = buffer.slice(0);
    this.#copies.set(buffer, copy);
    return copy;
  }
}

function errorNamed(name: string, message: string, options: ErrorOptions | undefined): Error {
  if (name === "EvalError") return new EvalError(message, options);
  if (name === "RangeError") return new RangeError(message, options);
  if (name === "ReferenceError") return new ReferenceError(message, options);
  if (name === "SyntaxError") return new SyntaxError(message, options);
  if (name === "TypeError") return new TypeError(message, options);
  if (name === "URIError") return new URIError(message, options);
  return new Error(message, options);
}

function viewLike(array: TypedArray, buffer: ArrayBufferLike): TypedArray | undefined {
  const start = array.byteOffset;
  if (array instanceof Int8Array) return new Int8Array(buffer, start, array.length);
  if (array instanceof Uint8Array) return new Uint8Array(buffer, start, array.length);
  if (array instanceof Uint8ClampedArray) return new Uint8ClampedArray(buffer, start, array.length);
  if (array instanceof Int16Array) return new Int16Array(buffer, start, array.length);
  if (array instanceof Uint16Array) return new Uint16Array(buffer, start, array.length);
  if (array instanceof Int32Array) return new Int32Array(buffer, start, array.length);
  if (array instanceof Uint32Array) return new Uint32Array(buffer, start, array.length);
  if (array instanceof Float32Array) return new Float32Array(buffer, start, array.length);
  if (array instanceof Float64Array) return new Float64Array(buffer, start, array.length);
  if (array instanceof BigInt64Array) return new BigInt64Array(buffer, start, array.length);
  if (array instanceof BigUint64Array) return new BigUint64Array(buffer, start, array.length);
  return undefined;
}
