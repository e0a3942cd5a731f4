import { posix } from "node:path";
import * as z from "zod/mini";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { Artifact, BuiltArtifact } from "../../project/artifact.ts";
import type { Origin } from "../../syntax/origin.ts";
import { type Caller, type Handlers, handler, text } from "../api/handlers.ts";
import { pluginMisbehaved } from "../diagnostics.ts";
import type { Evaluator } from "../evaluator.ts";
import type { Emission, PluginSession } from "../expansion.ts";
import type { Answer } from "../host/messages.ts";
import type { Target } from "../modules/linker.ts";
import { checkIsolation } from "../slicing/isolation.ts";
import { hooksName, outerName } from "../slicing/step-code.ts";
import type { Workbench } from "../workbench.ts";

interface InlinePlugin {
  readonly index: number;
  readonly caller: Caller;
}

/** The default export of a script, or a function that build logic registered. */
type Plugin = string | InlinePlugin;

const tree = `${outerName}.Sempiler.ast`;

/** Runs plugins. Inline ones live in the process that registered them; scripts share another, which is never cached. */
export class Plugins implements PluginSession {
  /** What `Sempiler.artifact` gives. It gains its folder and files once it is built. */
  artifact: Artifact | BuiltArtifact;
  private readonly transformers: InlinePlugin[] = [];
  private readonly emitters = new Map<string, InlinePlugin>();
  private readonly consumers: InlinePlugin[] = [];
  private readonly evaluators: Evaluator[] = [];
  private scriptEvaluator: Evaluator | undefined;

  constructor(
    private readonly workbench: Workbench,
    artifact: Artifact,
    private readonly startEvaluator: () => Evaluator,
  ) {
    this.artifact = artifact;
  }

  get emitterLanguages(): string[] {
    return [...this.emitters.keys()];
  }

  get handlers(): Handlers {
    return {
      addTransformer: handler(z.tuple([z.int()]), ([index], caller) => void this.transformers.push({ index, caller })),
      addEmitter: handler(
        z.tuple([text, z.int()]),
        ([language, index], caller) => void this.emitters.set(language, { index, caller }),
      ),
      addConsumer: handler(z.tuple([z.int()]), ([index], caller) => {
        // A consumer is there for its effects, so it must run in every build.
        caller.runner.conversation.forgoCache();
        this.consumers.push({ index, caller });
      }),
    };
  }

  /** Takes charge of ending an evaluator's process. */
  adopt(evaluator: Evaluator): Evaluator {
    this.evaluators.push(evaluator);
    return evaluator;
  }

  /** `settle` expands whatever directives a transformer has written. */
  async transform(scripts: readonly string[], settle: () => Promise<void>): Promise<void> {
    for (const plugin of [...this.transformers, ...scripts]) {
      if (this.workbench.hasErrors) return;
      await this.call(plugin, [tree]);
      await settle();
    }
  }

  async emit(script?: string): Promise<Emission> {
    const plugin = script ?? this.emitters.get(this.artifact.language);
    const result = plugin === undefined ? undefined : await this.call(plugin, [tree], "value");
    const files = result && filesIn(result.answer);
    if (result && typeof files === "string") {
      const help = 'return an object such as `{ "notes/list.txt": "text" }`';
      this.workbench.report(pluginMisbehaved(result.origin, `the emitter ${files}`, help));
    }
    return { files: typeof files === "string" ? undefined : files, diagnostics: this.workbench.takeDiagnostics() };
  }

  async runInlineConsumers(artifact: BuiltArtifact): Promise<readonly Diagnostic[]> {
    this.artifact = artifact;
    for (const consumer of this.consumers) await this.call(consumer, [JSON.stringify(artifact)]);
    return this.workbench.takeDiagnostics();
  }

  async runConsumer(script: string, artifact: BuiltArtifact, args: unknown): Promise<readonly Diagnostic[]> {
    this.artifact = artifact;
    await this.call(script, [JSON.stringify(artifact), JSON.stringify(args ?? {})]);
    return this.workbench.takeDiagnostics();
  }

