/** Between times, which count milliseconds from 1970, and the fields of the Gregorian calendar. */

/** The positions in a list of fields. */
export const YEAR = 0;
export const MONTH = 1;
export const DAY = 2;
export const HOUR = 3;
export const MINUTE = 4;
export const SECOND = 5;
export const MILLISECOND = 6;
export const WEEKDAY = 7;

export const MINUTE_LENGTH = 60000;
const HOUR_LENGTH = 3600000;
const DAY_LENGTH = 86400000;
const LATEST_TIME = 8.64e15;
const LATEST_YEAR = 1000000;
const THURSDAY = 4;

function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

/** Days from 1970 to the first of a month. Counting years from March puts each leap day last. */
function daysUntil(year: number, month: number): number {
  const marchYear = year + Math.floor((month - 2) / 12);
  const leapDays = Math.floor(marchYear / 4) - Math.floor(marchYear / 100) + Math.floor(marchYear / 400);
  return marchYear * 365 + leapDays + Math.floor((153 * modulo(month - 2, 12) + 2) / 5) - 719468;
}

export function fieldsOf(time: number): number[] {
  const days = Math.floor(time / DAY_LENGTH);
  const withinDay = modulo(time, DAY_LENGTH);
  let year = 1971 + Math.floor(days / 365.2425);
  while (daysUntil(year, 0) > days) year--;
  let month = Math.floor((days - daysUntil(year, 0)) / 31);
  if (daysUntil(year, month + 1) <= days) month++;
  return [
    year,
    month,
    days - daysUntil(year, month) + 1,
    Math.floor(withinDay / HOUR_LENGTH),
    Math.floor(withinDay / MINUTE_LENGTH) % 60,
    Math.floor(withinDay / 1000) % 60,
    withinDay % 1000,
    modulo(days + THURSDAY, 7),
  ];
}

/** A field beyond its range carries into the next. */
export function timeOf(fields: number[]): number {
  const whole = fields.map((field: number): number => Math.trunc(field));
  if (Math.abs(whole[YEAR]) > LATEST_YEAR) return Number.NaN;
  const days = daysUntil(whole[YEAR], whole[MONTH]) + whole[DAY] - 1;
  const withinDay =
    whole[HOUR] * HOUR_LENGTH + whole[MINUTE] * MINUTE_LENGTH + whole[SECOND] * 1000 + whole[MILLISECOND];
  return days * DAY_LENGTH + withinDay;
}

/** A time that a date can hold, or NaN. */
export function clipped(time: number): number {
  return Math.abs(time) <= LATEST_TIME ? Math.trunc(time) + 0 : Number.NaN;
}

export function toLocal(time: number): number {
  return Number.isNaN(time) ? time : time + Runtime.timeZoneOffset(time);
}

/** A local time that is skipped or repeated when the clocks change has the offset from before the change. */
export function fromLocal(local: number): number {
  if (!(Math.abs(local) <= LATEST_TIME + DAY_LENGTH)) return Number.NaN;
  const earlier = local - Runtime.timeZoneOffset(local - DAY_LENGTH);
  const later = local - Runtime.timeZoneOffset(local + DAY_LENGTH);
  return toLocal(earlier) !== local && toLocal(later) === local ? later : earlier;
}
