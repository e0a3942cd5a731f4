import type { Diagnostic } from "../src/diagnostics/diagnostic.ts";
import { type Consumer, FILES_WRITTEN } from "../src/project/recipe.ts";
import { commandFailed } from "./diagnostics.ts";
import { runTool } from "./tool.ts";

export interface CommandSetting {
  /** The artifact's folder. */
  readonly directory: string;
  /** Relative to it, without the manifests. */
  readonly sources: readonly string[];
  readonly signal: AbortSignal;
  readonly print: (text: string) => void;
}

export async function runCommand(
  { command, args, origin }: Extract<Consumer, { kind: "command" }>,
  { directory, sources, signal, print }: CommandSetting,
): Promise<Diagnostic[]> {
  const expanded = args.flatMap((arg) => (arg === FILES_WRITTEN ? sources : arg));
  const { problem, output } = await runTool(command, expanded, directory, signal);
  if (output !== "") print(`${output}\n`);
  return problem === undefined ? [] : [commandFailed(origin, command, problem)];
}
