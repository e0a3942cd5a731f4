import { parse } from "../../syntax/parse.ts";
import { capitalized } from "../contract.ts";

/** What generated code names without declaring, and what a module may not declare although a script may. */
const RESERVED =
  `Array Date Map Object Promise ReadonlyMap ReadonlySet Record Set undefined call nameService read write z
  schemas setBuiltInUrl json item arguments await eval implements interface let package private protected public
  static yield`.split(/\s+/);

const MOST_WORDS = 6;

export function isIdentifierName(text: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);
}

/** A property's or an export's name, as a declaration or an object literal has it. */
export function keyOf(name: string): string {
  return isIdentifierName(name) ? name : JSON.stringify(name);
}

export function accessOf(owner: string, name: string): string {
  return isIdentifierName(name) ? `${owner}.${name}` : `${owner}[${JSON.stringify(name)}]`;
}

/** `AccountOrNull` for `Account | null`, to go into the name of a function. */
export function wordFor(type: string): string {
  const words = type
    .replaceAll("[]", " list")
    .replaceAll("|", "or")
    .split(/[^\p{ID_Continue}]+/u);
  return words.length > MOST_WORDS ? "Union" : words.map(capitalized).join("");
}

/** Hands out the names of one generated module, each once. */
export class Names {
  private readonly taken: Set<string>;

  constructor(taken: Iterable<string> = []) {
    this.taken = new Set([...RESERVED, ...taken]);
  }

  take(wanted: string): string {
    const plain = wanted.replace(/[^\p{ID_Continue}$]/gu, "");
    const stem = isIdentifierName(plain) && parse(`const ${plain} = 0;`).diagnostics.length === 0 ? plain : `_${plain}`;
    let name = stem;
    for (let count = 2; this.taken.has(name); count++) name = stem + count;
    this.taken.add(name);
    return name;
  }
}

/** One declaration for each key, written when its name is first asked for. A declaration may ask for its own name. */
export class Declarations<Key> {
  /** Each comes after those that it asked for, unless they form a cycle. */
  readonly texts: string[] = [];
  private readonly named = new Map<Key, string>();
  private readonly unfinished = new Set<Key>();

  constructor(private readonly scope: Names) {}

  get names(): Iterable<string> {
    return this.named.values();
  }

  nameOf(key: Key, wanted: string, declare: (name: string) => string): string {
    const known = this.named.get(key);
    if (known !== undefined) return known;
    const name = this.scope.take(wanted);
    this.named.set(key, name);
    this.unfinished.add(key);
    const text = declare(name);
    this.texts.push(text);
    this.unfinished.delete(key);
    return name;
  }

  has(key: Key): boolean {
    return this.named.has(key);
  }

  isUnfinished(key: Key): boolean {
    return this.unfinished.has(key);
  }
}
