import { zeroPadded } from "../digits.ts";
import {
  DAY,
  fieldsOf,
  HOUR,
  MILLISECOND,
  MINUTE,
  MINUTE_LENGTH,
  MONTH,
  SECOND,
  toLocal,
  WEEKDAY,
  YEAR,
} from "./calendar.ts";

export const MONTH_NAMES: string[] = [
  "Jan",
  "Feb",
  "Mar",
  "Apr",
  "May",
  "Jun",
  "Jul",
  "Aug",
  "Sep",
  "Oct",
  "Nov",
  "Dec",
];
const WEEKDAY_NAMES: string[] = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];

function clockText(fields: number[]): string {
  return `${zeroPadded(fields[HOUR], 2)}:${zeroPadded(fields[MINUTE], 2)}:${zeroPadded(fields[SECOND], 2)}`;
}

function yearText(year: number, negativeWidth: number): string {
  return year < 0 ? `-${zeroPadded(-year, negativeWidth)}` : zeroPadded(year, 4);
}

export function isoText(time: number): string {
  const fields = fieldsOf(time);
  const year = fields[YEAR] > 9999 ? `+${zeroPadded(fields[YEAR], 6)}` : yearText(fields[YEAR], 6);
  const date = `${year}-${zeroPadded(fields[MONTH] + 1, 2)}-${zeroPadded(fields[DAY], 2)}`;
  return `${date}T${clockText(fields)}.${zeroPadded(fields[MILLISECOND], 3)}Z`;
}

export function utcText(time: number): string {
  const fields = fieldsOf(time);
  const date = `${zeroPadded(fields[DAY], 2)} ${MONTH_NAMES[fields[MONTH]]} ${yearText(fields[YEAR], 4)}`;
  return `${WEEKDAY_NAMES[fields[WEEKDAY]]}, ${date} ${clockText(fields)} GMT`;
}

export function localDateText(time: number): string {
  const fields = fieldsOf(toLocal(time));
  const day = `${MONTH_NAMES[fields[MONTH]]} ${zeroPadded(fields[DAY], 2)}`;
  return `${WEEKDAY_NAMES[fields[WEEKDAY]]} ${day} ${yearText(fields[YEAR], 4)}`;
}

export function localTimeText(time: number): string {
  const offset = Runtime.timeZoneOffset(time);
  const minutes = Math.floor(Math.abs(offset) / MINUTE_LENGTH);
  const zone = `${offset < 0 ? "-" : "+"}${zeroPadded(Math.floor(minutes / 60), 2)}${zeroPadded(minutes % 60, 2)}`;
  return `${clockText(fieldsOf(time + offset))} GMT${zone} (${Runtime.timeZoneName(time)})`;
}
