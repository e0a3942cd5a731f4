/** All the values that each variable, field, global and result ever has, in the whole program. */
import type { Routine, Variable } from "../../ir/typed/declarations.ts";
import type { Place } from "../effects.ts";
import type { ArrayGroup } from "./array-groups.ts";
import { includes, NOTHING, type Range, union, widen } from "./ranges.ts";

/** A routine stands for its result. */
export type Holder = Place | Routine;

/** A group of arrays stands for their elements. */
type Subject = Holder | ArrayGroup;

/** A holder that has grown this often is probably in a cycle. */
const EXACT_GROWTHS = 3;

export class Summaries {
  readonly #ranges = new Map<Subject, Range>();
  readonly #growths = new Map<Subject, number>();
  readonly #readers = new Map<Subject, Set<Routine>>();
  /** Methods that override one another have the same types, so the first of them speaks for all. */
  readonly #spokesmen = new Map<Subject, Holder>();
  /** The routines that have read a range that has since grown. */
  readonly stale = new Set<Routine>();

  share(holder: Variable | Routine, spokesman: Holder): void {
    this.#spokesmen.set(holder, spokesman);
  }

  rangeOf(holder: Subject): Range {
    return this.#ranges.get(this.#key(holder)) ?? NOTHING;
  }

  read(holder: Subject, reader: Routine): Range {
    const key = this.#key(holder);
    this.#readers.set(key, (this.#readers.get(key) ?? new Set<Routine>()).add(reader));
    return this.rangeOf(key);
  }

  /** `isDerived` says that the holder has one source, so that any cycle through it is cut somewhere else. */
  add(holder: Subject, range: Range, isDerived: boolean = false): void {
    const key = this.#key(holder);
    const before = this.rangeOf(key);
    if (includes(before, range)) return;
    const growths = (this.#growths.get(key) ?? 0) + 1;
    const grow = isDerived || growths <= EXACT_GROWTHS ? union : widen;
    this.#growths.set(key, growths);
    this.#ranges.set(key, { ...grow(before, range), belowLengthOf: undefined });
    for (const reader of this.#readers.get(key) ?? []) this.stale.add(reader);
    this.#readers.delete(key);
  }

  #key(holder: Subject): Subject {
    return this.#spokesmen.get(holder) ?? holder;
  }
}
