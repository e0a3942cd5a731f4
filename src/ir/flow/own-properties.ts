/** The cells of a site's own properties. */
import type { Key } from "../keys.ts";
import { isPrivateKey } from "../keys.ts";
import { Kind } from "../kinds.ts";
import { callCallable } from "./calls.ts";
import { Cell } from "./cells.ts";
import type { Flow } from "./flow.ts";
import { Invocation, type Place } from "./invocations.ts";
import type { FieldInfo, Site } from "./sites.ts";

export function propertyCell(flow: Flow, site: Site, key: Key): Cell {
  const { properties } = site;
  let cell = properties.cells.get(key);
  if (!cell) {
    cell = new Cell();
    cell.role = "property";
    properties.cells.set(key, cell);
    if (properties.computed) flow.each(properties.computed, cell);
    if (properties.hasComputedDeletes) flow.add(cell, Kind.undefined);
  }
  return cell;
}

/** The cell, once it is noted that the key is written. */
export function writtenCell(flow: Flow, site: Site, key: Key): Cell {
  const { written, onWritten } = site.properties;
  if (!written.has(key)) {
    written.add(key);
    for (const listener of onWritten) flow.later(() => listener(key));
  }
  return propertyCell(flow, site, key);
}

export function computedCell(flow: Flow, site: Site): Cell {
  const { properties } = site;
  if (properties.computed) return properties.computed;
  const computed = new Cell();
  properties.computed = computed;
  for (const cell of properties.cells.values()) flow.each(computed, cell);
  for (const field of publicFields(site)) flow.each(computed, field.cell);
  for (const listener of properties.onComputed) flow.later(() => listener(computed));
  return computed;
}

function publicFields(site: Site): FieldInfo[] {
  const fields =
    site.kind === "instance"
      ? site.class.allFields()
      : site.kind === "class"
        ? [...site.class.staticFields.values()]
        : [];
  return fields.filter((field) => !isPrivateKey(field.declaration.key));
}

/** Visits the values of each own property, now or later. The key is missing for those written under unknown keys. */
export function eachOwnProperty(
  flow: Flow,
  place: Place,
  site: Site,
  visit: (key: Key | undefined, values: Cell) => void,
): void {
  const { written, onWritten, getters, computed, onComputed } = site.properties;
  for (const field of publicFields(site)) visit(field.declaration.key, field.cell);
  for (const [key, getter] of getters) {
    const invocation = new Invocation(place, []);
    callCallable(flow, invocation, getter, site);
    visit(key, invocation.result);
  }
  const visitKey = (key: Key): void => visit(key, propertyCell(flow, site, key));
  const keys = [...written];
  onWritten.push(visitKey);
  for (const key of keys) visitKey(key);
  if (computed) visit(undefined, computed);
  else onComputed.push((cell) => visit(undefined, cell));
}

export function allPropertiesCell(flow: Flow, place: Place, site: Site): Cell {
  const { properties } = site;
  if (properties.all) return properties.all;
  const all = new Cell();
  properties.all = all;
  eachOwnProperty(flow, place, site, (_key, values) => flow.pass(values, all));
  return all;
}

/** Notes a `delete`. Without a key, any property may go. */
export function noteDelete(flow: Flow, site: Site, key: Key | undefined): void {
  const { properties } = site;
  if (key === undefined) properties.hasComputedDeletes = true;
  else properties.deleted.add(key);
  const cells = key === undefined ? [...properties.cells.values()] : [propertyCell(flow, site, key)];
  for (const field of publicFields(site))
    if (key === undefined || field.declaration.key === key) cells.push(field.cell);
  for (const cell of cells) flow.mayBeUndefined(cell);
}
