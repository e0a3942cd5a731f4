/** Reads the ISO format, and, as Node does, makes what it can of anything else: `March 7, 2020 4:05 PM`, `3/7/2020`. */
import { clipped, fromLocal, MINUTE_LENGTH, timeOf } from "./calendar.ts";
import { MONTH_NAMES } from "./format.ts";
import { DateTokens, isNumber, isSign, isWord } from "./tokens.ts";

const ZONE_NAMES: string[] = ["z", "ut", "utc", "gmt", "edt", "est", "cdt", "cst", "mdt", "mst", "pdt", "pst"];
const ZONE_HOURS: number[] = [0, 0, 0, 0, -4, -5, -5, -6, -6, -7, -7, -8];
/** The greatest hour, minute, second and millisecond. */
const CLOCK_LIMITS: number[] = [24, 59, 59, 999];

export function parseDate(text: string): number {
  return new DateParser(text).parse();
}

function millisecondsOf(fraction: string): number {
  return isNumber(fraction) ? Number(fraction.slice(0, 3).padEnd(3, "0")) : Number.NaN;
}

function isDayOfMonth(value: number): boolean {
  return value >= 1 && value <= 31;
}

/** Each `read…` that gives a boolean says whether the text can still be a date. A field that is NaN also spoils it. */
class DateParser {
  readonly #tokens: DateTokens;
  /** The numbers of the date, in the order written. */
  readonly #date: number[] = [];
  readonly #clock: number[] = [];
  #namedMonth = 0;
  #meridiem = "";
  #hasReadNumber = false;
  /** 1 or -1, or 0 for local time. */
  #zoneSign = 0;
  #zoneMinutes = 0;
  #awaitsZoneMinutes = false;

  constructor(text: string) {
    this.#tokens = new DateTokens(text);
  }

  parse(): number {
    const tokens = this.#tokens;
    if (this.#readIsoDate()) {
      if (tokens.peek() === "") this.#zoneSign = 1;
      if (tokens.peek() === "" || tokens.skip("t")) return this.#readIsoTime() ? this.#time(true) : Number.NaN;
    }
    this.#hasReadNumber = this.#date.length > 0;
    while (tokens.peek() !== "") {
      if (!this.#readLooseToken(tokens.next())) return Number.NaN;
    }
    return this.#time(false);
  }

  /** Whether the text starts with an ISO date. What it has of one is kept either way. */
  #readIsoDate(): boolean {
    const tokens = this.#tokens;
    const sign = isSign(tokens.peek()) ? tokens.next() : "";
    const year = tokens.tryNumber(sign === "" ? 4 : 6, 0, 999999);
    if (Number.isNaN(year) || (sign === "-" && year === 0)) return false;
    this.#date.push(sign === "-" ? -year : year);
    while (this.#date.length < 3 && tokens.skip("-")) {
      const field = tokens.tryNumber(2, 1, this.#date.length === 1 ? 12 : 31);
      if (Number.isNaN(field)) return false;
      this.#date.push(field);
    }
    return true;
  }

  #readIsoTime(): boolean {
    if (this.#zoneSign !== 0) return true;
    const tokens = this.#tokens;
    const clock = this.#clock;
    do {
      clock.push(tokens.tryNumber(2, 0, CLOCK_LIMITS[clock.length]));
    } while (clock.length < 3 && tokens.skip(":"));
    if (clock.length === 3 && tokens.skip(".")) clock.push(millisecondsOf(tokens.next()));
    if (tokens.skip("z")) this.#zoneSign = 1;
    else if (isSign(tokens.peek())) this.#readIsoOffset();
    return clock.length >= 2 && tokens.peek() === "";
  }

  #readIsoOffset(): void {
    const tokens = this.#tokens;
    this.#zoneSign = tokens.next() === "-" ? -1 : 1;
    if (tokens.peek().length === 4) {
      const both = tokens.tryNumber(4, 0, 2359);
      this.#zoneMinutes = both % 100 < 60 ? Math.floor(both / 100) * 60 + (both % 100) : Number.NaN;
    } else {
      const hours = tokens.tryNumber(2, 0, 23);
      this.#zoneMinutes = tokens.skip(":") ? hours * 60 + tokens.tryNumber(2, 0, 59) : Number.NaN;
    }
  }

