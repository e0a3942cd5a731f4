import { Kind, type Kinds } from "../kinds.ts";
import type { Site } from "./sites.ts";

/** One bit of `Kinds` other than `object`, or all the objects made at one place. */
export type Value = Kinds | Site;

const MOST_SEARCHED = 24;

interface Watcher {
  seen: number;
  readonly target: Cell | ((value: Value) => void);
}

/**
 * The values that a place or an expression may hold. It only grows. Most of its lists have one item, so each starts as
 * a literal: a push would make room for seventeen.
 */
export class Cell {
  kinds: Kinds = Kind.none;
  values: Value[] = [];
  /** Kinds that the type excludes but the program tests for, so that they must get through after all. */
  tolerated: Kinds = Kind.none;
  /** The values again, once they are too many to search. */
  index: Set<Value> | undefined;
  turnedAway: Set<Value> | undefined;
  watchers: Watcher[] | undefined;
  sources: Cell[] | undefined;
  isQueued = false;
  /** It is an index that TypeScript does not check, which gives `undefined` more often than its type says. */
  isUnchecked = false;
  /** A variable, a field or a result; or a property of plain objects. */
  role: "place" | "property" | undefined;
  wantsMissingText = false;
  /** It is a written `undefined` or `null`, as in `this.buffer = null!`, which a place takes whatever its type says. */
  isDeliberate = false;

  /** Values of other kinds are left out: at run time they are a fault. */
  allowed: Kinds;

  constructor(allowed: Kinds = Kind.any) {
    this.allowed = allowed;
  }

  has(kinds: Kinds): boolean {
    return (this.kinds & kinds) !== 0;
  }

  holds(value: Value): boolean {
    if (this.values.length < MOST_SEARCHED) return this.values.includes(value);
    this.index ??= new Set(this.values);
    return this.index.has(value);
  }

  /** Whether it holds something, and nothing but these kinds. */
  isOnly(kinds: Kinds): boolean {
    return this.kinds !== Kind.none && (this.kinds & ~kinds) === 0;
  }
}

export function isSite(value: Value): value is Site {
  return typeof value !== "number";
}

export function kindOfValue(value: Value): Kinds {
  return isSite(value) ? Kind.object : value;
}

export function sitesOf(cell: Cell): Site[] {
  return cell.values.filter(isSite);
}

/** Moves values between cells until nothing changes. Work is queued, so long chains cost no stack. */
export abstract class Solver {
  private steps = 0;
  /** Cells for numbers that have turned a bigint away, until `admitBigints`. */
  private awaitingBigints: Cell[] | undefined = [];
  private queue: (Cell | (() => void))[] = [];

  add(cell: Cell, value: Value): void {
    const kind = kindOfValue(value);
    if (kind === Kind.bigint && (cell.allowed & (Kind.number | kind)) === Kind.number) {
      if (this.awaitingBigints) this.awaitingBigints.push(cell);
      else cell.allowed |= kind;
    }
    if ((cell.allowed & kind) === 0) {
      cell.turnedAway ??= new Set();
      cell.turnedAway.add(value);
      return;
    }
    if (kind === Kind.object ? cell.holds(value) : cell.has(kind)) return;
    cell.index?.add(value);
    cell.kinds |= kind;
    if (cell.values.length > 0) cell.values.push(value);
    else cell.values = [value];
    if (cell.watchers) this.enqueue(cell);
  }

  addKinds(cell: Cell, kinds: Kinds): void {
    for (let kind = 1; kind < Kind.object; kind <<= 1) if (kinds & kind) this.add(cell, kind);
  }

  /** Gives each value of `cell`, now or later, to a function or to another cell. */
  each(cell: Cell, target: Watcher["target"]): void {
    if (target === cell) return;
    if (cell.watchers) cell.watchers.push({ seen: 0, target });
    else cell.watchers = [{ seen: 0, target }];
    if (cell.values.length > 0) this.enqueue(cell);
  }

  /** As `each`, and what `to` tolerates, `from` does too. */
  pass(from: Cell, to: Cell): void {
    if (from.isDeliberate && to.role === "place") this.allow(to, from.kinds);
    this.each(from, to);
    this.link(from, to);
  }

