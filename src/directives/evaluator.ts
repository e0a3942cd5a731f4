import { isInPackage } from "../project/paths.ts";
import type { Node } from "../syntax/ast.ts";
import { findAll } from "../syntax/traversal.ts";
import {
  type Evaluated,
  isBuildStatement,
  isEvaluated,
  operandsOf,
  outermostDirectives,
  statementOf,
  undecidedAround,
} from "./build-logic.ts";
import { directiveCycle, directiveInPackage, insertNeverEnds } from "./diagnostics.ts";
import type { Answer } from "./host/messages.ts";
import { TargetRunner } from "./host/target-runner.ts";
import { isInert, workFor, workForStatement } from "./jobs.ts";
import type { Declared } from "./modules/linker.ts";
import { type Module, staticSpecifierOf } from "./modules/module.ts";
import { applyAnswer } from "./results.ts";
import type { Job, Prerequisites, Runner } from "./runner.ts";
import { Changes } from "./slicing/changes.ts";
import type { Workbench } from "./workbench.ts";

type State = "waiting" | "queued" | "done" | "failed";

/** What becomes of imported modules: nothing, or they are expanded, or they are expanded and then run. */
type ImportMode = "alone" | "app" | "script";

const deepestInsertion = 100;

export interface EvaluationRules {
  /** Statements that belong to another phase of the build. */
  readonly omits?: (node: Node) => boolean;
  /** Whether a file under `node_modules` may run its directives. */
  readonly trusts?: (path: string) => boolean;
}

/**
 * Decides the order of directives: imported modules first, then innermost first, then as written. A directive that
 * reaches code with other directives in it has those expanded ahead of their turn.
 */
export class Evaluator {
  /** The modules whose own statements have been run, as Node would run them. */
  readonly scripts = new Set<Module>();
  private readonly entered = new Set<Module>();
  private readonly states = new Map<Evaluated, State>();
  private readonly waiting: Evaluated[] = [];
  /** What an `#if` or an `#insert` left, until the directives in it have had their turn. */
  private readonly revealed = new Map<Evaluated, readonly Node[]>();
  private readonly generations = new Map<Node, number>();
  /** Declarations of a script that must wait for their own turn. */
  private readonly reserved = new Set<Node>();
  private readonly changes: Changes;
  private readonly target: TargetRunner | undefined;
  private readonly prerequisites: Prerequisites;

  constructor(
    private readonly workbench: Workbench,
    readonly runner: Runner,
    private readonly rules: EvaluationRules = {},
  ) {
    this.changes = new Changes(workbench.linker);
    const host = workbench.context.target;
    this.target = host && new TargetRunner(workbench, host, runner, this.changes);
    this.prerequisites = {
      isInitialised: (node) => runner.program.initialised.has(node) || this.reserved.has(statementOf(node)),
      isWaiting: (directive) => this.states.get(directive) === "waiting",
      isQueued: (directive) => this.states.get(directive) === "queued",
      changersOf: (variable, site) => this.changersOf(variable, site),
      require: (directive) => this.require(directive),
      omits: rules.omits,
    };
  }

  async expandModule(module: Module, mode: ImportMode): Promise<void> {
    if (module.isExpanded) return;
    module.isExpanded = true;
    this.entered.add(module);
    await this.expandNodes(module, module.component.statements, mode);
    if (mode === "script") await this.runStatements(module);
  }

  /** Expands what these nodes import, and then their own directives. Nothing runs twice. */
  async expandNodes(module: Module, nodes: readonly Node[], mode: ImportMode): Promise<void> {
    const { graph } = this.workbench;
    if (mode !== "alone") {
      for (const imported of graph.importedBy(module, nodes)) await this.expandModule(imported, mode);
    }
    if (module.version === 0 && !module.component.origin.source.text.includes("#")) return;
    for (const directive of outermostDirectives(nodes)) {
      await this.evaluate(directive);
      await this.expandNodes(module, this.takeRevealed(directive), mode);
    }
  }

  /** What an `#if` or an `#insert` left. The caller sees to the directives in it. */
  takeRevealed(directive: Evaluated): readonly Node[] {
    const revealed = this.revealed.get(directive) ?? [];
    this.revealed.delete(directive);
    return revealed;
  }

  async submit(job: Job): Promise<boolean> {
    return this.runner.submit(() => job, this.prerequisites);
  }

  /** Sees to it that a directive has left its result, and says whether it has. */
  async require(directive: Evaluated): Promise<boolean> {
    if (this.states.get(directive) === "waiting") {
      const others = this.waiting.slice(this.waiting.indexOf(directive) + 1);
      const notes = others.map(({ origin }) => `it waits for the directive at ${this.workbench.placeOf(origin)}`);
      this.workbench.report(directiveCycle(directive.origin, notes));
      return false;
    }
    await this.evaluate(directive);
    if (this.states.get(directive) === "queued") await this.runner.conversation.flush();
    return this.states.get(directive) === "done";
  }

