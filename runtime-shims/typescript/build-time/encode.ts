import { types } from "node:util";
import type { EncodedObject, EncodedValue, Item, TypedArrayName } from "../../../src/directives/values/encoding.ts";

/** Its message says what was found. */
export class UnsupportedValue extends Error {
  constructor(
    readonly path: string,
    found: string,
  ) {
    super(found);
  }
}

/** How an object was first reached. The text of a path is made only for an error. */
interface Route {
  readonly from: Route | undefined;
  readonly step: () => string;
}

const typedArrayNames = new Map<unknown, TypedArrayName>([
  [Int8Array.prototype, "Int8Array"],
  [Uint8Array.prototype, "Uint8Array"],
  [Uint8ClampedArray.prototype, "Uint8ClampedArray"],
  [Int16Array.prototype, "Int16Array"],
  [Uint16Array.prototype, "Uint16Array"],
  [Int32Array.prototype, "Int32Array"],
  [Uint32Array.prototype, "Uint32Array"],
  [Float32Array.prototype, "Float32Array"],
  [Float64Array.prototype, "Float64Array"],
  [BigInt64Array.prototype, "BigInt64Array"],
  [BigUint64Array.prototype, "BigUint64Array"],
]);

/** Writes a value down without loss, or throws `UnsupportedValue`. `cellOf` finds the declaration of a class. */
export function encode(value: unknown, cellOf: (type: unknown) => number | undefined): EncodedValue {
  return new Encoder(cellOf).encode(value);
}

class Encoder {
  private readonly found = new Map<object, { readonly index: number; readonly route: Route }>();
  private readonly classes = new Map<object, number | undefined>();
  /** Typed arrays written as their elements, which is right only if nothing else shows their buffer. */
  private readonly soleViews = new Map<ArrayBufferLike, NodeJS.TypedArray>();

  constructor(private readonly cellOf: (type: unknown) => number | undefined) {}

  encode(value: unknown): EncodedValue {
    const root = this.item(value, undefined, () => "");
    const objects: EncodedObject[] = [];
    // A map's iterator also visits what is added on the way.
    for (const [object, { route }] of this.found) objects.push(this.object(object, route));
    for (const [buffer, view] of this.soleViews) {
      const place = this.found.get(view);
      if (place && this.found.has(buffer)) objects[place.index] = this.view(view, view.length, place.route);
    }
    const frozen = [...this.found].flatMap(([object, { index }]) => (Object.isFrozen(object) ? index : []));
    return { root, objects, frozen };
  }

  private item(value: unknown, from: Route | undefined, step: () => string): Item {
    switch (typeof value) {
      case "string":
      case "boolean":
        return value;
      case "undefined":
        return ["constant", "undefined"];
      case "bigint":
        return ["bigint", String(value)];
      case "number":
        if (Number.isFinite(value)) return Object.is(value, -0) ? ["constant", "-0"] : value;
        return ["constant", Number.isNaN(value) ? "NaN" : value > 0 ? "Infinity" : "-Infinity"];
      case "object": {
        if (value === null) return null;
        const entry = this.found.get(value) ?? { index: this.found.size, route: { from, step } };
        this.found.set(value, entry);
        return ["object", entry.index];
      }
      default:
        return refuse({ from, step }, `a ${typeof value}`);
    }
  }

  private items(values: Iterable<unknown>, route: Route, step: (index: number) => string): Item[] {
    return Array.from(values, (value, index) => this.item(value, route, () => step(index)));
  }

  private object(value: object, route: Route): EncodedObject {
    if (types.isProxy(value)) return refuse(route, "a proxy");
    if (!Object.isExtensible(value) && !Object.isFrozen(value)) return refuse(route, "sealed, but not frozen");
    const prototype: object | null = Object.getPrototypeOf(value);
    if (prototype === Object.prototype) return { kind: "object", ...this.properties(value, route) };
    if (prototype === null) return { kind: "dictionary", ...this.properties(value, route) };
    if (prototype === Array.prototype && Array.isArray(value)) return this.array(value, route);

