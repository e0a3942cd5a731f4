import * as z from "zod/mini";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Component, Node } from "../syntax/ast.ts";
import { CallServer, reflectionHandlers, reportingHandlers } from "./api/calls.ts";
import { Contents, readingHandlers } from "./api/contents.ts";
import { type Handlers, handler, text } from "./api/handlers.ts";
import { Misuse } from "./api/misuse.ts";
import { TreeService } from "./api/tree.ts";
import { BuildCalls } from "./build-calls.ts";
import { Evaluator } from "./evaluator.ts";
import type { ExpandedModule, Expansion, ExpansionRequest } from "./expansion.ts";
import { type Finished, finishTrees } from "./leftovers/finish.ts";
import { lateImportsOf, type Module } from "./modules/module.ts";
import { Plugins } from "./plugins/plugins.ts";
import { Runner } from "./runner.ts";
import { checkIsolation } from "./slicing/isolation.ts";
import { buildLogicTreesOf } from "./typed-view.ts";
import { findCasts } from "./values/static-types.ts";
import type { Workbench } from "./workbench.ts";

/** Takes one artifact that has build logic through its directives and transformers, and then removes the leftovers. */
export class ArtifactExpansion {
  readonly session: Plugins;
  private readonly contents: Contents;
  private readonly server: CallServer;
  private readonly evaluator: Evaluator;
  /** The version at which each module was last searched for directives. */
  private readonly searched = new Map<Module, number>();
  private modules: readonly ExpandedModule[] | undefined;

  constructor(
    private readonly request: ExpansionRequest,
    private readonly workbench: Workbench,
  ) {
    const { artifact } = request;
    this.contents = new Contents(workbench);
    this.session = new Plugins(workbench, artifact, () => this.startEvaluator(undefined));
    const tree = new TreeService(workbench, () => this.components());
    const handlers: Handlers = {
      artifact: () => ({ ...this.session.artifact, origin: undefined }),
      ...readingHandlers(workbench),
      ...reportingHandlers(workbench, tree),
      ...reflectionHandlers(workbench, artifact),
      ...this.contents.handlers,
      ...this.session.handlers,
      ...tree.handlers,
      build: handler(z.tuple([text], z.unknown()), ([file]) => {
        if (file !== request.trailing[0]) throw new Misuse("only the entry can declare artifacts with `build`");
      }),
    };
    this.server = new CallServer(handlers);
    this.evaluator = this.startEvaluator(
      JSON.stringify([artifact.name, artifact.language, artifact.platform, request.trailing]),
    );
  }

  async run(): Promise<Expansion> {
    try {
      return await this.expand();
    } catch (error) {
      await this.session.close();
      throw error;
    }
  }

  private async expand(): Promise<Expansion> {
    const { workbench, request, contents } = this;
    await this.expandAll();
    const diagnostics = this.diagnosticsOfDirectives();
    let finished: Finished | undefined;
    const isSound = (): boolean => !workbench.hasErrors && diagnostics.every(({ severity }) => severity !== "error");
    if (isSound()) await this.session.transform(request.transformers ?? [], () => this.expandAll());
    if (isSound()) {
      const roots = this.rootModules();
      finished = finishTrees(
        workbench,
        request.rootsOnly ? "unknown" : roots,
        await findCasts(workbench, request.artifact),
      );
      this.modules = workbench.graph.collect(roots, finished.treeOf, request.rootsOnly === true);
    }
    const modules = isSound() ? (this.modules ?? []) : [];
    const shipped = new Set(modules.map(({ path }) => path));
    return {
      modules,
      roots: this.roots(),
      rawSources: [...contents.rawSources].sort(),
      resources: [...contents.resources].sort(),
      manifest: contents.manifest,
      filesRead: [...workbench.graph.filesRead],
      diagnostics: [...diagnostics, ...workbench.takeDiagnostics()],
      buildLogic: (scripts) =>
        buildLogicTreesOf(
          workbench,
          scripts,
          (origin) => shipped.has(origin.source.path) && !finished?.wasRemoved(origin),
        ),
      session: this.session,
    };
  }

  /** When build logic has read a variable too early, whatever else went wrong most likely follows from that. */
  private diagnosticsOfDirectives(): Diagnostic[] {
    const { workbench, evaluator } = this;
    const breaches = workbench.graph.isBroken
      ? []
      : checkIsolation(workbench, evaluator.runner.program, evaluator.scripts);
    const others = workbench.takeDiagnostics();
    return breaches.length > 0 ? breaches : others;
  }

  /** Goes on until directives and edits bring no more code to light. */
  private async expandAll(): Promise<void> {
    const { evaluator, searched } = this;
    const { graph } = this.workbench;
    const mode = this.request.rootsOnly ? "alone" : "app";
    for (let isChanging = true; isChanging && !graph.isBroken && !evaluator.runner.conversation.isOver; ) {
      const sourcesBefore = this.contents.sources.size;
      const roots = this.rootModules();
      graph.forgetOrder(roots);
      for (const root of roots) await evaluator.expandModule(root, mode);
      await evaluator.runner.conversation.flush();
      const stale = graph.modules.filter((module) => module.isExpanded && searched.get(module) !== module.version);
      for (const module of stale) {
        searched.set(module, module.version);
        await evaluator.expandNodes(module, module.component.statements, mode);
        for (const { specifier, node } of mode === "app" ? lateImportsOf(module.component) : []) {
          const imported = graph.imported(module, specifier, node.origin);
          if (imported) await evaluator.expandModule(imported, mode);
        }
      }
      isChanging = stale.length > 0 || this.contents.sources.size > sourcesBefore;
    }
  }

  private startEvaluator(subject: string | undefined): Evaluator {
    const { workbench, request } = this;
    const entry = request.trailing[0] === undefined ? undefined : workbench.graph.load(request.trailing[0]);
    const calls = entry && new BuildCalls(entry);
    const omits = (node: Node): boolean =>
      node.parent?.kind === "CompilerDirective" &&
      workbench.graph.moduleOf(node) === entry &&
      calls?.isOnlyPlan(node) === true;
    const trusts = (path: string): boolean => this.roots().includes(path);
    return this.session.adopt(new Evaluator(workbench, new Runner(workbench, subject, this.server), { omits, trusts }));
  }

  private roots(): string[] {
    const { leading, trailing } = this.request;
    const first = [...new Set([...leading, ...this.contents.sources])].filter((path) => !trailing.includes(path));
    return [...first.sort(), ...trailing];
  }

  private rootModules(): Module[] {
    return this.roots().flatMap((path) => this.workbench.graph.load(path) ?? []);
  }

  private components(): Component[] {
    const { workbench, request } = this;
    const modules =
      this.modules ??
      workbench.graph.collect(this.rootModules(), ({ component }) => component, request.rootsOnly === true);
    return modules.map(({ component }) => component);
  }
}
