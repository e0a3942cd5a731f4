/** Which plain objects get a class with real fields, which share one, and what keys each starts with. */
import type { RecordType } from "../core/declarations.ts";
import type { Property } from "../core/expressions.ts";
import { isSite, type Value } from "../flow/cells.ts";
import type { Flow } from "../flow/flow.ts";
import { constantKeys } from "../flow/literals.ts";
import type { RecordSite } from "../flow/sites.ts";
import { isPrivateKey, type Key } from "../keys.ts";
import { Partition } from "./partition.ts";

const MOST_FIELDS = 48;
const FIELD_NAME = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;

export interface Shape {
  /** The keys of a new object, in order. Missing when they depend on what is spread into it. */
  readonly order: readonly Key[] | undefined;
  /** The keys that a new object is sure to have. */
  readonly certain: ReadonlySet<Key>;
}

const UNKNOWN_SHAPE: Shape = { order: undefined, certain: new Set() };

export function canHaveFields(site: RecordSite): boolean {
  const { written, getters, setters, computed } = site.properties;
  const parts = site.literal?.properties ?? [];
  if (site.isDictionary || getters.size + setters.size > 0 || written.size > MOST_FIELDS) return false;
  if (computed && (site.keys.length === 0 || parts.some((part) => part.kind !== "value"))) return false;
  return parts.every((part) => part.kind !== "computed") && [...written].every((key) => FIELD_NAME.test(key));
}

export function groupRecords(flow: Flow): RecordSite[][] {
  const candidates = new Set(flow.records.filter(canHaveFields));
  const partition = new Partition<RecordSite>();
  const summaries = new Map(
    [...candidates].map((site) => [site, { keys: new Set(site.properties.written), type: site.type }]),
  );
  const join = (first: RecordSite, second: RecordSite): void => {
    const [a, b] = [first, second].map((site) => summaries.get(partition.leaderOf(site)));
    if (!a || !b || a === b) return;
    const keys = new Set([...a.keys, ...b.keys]);
    const isNested = keys.size === Math.max(a.keys.size, b.keys.size);
    if (keys.size > MOST_FIELDS || (a.type && b.type && a.type !== b.type && !isNested)) return;
    partition.join(first, second);
    a.type = a.keys.size >= b.keys.size ? (a.type ?? b.type) : (b.type ?? a.type);
    a.keys = keys;
  };
  const firstOfType = new Map<RecordType, RecordSite>();
  for (const site of candidates) {
    const first = site.type && firstOfType.get(site.type);
    if (first) join(first, site);
    else if (site.type) firstOfType.set(site.type, site);
  }
  for (const expression of flow.expressions.keys()) {
    if (expression.kind !== "member") continue;
    const receivers = flow
      .of(expression.object)
      .values.filter((value): value is RecordSite => isSite(value) && value.kind === "record" && candidates.has(value));
    const holder = receivers.find((site) => site.properties.written.has(expression.key));
    // The portable library looks at objects of every sort, which have nothing else in common.
    const isOwnUse = (site: RecordSite): boolean =>
      site.owner.module.isPortableLibrary || !flow.portableSources.has(expression.origin.source);
    if (!holder || !isOwnUse(holder)) continue;
    for (const site of receivers) if (isOwnUse(site)) join(holder, site);
  }
  return partition.groupsOf(candidates).filter((group) => group.some((site) => site.properties.written.size > 0));
}

/** A spread may feed itself, as in a reducer, so shapes start from hope and are revised until they hold. */
export function findShapes(flow: Flow): Map<RecordSite, Shape> {
  const shapes = new Map<RecordSite, Shape>();
  const spreading = new Set(
    flow.records.filter((site) => site.literal?.properties.some((part) => part.kind === "spread")),
  );
  for (const site of flow.records)
    if (!spreading.has(site)) shapes.set(site, { order: site.keys, certain: new Set(site.keys) });
  for (let hasChanged = true; hasChanged; ) {
    hasChanged = false;
    for (const site of spreading) {
      const before = shapes.get(site);
      const found = shapeOfLiteral(flow, site, shapes);
      const shape = found && before ? meet(before, found) : found;
      if (!shape || (before && before.order === shape.order && before.certain.size === shape.certain.size)) continue;
      shapes.set(site, shape);
      hasChanged = true;
    }
  }
  for (const site of spreading) if (!shapes.has(site)) shapes.set(site, UNKNOWN_SHAPE);
  return shapes;
}

function meet(a: Shape, b: Shape): Shape {
  const isSameOrder = a.order !== undefined && a.order.join() === b.order?.join();
  return {
    order: isSameOrder ? a.order : undefined,
    certain: new Set([...a.certain].filter((key) => b.certain.has(key))),
  };
}

function shapeOfLiteral(flow: Flow, site: RecordSite, shapes: ReadonlyMap<RecordSite, Shape>): Shape | undefined {
  let order: Key[] | undefined = [];
  const certain = new Set<Key>();
  for (const part of site.literal?.properties ?? []) {
    const added =
      part.kind === "spread"
        ? shapeOfSpread(flow, part, shapes)
        : part.kind === "computed"
          ? UNKNOWN_SHAPE
          : { order: [part.key], certain: [part.key] };
    if (!added) return undefined;
    order = order && added.order && [...new Set<Key>([...order, ...added.order])];
    for (const key of added.certain) certain.add(key);
  }
  return { order, certain };
}

export function shapeOfSpread(
  flow: Flow,
  spread: Property & { kind: "spread" },
  shapes: ReadonlyMap<RecordSite, Shape>,
): Shape | undefined {
  const taken = constantKeys(spread.without);
  if (taken.length < spread.without.length) return UNKNOWN_SHAPE;
  const [first, ...others] = flow.of(spread.value).values.flatMap((source) => lastingShape(source, shapes) ?? []);
  const shape = first && others.reduce(meet, first);
  const isKept = (key: Key): boolean => !taken.includes(key);
  return shape && { order: shape.order?.filter(isKept), certain: new Set([...shape.certain].filter(isKept)) };
}

/** The shape that an object has at any time, and not just when it is new. */
function lastingShape(value: Value, shapes: ReadonlyMap<RecordSite, Shape>): Shape | undefined {
  if (!isSite(value)) return UNKNOWN_SHAPE;
  const { written, computed, deleted, hasComputedDeletes, getters, setters } = value.properties;
  if (hasComputedDeletes || deleted.size + getters.size + setters.size > 0) return UNKNOWN_SHAPE;
  let shape: Shape | undefined = UNKNOWN_SHAPE;
  if (value.kind === "record" && value.literal) shape = shapes.get(value);
  else if (value.kind === "instance" && !value.class.errorBase && value.class.root().assignedEarly.size === 0) {
    const keys = value.class
      .allFields()
      .map((field) => field.declaration.key)
      .filter((key) => !isPrivateKey(key));
    shape = { order: keys, certain: new Set(keys) };
  }
  const certain = shape?.certain;
  return shape && (computed || [...written].some((key) => !certain?.has(key))) ? { ...shape, order: undefined } : shape;
}