  private async evaluate(directive: Evaluated): Promise<void> {
    if (this.states.has(directive) || this.runner.conversation.isOver) return;
    for (let gate = undecidedAround(directive); gate; gate = undecidedAround(directive)) {
      if (!(await this.require(gate))) return;
    }
    const module = this.workbench.graph.moduleOf(directive);
    if (module === undefined || this.workbench.keepsakes.has(directive)) {
      this.states.set(directive, "done");
      return;
    }
    this.states.set(directive, "waiting");
    this.waiting.push(directive);
    const outcome = this.mayRun(directive, module) ? await this.start(directive, module) : "failed";
    this.waiting.pop();
    if (this.states.get(directive) === "waiting") this.states.set(directive, outcome);
    if (mayRevealWork(directive)) await this.runner.conversation.flush();
  }

  private mayRun(directive: Evaluated, { path }: Module): boolean {
    if (isInPackage(path) && !isInPackage(`${this.workbench.context.root}/`) && !this.rules.trusts?.(path)) {
      this.workbench.report(directiveInPackage(directive.origin));
      return false;
    }
    if ((this.generations.get(directive) ?? 0) < deepestInsertion) return true;
    this.workbench.report(insertNeverEnds(directive.origin, deepestInsertion));
    this.runner.conversation.isOver = true;
    return false;
  }

  private async start(directive: Evaluated, module: Module): Promise<State> {
    const { linker, graph } = this.workbench;
    await this.expandNodes(module, operandsOf(directive), "alone");
    if (directive.kind === "CompilerDirective") {
      const { statement } = directive;
      if (isInert(statement) || this.rules.omits?.(statement)) return "done";
      for (const imported of graph.importedBy(module, [statement])) await this.runStatements(imported);
    }
    const onAnswer = (answer: Answer): void => this.conclude(directive, answer);
    const describe = (): Job => ({ module, site: directive, onAnswer, ...workFor(directive, module, linker) });
    const ranOnTarget = await this.target?.submit(describe, this.prerequisites);
    return (ranOnTarget ?? (await this.runner.submit(describe, this.prerequisites))) ? "queued" : "failed";
  }

  private conclude(directive: Evaluated, answer: Answer): void {
    const revealed = applyAnswer(this.workbench, this.runner.program, directive, answer);
    this.states.set(directive, revealed ? "done" : "failed");
    if (!revealed?.length) return;
    this.revealed.set(directive, revealed);
    if (directive.kind !== "InsertDirective") return;
    const generation = (this.generations.get(directive) ?? 0) + 1;
    for (const inner of revealed.flatMap((node) => findAll(node, isEvaluated))) this.generations.set(inner, generation);
  }

  private async runStatements(module: Module): Promise<void> {
    if (this.scripts.has(module)) return;
    this.scripts.add(module);
    await this.runner.conversation.flush();
    const statements = module.component.statements.filter(
      (statement) => !isInert(statement) && !isBuildStatement(statement) && !isEvaluated(statement),
    );
    for (const statement of statements) this.reserved.add(statement);
    for (const statement of statements) {
      this.reserved.delete(statement);
      const work = workForStatement(statement, module, this.workbench.linker);
      if (!(await this.submit({ module, site: statement, blamesStack: true, ...work }))) return;
    }
  }

  /** Where a module's directives have not been run in order, those that change a variable still come before its use. */
  private changersOf({ module, key }: Declared, site: Node): Evaluated[] {
    if (this.entered.has(module)) return [];
    const isSameFile = site.origin.source === module.component.origin.source;
    return outermostDirectives(module.component.statements.filter(isBuildStatement)).filter(
      (directive) =>
        !this.states.has(directive) &&
        !(isSameFile && directive.origin.start > site.origin.start) &&
        operandsOf(directive).some((code) =>
          this.changes.madeBy(module, code).some(({ subject }) => subject !== "this" && subject.key === key),
        ) &&
        !(directive.kind === "CompilerDirective" && isInert(directive.statement)),
    );
  }
}

/** Whether a directive may leave imports or directives, which must have their turn before whatever follows it. */
function mayRevealWork(directive: Evaluated): boolean {
  if (directive.kind !== "IfDirective") return directive.kind === "InsertDirective";
  const branches = [...directive.whenTrue, ...directive.whenFalse];
  return branches.some((node) => staticSpecifierOf(node) !== undefined) || outermostDirectives(branches).length > 0;
}
