export function isDigit(unit: number): boolean {
  return unit >= 0x30 && unit <= 0x39;
}

/** The value of exactly `count` hexadecimal digits, or -1 if they are not there. */
export function hexAt(text: string, start: number, count: number): number {
  let value = 0;
  for (let index = start; index < start + count; index++) {
    const unit = text.charCodeAt(index);
    const letter = unit | 0x20;
    if (isDigit(unit)) value = value * 16 + unit - 0x30;
    else if (letter >= 0x61 && letter <= 0x66) value = value * 16 + letter - 0x57;
    else return -1;
  }
  return value;
}

export function hexText(value: number, width: number): string {
  return value.toString(16).padStart(width, "0");
}

export function zeroPadded(value: number, width: number): string {
  return `${value}`.padStart(width, "0");
}

/** Where the run of decimal digits at `start` ends. */
export function endOfDigits(text: string, start: number): number {
  let end = start;
  while (isDigit(text.charCodeAt(end))) end++;
  return end;
}
