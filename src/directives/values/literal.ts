import { type EncodedObject, type EncodedValue, type Item, objectIndexOf } from "./encoding.ts";

/** How to refer to things at the place where a literal will stand. */
export interface Names {
  ofGlobal(name: string): string;
  ofClass(cell: number): string;
  /** One that hides nothing that the literal uses. */
  fresh(name: string): string;
}

/** Parsers recurse, ours and the toolchains', so anything nested deeper gets a variable of its own. */
const deepestNesting = 40;
const widestLine = 80;
const numbersPerLine = 12;

/**
 * TypeScript that makes the value anew each time. Sharing and cycles take a function that is called at once:
 *
 *   (() => { const shared1: any = { next: undefined }; shared1.next = shared1; return { ring: shared1 }; })()
 */
export function literalFor(value: EncodedValue, names: Names): string {
  return new LiteralWriter(value, names).write();
}

class LiteralWriter {
  private readonly variables = new Map<number, string>();
  /** The objects that get a variable, each listed after those that it holds, as far as cycles allow. */
  private readonly named: ReadonlySet<number>;
  private readonly frozen: ReadonlySet<number>;
  private readonly repairs: (() => string)[] = [];
  private readonly shapes = new Map<number, string>();

  constructor(
    private readonly value: EncodedValue,
    private readonly names: Names,
  ) {
    this.named = objectsNeedingNames(value);
    this.frozen = new Set(value.frozen);
  }

  write(): string {
    if (this.named.size === 0) return this.item(this.value.root);
    const declarations = [...this.named].map((index) => {
      const name = this.names.fresh(`shared${this.variables.size + 1}`);
      const repairsBefore = this.repairs.length;
      const text = this.object(index, name);
      this.variables.set(index, name);
      const { kind } = this.objectAt(index);
      const isLoose = this.repairs.length > repairsBefore || text === "[]";
      const type = kind === "array" ? ": any[]" : kind === "map" || kind === "set" ? "" : ": any";
      return `const ${name}${isLoose ? type : ""} = ${text};`;
    });
    const freezes = [...this.variables].flatMap(([index, name]) =>
      this.frozen.has(index) ? `${this.freeze(name)};` : [],
    );
    const statements = [...declarations, ...this.repairs.map((repair) => repair()), ...freezes];
    return `(() => {\n${statements.join("\n")}\nreturn ${this.item(this.value.root)};\n})()`;
  }

  private objectAt(index: number): EncodedObject {
    return this.value.objects[index] ?? { kind: "object", keys: [], items: [] };
  }

  /** Whether an item leads to a variable that is not declared yet. */
  private isEarly(item: Item): boolean {
    const index = objectIndexOf(item);
    if (index === undefined) return false;
    return this.named.has(index)
      ? !this.variables.has(index)
      : this.objectAt(index).items.some((each) => this.isEarly(each));
  }

  private item(item: Item): string {
    if (typeof item === "string") return quote(item);
    if (typeof item !== "object" || item === null) return String(item);
    const [tag, detail] = item;
    if (tag === "object") return this.variables.get(detail) ?? this.inlineObject(detail);
    if (tag === "bigint") return `${detail}n`;
    if (detail === "hole") return "";
    if (detail === "-Infinity") return `-${this.names.ofGlobal("Infinity")}`;
    return detail === "-0" ? detail : this.names.ofGlobal(detail);
  }

  private inlineObject(index: number): string {
    const text = this.object(index, undefined);
    return this.frozen.has(index) ? this.freeze(text) : text;
  }

  private freeze(text: string): string {
    return `${this.names.ofGlobal("Object")}.freeze(${text})`;
  }

  /** With a `variable`, whatever cannot be written yet is left out, and put in later. */
  private object(index: number, variable: string | undefined): string {
    const object = this.objectAt(index);
    const global = (name: string): string => this.names.ofGlobal(name);
    const plain = (): string[] => object.items.map((item) => this.item(item));
    const held = (place: (position: number) => string): string[] =>
      object.items.map((item, position) => {
        if (variable === undefined || !this.isEarly(item)) return this.item(item);
        this.repairs.push(() => `${variable}${place(position)} = ${this.item(item)};`);
        return global("undefined");
      });
    switch (object.kind) {
      case "array": {
        const elements = held((position) => `[${position}]`);
        return list("[", elements.at(-1) === "" ? [...elements, ""] : elements, "]");
      }
      case "object":
      case "dictionary":
      case "instance": {
        const values = held((position) => accessOf(object.keys[position] ?? ""));
        const fields = object.keys.map((key, position) => `${keyOf(key)}: ${values[position]}`);
        const literal = fields.length === 0 ? "{}" : list("{ ", fields, " }");
        if (object.kind === "object") return literal;
        const prototype = object.kind === "instance" ? `${this.names.ofClass(object.cell)}.prototype` : "null";
        return `${global("Object")}.assign(${global("Object")}.create(${prototype}), ${literal})`;
      }
      case "map":
      case "set":
        return this.collection(object, variable);
      case "date":
        return `new ${global("Date")}(${plain().join()})`;
      case "regexp":
        return `/${object.items[0]}/${object.items[1]}`;
      case "typed":
        return `new ${global(object.type)}(${list("[", plain(), "]")})`;
      case "buffer":
        return `new ${global("Uint8Array")}(${list("[", plain(), "]")}).buffer`;
      case "view":
        return `new ${global(object.type)}(${plain().join(", ")})`;
    }
  }

