import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { Node } from "../../syntax/ast.ts";
import { isFunctionLike } from "../../syntax/ast.ts";
import type { Origin } from "../../syntax/origin.ts";
import { print } from "../../syntax/print.ts";
import { ancestorsOf, findAll } from "../../syntax/traversal.ts";
import {
  apiMemberOf,
  type Evaluated,
  isForBuildTime,
  isStructural,
  outermostDirectives,
  statementOf,
} from "../build-logic.ts";
import { runReadsRuntimeValue, serverAtBuildTime, unusableInBuildLogic } from "../diagnostics.ts";
import type { Declared, Target } from "../modules/linker.ts";
import type { Module } from "../modules/module.ts";
import type { Workbench } from "../workbench.ts";
import { isProvided, type Needs, needsOf } from "./references.ts";

/** Code that runs as one step: a directive's own, or the declarations of one name. */
export interface Piece {
  readonly module: Module;
  readonly roots: readonly Node[];
  readonly needs: Needs;
  /** Missing for a directive's own code. */
  readonly declared: Declared | undefined;
  /** The declarations that it uses, each with the place where it does. */
  readonly dependencies: { readonly declared: Declared; readonly use: Node }[];
}

export interface SliceRules {
  /** Whether an earlier step has initialised the declaration. */
  isInitialised(declaration: Node): boolean;
  /** Whether a directive is itself waiting for this slice. */
  isWaiting(directive: Evaluated): boolean;
  /** Whether a directive will have run before this slice does. */
  isQueued(directive: Evaluated): boolean;
  /** The build logic that has to run before a variable may be read. */
  changersOf(variable: Declared): readonly Evaluated[];
  /** The code is to run on the target. */
  readonly allowsNative?: boolean;
  omits?: ((node: Node) => boolean) | undefined;
}

/** The code that a directive reaches, found by following names to their declarations. */
export class Slice {
  /** The declarations that are yet to be initialised, each by its first node. */
  readonly declarations = new Map<Node, Piece>();
  /** While there are any, the slice is incomplete: expand them, and slice again. */
  readonly blockers = new Set<Evaluated>();
  readonly problems: Diagnostic[] = [];
  isRepeatable = true;
  usesTree = false;
  reachesNative = false;
  private readonly unvisited: Piece[] = [];

  constructor(
    private readonly workbench: Workbench,
    private readonly rules: SliceRules,
    /** Where the slice starts, for diagnostics about code further on. */
    private readonly origin: Origin,
  ) {}

  /** `targets` are needed as well as what the code names. */
  start(module: Module, roots: readonly Node[], targets: readonly Target[] = []): Piece {
    const own = this.open(module, roots, undefined);
    for (const target of targets) this.reach(own, target, roots[0] ?? module.component);
    for (let piece = this.unvisited.pop(); piece; piece = this.unvisited.pop()) this.visit(piece);
    return own;
  }

  private open(module: Module, roots: readonly Node[], declared: Declared | undefined): Piece {
    const needs = needsOf(this.workbench.linker, module, roots, this.rules.omits);
    const piece: Piece = { module, roots, needs, declared, dependencies: [] };
    this.unvisited.push(piece);
    return piece;
  }

  private visit(piece: Piece): void {
    const { needs } = piece;
    this.isRepeatable &&= needs.isRepeatable;
    // A class cannot be declared in part, so its methods may hold directives that use the class itself.
    const isOwnClass = piece.declared?.symbolKind === "class" && needs.directives.some(this.rules.isWaiting);
    for (const directive of needs.directives) {
      // The process keeps each value, so code that holds a `#run` need not wait for its literal.
      const isKept = this.rules.isQueued(directive) || (isOwnClass && [...ancestorsOf(directive)].some(isFunctionLike));
      if (directive.kind !== "RunDirective" || !isKept) this.blockers.add(directive);
    }
    for (const node of needs.context) {
      const word = node.kind === "InterimSuspension" ? "yield" : print(node);
      this.problems.push(runReadsRuntimeValue(node.origin, word, "part of a call", this.trail(node)));
    }
    this.reachesNative ||= needs.emits.length > 0;
    for (const node of this.rules.allowsNative ? [] : needs.emits) {
      this.refuse(node, "`#emit`, whose text only the target can run", "keep it out of the code that directives call");
    }
    for (const { type } of needs.reflections) this.awaitShapeOf(piece.module, type);
    for (const { node, target } of needs.names) this.reach(piece, target, node);
  }

