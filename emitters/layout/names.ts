/** Turns the names that the IR wishes for into names that a language accepts, and that hide no other. */

export interface NamingRules {
  /** Keywords, and any name that generated code uses without declaring it. */
  readonly reserved: ReadonlySet<string>;
  /** For a file system that ignores case. */
  readonly ignoresCase?: boolean | undefined;
}

/** ASCII alone, since languages disagree on which other letters are legal, and on when two are the same. */
export function legalName(wish: string, reserved: ReadonlySet<string>): string {
  const spelled = wish
    .replace(/^[#$]+(?=[A-Za-z])/, "")
    .replace(/[^\w]/gu, (character) => (character > "\x7f" ? `u${character.codePointAt(0)?.toString(16)}` : "_"));
  if (/^_*$/.test(spelled)) return legalName("value", reserved);
  const name = /^\d/.test(spelled) ? `_${spelled}` : spelled;
  return reserved.has(name) ? `${name}_` : name;
}

/** A name differs from all that this scope and those around it have given so far. */
export class NameScope {
  readonly #rules: NamingRules;
  readonly #parent: NameScope | undefined;
  readonly #taken = new Set<string>();
  readonly #names = new Map<object, string>();
  /** The last number put after each name, so that many wishes for one name take linear time. */
  readonly #suffixes = new Map<string, number>();

  constructor(rules: NamingRules, parent?: NameScope) {
    this.#rules = rules;
    this.#parent = parent;
  }

  child(): NameScope {
    return new NameScope(this.#rules, this);
  }

  /** Takes a name exactly as it is spelled. */
  reserve(name: string): void {
    this.#taken.add(this.#key(name));
  }

  /** A new name, as close to the wish as it can be: `count`, then `count2`. */
  allocate(wish: string): string {
    const base = legalName(wish, this.#rules.reserved);
    let name = base;
    let suffix = this.#find((scope) => scope.#suffixes.get(base)) ?? 1;
    while (this.isTaken(name)) name = `${base}${/\d$/.test(base) ? "_" : ""}${++suffix}`;
    this.#suffixes.set(base, suffix);
    this.reserve(name);
    return name;
  }

  /** Allocates a name that `nameOf` then gives for `declaration`, here and in inner scopes. */
  declare(declaration: object, wish: string): string {
    const name = this.allocate(wish);
    this.#names.set(declaration, name);
    return name;
  }

  nameOf(declaration: object): string | undefined {
    return this.#find((scope) => scope.#names.get(declaration));
  }

  isTaken(name: string): boolean {
    const key = this.#key(name);
    return this.#rules.reserved.has(name) || (this.#find((scope) => scope.#taken.has(key) || undefined) ?? false);
  }

  #key(name: string): string {
    return this.#rules.ignoresCase ? name.toLowerCase() : name;
  }

  #find<Found>(look: (scope: NameScope) => Found | undefined): Found | undefined {
    for (let scope: NameScope | undefined = this; scope !== undefined; scope = scope.#parent) {
      const found = look(scope);
      if (found !== undefined) return found;
    }
    return undefined;
  }
}
