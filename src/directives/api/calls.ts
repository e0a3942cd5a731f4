import * as z from "zod/mini";
import type { Artifact } from "../../project/artifact.ts";
import type { Origin } from "../../syntax/origin.ts";
import { userError, userWarning } from "../diagnostics.ts";
import type { Reply } from "../host/commands.ts";
import type { Call } from "../host/messages.ts";
import type { Runner } from "../runner.ts";
import { type TypedView, typedViewOf } from "../typed-view.ts";
import type { Workbench } from "../workbench.ts";
import { type Handlers, handler, text } from "./handlers.ts";
import { Misuse } from "./misuse.ts";
import type { TreeService } from "./tree.ts";

/** Answers the calls of `Sempiler.*`. While artifacts are being declared, those about one artifact have no handler. */
export class CallServer {
  constructor(private readonly handlers: Handlers) {}

  async answer({ name, args }: Call, locate: () => Promise<Origin>, runner: Runner): Promise<Reply> {
    try {
      const answer = Object.hasOwn(this.handlers, name) ? this.handlers[name] : undefined;
      if (answer === undefined) throw new Misuse(`\`${name}\` cannot be used by the code that declares artifacts`);
      return { command: "Return", value: await answer(args, { name: name.replace("node.", ""), runner, locate }) };
    } catch (error) {
      if (error instanceof Misuse) return { command: "Throw", message: error.message };
      throw error;
    }
  }
}

export function reportingHandlers(workbench: Workbench, tree?: TreeService): Handlers {
  const reporting = (kind: typeof userError): Handlers[string] =>
    handler(z.tuple([text, z.nullable(z.int())]), async ([message, node], { locate }) => {
      const origin = node === null ? undefined : tree?.originOf(node);
      workbench.report(kind(origin ?? (await locate()), message));
    });
  return { error: reporting(userError), warn: reporting(userWarning) };
}

export function reflectionHandlers(workbench: Workbench, artifact: Artifact): Handlers {
  let latest: { readonly state: string; readonly view: TypedView } | undefined;
  return {
    reflect: handler(z.tuple([z.int()]), ([index], { runner }) => {
      const type = runner.program.reflectedTypes[index];
      if (type === undefined) throw new Misuse("`reflect` was not given a type");
      const { graph, context } = workbench;
      const home = graph.moduleOf(type);
      const state = `${home?.path} ${graph.modules.map(({ version }) => version)}`;
      if (latest?.state !== state) latest = { state, view: typedViewOf(workbench, home && [home]) };
      return context.types.reflect(artifact, latest.view.trees, latest.view.counterpartOf(type));
    }),
  };
}
