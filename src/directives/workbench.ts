import { type Diagnostic, hasErrors } from "../diagnostics/diagnostic.ts";
import { LineIndex } from "../diagnostics/line-index.ts";
import { relativePath } from "../project/paths.ts";
import type { Node, RunDirective } from "../syntax/ast.ts";
import type { Origin, Source } from "../syntax/origin.ts";
import type { ExpansionContext } from "./expansion.ts";
import { ModuleGraph } from "./modules/graph.ts";
import { Linker } from "./modules/linker.ts";

/** The trees of one artifact while they are expanded, and what has been learnt about them. */
export class Workbench {
  readonly graph: ModuleGraph;
  readonly linker: Linker;
  /** The declarations that build logic has initialised. */
  readonly reached = new Set<Node>();
  /** Each literal that a `#run` left, with that directive, which is no longer in the tree. */
  readonly literals = new Map<Node, RunDirective>();
  /** Build statements that stand in the tree only to be type-checked, and must not run. */
  readonly keepsakes = new Set<Node>();
  private readonly diagnostics: Diagnostic[] = [];
  private readonly lineIndexes = new WeakMap<Source, LineIndex>();

  constructor(readonly context: ExpansionContext) {
    this.graph = new ModuleGraph(context, (diagnostic) => this.report(diagnostic));
    this.linker = new Linker(this.graph);
  }

  get hasErrors(): boolean {
    return hasErrors(this.diagnostics);
  }

  report(diagnostic: Diagnostic): void {
    this.diagnostics.push(diagnostic);
  }

  /** Those reported since the last call. */
  takeDiagnostics(): Diagnostic[] {
    return this.diagnostics.splice(0);
  }

  readText(path: string): Source | Diagnostic {
    this.graph.filesRead.add(path);
    return this.context.readSource(path, undefined);
  }

  nameOf(path: string): string {
    return relativePath(this.context.root, path);
  }

  /** Counted from 1. */
  locate({ source, start }: Origin): { file: string; line: number; column: number } {
    const index = this.lineIndexes.get(source) ?? new LineIndex(source.text);
    this.lineIndexes.set(source, index);
    const { line, column } = index.positionOf(start);
    return { file: this.nameOf(source.path), line: line + 1, column: column + 1 };
  }

  placeOf(origin: Origin): string {
    const { file, line, column } = this.locate(origin);
    return `${file}:${line}:${column}`;
  }
}
