export type TypedArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float32Array
  | Float64Array
  | BigInt64Array
  | BigUint64Array;

/** Tests each class in turn, so that translation can tell when no value is a typed array, and drop the code for them. */
export function asTypedArray(value: unknown): TypedArray | undefined {
  if (value instanceof Int8Array) return value;
  if (value instanceof Uint8Array) return value;
  if (value instanceof Uint8ClampedArray) return value;
  if (value instanceof Int16Array) return value;
  if (value instanceof Uint16Array) return value;
  if (value instanceof Int32Array) return value;
  if (value instanceof Uint32Array) return value;
  if (value instanceof Float32Array) return value;
  if (value instanceof Float64Array) return value;
  if (value instanceof BigInt64Array) return value;
  if (value instanceof BigUint64Array) return value;
  return undefined;
}
