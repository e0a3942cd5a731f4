import { LAST_CODE_POINT } from "./utf16.ts";

/** A set of code points, as ascending bounds: the first in the set, the next that is not, the next that is, and so on. */
export type Bounds = number[];

/** Tables hold the differences between bounds, in base 36. */
export function decodeBounds(encoded: string): Bounds {
  const bounds: Bounds = [];
  let bound = 0;
  for (let start = 0; start < encoded.length; ) {
    const end = encoded.indexOf(" ", start);
    bound += Number.parseInt(encoded.slice(start, end), 36);
    bounds.push(bound);
    start = end + 1;
  }
  return bounds;
}

export function contains(bounds: Bounds, code: number): boolean {
  let low = 0;
  let high = bounds.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (bounds[middle] <= code) low = middle + 1;
    else high = middle;
  }
  return (low & 1) === 1;
}

export function unite(first: Bounds, second: Bounds): Bounds {
  const united: Bounds = [];
  let inFirst = 0;
  let inSecond = 0;
  while (inFirst < first.length || inSecond < second.length) {
    if (inSecond === second.length || (inFirst < first.length && first[inFirst] <= second[inSecond])) {
      appendRange(united, first[inFirst], first[inFirst + 1]);
      inFirst += 2;
    } else {
      appendRange(united, second[inSecond], second[inSecond + 1]);
      inSecond += 2;
    }
  }
  return united;
}

function appendRange(bounds: Bounds, start: number, end: number): void {
  const last = bounds.length - 1;
  if (last >= 0 && start <= bounds[last]) {
    bounds[last] = Math.max(bounds[last], end);
  } else {
    bounds.push(start);
    bounds.push(end);
  }
}

export function complement(bounds: Bounds): Bounds {
  const others: Bounds = [];
  let start = 0;
  for (let index = 0; index < bounds.length; index += 2) {
    if (start < bounds[index]) appendRange(others, start, bounds[index]);
    start = bounds[index + 1];
  }
  if (start <= LAST_CODE_POINT) appendRange(others, start, LAST_CODE_POINT + 1);
  return others;
}
