/** What other tools must know of a project's servers. They ask for each module, so answers are kept while they hold. */
import { type Observation, stillHold } from "../build/observations.ts";
import { declaredRecipes } from "../build/plan.ts";
import { missingEntry } from "../project/diagnostics.ts";
import { sourcesUnder } from "../project/recipe.ts";
import { withExportsOf } from "../services/client.ts";
import type { Export } from "../services/contract.ts";
import { homeOf } from "../services/conventions.ts";
import { type Server, serversAmong } from "../services/hiding.ts";
import { projectsAbove } from "./server-folders.ts";
import { type DirectiveOptions, type ToolProject, type Worked, workIn } from "./tool-workspace.ts";

/** By file. */
export type ServerExports = ReadonlyMap<string, readonly Export[]>;

class Answers<Value> {
  readonly #known = new Map<string, Promise<Worked<Value>>>();

  /** `work` is given the last answer, even if that no longer holds. */
  get(
    question: unknown,
    work: (last: Value | undefined) => Promise<Worked<Value>>,
    isEnough: (value: Value) => boolean = () => true,
  ): Promise<Worked<Value>> {
    const key = JSON.stringify(question);
    const answer = Promise.resolve(this.#known.get(key)).then((last) =>
      last?.value !== undefined && isEnough(last.value) && stillHold(last.inputs) ? last : work(last?.value),
    );
    this.#known.set(key, answer);
    return answer;
  }
}

const declarations = new Answers<readonly Server[]>();
const descriptions = new Answers<ServerExports>();

export interface FoundServers extends Pick<Worked<unknown>, "diagnostics" | "inputs"> {
  readonly servers: readonly Server[];
}

/** The servers of the projects that hold these folders, but for those whose own code is wanted. */
export async function serversToHide(folders: readonly string[], project: ToolProject): Promise<FoundServers> {
  const { artifact, platform, writesNothing } = project;
  const isPage = platform === "web";
  const roots = writesNothing && !isPage && artifact === undefined ? [] : projectsAbove(folders);
  const plans = await Promise.all(roots.map((root) => serversIn(root, project)));
  return {
    servers: plans.flatMap(({ value = [] }) => value).filter((server) => isPage || server.artifact.name !== artifact),
    diagnostics: plans.flatMap(({ diagnostics }) => diagnostics),
    inputs: plans.flatMap(({ inputs }) => inputs),
  };
}

function serversIn(root: string, { define, timeout, cache }: DirectiveOptions): Promise<Worked<readonly Server[]>> {
  return declarations.get([root, define], async () => {
    const plan = await workIn({ root, define, timeout, cache }, async ({ workspace, config, report }) => {
      const { recipes, diagnostics } = await declaredRecipes(config, workspace);
      for (const each of diagnostics) if (each.severity === "error" && each.code !== missingEntry.code) report(each);
      // The artifact of a project that declares none has no clients.
      const declared = recipes.filter(({ artifact }) => artifact.origin !== undefined);
      return serversAmong(declared, root, workspace.files);
    });
    // Which files an artifact has does not decide whether it is a server, and there may be thousands.
    const matters = ([probe, subject]: Observation): boolean =>
      probe === "content" || !/^\/src\/[^/]+\/(?!services$)/.test(subject.slice(root.length));
    return { ...plan, inputs: plan.inputs.filter((input) => input[0] !== "listing" && matters(input)) };
  });
}

/** The exports of these files of a server. Starting the checker is slow, so all its services are described at once. */
export function describeServer(
  server: Server,
  paths: readonly string[],
  { define, timeout, cache }: DirectiveOptions,
): Promise<Worked<ServerExports>> {
  const { root, artifact } = server;
  const describe = (last: ServerExports | undefined): Promise<Worked<ServerExports>> =>
    workIn({ root, define, timeout, cache }, async ({ workspace, report }) => {
      const { files } = workspace;
      const earlier = [...(last?.keys() ?? [])].filter((path) => files.kindOf(path) === "file");
      const wanted = [...new Set([...sourcesUnder(files, `${homeOf(root, artifact)}/services`), ...earlier, ...paths])];
      const described = await withExportsOf(server, wanted, workspace, report, (exportsOf) =>
        wanted.map((path) => [path, exportsOf(path).map(settled)] as const),
      );
      return new Map(described);
    });
  const question = [root, artifact.name, artifact.platform, server.trailing, define];
  return descriptions.get(question, describe, (known) => paths.every((path) => known.has(path)));
}

/** The same export, which no longer needs the checker. */
function settled(exported: Export): Export {
  const [signature, type] = [exported.signature(), exported.type()];
  return { ...exported, signature: () => signature, type: () => type };
}
