/** Gives every class and member its Java name. What is public picks first, and the portable library last. */
import type { Class, Field, Global, Module, Program, Routine } from "../../src/ir/typed/declarations.ts";
import { behindApi } from "../api-names.ts";
import { legalName, NameScope, type NamingRules } from "../layout/names.ts";
import { AMBIENT_NAMES, clashesWithInherited, isShimName, KEYWORDS, NOT_CLASS_NAMES } from "./reserved.ts";

/** What becomes a Java class, with a file of its own. */
export type Container = Class | Module;
export type Member = Field | Global | Routine;

/** Leaves room for a suffix within the 255 bytes of a file's name. */
const LONGEST_CLASS_NAME = 200;

export const CLASS_NAMING: NamingRules = {
  reserved: new Set([...KEYWORDS, ...AMBIENT_NAMES, ...NOT_CLASS_NAMES]),
  ignoresCase: true,
};

export function isModule(container: Container): container is Module {
  return "path" in container;
}

export function moduleOf(container: Container): Module {
  return isModule(container) ? container : container.module;
}

/** A module's functions, with `start` if it belongs there. */
export function functionsOf(module: Module, { start }: Program): Routine[] {
  return [...new Set([...module.functions, ...(start.module === module ? [start] : [])])];
}

/** The classes, and the modules that hold anything else. */
export function containersOf(program: Program): Container[] {
  return [...new Set([...program.modules, program.start.module])].flatMap((module) =>
    module.globals.length + functionsOf(module, program).length > 0 ? [module, ...module.classes] : module.classes,
  );
}

/** A variable named like a shim would hide it. */
export function avoidShims(wish: string): string {
  const name = legalName(wish, KEYWORDS);
  return isShimName(name) ? `${name}_` : name;
}

interface MemberScopes {
  readonly fields: NameScope;
  readonly methods: NameScope;
}

export class ProgramNames {
  /** For fields and locals, which would hide a class of the same name. */
  readonly variableRules: NamingRules;
  readonly #names = new Map<Container | Member, string>();
  readonly #scopes = new Map<Container, MemberScopes>();

  constructor(program: Program, apiNames: ReadonlySet<string> = new Set()) {
    const containers = containersOf(program);
    const classNames = new NameScope(CLASS_NAMING);
    const unhindered = new NameScope(CLASS_NAMING);
    for (const name of apiNames) classNames.reserve(name);
    for (const container of containers.toSorted((a, b) => rankOf(a) - rankOf(b))) {
      const own = isModule(container)
        ? moduleClassName(container.path, [...container.classes, ...container.globals], unhindered)
        : container.name;
      const wish = behindApi(unhindered.allocate(avoidShims(own)), apiNames);
      this.#names.set(container, classNames.allocate(wish.slice(0, LONGEST_CLASS_NAME)));
    }
    this.variableRules = { reserved: new Set([...KEYWORDS, ...AMBIENT_NAMES, ...apiNames, ...this.#names.values()]) };
    for (const container of containers) this.#nameMembers(container, program);
  }

  of(declaration: Container | Member): string {
    const name = this.#names.get(declaration);
    if (name !== undefined) return name;
    throw new Error(`\`${"name" in declaration ? declaration.name : declaration.path}\` is not part of the program`);
  }

  /** A class's scopes lie inside its parent's, so that a member never hides or overrides another by accident. */
  #nameMembers(container: Container, program: Program): MemberScopes {
    const known = this.#scopes.get(container);
    if (known) return known;
    const owner = isModule(container) ? undefined : container;
    const parent = owner?.parent.kind === "class" ? this.#nameMembers(owner.parent.declaration, program) : undefined;
    const fields = new NameScope(this.variableRules, parent?.fields);
    const methods = new NameScope({ reserved: KEYWORDS }, parent?.methods);
    this.#scopes.set(container, { fields, methods });

    for (const field of publicFirst([...(owner?.fields ?? []), ...container.globals])) {
      this.#names.set(field, fields.allocate(avoidShims(field.name)));
    }
    for (const routine of publicFirst(isModule(container) ? functionsOf(container, program) : container.methods)) {
      this.#names.set(routine, this.#methodName(routine, owner, methods));
    }
    return { fields, methods };
  }

  #methodName(routine: Routine, owner: Class | undefined, methods: NameScope): string {
    if (routine.overrides === "runtime") return routine.name;
    if (routine.overrides) return this.of(routine.overrides);
    const name = legalName(routine.name, KEYWORDS);
    return methods.allocate(clashesWithInherited(routine, name, owner) ? `${name}_` : name);
  }
}

function publicFirst<Declaration extends Member>(declarations: readonly Declaration[]): Declaration[] {
  return declarations.toSorted((a, b) => Number(b.isPublic) - Number(a.isPublic));
}

function rankOf(container: Container): number {
  const rank = isModule(container) ? 1 : container.isPublic ? 0 : 2;
  return moduleOf(container).isPortableLibrary ? rank + 3 : rank;
}

/** `cart.ts` gives `Cart`; `CartModule` if it declares a `Cart`; `ShopCart` for `shop/cart.ts` if `Cart` is taken. */
export function moduleClassName(path: string, declared: readonly { name: string }[], taken: NameScope): string {
  const segments = path.replace(/\.[^./]*$/, "").split("/");
  const name = pascalCase(segments.slice(-1));
  const declaresName = declared.some((declaration) => declaration.name.toLowerCase() === name.toLowerCase());
  if (!declaresName && !taken.isTaken(name)) return name;
  const withFolder = pascalCase(segments.slice(-2).filter((segment) => segment !== "src"));
  return declaresName || taken.isTaken(withFolder) ? `${name}Module` : withFolder;
}

function pascalCase(segments: readonly string[]): string {
  const parts = segments.flatMap((segment) => segment.split(/[^\p{L}\p{N}]+/u));
  const name = parts.map((part) => part.charAt(0).toUpperCase() + part.slice(1)).join("");
  return /^\p{L}/u.test(name) ? name : `Module${name}`;
}
