/** Where Node breaks the lines of what it prints. */
import { widthOf } from "./text-width.ts";

export const LINE_WIDTH = 80;

/** What Node keeps free on a line, for the key and the comma around an object. */
const MARGIN = 10;
const SEPARATOR_WIDTH = 2;
const MOST_COLUMNS = 12;
/** How much taller than wide a character is. */
const CHARACTER_ASPECT = 2.5;

export function spaces(count: number): string {
  return "".padEnd(count);
}

export function indentLines(text: string, indentation: string): string {
  let indented = "";
  let start = 0;
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", start)) {
    indented += text.slice(start, end + 1) + indentation;
    start = end + 1;
  }
  return indented + text.slice(start);
}

export function fitsOnLine(entries: string[], room: number): boolean {
  let width = MARGIN;
  for (const entry of entries) {
    if (entry.includes("\n")) return false;
    width += entry.length + SEPARATOR_WIDTH;
  }
  return width <= room;
}

/** Sets the first `count` entries of a list in a roughly square grid if they are short, and gives the rows. */
export function inColumns(entries: string[], count: number, indentation: number, alignsRight: boolean): string[] {
  const widths = entries.slice(0, count).map(widthOf);
  const columns = columnCount(widths, entries.length, LINE_WIDTH - indentation);
  if (columns <= 1) return entries;
  const columnWidths = widths.slice(0, columns);
  for (let index = columns; index < count; index++) {
    columnWidths[index % columns] = Math.max(columnWidths[index % columns], widths[index]);
  }
  const rows: string[] = [];
  for (let start = 0; start < count; start += columns) {
    const last = Math.min(start + columns, count) - 1;
    let row = "";
    for (let index = start; index <= last; index++) {
      const padding = spaces(columnWidths[index - start] - widths[index]);
      if (alignsRight) row += padding;
      row += entries[index];
      if (index < last) row += alignsRight ? ", " : `, ${padding}`;
    }
    rows.push(row);
  }
  if (count < entries.length) rows.push(entries[count]);
  return rows;
}

function columnCount(widths: number[], entryCount: number, room: number): number {
  let total = 0;
  let widest = 0;
  for (const width of widths) {
    total += width + SEPARATOR_WIDTH;
    widest = Math.max(widest, width + SEPARATOR_WIDTH);
  }
  const isUneven = total / widest <= 5 && widest > 8;
  if (widest * 3 >= room || isUneven) return 1;
  const typical = Math.max(widest - 3 - Math.sqrt(widest - total / entryCount), 1);
  const square = Math.round(Math.sqrt(CHARACTER_ASPECT * typical * widths.length) / typical);
  return Math.min(square, Math.floor(room / widest), MOST_COLUMNS);
}
