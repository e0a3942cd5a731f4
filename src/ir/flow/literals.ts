/** Object and array literals. */
import type { ArrayLiteral, Expression, ObjectLiteral, Property } from "../core/expressions.ts";
import type { Key } from "../keys.ts";
import { Kind } from "../kinds.ts";
import { type Cell, isSite } from "./cells.ts";
import { evaluate } from "./expressions.ts";
import { elementsCell, librarySite, typeArgument } from "./library-values.ts";
import { computedCell, eachOwnProperty, writtenCell } from "./own-properties.ts";
import { convertToPrimitive, iterateInto } from "./protocols.ts";
import { placeOf, type Scope } from "./scope.ts";
import { type LibrarySite, Properties, type RecordSite } from "./sites.ts";

/** The rows of a table share their sites, level by level, so that its size costs the analysis nothing. */
interface Table {
  readonly rows: Map<string, Table>;
  array?: LibrarySite;
  record?: RecordSite;
}

function rowOf(table: Table, path: string): Table {
  const row = table.rows.get(path) ?? { rows: new Map() };
  table.rows.set(path, row);
  return row;
}

function keysOf(literal: ObjectLiteral): Key[] {
  return [
    ...new Set(
      literal.properties.flatMap((property) =>
        property.kind === "computed" || property.kind === "spread" ? [] : [property.key],
      ),
    ),
  ];
}

function evaluatePart(scope: Scope, value: Expression, table: Table): Cell {
  if (value.kind !== "array" && value.kind !== "object") return evaluate(scope, value);
  const cell = scope.flow.cell();
  scope.flow.expressions.set(value, cell);
  if (value.kind === "array") evaluateArray(scope, value, cell, table);
  else if (value.properties.some((property) => property.kind !== "value")) evaluateObject(scope, value, cell);
  else
    evaluateObject(
      scope,
      value,
      cell,
      rowOf(table, JSON.stringify([value.type?.name, value.isDictionary, keysOf(value)])),
    );
  return cell;
}

export function evaluateArray(
  scope: Scope,
  literal: ArrayLiteral,
  result: Cell,
  table: Table = { rows: new Map() },
): void {
  const { flow } = scope;
  table.array ??= librarySite("Array");
  const elements = typeArgument(table.array, "T");
  for (const element of literal.elements) {
    if (element.kind === "hole") flow.add(elements, Kind.undefined);
    else if (element.kind === "spread")
      iterateInto(flow, placeOf(scope, element), evaluate(scope, element.value), elements);
    else {
      const cell = evaluatePart(scope, element, rowOf(table, ""));
      flow.admitStored(cell);
      flow.each(cell, elements);
    }
  }
  flow.add(result, table.array);
}

export function evaluateObject(
  scope: Scope,
  literal: ObjectLiteral,
  result: Cell,
  table: Table = { rows: new Map() },
): void {
  const { flow, owner } = scope;
  if (!table.record) {
    const { type, nameHint, isDictionary } = literal;
    table.record = {
      kind: "record",
      keys: keysOf(literal),
      literal,
      type,
      nameHint,
      isDictionary,
      isExternal: false,
      owner,
      properties: new Properties(),
    };
    flow.records.push(table.record);
  }
  const site = table.record;
  flow.literals.set(literal, site);
  literal.properties.forEach((property, position) => {
    if (property.kind === "value") {
      flow.pass(evaluatePart(scope, property.value, rowOf(table, property.key)), writtenCell(flow, site, property.key));
    } else if (property.kind === "computed") {
      convertToPrimitive(flow, placeOf(scope, literal), evaluate(scope, property.key));
      flow.each(evaluate(scope, property.value), computedCell(flow, site));
    } else if (property.kind === "spread") spreadInto(scope, site, property, literal.properties.slice(position + 1));
    else {
      evaluate(scope, property.value);
      site.properties[property.kind === "getter" ? "getters" : "setters"].set(property.key, property.value.callable);
    }
  });
  flow.add(result, site);
}

export function keysGiven(properties: readonly Property[]): Key[] {
  return properties.flatMap((property) => (property.kind === "value" ? [property.key] : []));
}

export function constantKeys(keys: readonly Expression[]): Key[] {
  return keys.flatMap((key) => (key.kind === "constant" ? [String(key.value)] : []));
}

function spreadInto(
  scope: Scope,
  site: RecordSite,
  spread: Property & { kind: "spread" },
  following: readonly Property[],
): void {
  const { flow } = scope;
  const skipped = new Set([...keysGiven(following), ...constantKeys(spread.without)]);
  const sources = evaluate(scope, spread.value);
  for (const key of spread.without) evaluate(scope, key);
  flow.admitUnchecked(sources);
  flow.each(sources, (source) => {
    const elements = elementsCell(flow, source);
    if (elements) flow.each(elements, computedCell(flow, site));
    if (!isSite(source)) return;
    if (elements) flow.examined.add(source);
    eachOwnProperty(flow, placeOf(scope, spread.value), source, (key, values) => {
      if (key === undefined) flow.each(values, computedCell(flow, site));
      else if (!skipped.has(key)) flow.pass(values, writtenCell(flow, site, key));
    });
  });
}
