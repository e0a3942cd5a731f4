/** Values as Node's `util.inspect` shows them. Each class has its own branch, which translation drops if it is unused. */
import { Date } from "../date/date.ts";
import { ENUMERABLE, HAS_GETTER, HAS_SETTER } from "../property-flags.ts";
import { RegExp } from "../regexp/regexp.ts";
import { asTypedArray, type TypedArray } from "../typed-arrays.ts";
import { builtinTagOf, errorHeading, functionHeading, headingOf, stackOf, subclassPrefix } from "./headings.ts";
import { fitsOnLine, inColumns, LINE_WIDTH, spaces } from "./layout.ts";
import { byteText, counted, keyText, numberText, stringText } from "./primitives.ts";

export const DEFAULT_DEPTH = 2;

const MOST_ITEMS = 100;
const MOST_ITEMS_WITHOUT_COLUMNS = 6;
/** An object stays on one line only if it holds fewer levels than this. */
const MOST_LEVELS_ON_LINE = 3;
const CUSTOM_INSPECTION = Symbol.for("nodejs.util.inspect.custom");

type Key = string | symbol;

export function inspect(value: unknown, depth: number): string {
  return new Inspector(depth, MOST_ITEMS, LINE_WIDTH).show(value, 0);
}

export function inspectOnOneLine(value: unknown, depth: number, mostItems: number): string {
  return new Inspector(depth, mostItems, Number.POSITIVE_INFINITY).show(value, 0);
}

/** The parts in which an object is shown. */
class Outline {
  readonly entries: string[] = [];
  /** The properties to show after the entries. */
  keys: Key[] = [];
  heading = "";
  brackets = "{}";
  /** Whether the heading alone will do when there is nothing to put in the brackets. */
  standsAlone = false;
}

class Inspector {
  readonly #depth: number;
  readonly #mostItems: number;
  readonly #lineWidth: number;
  readonly #ancestors: object[] = [];
  readonly #cycleTargets: object[] = [];
  /** The level of the object that was opened last. */
  #latestLevel = 0;

  constructor(depth: number, mostItems: number, lineWidth: number) {
    this.#depth = depth;
    this.#mostItems = mostItems;
    this.#lineWidth = lineWidth;
  }

