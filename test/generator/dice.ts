import { createHash } from "node:crypto";

/** A way to write something. It gives `undefined` if the scope lacks what it needs. */
export type Production = () => string | undefined;

/** The choices that make one program, and its fresh names. The same seed gives the same choices. */
export class Dice {
  #rolls = 0;
  #names = 0;

  constructor(private readonly seed: number) {}

  below(limit: number): number {
    return (
      createHash("sha1")
        .update(`${this.seed} ${this.#rolls++}`)
        .digest()
        .readUInt32BE() % limit
    );
  }

  oneIn(odds: number): boolean {
    return this.below(odds) === 0;
  }

  pick<Item>(items: readonly Item[]): Item {
    const item = items[this.below(items.length)];
    if (item === undefined) throw new Error("There is nothing to pick from");
    return item;
  }

  /** At least one of the productions must always succeed. */
  produce(productions: readonly Production[]): string {
    for (;;) {
      const text = this.pick(productions)();
      if (text !== undefined) return text;
    }
  }

  several(least: number, most: number, make: () => string): string[] {
    return Array.from({ length: least + this.below(most - least + 1) }, make);
  }

  name(stem: string): string {
    return `${stem}${this.#names++}`;
  }
}
