import type { Identifier, Node } from "../../syntax/ast.ts";
import { walk } from "../../syntax/traversal.ts";
import { apiNames, isForBuildTime } from "../build-logic.ts";
import type { Declared, Target } from "../modules/linker.ts";
import { lateSpecifierOf, type Module } from "../modules/module.ts";
import type { Workbench } from "../workbench.ts";

/** A declaration or a top-level statement, which stays or goes as a whole. */
export interface Owner {
  readonly node: Node;
  readonly module: Module;
  /** `name` is missing where a whole module is used, and not this declaration in particular. */
  readonly uses: { readonly declared: Declared; readonly name: Node | undefined }[];
  /** The imported names that it mentions, each by the name in its import. */
  readonly imports: Node[];
  readonly apiUses: Identifier[];
  /** Whether it uses something that Node loads, such as `node:fs` or a package. */
  usesExternal: boolean;
}

/** Who uses what, in the code that is not build logic, and in the types that `#compiler` declares. */
export class Usage {
  readonly owners = new Map<Node, Owner>();

  constructor(private readonly workbench: Workbench) {}

  add(module: Module): void {
    const open: Owner[] = [];
    const enter = (node: Node): boolean => {
      if (node.kind === "CompilerDirective") return isTypeDeclaration(node.statement);
      if (node.kind === "AssertDirective" || node.kind === "RunDirective") return false;
      if (node.kind === "ImportDeclaration" || node.kind === "ExportDeclaration") return false;
      if (this.isOwner(node)) {
        open.push({ node, module, uses: [], imports: [], apiUses: [], usesExternal: false });
      }
      const owner = open.at(-1);
      if (owner && node.kind === "Identifier") this.noteName(owner, node);
      const specifier = owner && lateSpecifierOf(node);
      const imported = specifier ? this.workbench.graph.imported(module, specifier, node.origin) : undefined;
      if (owner && imported) this.note(owner, { kind: "namespace", module: imported }, undefined);
      return true;
    };
    walk(module.component, enter, (node) => {
      const owner = open.at(-1)?.node === node ? open.pop() : undefined;
      if (owner) this.owners.set(node, owner);
    });
  }

  /** Records a use that is not in the tree yet, such as one in the type of a literal. */
  note(owner: Owner, target: Target, name: Node | undefined, seen: Set<Module> = new Set()): void {
    if (target.kind === "declared") owner.uses.push({ declared: target, name });
    if (target.kind === "external") owner.usesExternal = true;
    if (target.kind !== "namespace" || seen.has(target.module)) return;
    const { linker } = this.workbench;
    seen.add(target.module);
    for (const exported of linker.exportedNames(target.module)) {
      this.note(owner, linker.resolveExport(target.module, exported), undefined, seen);
    }
  }

  ownerAround(node: Node): Owner | undefined {
    let around: Node | undefined = node;
    while (around && !this.owners.has(around)) around = around.parent;
    return around && this.owners.get(around);
  }

  private isOwner(node: Node): boolean {
    if (node.kind === "VariableDeclarationList") return false;
    const { parent } = node;
    const holder = node.kind === "DataValueDeclaration" ? parent?.parent : parent;
    return holder?.kind === "Component" || this.workbench.reached.has(node) || isForBuildTime(node);
  }

  private noteName(owner: Owner, name: Identifier): void {
    const { module } = owner;
    if (module.scopes.referenceOf(name) === undefined) return;
    for (const { kind, name: local } of module.scopes.symbolOf(name)?.declarations ?? []) {
      if (kind === "import") owner.imports.push(local);
    }
    const { target, node } = this.workbench.linker.resolveMember(module, name);
    const isApi = target.kind === "global" && apiNames.has(name.name);
    // The project's own `.d.ts` files may declare a global `build`, which only the checker can know.
    if (isApi && (name.name !== "build" || isCalledWithThree(name))) owner.apiUses.push(name);
    else this.note(owner, target, node);
  }
}

export function isTypeDeclaration({ kind }: Node): boolean {
  return kind === "InterfaceDeclaration" || kind === "TypeAliasDeclaration";
}

function isCalledWithThree({ parent }: Node): boolean {
  return parent?.kind === "Invocation" && parent.arguments.length === 3;
}
