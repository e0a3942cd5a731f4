import type { Node } from "../../syntax/ast.ts";
import type { Origin } from "../../syntax/origin.ts";
import type { Binding, Step } from "../host/commands.ts";
import { namesDeclaredBy } from "../modules/exports.ts";
import type { Declared, Target } from "../modules/linker.ts";
import type { Module } from "../modules/module.ts";
import type { Workbench } from "../workbench.ts";
import { isProvided } from "./references.ts";
import type { Piece, Slice } from "./slice.ts";
import {
  asLocalDeclaration,
  composeBody,
  defaultExportName,
  hooksName,
  type Rewrite,
  type StepCode,
} from "./step-code.ts";

export interface CompiledPiece {
  readonly id: number;
  readonly file: string;
  readonly uses: Step["uses"];
  readonly code: StepCode;
}

export type Arrangement = Parameters<typeof composeBody>[2];

/** One start of a slice: a directive, or a statement of a script. */
export interface Reading {
  readonly origin: Origin;
  /** Missing when it stands in a function. */
  readonly statement: Node | undefined;
  readonly piece: Piece;
}

/** What one build-time process has been given so far. Each declaration is initialised there once, and kept in a cell. */
export class BuildTimeProgram {
  /** By first node, with the index of the reading that it was initialised for. */
  readonly initialised = new Map<Node, { readonly piece: Piece; readonly reading: number }>();
  readonly readings: Reading[] = [];
  /** The types given to `Sempiler.reflect`, which the process knows by index. */
  readonly reflectedTypes: Node[] = [];
  private readonly numbers = new Map<Node, number>();
  private readonly cellContents = new Map<number, Declared>();

  constructor(private readonly workbench: Workbench) {}

  /** Numbers follow the order of use and not positions, so that an edit to other code keeps the cache. */
  numberOf(node: Node): number {
    const number = this.numbers.get(node) ?? this.numbers.size;
    this.numbers.set(node, number);
    return number;
  }

  contentOf(cell: number): Declared | undefined {
    return this.cellContents.get(cell);
  }

  /** Takes in a complete slice, and gives its new declarations in the order that JavaScript would initialise them. */
  admit(slice: Slice, reading: Reading): CompiledPiece[] {
    const index = this.readings.push(reading) - 1;
    const pieces = [...slice.declarations.values()];
    const isHoisted = ({ roots }: Piece): number => Number(roots.every(({ kind }) => kind === "FunctionDeclaration"));
    const isLocal = ({ declared }: Piece): number => Number(declared?.scope.kind !== "module");
    const { graph } = this.workbench;
    pieces.sort(
      (a, b) =>
        isHoisted(b) - isHoisted(a) ||
        (a.module === b.module ? 0 : graph.rankOf(a.module) - graph.rankOf(b.module)) ||
        isLocal(a) - isLocal(b) ||
        compareInTree(a.roots[0], b.roots[0]),
    );
    for (const [first, piece] of slice.declarations) {
      this.initialised.set(first, { piece, reading: index });
      for (const root of piece.roots) this.workbench.reached.add(root);
    }
    return pieces.map((piece) => this.compileDeclaration(piece));
  }

  compile(piece: Piece, arrange: Arrangement, extra: readonly (readonly [Node, Rewrite])[] = []): CompiledPiece {
    const { needs, module, roots } = piece;
    const rewrites = [...extra];
    const uses = new Map<string, Binding>();
    for (const { node, name, target } of needs.names) {
      const binding = target.kind === "global" ? providedAs(name) : (uses.get(name) ?? this.bindingOf(target));
      if (binding === undefined) continue;
      uses.set(name, binding);
      rewrites.push([node, { kind: node.kind === "Invocation" ? "outer-promise" : "outer", name }]);
    }
    for (const node of needs.omitted) rewrites.push([node, { kind: "omit" }]);
    for (const { node, name } of needs.hooks) rewrites.push([node, { kind: "hook", name }]);
    for (const node of needs.directives) {
      rewrites.push([node, { kind: "hook-call", name: "resultOf", argument: this.numberOf(node) }]);
    }
    for (const { call, type } of needs.reflections) {
      rewrites.push([call, { kind: "hook-call", name: "reflect", argument: this.reflectedTypes.push(type) - 1 }]);
    }
    const [first = module.component] = roots;
    const body = composeBody(first.origin, rewrites, arrange);
    return { id: this.numberOf(first), file: module.path, uses: [...uses], code: { prologue: "", body } };
  }

  bindingOf(target: Target, open: readonly Module[] = []): Binding | undefined {
    switch (target.kind) {
      case "declared": {
        if (target.values.length === 0) return undefined;
        const cell = this.numberOf(target.key);
        this.cellContents.set(cell, target);
        return { kind: "cell", cell };
      }
      case "namespace": {
        const { linker } = this.workbench;
        const { module } = target;
        if (open.includes(module)) return undefined;
        const members = linker.exportedNames(module).flatMap((name): Step["uses"] => {
          const binding = this.bindingOf(linker.resolveExport(module, name), [...open, module]);
          return binding ? [[name, binding]] : [];
        });
        return { kind: "namespace", members };
      }
      case "external":
        return target;
      case "json": {
        const source = this.workbench.readText(target.path);
        return { ...target, text: "text" in source ? source.text : "" };
      }
      default:
        return undefined;
    }
  }

  private compileDeclaration(piece: Piece): CompiledPiece {
    const { roots } = piece;
    const [first] = roots;
    const named = first ? namesDeclaredBy(first).map((key) => ({ key, name: key.name })) : [];
    const cells = named.length === 0 && first ? [{ key: first, name: defaultExportName }] : named;
    const isAssignable = piece.declared?.symbolKind === "let" || piece.declared?.symbolKind === "var";
    const prologue = cells.map(({ key, name }) => {
      const setter = isAssignable ? `, (${name}$) => { ${name} = ${name}$; }` : "";
      return `${hooksName}.declare(${this.numberOf(key)}, () => ${name}${setter});`;
    });
    const compiled = this.compile(piece, (copy) => roots.map((root) => asLocalDeclaration(root, copy(root))));
    return { ...compiled, code: { ...compiled.code, prologue: prologue.join(" ") } };
  }
}

function providedAs(name: string): Binding | undefined {
  return isProvided(name) ? { kind: "provided", name } : undefined;
}

/** Source order. Inserted nodes share one origin, but their ids rise in order. */
function compareInTree(a: Node | undefined, b: Node | undefined): number {
  return a && b ? a.origin.start - b.origin.start || a.id - b.id : 0;
}
