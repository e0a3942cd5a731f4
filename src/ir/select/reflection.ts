/** Collects what the program reaches by name, and writes the code that sets it up before any module runs. */
import { isSite, type Value } from "../flow/cells.ts";
import { resolveMember } from "../flow/members.ts";
import { ownKeysOfPrototype } from "../flow/prototypes.ts";
import type { ClassInfo, Site } from "../flow/sites.ts";
import { isPrivateKey, type Key } from "../keys.ts";
import type { Class, Global, Module } from "../typed/declarations.ts";
import type { Expression } from "../typed/expressions.ts";
import { Classes } from "../typed/runtime.ts";
import type { Statement } from "../typed/statements.ts";
import { CLASS, type Type } from "../typed/types.ts";
import type { Context } from "./context.ts";
import { perform } from "./conversions.ts";
import { assign, constant, evaluate, global, NO_COMMENTS } from "./nodes.ts";
import { defineMember } from "./prototypes.ts";
import type { Representations } from "./representations.ts";

type Work = (support: Context) => Expression | undefined;

/** Of the made-up module whose globals hold classes and functions as values. Each is assigned once. */
export const REFLECTION_PATH = "reflection.ts";

export class Reflection {
  readonly module: Module = { path: REFLECTION_PATH, isPortableLibrary: true, globals: [], functions: [], classes: [] };
  /** The classes whose instances must know their class object. */
  readonly withClassObject = new Set<ClassInfo>();
  private readonly representations: Representations;
  private readonly reflected = new Set<Class>();
  private readonly exposed = new Map<Key, Set<Value>>();
  private readonly values = new Map<unknown, Global>();
  private readonly defined = new Map<unknown, Set<string>>();
  private readonly pending: { readonly order: number; readonly work: Work }[] = [];

  constructor(representations: Representations) {
    this.representations = representations;
  }

  /** A global that is made once for each key. */
  value(key: unknown, name: string, type: Type, make: (support: Context) => Expression): Expression {
    let made = this.values.get(key);
    if (!made) {
      const created: Global = {
        name,
        type,
        module: this.module,
        owner: undefined,
        constant: undefined,
        isPublic: false,
        comments: NO_COMMENTS,
      };
      made = created;
      this.values.set(key, created);
      this.module.globals.push(created);
      this.pending.push({ order: -1, work: (support) => assign(global(created), make(support)) });
    }
    return global(made);
  }

  /** Something that is done once for each owner and name, after all values are made. `order` is the order of keys. */
  define(owner: unknown, name: string, work: Work, order: number = 0): void {
    const names = this.defined.get(owner) ?? new Set();
    if (names.has(name)) return;
    this.defined.set(owner, names.add(name));
    this.pending.push({ order, work });
  }

  classObject(info: ClassInfo): Expression {
    const { parent, declaration } = info;
    const base = info.errorBase ?? info.collectionBase();
    const inherited = parent
      ? this.classObject(parent)
      : base
        ? perform(Classes.builtin, constant(base))
        : constant(undefined);
    return this.value(info, `${declaration.name || "anonymous"}Class`, CLASS, () =>
      perform(Classes.define, constant(declaration.name), inherited),
    );
  }

  needClassOf(value: Value): void {
    if (!isSite(value) || value.kind !== "instance") return;
    this.withClassObject.add(value.class);
    this.classObject(value.class);
  }

  /** Makes the own properties of a value reachable by name. */
  reflect(value: Value): void {
    if (!isSite(value)) return;
    this.needClassOf(value);
    const type = this.representations.typeOfSite(value);
    if (type.kind === "class") this.reflected.add(type.declaration);
    if (value.kind === "prototype" && value.properties.isReflected)
      for (const key of ownKeysOfPrototype(value)) this.exposeMember(value, key);
    if (value.kind === "class") for (const key of value.class.staticFields.keys()) this.exposeMember(value, key);
  }

  isReflected(declaration: Class): boolean {
    return this.reflected.has(declaration);
  }

  expose(values: readonly Value[], key: Key): void {
    const exposed = this.exposed.get(key) ?? new Set();
    this.exposed.set(key, exposed);
    for (const value of values) {
      if (exposed.has(value)) continue;
      exposed.add(value);
      this.reflect(value);
      this.exposeMember(value, key);
    }
  }

  exposeMember(value: Value, key: Key): void {
    if (isPrivateKey(key)) return;
    for (const access of ["read", "write"] as const) defineMember(this, key, resolveMember(value, key, access));
  }

  /** Writing a wrapper may call for more, so this runs until nothing is left. */
  finish(support: Context, sites: readonly Site[]): Statement[] {
    for (const site of sites) if (site.properties.isReflected) this.reflect(site);
    for (const [value, keys] of support.flow.byName) for (const key of keys) this.expose([value], key);
    const done: { order: number; value: Expression }[] = [];
    for (const { order, work } of this.pending) {
      const value = work(support);
      if (value) done.push({ order, value });
    }
    return done.sort((a, b) => a.order - b.order).map(({ value }) => evaluate(value));
  }
}
