/** What a class extends when it says `extends Map` or `extends Set`, since the shims' own are final. */

export class ExtensibleMap<K, V> {
  readonly #entries = new Map<K, V>();

  constructor(entries?: Iterable<readonly [K, V]> | null) {
    if (entries !== undefined && entries !== null) for (const entry of entries) this.set(entry[0], entry[1]);
  }

  get size(): number {
    return this.#entries.size;
  }

  get [Symbol.toStringTag](): string {
    return "Map";
  }

  get(key: K): V | undefined {
    return this.#entries.get(key);
  }

  set(key: K, value: V): this {
    this.#entries.set(key, value);
    return this;
  }

  has(key: K): boolean {
    return this.#entries.has(key);
  }

  delete(key: K): boolean {
    return this.#entries.delete(key);
  }

  clear(): void {
    this.#entries.clear();
  }

  forEach(visit: (value: V, key: K, map: this) => void): void {
    for (const entry of this.#entries) visit(entry[1], entry[0], this);
  }

  keys(): Iterator<K> {
    return this.#entries.keys();
  }

  values(): Iterator<V> {
    return this.#entries.values();
  }

  entries(): Iterator<[K, V]> {
    return this.#entries.entries();
  }

  [Symbol.iterator](): Iterator<[K, V]> {
    return this.#entries.entries();
  }
}

export class ExtensibleSet<T> {
  readonly #members = new Set<T>();

  constructor(members?: Iterable<T> | null) {
    if (members !== undefined && members !== null) for (const member of members) this.add(member);
  }

  get size(): number {
    return this.#members.size;
  }

  get [Symbol.toStringTag](): string {
    return "Set";
  }

  add(member: T): this {
    this.#members.add(member);
    return this;
  }

  has(member: T): boolean {
    return this.#members.has(member);
  }

  delete(member: T): boolean {
    return this.#members.delete(member);
  }

  clear(): void {
    this.#members.clear();
  }

  forEach(visit: (member: T, again: T, set: this) => void): void {
    for (const member of this.#members) visit(member, member, this);
  }

  keys(): Iterator<T> {
    return this.#members.values();
  }

  values(): Iterator<T> {
    return this.#members.values();
  }

  entries(): Iterator<[T, T]> {
    return this.#members.entries();
  }

  [Symbol.iterator](): Iterator<T> {
    return this.#members.values();
  }
}
