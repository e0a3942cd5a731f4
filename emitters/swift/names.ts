/** Names everything that is not local. Swift has one namespace for a module, and a member hides a global in its class. */
import type { Class, Field, Global, Module, Program, Routine } from "../../src/ir/typed/declarations.ts";
import { type Visitor, visitBlock, visitExpression } from "../../src/ir/typed/traversal.ts";
import { behindApi } from "../api-names.ts";
import { NameScope } from "../layout/names.ts";
import { outsideShims, RESERVED_LOCALS, RESERVED_MEMBERS, RESERVED_TOP_LEVEL } from "./reserved.ts";

export type Named = Class | Field | Global | Routine;

export class ProgramNames {
  readonly #names = new Map<Named, string>();
  readonly #memberScopes = new Map<Class, NameScope>();
  /** A type may be named anywhere, so nothing else shares a name with a class. */
  readonly #classMembers = new NameScope({ reserved: RESERVED_MEMBERS });
  readonly #classLocals = new NameScope({ reserved: RESERVED_LOCALS });

  constructor(program: Program, apiNames: ReadonlySet<string> = new Set(), prefix?: string) {
    this.#nameTopLevel(program, apiNames, prefix);
    const classes = program.modules.flatMap((module) => module.classes);
    for (const declaration of classes) {
      this.#classMembers.reserve(this.of(declaration));
      this.#classLocals.reserve(this.of(declaration));
    }
    const roots = new Map<Class, NameScope>();
    for (const declaration of classes) {
      const root = rootOf(declaration);
      const scope = roots.get(root) ?? this.#classMembers.child();
      roots.set(root, scope);
      this.#reserveUses(scope, declaration.methods, declaration.globals);
      if (declaration.constructorRoutine) this.#reserveUses(scope, [declaration.constructorRoutine], []);
    }
    for (const declaration of classes) this.#nameMembers(declaration, roots);
  }

  of(declaration: Named): string {
    const name = this.#names.get(declaration);
    if (name === undefined) throw new Error(`\`${declaration.name}\` is used, but is no part of the program`);
    return name;
  }

  /** A scope for a routine's variables, in which they hide nothing that it uses. */
  localScope(routine: Routine | undefined): NameScope {
    const scope = this.#classLocals.child();
    if (routine) this.#reserveUses(scope, [routine], []);
    return scope;
  }

  #nameTopLevel({ modules, start }: Program, apiNames: ReadonlySet<string>, prefix: string | undefined): void {
    const scope = new NameScope({ reserved: RESERVED_TOP_LEVEL });
    for (const name of apiNames) scope.reserve(name);
    const declarations = new Set([...modules.flatMap(topLevelOf), start]);
    const rank = ({ isPublic, module }: Class | Global | Routine): number =>
      module.isPortableLibrary ? 2 : Number(!isPublic);
    for (const declaration of [...declarations].sort((a, b) => rank(a) - rank(b))) {
      const { name } = declaration;
      const wish = prefix ? prefix + name.charAt(0).toUpperCase() + name.slice(1) : outsideShims(name);
      this.#names.set(declaration, scope.allocate(behindApi(wish, apiNames)));
    }
  }

  #nameMembers(declaration: Class, roots: ReadonlyMap<Class, NameScope>): NameScope {
    const known = this.#memberScopes.get(declaration);
    if (known) return known;
    const { parent, fields, methods, globals } = declaration;
    const inherited = parent.kind === "class" ? this.#nameMembers(parent.declaration, roots) : roots.get(declaration);
    const scope = (inherited ?? this.#classMembers).child();
    this.#memberScopes.set(declaration, scope);
    const members = [...fields, ...methods, ...globals].sort((a, b) => Number(b.isPublic) - Number(a.isPublic));
    for (const member of members) {
      const overridden = "overrides" in member ? member.overrides : undefined;
      if (overridden === undefined) this.#names.set(member, scope.allocate(outsideShims(member.name)));
      else this.#names.set(member, overridden === "runtime" ? member.name : this.of(overridden));
    }
    return scope;
  }

  #reserveUses(scope: NameScope, routines: readonly Routine[], globals: readonly Global[]): void {
    const reserve = (used: Global | Routine): void => {
      if (used.owner === undefined) scope.reserve(this.of(used));
    };
    const visitor: Visitor = {
      entersClosures: true,
      expression: (expression) => {
        const used = expression.kind === "assign" || expression.kind === "update" ? expression.target : expression;
        if (used.kind === "global") reserve(used.global);
        if (used.kind === "call") reserve(used.routine);
      },
    };
    for (const { body } of routines) visitBlock(body ?? [], visitor);
    for (const { constant } of globals) if (constant) visitExpression(constant, visitor);
  }
}

function topLevelOf({ classes, functions, globals }: Module): (Class | Global | Routine)[] {
  return [...classes, ...functions, ...globals];
}

function rootOf(declaration: Class): Class {
  return declaration.parent.kind === "class" ? rootOf(declaration.parent.declaration) : declaration;
}