  show(value: unknown, level: number): string {
    if (typeof value === "string") return stringText(value, level * 2, this.#lineWidth);
    if (typeof value === "number") return numberText(value);
    if (typeof value === "boolean") return `${value}`;
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value === "symbol") return value.toString();
    if (value === undefined) return "undefined";
    if (value === null) return "null";
    if (!this.#ancestors.includes(value)) return this.#showObject(value, level);
    if (!this.#cycleTargets.includes(value)) this.#cycleTargets.push(value);
    return `[Circular *${this.#cycleTargets.indexOf(value) + 1}]`;
  }

  #showObject(value: object, level: number): string {
    if (CUSTOM_INSPECTION in value) Runtime.fault("console cannot call `nodejs.util.inspect.custom`: log its result");
    const outline = outlineOf(value, level);
    if (outline.keys.length === 0 && !hasContents(value)) {
      return outline.standsAlone ? outline.heading : spaced(outline.heading, outline.brackets);
    }
    if (level > this.#depth) return abbreviated(value);
    this.#ancestors.push(value);
    this.#latestLevel = level;
    this.#addContents(outline.entries, value, level + 1);
    for (const key of outline.keys) outline.entries.push(this.#showProperty(value, key, level + 1));
    this.#ancestors.pop();
    return this.#layOut(outline, value, level);
  }

  #layOut(outline: Outline, value: object, level: number): string {
    const entries = outline.entries;
    const cycle = this.#cycleTargets.indexOf(value) + 1;
    const reference = cycle > 0 ? `<ref *${cycle}>` : "";
    const opening = spaced(reference, spaced(outline.heading, outline.brackets.charAt(0)));
    const closing = outline.brackets.charAt(1);
    const list = Array.isArray(value) ? value : asTypedArray(value);
    const rows = list === undefined ? entries : rowsOf(list, entries, level);
    // Node does not count the space after a reference, or after a heading that can stand alone.
    const taken = level * 2 + opening.length - (cycle > 0 || outline.standsAlone ? 1 : 0);
    const isShallow = this.#latestLevel - level < MOST_LEVELS_ON_LINE;
    if (isShallow && rows === entries && !opening.includes("\n") && fitsOnLine(entries, this.#lineWidth - taken)) {
      return `${opening} ${entries.join(", ")} ${closing}`;
    }
    const lineBreak = `\n${spaces(level * 2)}`;
    return `${opening}${lineBreak}  ${rows.join(`,${lineBreak}  `)}${lineBreak}${closing}`;
  }

  #showProperty(owner: object, key: Key, level: number): string {
    const flags = Runtime.propertyFlags(owner, key);
    const name = keyText(key, (flags & ENUMERABLE) !== 0);
    if ((flags & HAS_GETTER) !== 0) return `${name}: ${(flags & HAS_SETTER) !== 0 ? "[Getter/Setter]" : "[Getter]"}`;
    if ((flags & HAS_SETTER) !== 0) return `${name}: [Setter]`;
    return `${name}: ${this.show(Runtime.ownValue(owner, key), level)}`;
  }

  #addContents(entries: string[], value: object, level: number): void {
    const typedArray = asTypedArray(value);
    if (typedArray !== undefined) this.#addItems(entries, typedArray, typedArray.length, level);
    else if (Array.isArray(value)) this.#addElements(entries, value, level);
    else if (value instanceof Set) this.#addItems(entries, value, value.size, level);
    else if (value instanceof Map) this.#addPairs(entries, value, level);
    else if (value instanceof Promise) entries.push(this.#showOutcome(value, level));
    else if (value instanceof WeakMap || value instanceof WeakSet) entries.push("<items unknown>");
    else if (value instanceof ArrayBuffer) entries.push(bytesText(value), `byteLength: ${value.byteLength}`);
    else if (value instanceof DataView) {
      entries.push(`byteLength: ${value.byteLength}`, `byteOffset: ${value.byteOffset}`);
      entries.push(`buffer: ${this.show(value.buffer, level)}`);
    }
  }

  #addElements(entries: string[], array: unknown[], level: number): void {
    let index = 0;
    while (index < array.length && entries.length < this.#mostItems) {
      const start = index;
      while (index < array.length && !Object.hasOwn(array, index)) index++;
      if (index > start) entries.push(`<${counted(index - start, "empty item")}>`);
      else entries.push(this.show(array.at(index++), level));
    }
    addRemainder(entries, array.length - index);
  }

  #addItems(entries: string[], items: Iterable<unknown>, count: number, level: number): void {
    for (const item of items) {
      if (entries.length === this.#mostItems) break;
      entries.push(this.show(item, level));
    }
    addRemainder(entries, count - entries.length);
  }

  #addPairs(entries: string[], map: Map<unknown, unknown>, level: number): void {
    for (const key of map.keys()) {
      if (entries.length === this.#mostItems) break;
      entries.push(`${this.show(key, level)} => ${this.show(map.get(key), level)}`);
    }
    addRemainder(entries, map.size - entries.length);
  }

  #showOutcome(promise: Promise<unknown>, level: number): string {
    const state = Runtime.promiseState(promise);
    if (state === "pending") return "<pending>";
    return spaced(state === "rejected" ? "<rejected>" : "", this.show(Runtime.promiseResult(promise), level));
  }
}

function spaced(first: string, second: string): string {
  return first === "" ? second : `${first} ${second}`;
}

function addRemainder(entries: string[], count: number): void {
  if (count > 0) entries.push(`... ${counted(count, "more item")}`);
}

function outlineOf(value: object, level: number): Outline {
  const outline = new Outline();
  const list = Array.isArray(value) ? value : asTypedArray(value);
  const selfDescription = selfDescriptionOf(value, level);
  outline.keys = enumerableKeys(value);
  if (value instanceof Error) outline.keys = errorKeys(value, outline.keys);
  if (list !== undefined) {
    const isPlain = Runtime.className(list) === "Array";
    outline.heading = isPlain ? "" : headingOf(list, tagOf(list), `(${list.length})`);
    outline.brackets = "[]";
    outline.keys = outline.keys.filter((key: Key): boolean => typeof key === "symbol" || key !== `${+key >>> 0}`);
  } else if (selfDescription !== undefined) {
    outline.heading = selfDescription;
    outline.standsAlone = true;
  } else if (value instanceof Map || value instanceof Set) {
    outline.heading = headingOf(value, tagOf(value), `(${value.size})`);
  } else {
    const heading = plainHeading(value);
    outline.heading = heading === "Object" ? "" : heading;
  }
  return outline;
}