  #readLooseToken(token: string): boolean {
    if (isNumber(token)) return this.#readNumber(Number(token));
    if (isWord(token)) return this.#readWord(token);
    const isUtc = this.#zoneSign !== 0 && this.#zoneMinutes === 0 && !this.#awaitsZoneMinutes;
    if (isSign(token) && (isUtc || this.#clock.length > 0)) return this.#readOffset(token);
    return !this.#hasReadNumber || !(isSign(token) || token === ")");
  }

  #readNumber(value: number): boolean {
    const tokens = this.#tokens;
    const clock = this.#clock;
    const continuesClock = clock.length > 0 && clock.length < 4 && value <= CLOCK_LIMITS[clock.length];
    this.#hasReadNumber = true;
    if (tokens.skip(":")) {
      clock.push(value);
      if (tokens.skip(":")) return clock.push(0) === 2;
      tokens.skip(".");
      return clock.length <= 4;
    }
    if (tokens.skip(".") && continuesClock) {
      clock.push(value);
      if (!isNumber(tokens.peek())) return false;
      this.#endClock(millisecondsOf(tokens.next()));
    } else if (this.#awaitsZoneMinutes && value < 60) {
      this.#zoneMinutes += value;
      this.#awaitsZoneMinutes = false;
    } else if (continuesClock) {
      this.#endClock(value);
      return ["", " ", "z", "+", "-"].includes(tokens.peek());
    } else {
      this.#date.push(value);
      tokens.skip("-");
    }
    return this.#date.length <= 3;
  }

  #endClock(value: number): void {
    if (this.#clock.length < 4) this.#clock.push(value);
    while (this.#clock.length < 4) this.#clock.push(0);
  }

  #readWord(word: string): boolean {
    const month = MONTH_NAMES.findIndex((name: string): boolean => word.startsWith(name.toLowerCase()));
    const zone = ZONE_NAMES.indexOf(word);
    if ((word === "am" || word === "pm") && this.#clock.length > 0) {
      this.#meridiem = word;
    } else if (month >= 0) {
      this.#namedMonth = month + 1;
      this.#tokens.skip("-");
    } else if (zone >= 0 && this.#hasReadNumber) {
      this.#zoneSign = 1;
      this.#zoneMinutes = ZONE_HOURS[zone] * 60;
      this.#awaitsZoneMinutes = false;
    } else {
      // Other words may come first, as the day of the week does.
      return !this.#hasReadNumber && !isNumber(this.#tokens.peek());
    }
    return true;
  }

  #readOffset(sign: string): boolean {
    const digits = isNumber(this.#tokens.peek()) ? this.#tokens.next() : "";
    const value = Number(digits);
    this.#hasReadNumber = true;
    this.#zoneSign = sign === "-" ? -1 : 1;
    this.#awaitsZoneMinutes = this.#tokens.peek() === ":";
    const isHours = this.#awaitsZoneMinutes || digits.length <= 2;
    this.#zoneMinutes = isHours ? value * 60 : Math.floor(value / 100) * 60 + (value % 100);
    return this.#awaitsZoneMinutes || (digits.length >= 1 && digits.length <= 4);
  }

  #time(isIso: boolean): number {
    if (this.#date.length === 0) return Number.NaN;
    const time = timeOf([...this.#dateFields(isIso), ...this.#clockFields()]);
    return clipped(this.#zoneSign === 0 ? fromLocal(time) : time - this.#zoneSign * this.#zoneMinutes * MINUTE_LENGTH);
  }

  #dateFields(isIso: boolean): number[] {
    const numbers = this.#date;
    while (numbers.length < 3) numbers.push(1);
    const isYearFirst = isIso || !isDayOfMonth(numbers[0]);
    const month = this.#namedMonth > 0 ? this.#namedMonth : numbers.splice(isYearFirst ? 1 : 0, 1)[0];
    const day = numbers[isYearFirst ? 1 : 0];
    let year = numbers[isYearFirst ? 0 : 1];
    if (!isIso && year >= 0 && year < 100) year += year < 50 ? 2000 : 1900;
    return [month >= 1 && month <= 12 && isDayOfMonth(day) ? year : Number.NaN, month - 1, day];
  }

  #clockFields(): number[] {
    const clock = this.#clock;
    this.#endClock(0);
    if (this.#meridiem !== "")
      clock[0] = clock[0] > 12 ? Number.NaN : (clock[0] % 12) + (this.#meridiem === "pm" ? 12 : 0);
    const isPastMidnight = clock[0] === 24 && clock[1] + clock[2] + clock[3] > 0;
    if (isPastMidnight || clock.some((field: number, index: number): boolean => field > CLOCK_LIMITS[index])) {
      clock[0] = Number.NaN;
    }
    return clock;
  }
}
