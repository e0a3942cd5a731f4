import { runCommand } from "../../consumers/command.ts";
import { type Diagnostic, hasErrors } from "../diagnostics/diagnostic.ts";
import type { PluginSession } from "../directives/expansion.ts";
import type { BuiltArtifact } from "../project/artifact.ts";
import type { Recipe } from "../project/recipe.ts";
import type { Compiled } from "./compile.ts";
import { cannotWrite } from "./diagnostics.ts";
import type { Emission } from "./emission.ts";
import { type Observation, Observer } from "./observations.ts";
import { installOutput } from "./output-folder.ts";
import { isSystemError } from "./scratch.ts";
import type { Workspace } from "./workspace.ts";

export interface Delivery {
  /** Relative to the artifact's folder, sorted. */
  readonly files: readonly string[];
  readonly contents?: BuiltArtifact["contents"];
  readonly outputs: readonly Observation[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Writes an artifact, then runs its consumers and post scripts. The first of them to fail undoes the writing. */
export async function deliver(
  recipe: Recipe,
  emission: Emission,
  compiled: Compiled | undefined,
  session: PluginSession,
  workspace: Workspace,
): Promise<Delivery> {
  const { directory, consumers, postScripts } = recipe;
  const { name, language, platform } = recipe.artifact;
  const { request, signal, notify } = workspace.build;
  const contents = new Map([...emission.sources, ...emission.others]);
  if (compiled) contents.set(compiled.path, compiled.bytes);
  const files = [...contents.keys()].sort();
  if (request.staysInMemory) return { files, contents: Object.fromEntries(contents), outputs: [], diagnostics: [] };
  const artifact: BuiltArtifact = { name, language, platform, directory, files };

  const sources = emission.sources.map(([path]) => path);
  const print = (text: string): void => notify({ kind: "output", text });
  const steps = [
    ...consumers.map((consumer) => () => {
      if (consumer.kind === "script") return session.runConsumer(consumer.path, artifact, consumer.args);
      return runCommand(consumer, { directory, sources, signal, print });
    }),
    () => session.runInlineConsumers(artifact),
    () => session.runPostScripts(postScripts, artifact),
  ];
  const written = new Observer();
  const consume = async (): Promise<Diagnostic[]> => {
    const diagnostics: Diagnostic[] = [];
    for (const step of request.goal === "build" ? steps : []) {
      if (!hasErrors(diagnostics)) diagnostics.push(...(await step()));
    }
    // Seen under the lock, so that another build's files are never taken for these.
    for (const file of files) written.observe("status", `${directory}/${file}`);
    return diagnostics;
  };
  // They are run for their effects, so no build may skip them.
  if (consumers.length + postScripts.length > 0) workspace.observer.isComplete = false;

  try {
    const output = { directory, files: contents, executable: compiled?.isExecutable ? compiled.path : undefined };
    const diagnostics = await installOutput(output, signal, consume);
    return { files, outputs: written.observations, diagnostics };
  } catch (error) {
    if (!isSystemError(error)) throw error;
    return { files: [], outputs: [], diagnostics: [cannotWrite(undefined, workspace.shown(directory), error)] };
  }
}
