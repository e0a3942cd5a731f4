const BULK_COUNT = 3;
const BULK_DISCOUNT = 0.1;

export class Line {
  constructor(
    readonly cents: int,
    readonly count: int,
  ) {}
}

/** What the lines cost, in cents. Three or more of one thing are a tenth cheaper. */
export function total(lines: Line[]): number {
  let sum = 0;
  for (const { cents, count } of lines) {
    sum += Math.round(cents * count * (count >= BULK_COUNT ? 1 - BULK_DISCOUNT : 1));
  }
  return sum;
}

/** An amount in cents, as a receipt shows it. */
export function label(cents: number): string {
  return `EUR ${(cents / 100).toFixed(2)}`;
}
