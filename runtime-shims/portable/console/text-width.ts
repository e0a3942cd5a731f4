import { contains, decodeBounds } from "../unicode/ranges.ts";
import { WIDE, ZERO_WIDTH } from "../unicode/tables/widths.ts";
import { codePointAt, unitCount } from "../unicode/utf16.ts";

const WIDE_BOUNDS = decodeBounds(WIDE);
const ZERO_WIDTH_BOUNDS = decodeBounds(ZERO_WIDTH);

/** How many columns of a terminal the text takes. */
export function widthOf(text: string): number {
  let width = 0;
  for (let index = 0; index < text.length; ) {
    const code = codePointAt(text, index);
    if (!contains(ZERO_WIDTH_BOUNDS, code)) width += contains(WIDE_BOUNDS, code) ? 2 : 1;
    index += unitCount(code);
  }
  return width;
}