    const type = typedArrayNames.get(prototype);
    if (type !== undefined && types.isTypedArray(value)) {
      const isAlone = value.byteLength === value.buffer.byteLength && !this.soleViews.has(value.buffer);
      if (!isAlone) return this.view(value, value.length, route);
      this.soleViews.set(value.buffer, value);
      return { kind: "typed", type, items: this.items(value, route, () => "") };
    }
    const builtIn = this.builtIn(value, prototype, route);
    if (builtIn === undefined) return this.instance(value, prototype, route);
    const [extra] = Object.keys(value);
    return extra === undefined ? builtIn : refuse(along(route, extra), "a property added to a built-in object");
  }

  private builtIn(value: object, prototype: object, route: Route): EncodedObject | undefined {
    const parts = (values: Iterable<unknown>): Item[] => this.items(values, route, () => "");
    if (prototype === Map.prototype && types.isMap(value)) {
      const flat = [...value].flat();
      const step = (index: number): string => {
        const key = flat[index - (index % 2)];
        if (index % 2 === 0) return `.keys()[${index / 2}]`;
        return typeof key === "string" ? `.get(${JSON.stringify(key)})` : `.values()[${(index - 1) / 2}]`;
      };
      return { kind: "map", items: this.items(flat, route, step) };
    }
    if (prototype === Set.prototype && types.isSet(value)) {
      return { kind: "set", items: this.items(value, route, (index) => `.values()[${index}]`) };
    }
    if (prototype === Date.prototype && types.isDate(value)) return { kind: "date", items: parts([value.getTime()]) };
    if (prototype === RegExp.prototype && types.isRegExp(value)) {
      if (value.lastIndex !== 0) return refuse(route, "a regular expression in the middle of a search");
      return { kind: "regexp", items: [value.source, value.flags] };
    }
    if (prototype === ArrayBuffer.prototype && types.isArrayBuffer(value)) {
      return { kind: "buffer", items: parts(new Uint8Array(value)) };
    }
    const isDataView = prototype === DataView.prototype && types.isDataView(value);
    return isDataView ? this.view(value, value.byteLength, route) : undefined;
  }

  private view(value: ArrayBufferView, length: number, route: Route): EncodedObject {
    const type = typedArrayNames.get(Object.getPrototypeOf(value)) ?? "DataView";
    return { kind: "view", type, items: this.items([value.buffer, value.byteOffset, length], route, () => ".buffer") };
  }

  private array(value: unknown[], route: Route): EncodedObject {
    const items = this.items(value, route, (index) => `[${index}]`);
    const keys = Object.keys(value);
    const last = keys.at(-1);
    if (last !== undefined && !/^\d+$/.test(last)) return refuse(along(route, last), "a property added to an array");
    if (keys.length === value.length) return { kind: "array", items };
    return { kind: "array", items: items.map((item, index): Item => (index in value ? item : ["constant", "hole"])) };
  }

  private instance(value: object, prototype: object, route: Route): EncodedObject {
    const type: unknown = Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
    if (typeof type !== "function") return refuse(route, "an object with a prototype of its own");
    if (!this.classes.has(prototype)) this.classes.set(prototype, this.cellOf(type));
    const cell = this.classes.get(prototype);
    if (cell === undefined) return refuse(route, `an instance of \`${type.name || "a class with no name"}\``);
    return { kind: "instance", cell, ...this.properties(value, route) };
  }

  private properties(value: object, route: Route): { keys: string[]; items: Item[] } {
    const keys: string[] = [];
    const items: Item[] = [];
    for (const key of Reflect.ownKeys(value)) {
      if (typeof key === "symbol") return refuse({ from: route, step: () => `[${String(key)}]` }, "keyed by a symbol");
      const property = Object.getOwnPropertyDescriptor(value, key);
      if (property === undefined || !("value" in property)) return refuse(along(route, key), "an accessor function");
      if (!property.enumerable) return refuse(along(route, key), "a property that is not enumerable");
      keys.push(key);
      items.push(this.item(property.value, route, () => accessText(key)));
    }
    return { keys, items };
  }
}

function accessText(key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

function along(from: Route, key: string): Route {
  return { from, step: () => accessText(key) };
}

function refuse(route: Route, found: string): never {
  const steps: string[] = [];
  for (let at: Route | undefined = route; at !== undefined; at = at.from) steps.push(at.step());
  throw new UnsupportedValue(steps.reverse().join("").replace(/^\./, ""), found);
}
