import type { Resolver } from "../../project/resolver.ts";
import type { Component, Node, StringConstant } from "../../syntax/ast.ts";
import { resolveScopes, type Scopes } from "../../syntax/scopes.ts";
import { findAll, walk } from "../../syntax/traversal.ts";

const anyName = "*";

/** A file whose tree is being expanded in place. */
export class Module {
  /** Rises with every change to the tree that could alter what a name means. */
  version = 0;
  /** Whether its directives have been taken up. */
  isExpanded = false;
  /** The imported names that were ever used, though the use may since have been expanded away. */
  readonly usedImports = new Set<Node>();
  private snapshot: Scopes | undefined;
  /** The names that have been written into the tree since the snapshot. */
  private readonly newNames = new Set<string>();

  constructor(
    readonly path: string,
    readonly component: Component,
  ) {}

  get scopes(): Scopes {
    if (this.snapshot === undefined || this.newNames.size > 0) {
      this.snapshot = resolveScopes(this.component);
      this.newNames.clear();
      for (const { declarations, references } of this.snapshot.root.symbols.values()) {
        if (references.length === 0) continue;
        for (const { kind, name } of declarations) if (kind === "import") this.usedImports.add(name);
      }
    }
    return this.snapshot;
  }

  /** Scopes that are right about this name at least. Resolving all of a file after each `#insert` would be quadratic. */
  scopesFor(name: string): Scopes {
    return this.snapshot !== undefined && !this.newNames.has(name) && !this.newNames.has(anyName)
      ? this.snapshot
      : this.scopes;
  }

  /** For a change that moves and removes nodes, and adds `added`. The scopes may then list declarations that are gone. */
  splice(added: readonly Node[], change: () => void): void {
    this.snapshot ??= this.scopes;
    change();
    this.version++;
    for (const root of added)
      for (const { name } of findAll(root, (node) => node.kind === "Identifier")) this.newNames.add(name);
  }

  /** For any other change. */
  edit(change: () => void): void {
    this.snapshot ??= this.scopes;
    change();
    this.version++;
    this.newNames.add(anyName);
  }
}

/** The specifier of an import or a re-export. */
export function staticSpecifierOf(statement: Node): StringConstant | undefined {
  switch (statement.kind) {
    case "ImportDeclaration":
    case "ExportDeclaration":
    case "WildcardExportAliasDeclaration":
      return statement.source;
    case "ImportAliasDeclaration":
      return statement.target.kind === "StringConstant" ? statement.target : undefined;
    default:
      return undefined;
  }
}

/** The specifier of `import("x")`, as a call or as a type, when it is constant. */
export function lateSpecifierOf(node: Node): string | undefined {
  let argument: Node | undefined;
  if (node.kind === "Invocation" && node.callee.kind === "ImportReference") argument = node.arguments[0];
  if (node.kind === "ImportTypeReference" && node.source.kind === "LiteralTypeReference")
    argument = node.source.literal;
  if (argument?.kind === "InterpolatedString" && argument.expressions.length === 0) return argument.texts[0]?.cooked;
  return argument?.kind === "StringConstant" ? argument.value : undefined;
}

/** The `import()` calls and import types of a tree, leaving out those in a branch that may yet be dropped. */
export function lateImportsOf(component: Component): { specifier: string; node: Node }[] {
  const found: { specifier: string; node: Node }[] = [];
  walk(component, (node) => {
    const specifier = lateSpecifierOf(node);
    if (specifier !== undefined) found.push({ specifier, node });
    return node.kind !== "IfDirective";
  });
  return found;
}

/** The TypeScript files that a tree names, in both branches of every `#if`. */
export function sourcesImportedBy(component: Component, resolve: Resolver): string[] {
  const paths: string[] = [];
  walk(component, (node) => {
    const specifier = staticSpecifierOf(node)?.value ?? lateSpecifierOf(node);
    const resolution = specifier === undefined ? undefined : resolve(specifier, component.origin.source.path);
    if (resolution?.kind === "source") paths.push(resolution.path);
  });
  return paths;
}
