import * as z from "zod/mini";

/** What JSON holds exactly stands for itself. The rest is tagged, and an object is an index into `objects`. */
export type Item =
  | null
  | boolean
  | number
  | string
  | readonly [tag: "object", index: number]
  | readonly [tag: "bigint", digits: string]
  | readonly [tag: "constant", name: Constant];

const constants = ["undefined", "NaN", "Infinity", "-Infinity", "-0", "hole"] as const;
export type Constant = (typeof constants)[number];

/** A plain guard, since a union of schemas takes seconds over a table of a million items. */
function isItem(item: unknown): item is Item {
  if (!Array.isArray(item)) return item === null || typeof item !== "object";
  const [tag, detail]: readonly unknown[] = item;
  if (tag === "object") return Number.isInteger(detail);
  if (tag === "bigint") return typeof detail === "string" && /^-?\d+$/.test(detail);
  return tag === "constant" && constants.some((name) => name === detail);
}

const item = z.custom<Item>(isItem);
const items = z.array(item);
const properties = { keys: z.array(z.string()), items };

const typedArrays = [
  "Int8Array",
  "Uint8Array",
  "Uint8ClampedArray",
  "Int16Array",
  "Uint16Array",
  "Int32Array",
  "Uint32Array",
  "Float32Array",
  "Float64Array",
  "BigInt64Array",
  "BigUint64Array",
] as const;
export type TypedArrayName = (typeof typedArrays)[number];

const encodedObject = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal(["object", "dictionary"]), ...properties }),
  z.object({ kind: z.literal("instance"), cell: z.int(), ...properties }),
  /** A map's items are its keys and values in turn. */
  z.object({ kind: z.literal(["array", "set", "map"]), items }),
  z.object({ kind: z.literal(["date", "buffer"]), items }),
  z.object({ kind: z.literal("typed"), type: z.enum(typedArrays), items }),
  /** The items are the buffer, the offset in bytes and the length. */
  z.object({ kind: z.literal("view"), type: z.enum([...typedArrays, "DataView"]), items }),
  /** The items are the source and the flags. */
  z.object({ kind: z.literal("regexp"), items }),
]);
export type EncodedObject = z.infer<typeof encodedObject>;

/** Flat, so that no reader needs recursion. Objects are listed breadth first, and `frozen` holds indexes. */
export const encodedValue = z.object({ root: item, objects: z.array(encodedObject), frozen: z.array(z.int()) }).check(
  z.refine(({ root, objects }) => {
    const isInRange = (entry: Item): boolean => {
      const index = objectIndexOf(entry);
      return index === undefined || objects[index] !== undefined;
    };
    return isInRange(root) && objects.every((object) => object.items.every(isInRange));
  }, "an item points at no object"),
);
export type EncodedValue = z.infer<typeof encodedValue>;

export function objectIndexOf(entry: Item): number | undefined {
  return typeof entry === "object" && entry?.[0] === "object" ? entry[1] : undefined;
}
