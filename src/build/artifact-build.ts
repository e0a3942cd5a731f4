import { type Diagnostic, hasErrors } from "../diagnostics/diagnostic.ts";
import type { Expansion } from "../directives/expansion.ts";
import type { BuiltArtifact } from "../project/artifact.ts";
import type { Recipe } from "../project/recipe.ts";
import { expandWithServices } from "../services/expand.ts";
import type { Compiled } from "./compile.ts";
import { type Delivery, deliver } from "./deliver.ts";
import { describeModules } from "./description.ts";
import { internalFault } from "./diagnostics.ts";
import type { Emission } from "./emission.ts";
import { checkAndEmit } from "./emit.ts";
import type { Outcome } from "./stamp.ts";
import type { Workspace } from "./workspace.ts";

/** Takes one artifact through the phases, as far as the request's goal. */
export class ArtifactBuild {
  /** All that the outcome follows from, apart from the request and what the workspace observes. */
  readonly key: string;
  readonly #recipe: Recipe;
  readonly #workspace: Workspace;
  readonly #diagnostics: Diagnostic[] = [];
  #expansion: Expansion | undefined;
  #compiling: Promise<unknown> | undefined;

  constructor(recipe: Recipe, workspace: Workspace) {
    this.#recipe = recipe;
    this.#workspace = workspace;
    const { defines, inMemory } = workspace.surroundings;
    const described = [recipe, [...defines], [...inMemory]];
    this.key = JSON.stringify(described, (field, value: unknown) => (field === "origin" ? undefined : value));
  }

  /** Does all that leaves the output folder alone, and starts the compiler. What it gives does the rest. */
  async prepare(): Promise<() => Promise<Outcome>> {
    try {
      return await this.#translate();
    } catch (error) {
      this.#workspace.build.signal.throwIfAborted();
      this.#diagnostics.push(internalFault(undefined, error, this.#recipe.artifact.name));
      return () => this.#conclude();
    }
  }

  async close(): Promise<void> {
    const expansion = this.#expansion;
    this.#expansion = undefined;
    await Promise.all([expansion?.session.close(), this.#compiling]);
  }

  async #translate(): Promise<() => Promise<Outcome>> {
    const [recipe, workspace] = [this.#recipe, this.#workspace];
    const { goal } = workspace.build.request;

    this.#enter("expanding");
    // TypeScript's process starts up while the directives run.
    if (goal !== "expand") workspace.build.checker();
    const expansion = await expandWithServices(recipe, workspace);
    this.#expansion = expansion;
    if (this.#fails(expansion.diagnostics) || goal === "expand") return () => this.#conclude();

    this.#enter("checking and translating");
    const emission = await checkAndEmit(recipe, expansion, workspace);
    if (this.#fails(emission.diagnostics) || goal === "check") return () => this.#conclude();

    const compilation = goal === "build" ? recipe.compilation : undefined;
    if (compilation) this.#enter(`compiling with ${compilation.compiler}`);
    const compiling =
      compilation && import("./compile.ts").then(({ compile }) => compile(compilation, recipe, emission, workspace));
    // Handled here too, since it may be rejected before its turn to be delivered.
    this.#compiling = compiling?.catch(() => {});
    return async () => this.#deliver(expansion, emission, await compiling);
  }

  async #deliver(
    expansion: Expansion,
    emission: Emission,
    compiled: Compiled | Diagnostic | undefined,
  ): Promise<Outcome> {
    if (compiled !== undefined && "code" in compiled) {
      this.#diagnostics.push(compiled);
      return this.#conclude();
    }
    this.#enter("writing");
    const delivery = await deliver(this.#recipe, emission, compiled, expansion.session, this.#workspace);
    this.#diagnostics.push(...delivery.diagnostics);
    return this.#conclude(delivery);
  }

  async #conclude({ files = [], outputs = [], contents }: Partial<Delivery> = {}): Promise<Outcome> {
    const workspace = this.#workspace;
    const { goal, reflects } = workspace.build.request;
    const modules = goal === "expand" || reflects ? (this.#expansion?.modules ?? []) : [];
    await this.close();
    if (hasErrors(this.#diagnostics)) return workspace.outcome(this.#diagnostics);

    const { directory } = this.#recipe;
    const { name, language, platform } = this.#recipe.artifact;
    const artifact: BuiltArtifact = { name, language, platform, directory, files, ...(contents && { contents }) };
    return workspace.outcome(this.#diagnostics, {
      artifact,
      expanded: describeModules(this.#recipe.artifact, modules, workspace),
      outputs,
      key: workspace.observer.isComplete ? this.key : undefined,
    });
  }

  #enter(phase: string): void {
    const { signal, notify } = this.#workspace.build;
    signal.throwIfAborted();
    notify({ kind: "phase", artifact: this.#recipe.artifact.name, phase });
  }

  #fails(diagnostics: readonly Diagnostic[]): boolean {
    for (const diagnostic of diagnostics) this.#diagnostics.push(diagnostic);
    return hasErrors(diagnostics);
  }
}