  private collection({ kind, items }: EncodedObject, variable: string | undefined): string {
    const width = kind === "map" ? 2 : 1;
    const entries = Array.from({ length: items.length / width }, (_, at) => items.slice(at * width, (at + 1) * width));
    const written = (entry: Item[]): string => entry.map((item) => this.item(item)).join(", ");
    // The order of entries matters, so all from the first that must wait are added later.
    const firstLate =
      variable === undefined ? -1 : entries.findIndex((entry) => entry.some((item) => this.isEarly(item)));
    const late = firstLate < 0 ? [] : entries.splice(firstLate);
    for (const entry of late) this.repairs.push(() => `${variable}.${width === 2 ? "set" : "add"}(${written(entry)});`);

    // TypeScript infers no union from the entries of a map, but rejects those that differ from the first.
    const isMixed = (column: number): boolean =>
      new Set(entries.map((entry) => this.shapeOf(entry[column] ?? null))).size > 1;
    const isLoose = late.length > 0 || (width === 2 && (isMixed(0) || isMixed(1)));
    const typeArguments = isLoose ? (width === 2 ? "<any, any>" : "<any>") : "";
    const content = entries.map((entry) => (width === 2 ? `[${written(entry)}]` : written(entry)));
    const type = this.names.ofGlobal(width === 2 ? "Map" : "Set");
    return `new ${type}${typeArguments}(${content.length === 0 ? "" : list("[", content, "]")})`;
  }

  /** Equal for items that TypeScript gives one type. */
  private shapeOf(item: Item): string {
    if (typeof item !== "object" || item === null) return typeof item;
    const [tag, detail] = item;
    if (tag !== "object") return tag === "bigint" || detail === "undefined" ? String(tag) : "number";
    const known = this.shapes.get(detail);
    if (known !== undefined || this.named.has(detail)) return known ?? this.shallowShapeOf(detail);
    const object = this.objectAt(detail);
    const parts = object.items.map((each) => this.shapeOf(each));
    const shape = `${this.shallowShapeOf(detail)}(${"keys" in object ? parts : [...new Set(parts)].sort()})`;
    this.shapes.set(detail, shape);
    return shape;
  }

  private shallowShapeOf(index: number): string {
    const object = this.objectAt(index);
    const detail = "keys" in object ? object.keys : "type" in object ? object.type : "";
    const parts = this.named.has(index)
      ? object.items.map((item) => (Array.isArray(item) ? item[0] : typeof item))
      : [];
    return `${object.kind} ${detail} ${[...new Set(parts)]}`;
  }
}

function objectsNeedingNames({ root, objects }: EncodedValue): Set<number> {
  const depths = new Map<number, number>();
  const named = new Set<number>();
  const meet = (item: Item, depth: number): void => {
    const index = objectIndexOf(item);
    if (index === undefined) return;
    if (depths.has(index) || depth % deepestNesting === 0) named.add(index);
    if (!depths.has(index)) depths.set(index, depth);
  };
  meet(root, 1);
  for (const [index, { items }] of objects.entries())
    for (const item of items) meet(item, (depths.get(index) ?? 0) + 1);
  // Objects are listed breadth first, so the later ones tend to be held by the earlier. Leaves can always go first.
  const isLeaf = (index: number): number =>
    Number(objects[index]?.items.every((item) => objectIndexOf(item) === undefined));
  return new Set([...named].sort((a, b) => isLeaf(b) - isLeaf(a) || b - a));
}

/** Long lists are broken into lines, for readers, and because source maps take quadratic time over one long line. */
function list(open: string, parts: readonly string[], close: string): string {
  const line = parts.join(", ");
  if (line.length <= widestLine) return `${open}${line}${close}`;
  const perLine = parts.every((part) => /^-?[\d.]*$/.test(part)) ? numbersPerLine : 1;
  const lines = parts.map((part, index) => (index % perLine === 0 ? `\n${part}` : ` ${part}`));
  return `${open.trim()}${lines.join(",")}\n${close.trim()}`;
}

function quote(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16)}`);
}

function isWord(key: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(key);
}

function keyOf(key: string): string {
  // Written plainly, this one key would set the prototype.
  if (key === "__proto__") return `[${quote(key)}]`;
  return isWord(key) ? key : quote(key);
}

function accessOf(key: string): string {
  return isWord(key) ? `.${key}` : `[${quote(key)}]`;
}
