import * as z from "zod/mini";
import type { Artifact } from "../project/artifact.ts";
import type { Node } from "../syntax/ast.ts";
import { CallServer, reflectionHandlers, reportingHandlers } from "./api/calls.ts";
import { Contents, readingHandlers } from "./api/contents.ts";
import { handler, text } from "./api/handlers.ts";
import type { BuildCalls } from "./build-calls.ts";
import { type Evaluated, outermostDirectives } from "./build-logic.ts";
import { Evaluator } from "./evaluator.ts";
import type { Module } from "./modules/module.ts";
import { Runner } from "./runner.ts";
import { checkIsolation } from "./slicing/isolation.ts";
import type { Workbench } from "./workbench.ts";

/** Evaluates the directives that `plans` accepts, in a process of their own. */
export async function runPlan(
  workbench: Workbench,
  entry: Module,
  calls: BuildCalls,
  plans: (directive: Evaluated) => boolean,
): Promise<Artifact[]> {
  const artifacts: Artifact[] = [];
  const handlers = {
    ...readingHandlers(workbench),
    ...reportingHandlers(workbench),
    ...reflectionHandlers(workbench, { name: "plan", language: "typescript", platform: "node" }),
    // These are made again for each artifact, and count then.
    ...new Contents(workbench).handlers,
    build: handler(z.tuple([text, text, text, text]), async ([, name, language, platform], { locate }) => {
      artifacts.push({ name, language, platform, origin: await locate() });
    }),
  };
  const server = new CallServer(handlers);
  const runner = new Runner(workbench, `plan ${entry.path}`, server);
  const evaluator = new Evaluator(workbench, runner, { omits: (node) => calls.isOnlyForArtifacts(node) });
  workbench.graph.forgetOrder([entry]);

  async function run(nodes: readonly Node[]): Promise<void> {
    for (const directive of outermostDirectives(nodes).filter(plans)) {
      if (await evaluator.require(directive)) await run(evaluator.takeRevealed(directive));
    }
  }
  try {
    await run([entry.component]);
    for (const diagnostic of checkIsolation(workbench, runner.program, evaluator.scripts)) workbench.report(diagnostic);
  } finally {
    await runner.conversation.close();
  }
  return artifacts;
}