function selfDescriptionOf(value: object, level: number): string | undefined {
  if (typeof value === "function") return functionHeading(value);
  const nativeText = Runtime.nativeText(value);
  if (nativeText !== undefined) return nativeText;
  if (value instanceof Error) return errorHeading(value, level * 2);
  if (value instanceof RegExp) return `${subclassPrefix(value, "RegExp")}/${value.source}/${value.flags}`;
  if (value instanceof Date) return subclassPrefix(value, "Date") + (value.toJSON() ?? "Invalid Date");
  return undefined;
}

/** The `Symbol.toStringTag` of a built-in class, or "" if it has none. */
function tagOf(value: object): string {
  const tag = builtinTagOf(value);
  return ["Object", "Array", "Error", "Function", "Date", "RegExp"].includes(tag) ? "" : tag;
}

function plainHeading(value: object): string {
  const tag = tagOf(value);
  if (tag === "Map Iterator" || tag === "Set Iterator") {
    Runtime.fault(`console cannot look into a ${tag}: spread it into an array`);
  }
  return tag.endsWith("Iterator") || tag.endsWith("Generator") ? `Object [${tag}]` : headingOf(value, tag, "");
}

/** What stands for an object that is too deep to show. */
function abbreviated(value: object): string {
  const heading = plainHeading(value);
  return Runtime.className(value) === undefined ? heading : `[${heading}]`;
}

function enumerableKeys(value: object): Key[] {
  const keys: Key[] = Object.keys(value);
  for (const symbol of Object.getOwnPropertySymbols(value)) {
    if ((Runtime.propertyFlags(value, symbol) & ENUMERABLE) !== 0) keys.push(symbol);
  }
  return keys;
}

/** Leaves out what the stack already says, and adds what is hidden but worth seeing. */
function errorKeys(error: Error, keys: Key[]): Key[] {
  const stack = stackOf(error);
  const shown: Key[] = [];
  for (const key of keys) {
    const isInStack =
      (key === "name" && stack.includes(error.name)) || (key === "message" && stack.includes(error.message));
    if (!isInStack && key !== "stack") shown.push(key);
  }
  if (Object.hasOwn(error, "cause") && !shown.includes("cause")) shown.push("cause");
  if (Object.hasOwn(error, "errors") && !shown.includes("errors")) shown.push("errors");
  return shown;
}

function hasContents(value: object): boolean {
  const list = Array.isArray(value) ? value : asTypedArray(value);
  if (list !== undefined) return list.length > 0;
  if (value instanceof Map || value instanceof Set) return value.size > 0;
  if (value instanceof WeakMap || value instanceof WeakSet) return true;
  return value instanceof Promise || value instanceof ArrayBuffer || value instanceof DataView;
}

function rowsOf(list: unknown[] | TypedArray, entries: string[], level: number): string[] {
  if (entries.length <= MOST_ITEMS_WITHOUT_COLUMNS) return entries;
  let areNumbers = true;
  for (let index = 0; index < entries.length; index++) {
    const element = list.at(index);
    if (typeof element !== "number" && typeof element !== "bigint") areNumbers = false;
  }
  return inColumns(entries, entries.length > MOST_ITEMS ? entries.length - 1 : entries.length, level * 2, areNumbers);
}

function bytesText(buffer: ArrayBuffer): string {
  const shown = Array.from(new Uint8Array(buffer).subarray(0, MOST_ITEMS), byteText).join(" ").toLowerCase();
  const hidden = buffer.byteLength - MOST_ITEMS;
  return `[Uint8Contents]: <${shown}${hidden > 0 ? ` ... ${counted(hidden, "more byte")}` : ""}>`;
}
