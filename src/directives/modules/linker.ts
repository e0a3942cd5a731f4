import type { Identifier, Node, StringConstant } from "../../syntax/ast.ts";
import { hasModifier } from "../../syntax/ast.ts";
import type { Scope, SymbolDeclaration, SymbolKind } from "../../syntax/scopes.ts";
import { componentOf } from "../../syntax/traversal.ts";
import { type Evaluated, memberReadFrom, statementOf, undecidedAround } from "../build-logic.ts";
import { type Exports, exportsOf, textOf } from "./exports.ts";
import type { ModuleGraph } from "./graph.ts";
import type { Module } from "./module.ts";

/** Something that a TypeScript file declares. */
export interface Declared {
  readonly kind: "declared";
  readonly module: Module;
  readonly name: string;
  /** Its identity, which outlasts any one snapshot of the scopes: the name in its first declaration. */
  readonly key: Node;
  readonly symbolKind: SymbolKind;
  readonly scope: Scope;
  /** Those that make a value. A type or a `declare` has none. */
  readonly values: readonly Node[];
  readonly declarations: readonly Node[];
}

export type Target =
  | Declared
  | { readonly kind: "namespace"; readonly module: Module }
  | { readonly kind: "external"; readonly specifier: string; readonly importer: string; readonly name?: string }
  | { readonly kind: "json"; readonly path: string; readonly name?: string }
  | { readonly kind: "native"; readonly specifier: string }
  | { readonly kind: "global" }
  /** It depends on which branch an `#if` keeps. */
  | { readonly kind: "undecided"; readonly directive: Evaluated }
  | { readonly kind: "on-server"; readonly server: string }
  | { readonly kind: "no-module"; readonly source: StringConstant }
  | { readonly kind: "no-export"; readonly module: Module; readonly name: string };

/** Follows a name through scopes, imports and re-exports to what it stands for. */
export class Linker {
  private readonly exportTables = new Map<Module, { version: number; exports: Exports }>();

  constructor(readonly graph: ModuleGraph) {}

  resolve(module: Module, name: Identifier): Target {
    const symbol = module.scopesFor(name.name).symbolOf(name);
    return this.lookUp(module, symbol?.scope, name.name, symbol?.declarations);
  }

  /** Also follows `namespace.member`. `node` is the part of the tree that stands for the target. */
  resolveMember(module: Module, name: Identifier): { target: Target; node: Node } {
    let target = this.resolve(module, name);
    let node: Node = name;
    for (let member = memberReadFrom(node); target.kind === "namespace" && member !== undefined && node.parent; ) {
      target = this.resolveExport(target.module, member);
      node = node.parent;
      member = memberReadFrom(node);
    }
    return { target, node };
  }

  /** What `name` would mean if it were written in `scope`. */
  lookUp(
    module: Module,
    scope: Scope | undefined,
    name: string,
    listed: readonly SymbolDeclaration[] | undefined = scope?.symbols.get(name)?.declarations,
    seen: Set<Node> = new Set(),
  ): Target {
    if (scope === undefined) return { kind: "global" };
    const declarations = listed?.filter(({ node }) => componentOf(node) === module.component) ?? [];
    const values = declarations.filter(makesValue);
    const first = values[0] ?? declarations[0];
    if (first === undefined) return this.lookUp(module, scope.parent, name, undefined, seen);
    const directive = declarations.map(({ node }) => undecidedAround(node)).find((found) => found !== undefined);
    if (directive) return { kind: "undecided", directive };
    const imported = first.kind === "import" ? this.follow(module, first, seen) : undefined;
    return (
      imported ?? {
        kind: "declared",
        module,
        name,
        key: first.name,
        symbolKind: first.kind,
        scope,
        values: values.map(({ node }) => node),
        declarations: declarations.map(({ node }) => node),
      }
    );
  }

