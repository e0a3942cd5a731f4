import type { Origin } from "../../syntax/origin.ts";
import type { Callable } from "../core/declarations.ts";
import { Cell } from "./cells.ts";

/** Where something happens. */
export interface Place {
  readonly owner: Callable;
  readonly origin: Origin;
  /** It happens in a later job, not before the code that follows it. */
  readonly isDeferred?: boolean | undefined;
  /** It may happen more than once in one run of its owner. */
  readonly isRepeated?: boolean | undefined;
}

export class Memo {
  private readonly made = new Map<unknown, unknown>();

  /** Makes something once for each key. All uses of one key must make the same type. */
  once<T>(key: unknown, make: () => T): T {
    if (!this.made.has(key)) {
      this.made.set(key, undefined);
      this.made.set(key, make());
    }
    return this.made.get(key) as T;
  }
}

/** One call, written or implied, whatever its callees turn out to be. */
export class Invocation {
  readonly place: Place;
  /** The arguments before any spread. */
  readonly arguments: readonly Cell[];
  /** All the arguments from the first spread on. */
  readonly spread: Cell | undefined;
  readonly result: Cell;
  private memo: Memo | undefined;

  constructor(place: Place, values: readonly Cell[], spread?: Cell, result: Cell = new Cell()) {
    this.place = place;
    this.arguments = values;
    this.spread = spread;
    this.result = result;
  }

  once<T>(key: unknown, make: () => T): T {
    this.memo ??= new Memo();
    return this.memo.once(key, make);
  }

  /** The cells of the arguments from a position on. */
  from(position: number): Cell[] {
    return [...this.arguments.slice(position), ...(this.spread ? [this.spread] : [])];
  }
}
