import type { EncodedObject, EncodedValue, Item } from "../../../src/directives/values/encoding.ts";

/** A fresh copy of an encoded value, as its literal would make. `classAt` gives the class that a cell holds. */
export function decode(
  { root, objects, frozen }: EncodedValue,
  classAt: (cell: number) => { prototype: object },
): unknown {
  const made = new Map<number, object>();

  function revive(item: Item | undefined): unknown {
    if (typeof item !== "object" || item === null) return item;
    const [tag, detail] = item;
    if (tag === "bigint") return BigInt(detail);
    if (tag === "constant") return detail === "undefined" || detail === "hole" ? undefined : Number(detail);
    const encoded = objects[detail];
    if (encoded && !made.has(detail)) made.set(detail, create(encoded));
    return made.get(detail);
  }

  /** Containers start empty, so that cycles need no recursion. */
  function create(object: EncodedObject): object {
    switch (object.kind) {
      case "object":
        return {};
      case "dictionary":
        return Object.create(null);
      case "instance":
        return Object.create(classAt(object.cell).prototype);
      case "array":
        return new Array(object.items.length);
      case "map":
        return new Map();
      case "set":
        return new Set();
      case "date":
        return Reflect.construct(Date, object.items.map(revive));
      case "regexp":
        return Reflect.construct(RegExp, object.items);
      case "buffer":
        return Uint8Array.from(object.items, Number).buffer;
      case "typed":
        return Reflect.construct(globalThis[object.type], [object.items.map(revive)]);
      case "view":
        return Reflect.construct(globalThis[object.type], object.items.map(revive));
    }
  }

  function fill(target: object, object: EncodedObject): void {
    for (const [index, item] of object.items.entries()) {
      if (target instanceof Set) target.add(revive(item));
      else if (target instanceof Map && index % 2 === 0) target.set(revive(item), revive(object.items[index + 1]));
      else if (Array.isArray(target) && !(Array.isArray(item) && item[1] === "hole")) target[index] = revive(item);
      else if ("keys" in object) {
        const property = { value: revive(item), writable: true, enumerable: true, configurable: true };
        Object.defineProperty(target, object.keys[index] ?? "", property);
      }
    }
  }

  const value = revive(root);
  // A map's iterator also visits what is added on the way.
  for (const [index, target] of made) if (objects[index]) fill(target, objects[index]);
  for (const index of frozen) Object.freeze(made.get(index));
  return value;
}
