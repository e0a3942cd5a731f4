const ENTRY_SIZE = 3;
const INITIAL_ENTRIES = 32;

/**
 * The registers of a match, and the stack that takes it back to earlier choices. An entry is a choice, as an address,
 * a position and a limit; or a change to undo, as the complement of a register and its old value.
 */
export class Trail {
  readonly registers: Int32Array;
  top = 0;
  /** Of the choice that `backtrack` last returned to. */
  position = 0;
  limit = 0;
  #entries: Int32Array = new Int32Array(ENTRY_SIZE * INITIAL_ENTRIES);

  constructor(registerCount: number) {
    this.registers = new Int32Array(registerCount);
  }

  reset(): void {
    this.registers.fill(-1);
    this.top = 0;
  }

  push(address: number, position: number, limit: number): void {
    const top = this.top;
    if (top === this.#entries.length) {
      const larger = new Int32Array(top * 2);
      larger.set(this.#entries);
      this.#entries = larger;
    }
    const entries = this.#entries;
    entries[top] = address;
    entries[top + 1] = position;
    entries[top + 2] = limit;
    this.top = (top + ENTRY_SIZE) | 0;
  }

  store(register: number, value: number): void {
    this.push(~register, this.registers[register] | 0, 0);
    this.registers[register] = value;
  }

  /** Undoes changes back to the latest choice above `base`, and gives its address; or -1 if none is left. */
  backtrack(base: number): number {
    const entries = this.#entries;
    while (this.top > base) {
      const top = (this.top - ENTRY_SIZE) | 0;
      const address = entries[top] | 0;
      this.top = top;
      if (address >= 0) {
        this.position = entries[top + 1] | 0;
        this.limit = entries[top + 2] | 0;
        return address;
      }
      this.registers[~address] = entries[top + 1];
    }
    return -1;
  }

  /** Drops the choices above `base`, and keeps the changes, which may yet have to be undone. */
  commit(base: number): void {
    const entries = this.#entries;
    const end = this.top;
    this.top = base;
    for (let entry = base; entry < end; entry += ENTRY_SIZE) {
      if (entries[entry] < 0) this.push(entries[entry] | 0, entries[entry + 1] | 0, 0);
    }
  }
}