  /** The second half of `pass`. */
  link(from: Cell, to: Cell): void {
    if (to.sources) to.sources.push(from);
    else to.sources = [from];
    if (to.tolerated) this.tolerate(from, to.tolerated);
    if (to.wantsMissingText) this.admitMissingText(from);
  }

  /** Lets more kinds into a cell, and into those that pass their values to it. */
  tolerate(first: Cell, kinds: Kinds): void {
    const pending = [first];
    for (let cell = pending.pop(); cell; cell = pending.pop()) {
      if ((kinds & ~cell.tolerated) === 0) continue;
      cell.tolerated |= kinds;
      this.allow(cell, kinds);
      for (const source of cell.sources ?? []) pending.push(source);
    }
  }

  /** Lets more kinds into this cell alone. */
  allow(cell: Cell, kinds: Kinds): void {
    if ((kinds & ~cell.allowed) === 0) return;
    cell.allowed |= kinds;
    const turnedAway = cell.turnedAway ?? [];
    cell.turnedAway = undefined;
    for (const value of turnedAway) this.add(cell, value);
  }

  /** Whatever the cell's type says. */
  mayBeUndefined(cell: Cell): void {
    this.allow(cell, Kind.undefined);
    this.add(cell, Kind.undefined);
  }

  /** TypeScript says that `a * b` is a number if both are `any`. Once that is untrue, any number may be a bigint. */
  admitBigints(): void {
    const cells = this.awaitingBigints ?? [];
    this.awaitingBigints = undefined;
    for (const cell of cells) this.allow(cell, Kind.bigint);
  }

  /** For a use that has an answer for the `undefined` of an unchecked index. */
  admitUnchecked(cell: Cell): void {
    if (cell.isUnchecked) this.allow(cell, Kind.undefined);
    this.admitMissingText(cell);
  }

  /** For a use that turns a value into text, which a narrowing that has gone stale must not stop. */
  admitAsText(cell: Cell): void {
    this.admitUnchecked(cell);
    this.allow(cell, Kind.number | Kind.string | Kind.boolean);
  }

  /**
   * `const next = text[i]` is often past the end, and then compared or printed. An optional string costs little, so
   * that `undefined` is let through variables, parameters, results and fields.
   */
  private admitMissingText(first: Cell): void {
    const pending = [first];
    for (let cell = pending.pop(); cell; cell = pending.pop()) {
      if (cell.wantsMissingText || cell.role === "property" || (cell.allowed & Kind.string) === 0) continue;
      cell.wantsMissingText = true;
      if (cell.isUnchecked || cell.role === "place") this.allow(cell, Kind.undefined);
      for (const source of cell.sources ?? []) pending.push(source);
    }
  }

  /** The same for a store in a container. A number is left out, since it would have to be boxed. */
  admitStored(cell: Cell): void {
    if (cell.allowed !== Kind.number) this.admitUnchecked(cell);
  }

  /** Runs `action` once, when the cell first holds a value that passes the test. */
  when(cell: Cell, test: (value: Value) => boolean, action: () => void): void {
    let hasRun = false;
    this.each(cell, (value) => {
      if (hasRun || !test(value)) return;
      hasRun = true;
      action();
    });
  }

  later(work: () => void): void {
    this.queue.push(work);
  }

  hasWork(): boolean {
    return this.queue.length > 0;
  }

  protected abstract isOverwhelmed(steps: number): boolean;

  /** Gives false if it gave up. */
  solve(): boolean {
    while (this.queue.length > 0) {
      const round = this.queue;
      this.queue = [];
      for (const item of round) {
        if (item instanceof Cell) this.notify(item);
        else item();
        if (this.isOverwhelmed(this.steps)) return false;
      }
    }
    return true;
  }

  private enqueue(cell: Cell): void {
    if (cell.isQueued) return;
    cell.isQueued = true;
    this.queue.push(cell);
  }

  private notify(cell: Cell): void {
    cell.isQueued = false;
    for (const watcher of cell.watchers ?? []) {
      const { target } = watcher;
      for (let value = cell.values[watcher.seen]; value !== undefined; value = cell.values[watcher.seen]) {
        watcher.seen++;
        this.steps++;
        if (target instanceof Cell) this.add(target, value);
        else target(value);
      }
    }
  }
}
