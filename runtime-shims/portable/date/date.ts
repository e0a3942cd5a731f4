import {
  clipped,
  DAY,
  fieldsOf,
  fromLocal,
  HOUR,
  MILLISECOND,
  MINUTE,
  MINUTE_LENGTH,
  MONTH,
  SECOND,
  timeOf,
  toLocal,
  WEEKDAY,
  YEAR,
} from "./calendar.ts";
import { isoText, localDateText, localTimeText, utcText } from "./format.ts";
import { parseDate } from "./parse.ts";

const INVALID = "Invalid Date";
const DEPENDS_ON_LOCALE = "a date cannot be formatted for a locale: use `toISOString`, or format its fields yourself";

/** Optional fields are rest parameters, since one that is passed as `undefined` makes the date invalid. */
export class Date {
  #time: number;

  constructor(...values: unknown[]) {
    if (values.length === 0) this.#time = Runtime.now();
    else if (values.length === 1) this.#time = timeOfValue(values.at(0));
    else this.#time = clipped(fromLocal(timeOfArguments(values)));
  }

  static now(): number {
    return Runtime.now();
  }

  static parse(text: string): number {
    return parseDate(`${text}`);
  }

  static UTC(...fields: number[]): number {
    return clipped(timeOfArguments(fields));
  }

  getTime(): number {
    return this.#time;
  }

  valueOf(): number {
    return this.#time;
  }

  setTime(time: number): number {
    this.#time = clipped(Number(time));
    return this.#time;
  }

  getTimezoneOffset(): number {
    return Math.trunc((this.#time - toLocal(this.#time)) / MINUTE_LENGTH) + 0;
  }

  getFullYear(): number {
    return fieldsOf(toLocal(this.#time))[YEAR];
  }

  getMonth(): number {
    return fieldsOf(toLocal(this.#time))[MONTH];
  }

  getDate(): number {
    return fieldsOf(toLocal(this.#time))[DAY];
  }

  getDay(): number {
    return fieldsOf(toLocal(this.#time))[WEEKDAY];
  }

  getHours(): number {
    return fieldsOf(toLocal(this.#time))[HOUR];
  }

  getMinutes(): number {
    return fieldsOf(toLocal(this.#time))[MINUTE];
  }

  getSeconds(): number {
    return fieldsOf(toLocal(this.#time))[SECOND];
  }

  getMilliseconds(): number {
    return fieldsOf(toLocal(this.#time))[MILLISECOND];
  }

  getUTCFullYear(): number {
    return fieldsOf(this.#time)[YEAR];
  }

  getUTCMonth(): number {
    return fieldsOf(this.#time)[MONTH];
  }

  getUTCDate(): number {
    return fieldsOf(this.#time)[DAY];
  }

  getUTCDay(): number {
    return fieldsOf(this.#time)[WEEKDAY];
  }

  getUTCHours(): number {
    return fieldsOf(this.#time)[HOUR];
  }

  getUTCMinutes(): number {
    return fieldsOf(this.#time)[MINUTE];
  }

  getUTCSeconds(): number {
    return fieldsOf(this.#time)[SECOND];
  }

  getUTCMilliseconds(): number {
    return fieldsOf(this.#time)[MILLISECOND];
  }

  setFullYear(...values: number[]): number {
    return this.#setLocal(YEAR, values);
  }

  setMonth(...values: number[]): number {
    return this.#setLocal(MONTH, values);
  }

  setDate(...values: number[]): number {
    return this.#setLocal(DAY, values);
  }

  setHours(...values: number[]): number {
    return this.#setLocal(HOUR, values);
  }

  setMinutes(...values: number[]): number {
    return this.#setLocal(MINUTE, values);
  }

  setSeconds(...values: number[]): number {
    return this.#setLocal(SECOND, values);
  }

  setMilliseconds(...values: number[]): number {
    return this.#setLocal(MILLISECOND, values);
  }

  setUTCFullYear(...values: number[]): number {
    return this.#setUtc(YEAR, values);
  }

  setUTCMonth(...values: number[]): number {
    return this.#setUtc(MONTH, values);
  }

  setUTCDate(...values: number[]): number {
    return this.#setUtc(DAY, values);
  }

  setUTCHours(...values: number[]): number {
    return this.#setUtc(HOUR, values);
  }

  setUTCMinutes(...values: number[]): number {
    return this.#setUtc(MINUTE, values);
  }

  setUTCSeconds(...values: number[]): number {
    return this.#setUtc(SECOND, values);
  }

  setUTCMilliseconds(...values: number[]): number {
    return this.#setUtc(MILLISECOND, values);
  }

  toISOString(): string {
    if (Number.isNaN(this.#time)) throw new RangeError("Invalid time value");
    return isoText(this.#time);
  }

  toJSON(): string | null {
    return Number.isNaN(this.#time) ? null : this.toISOString();
  }

  toUTCString(): string {
    return Number.isNaN(this.#time) ? INVALID : utcText(this.#time);
  }

  toDateString(): string {
    return Number.isNaN(this.#time) ? INVALID : localDateText(this.#time);
  }

  toTimeString(): string {
    return Number.isNaN(this.#time) ? INVALID : localTimeText(this.#time);
  }

  toString(): string {
    return Number.isNaN(this.#time) ? INVALID : `${localDateText(this.#time)} ${localTimeText(this.#time)}`;
  }

  toLocaleDateString(): never {
    Runtime.fault(DEPENDS_ON_LOCALE);
  }

  toLocaleTimeString(): never {
    Runtime.fault(DEPENDS_ON_LOCALE);
  }

  [Symbol.toPrimitive](hint: string): string | number {
    return hint === "number" ? this.valueOf() : this.toString();
  }

  #setLocal(first: number, values: number[]): number {
    this.#time = clipped(fromLocal(withFields(toLocal(this.#time), first, values)));
    return this.#time;
  }

  #setUtc(first: number, values: number[]): number {
    this.#time = clipped(withFields(this.#time, first, values));
    return this.#time;
  }
}

function timeOfValue(value: unknown): number {
  if (value instanceof Date) return value.getTime();
  if (typeof value === "string") return parseDate(value);
  if (Array.isArray(value)) return parseDate(value.join());
  return clipped(Number(value));
}

function timeOfArguments(values: unknown[]): number {
  const fields = [Number.NaN, 0, 1, 0, 0, 0, 0];
  for (let index = 0; index < values.length && index <= MILLISECOND; index++) fields[index] = Number(values.at(index));
  const year = Math.trunc(fields[YEAR]);
  if (year >= 0 && year <= 99) fields[YEAR] = 1900 + year;
  return timeOf(fields);
}

/** Replaces fields from `first` on, within the date or within the clock. Only a year can revive an invalid date. */
function withFields(time: number, first: number, values: number[]): number {
  const fields = fieldsOf(first === YEAR && Number.isNaN(time) ? 0 : time);
  const count = Math.min(Math.max(values.length, 1), (first <= DAY ? DAY : MILLISECOND) - first + 1);
  for (let index = 0; index < count; index++) fields[first + index] = Number(values.at(index));
  return timeOf(fields);
}
