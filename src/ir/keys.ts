/** A property key known at compile time: its text, or a well-known symbol or private name behind a NUL. */
export type Key = string;

const SYMBOL = "\0@";
const PRIVATE = "\0#";

/** The key of `Symbol[name]`. */
export function symbolKey(name: string): Key {
  return SYMBOL + name;
}

/** `name` has no `#`. `classId` keeps apart the names of different classes. */
export function privateKey(name: string, classId: number): Key {
  return `${PRIVATE}${name}#${classId}`;
}

export function isSymbolKey(key: Key): boolean {
  return key.startsWith(SYMBOL);
}

export function isPrivateKey(key: Key): boolean {
  return key.startsWith(PRIVATE);
}

/** The key as a name for people: `iterator` for `Symbol.iterator`, `count` for `#count`. */
export function nameOfKey(key: Key): string {
  if (isPrivateKey(key)) return key.slice(PRIVATE.length, key.lastIndexOf("#"));
  return isSymbolKey(key) ? key.slice(SYMBOL.length) : key;
}
