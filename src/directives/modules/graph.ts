import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { Resolution } from "../../project/resolver.ts";
import type { Component, Node } from "../../syntax/ast.ts";
import type { Origin } from "../../syntax/origin.ts";
import { parseSource } from "../../syntax/parse.ts";
import { componentOf } from "../../syntax/traversal.ts";
import type { ExpandedModule, ExpansionContext } from "../expansion.ts";
import { lateImportsOf, Module, staticSpecifierOf } from "./module.ts";

/** Loads each file once, and only when it is asked for. */
export class ModuleGraph {
  readonly filesRead = new Set<string>();
  private readonly byPath = new Map<string, Module | undefined>();
  private readonly byComponent = new Map<Component, Module>();
  private ranks = new Map<Module, number>();
  private rankedRoots: readonly Module[] = [];
  private unreadable = false;

  constructor(
    readonly context: ExpansionContext,
    private readonly report: (diagnostic: Diagnostic) => void,
  ) {}

  get modules(): Module[] {
    return [...this.byComponent.values()];
  }

  /** Whether some file could not be read or parsed, so that build logic must not run. */
  get isBroken(): boolean {
    return this.unreadable;
  }

  load(path: string, wantedBy?: Origin): Module | undefined {
    if (this.byPath.has(path)) return this.byPath.get(path);
    this.filesRead.add(path);
    const source = this.context.readSource(path, wantedBy);
    const { component, diagnostics } = "text" in source ? parseSource(source) : { diagnostics: [source] };
    for (const diagnostic of diagnostics) this.report(diagnostic);
    this.unreadable ||= diagnostics.some(({ severity }) => severity === "error");
    const module = component && new Module(path, component);
    this.byPath.set(path, module);
    if (module) this.byComponent.set(module.component, module);
    return module;
  }

  /** Missing for a node that has been removed. */
  moduleOf(node: Node): Module | undefined {
    const component = componentOf(node);
    return component && this.byComponent.get(component);
  }

  /** The TypeScript file that a specifier names, if it names one. */
  imported(importer: Module, specifier: string, wantedBy: Origin): Module | undefined {
    const resolution = this.context.resolve(specifier, importer.path);
    return resolution.kind === "source" ? this.load(resolution.path, wantedBy) : undefined;
  }

  /** What these statements import, `#compiler import` included. An undecided `#if` imports nothing. */
  importedBy(importer: Module, statements: readonly Node[] = importer.component.statements): Module[] {
    return statements.flatMap((statement) => {
      const source = staticSpecifierOf(statement.kind === "CompilerDirective" ? statement.statement : statement);
      return (source && this.imported(importer, source.value, source.origin)) ?? [];
    });
  }

  /** These modules and all that they import, in any way, which is loaded if need be. */
  withImports(modules: readonly Module[]): Module[] {
    return evaluationOrder(modules, (module) => [
      ...this.importedBy(module),
      ...lateImportsOf(module.component).flatMap(
        ({ specifier, node }) => this.imported(module, specifier, node.origin) ?? [],
      ),
    ]);
  }

  /** Call when the roots change, or when an import comes to light. */
  forgetOrder(roots: readonly Module[] = this.rankedRoots): void {
    this.ranks = new Map();
    this.rankedRoots = roots;
  }

  /** A module's place in the order of evaluation. */
  rankOf(module: Module): number {
    if (!this.ranks.has(module)) {
      const order = evaluationOrder([...this.rankedRoots, module], (each) =>
        this.ranks.has(each) ? [] : this.importedBy(each),
      );
      for (const each of order) if (!this.ranks.has(each)) this.ranks.set(each, this.ranks.size);
    }
    return this.ranks.get(module) ?? 0;
  }

  /** All that the roots import, given the tree that each module ends up with. */
  collect(roots: readonly Module[], treeOf: (module: Module) => Component, rootsOnly: boolean): ExpandedModule[] {
    const collected = new Map<Module, ExpandedModule>();
    const late: Module[] = [];
    const visit = (module: Module): Module[] => {
      const component = treeOf(module);
      const imports = new Map<string, Resolution>();
      const follow = (specifier: string, { origin }: Node): Module | never[] => {
        imports.set(specifier, this.context.resolve(specifier, module.path));
        return (rootsOnly ? undefined : this.imported(module, specifier, origin)) ?? [];
      };
      const early = component.statements.flatMap((statement) => {
        const source = staticSpecifierOf(statement);
        return source ? follow(source.value, source) : [];
      });
      if (module.version > 0 || /\bimport\s*[(/]/.test(component.origin.source.text)) {
        late.push(...lateImportsOf(component).flatMap(({ specifier, node }) => follow(specifier, node)));
      }
      const isAsWritten = module.version === 0 && component === module.component;
      collected.set(module, { path: module.path, component, imports, isAsWritten });
      return early;
    };
    const order: Module[] = [];
    const seen = new Set<Module>();
    for (let starts = roots; starts.length > 0; starts = late.splice(0)) {
      order.push(...evaluationOrder(starts, visit, seen));
    }
    return order.flatMap((module) => collected.get(module) ?? []);
  }
}

/** Depth first, imports before their importer, and without recursion, since a chain of imports can be long. */
function evaluationOrder(
  roots: readonly Module[],
  importsOf: (module: Module) => readonly Module[],
  seen: Set<Module> = new Set(),
): Module[] {
  const order: Module[] = [];
  const pending = roots.toReversed().map((module) => ({ module, isReady: false }));
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.isReady) order.push(next.module);
    if (seen.has(next.module)) continue;
    seen.add(next.module);
    pending.push({ module: next.module, isReady: true });
    for (const module of importsOf(next.module).toReversed()) pending.push({ module, isReady: false });
  }
  return order;
}
