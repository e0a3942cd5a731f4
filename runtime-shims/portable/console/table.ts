import { log, printLine } from "./console.ts";
import { inspectOnOneLine } from "./inspect.ts";
import { spaces } from "./layout.ts";
import { widthOf } from "./text-width.ts";

/** A title, and then a cell for each row. */
type Column = string[];

const MOST_ITEMS_IN_CELL = 3;

export function table(data?: unknown, properties?: readonly string[]): void {
  if (typeof data !== "object" || data === null) log(data);
  else if (data instanceof Map)
    printColumns([positions(data.size), cells("Key", data.keys()), cells("Values", data.values())]);
  else if (data instanceof Set) printColumns([positions(data.size), cells("Values", data)]);
  else printColumns(columnsOf(data, properties));
}

function positions(count: number): Column {
  const column = ["(iteration index)"];
  for (let index = 0; index < count; index++) column.push(`${index}`);
  return column;
}

function cells(title: string, values: Iterable<unknown>): Column {
  return [title, ...Array.from(values, cellText)];
}

function cellText(value: unknown): string {
  const isLarge = typeof value === "object" && value !== null && !Array.isArray(value) && Object.keys(value).length > 2;
  return inspectOnOneLine(value, isLarge ? -1 : 0, MOST_ITEMS_IN_CELL);
}

function columnsOf(data: object, properties: readonly string[] | undefined): Column[] {
  const rows = Object.keys(data);
  const emptyColumn = (title: string): Column => [title, ...rows.map((): string => "")];
  // An object, not a map, since the columns come in the order of its keys.
  const named: Record<string, Column> = Object.create(null);
  let values: Column | undefined;
  for (let row = 0; row < rows.length; row++) {
    const item = Runtime.ownValue(data, rows[row]);
    const isObject = typeof item === "function" || (typeof item === "object" && item !== null);
    if (!isObject && properties === undefined) {
      values ??= emptyColumn("Values");
      values[row + 1] = cellText(item);
      continue;
    }
    const fields = isObject ? item : {};
    for (const key of properties ?? Object.keys(fields)) {
      named[key] ??= emptyColumn(key);
      if (Object.hasOwn(fields, key)) named[key][row + 1] = cellText(Runtime.ownValue(fields, key));
    }
  }
  const columns = [["(index)", ...rows], ...Object.values(named)];
  if (values !== undefined) columns.push(values);
  return columns;
}

function printColumns(columns: Column[]): void {
  const widths = columns.map((column: Column): number => Math.max(...column.map(widthOf)));
  const rules = widths.map((width: number): string => "─".repeat(width + 2));
  const lines = [`┌${rules.join("┬")}┐`];
  for (let row = 0; row < columns[0].length; row++) {
    const padded = columns.map(
      (column: Column, index: number): string => column[row] + spaces(widths[index] - widthOf(column[row])),
    );
    lines.push(`│ ${padded.join(" │ ")} │`);
    if (row === 0) lines.push(`├${rules.join("┼")}┤`);
  }
  lines.push(`└${rules.join("┴")}┘`);
  printLine(lines.join("\n"));
}