  resolveExport(module: Module, name: string, seen: Set<Node> = new Set()): Target {
    const { named, wildcards } = this.exportsOf(module);
    const entry = named.get(name);
    const directive = entry && undecidedAround(entry.statement);
    if (directive) return { kind: "undecided", directive };
    const scope = module.scopes.root;
    if (entry?.kind === "local") return this.lookUp(module, scope, entry.name, undefined, seen);
    if (entry?.kind === "forwarded" && !seen.has(entry.statement)) {
      return this.importFrom(module, entry.source, entry.name, seen.add(entry.statement));
    }
    if (entry?.kind === "anonymous") {
      const { statement: key } = entry;
      const symbolKind = key.kind === "FunctionDeclaration" ? "function" : "const";
      return { kind: "declared", module, name, key, symbolKind, scope, values: [key], declarations: [key] };
    }
    let fallback: Target = { kind: "no-export", module, name };
    for (const source of name === "default" ? [] : wildcards) {
      const undecided = undecidedAround(source);
      if (undecided) return { kind: "undecided", directive: undecided };
      if (seen.has(source)) continue;
      const target = this.importFrom(module, source, name, seen.add(source));
      // What a package or a server exports is not known here, so either is believed last.
      if (target.kind === "external" || target.kind === "on-server") fallback = target;
      else if (target.kind !== "no-export") return target;
    }
    return fallback;
  }

  exportedNames(module: Module, seen: Set<Module> = new Set()): string[] {
    if (seen.has(module)) return [];
    seen.add(module);
    const { named, wildcards } = this.exportsOf(module);
    const inherited = wildcards.flatMap((source) => {
      const other = this.graph.imported(module, source.value, source.origin);
      return other ? this.exportedNames(other, seen).filter((name) => name !== "default") : [];
    });
    return [...new Set([...named.keys(), ...inherited])].sort();
  }

  /** Without a `name`, it is the whole module. */
  importFrom(importer: Module, source: StringConstant, name?: string, seen: Set<Node> = new Set()): Target {
    const specifier = source.value;
    const resolution = this.graph.context.resolve(specifier, importer.path);
    const server = "path" in resolution ? this.graph.context.serverOf?.(resolution.path) : undefined;
    if (server !== undefined) return { kind: "on-server", server };
    const external = { kind: "external", specifier, importer: importer.path, name } as const;
    switch (resolution.kind) {
      case "source": {
        const module = this.graph.load(resolution.path, source.origin);
        if (module === undefined) return { kind: "no-module", source };
        return name === undefined ? { kind: "namespace", module } : this.resolveExport(module, name, seen);
      }
      case "asset":
        if (resolution.path.endsWith(".json")) return { kind: "json", path: resolution.path, name };
        this.graph.filesRead.add(resolution.path);
        return { ...external, specifier: resolution.path };
      case "declaration":
      case "package":
      case "node":
        return external;
      case "java":
      case "swift":
        return { kind: "native", specifier };
      case "missing":
        return { kind: "no-module", source };
    }
  }

  private follow(module: Module, { node, name }: SymbolDeclaration, seen: Set<Node>): Target | undefined {
    if (node.kind === "ImportSpecifier" && node.parent?.kind === "ImportDeclaration") {
      const imported = textOf(node.imported ?? node.local);
      if (seen.has(node)) return { kind: "no-export", module, name: imported };
      return this.importFrom(module, node.parent.source, imported, seen.add(node));
    }
    if (node.kind === "ImportDeclaration") {
      return this.importFrom(module, node.source, name === node.defaultBinding ? "default" : undefined, seen);
    }
    if (node.kind !== "ImportAliasDeclaration" || node.target.kind !== "StringConstant") return undefined;
    const whole = this.importFrom(module, node.target, undefined, seen);
    return whole.kind === "external" || whole.kind === "json" ? { ...whole, name: "default" } : whole;
  }

  private exportsOf(module: Module): Exports {
    const known = this.exportTables.get(module);
    if (known?.version === module.version) return known.exports;
    const exports = exportsOf(module.component.statements);
    this.exportTables.set(module, { version: module.version, exports });
    return exports;
  }
}

function makesValue({ kind, node }: SymbolDeclaration): boolean {
  return kind !== "type" && kind !== "type-parameter" && !hasModifier(statementOf(node), "declare");
}
