/** The checks on what goes into an `int`, a `long` or a `float`. */

const LONG_LIMIT = 2 ** 63;

export function toInt(value: number): number {
  if ((value | 0) !== value) throw new RangeError(`${value} does not fit in an int`);
  return value;
}

export function toLong(value: number): number {
  const fits = Math.trunc(value) === value && value >= -LONG_LIMIT && value < LONG_LIMIT;
  if (!fits) throw new RangeError(`${value} does not fit in a long`);
  return value;
}

export function toFloat(value: number): number {
  if (Number.isFinite(value) && !Number.isFinite(Math.fround(value))) {
    throw new RangeError(`${value} does not fit in a float`);
  }
  return value;
}