  async runPostScripts(scripts: readonly string[], artifact: BuiltArtifact): Promise<readonly Diagnostic[]> {
    this.artifact = artifact;
    for (const script of scripts) {
      const evaluator = await this.loadScript(script);
      const module = this.workbench.graph.load(script);
      if (module === undefined || this.workbench.hasErrors) break;
      // Like Node, wait for all that the script began and did not await.
      await evaluator.submit({ module, site: module.component, purpose: "settle", blamesStack: true });
      await this.finish(evaluator);
    }
    return this.workbench.takeDiagnostics();
  }

  async close(): Promise<void> {
    await Promise.all(this.evaluators.map(({ runner }) => runner.conversation.close()));
  }

  /** `args` are source text. Gives nothing after a failure, which has been reported. */
  async call(
    plugin: Plugin,
    args: readonly string[],
    purpose: "execute" | "value" = "execute",
  ): Promise<{ answer: Answer; origin: Origin } | undefined> {
    const { graph, linker } = this.workbench;
    const isScript = typeof plugin === "string";
    const evaluator = isScript
      ? await this.loadScript(plugin)
      : this.evaluators.find(({ runner }) => runner === plugin.caller.runner);
    const registration = isScript ? undefined : await plugin.caller.locate();
    const module = graph.load(registration?.source.path ?? String(plugin));
    if (evaluator === undefined || module === undefined || this.workbench.hasErrors) return undefined;

    const exported = isScript ? linker.resolveExport(module, "default") : undefined;
    const origin = registration ?? (exported?.kind === "declared" ? exported.key : module.component).origin;
    if (exported?.kind === "no-export") {
      this.workbench.report(
        pluginMisbehaved(origin, "a plugin script needs a default export", "write `export default function`"),
      );
      return undefined;
    }
    const callee = isScript ? `${outerName}.plugin` : `${hooksName}.plugins[${plugin.index}]`;
    const targets: [string, Target][] = exported ? [["plugin", exported]] : [];
    let answer: Answer | undefined;
    await evaluator.submit({
      module,
      site: module.component,
      origin,
      purpose,
      prologue: `return (0, ${callee})(${args.join(", ")});`,
      targets: [...targets, ["Sempiler", { kind: "global" }]],
      blamesStack: true,
      onAnswer: (given) => {
        answer = given;
      },
    });
    await this.finish(evaluator);
    return answer && { answer, origin };
  }

  private async loadScript(path: string): Promise<Evaluator> {
    this.scriptEvaluator ??= this.startEvaluator();
    this.scriptEvaluator.runner.conversation.forgoCache();
    const module = this.workbench.graph.load(path);
    if (module) await this.scriptEvaluator.expandModule(module, "script");
    return this.scriptEvaluator;
  }

  private async finish(evaluator: Evaluator): Promise<void> {
    const { workbench } = this;
    const breaches =
      evaluator === this.scriptEvaluator ? checkIsolation(workbench, evaluator.runner.program, evaluator.scripts) : [];
    for (const breach of breaches) workbench.report(breach);
    if (breaches.length === 0) await evaluator.runner.conversation.flush();
  }
}

/** The files that an emitter gave, or what is wrong with them. */
function filesIn(answer: Answer): Map<string, string> | string {
  const record = answer.message === "ReplaceNodeWithValue" ? answer.value.objects[0] : undefined;
  if (record?.kind !== "object" && record?.kind !== "dictionary") return "did not return an object of paths and texts";
  const files = new Map<string, string>();
  for (const [index, written] of record.keys.entries()) {
    const content = record.items[index];
    const path = posix.normalize(written.replaceAll("\\", "/"));
    if (typeof content !== "string") return `gave \`${written}\` something other than text`;
    if (/^(?:\.\.?(?:\/|$)|\/|[A-Za-z]:)|\/$|\0/.test(path))
      return `named \`${written}\`, which is not a file in the artifact's folder`;
    files.set(path, content);
  }
  return files;
}