  private reach(from: Piece, target: Target, use: Node, seen: Set<Module> = new Set()): void {
    switch (target.kind) {
      case "declared":
        this.reachDeclared(from, target, use);
        return;
      case "namespace": {
        if (seen.has(target.module)) return;
        seen.add(target.module);
        const { linker } = this.workbench;
        for (const name of linker.exportedNames(target.module)) {
          this.reach(from, linker.resolveExport(target.module, name), use, seen);
        }
        return;
      }
      case "external":
        this.isRepeatable = false;
        return;
      case "json":
        return;
      case "global":
        this.reachGlobal(from.module, use);
        return;
      case "undecided":
        this.blockers.add(target.directive);
        return;
      case "native":
        this.reachesNative = true;
        if (this.rules.allowsNative) return;
        this.refuse(use, `"${target.specifier}", which Node cannot load`, "move this code out of the directive");
        return;
      case "on-server":
        this.problems.push(serverAtBuildTime(use.origin, print(use), target.server, this.trail(use)));
        return;
      case "no-module":
        this.refuse(
          target.source,
          `"${target.source.value}", which cannot be found`,
          "correct the path, or install the package",
        );
        return;
      case "no-export":
        if (this.awaitInsert([target.module.component])) return;
        this.refuse(
          use,
          `\`${target.name}\`, which ${this.workbench.nameOf(target.module.path)} does not export`,
          "correct the import",
        );
        return;
    }
  }

  private reachDeclared(from: Piece, declared: Declared, use: Node): void {
    const [first] = declared.values;
    if (first === undefined) return;
    const what = runtimeNatureOf(declared, first);
    if (what !== undefined) {
      this.problems.push(runReadsRuntimeValue(use.origin, declared.name, what, this.trail(use)));
      return;
    }
    from.dependencies.push({ declared, use });
    for (const changer of this.rules.changersOf(declared)) this.blockers.add(changer);
    if (this.rules.isInitialised(first) || this.declarations.has(first)) return;
    this.declarations.set(first, this.open(declared.module, declared.values, declared));
  }

  private reachGlobal(module: Module, use: Node): void {
    if (use.kind !== "Identifier") return;
    if (use.name === "Sempiler") this.usesTree ||= ["ast", undefined].includes(apiMemberOf(use));
    if (isProvided(use.name) || use.name in globalThis) return;
    this.awaitInsert([...ancestorsOf(use), module.component]);
  }

  /** An unknown name may be one that an `#insert` has yet to declare. */
  private awaitInsert(containers: readonly Node[]): boolean {
    const insert = containers
      .flatMap((container): Node[] => ("statements" in container ? container.statements : []))
      .find((node) => node.kind === "InsertDirective" && !this.rules.isWaiting(node));
    if (insert?.kind === "InsertDirective") this.blockers.add(insert);
    return insert !== undefined;
  }

  /** A type can be reflected only when the `#if`s and `#insert`s that shape it have been expanded. */
  private awaitShapeOf(module: Module, type: Node, seen: Set<Node> = new Set()): void {
    for (const name of findAll(type, (node) => node.kind === "Identifier")) {
      if (!module.scopes.referenceOf(name)?.inType) continue;
      const { target } = this.workbench.linker.resolveMember(module, name);
      if (target.kind === "undecided") this.blockers.add(target.directive);
      if (target.kind !== "declared" || seen.has(target.key)) continue;
      seen.add(target.key);
      for (const declaration of target.declarations) {
        const members = "members" in declaration ? declaration.members : [];
        const shaping = declaration.kind === "TypeAliasDeclaration" ? outermostDirectives([declaration]) : members;
        for (const node of shaping) {
          if (isStructural(node) && !this.rules.isWaiting(node)) this.blockers.add(node);
        }
        this.awaitShapeOf(target.module, declaration, seen);
      }
    }
  }

  private refuse(node: Node, what: string, help: string): void {
    this.problems.push(unusableInBuildLogic(node.origin, what, help, this.trail(node)));
  }

  private trail({ origin }: Node): string[] {
    const { source, start, end } = this.origin;
    const isWithin = origin.source === source && origin.start >= start && origin.end <= end;
    return isWithin ? [] : [`reached from the directive at ${this.workbench.placeOf(this.origin)}`];
  }
}

/** Why a declaration has no value at build time, if it has none. */
function runtimeNatureOf({ symbolKind, scope }: Declared, declaration: Node): string | undefined {
  if (isForBuildTime(declaration)) return undefined;
  const holder = statementOf(declaration).parent;
  const isStatement = holder !== undefined && "statements" in holder;
  switch (symbolKind) {
    case "parameter":
      return "a parameter";
    case "catch":
      return "a caught error";
    case "using":
      return "a `using` resource";
    case "enum-member":
      return "a member of the enum that is being declared";
    case "import":
      return "an alias made with `import =`";
    case "let":
    case "var": {
      if (!isStatement) return "a loop variable";
      const isTopLevel = holder.kind === "Component" || scope.kind === "namespace";
      return isTopLevel ? undefined : `a local \`${symbolKind}\``;
    }
    default:
      if (isStatement) return undefined;
      return symbolKind === "const" ? "a loop variable" : "the name of the expression around it";
  }
}
