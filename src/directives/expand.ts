import type { ArtifactExpansion } from "./artifact-expansion.ts";
import { outermostDirectives } from "./build-logic.ts";
import type { Expansion, ExpansionContext, ExpansionRequest, PluginSession } from "./expansion.ts";
import type { Module } from "./modules/module.ts";
import { buildLogicTreesOf } from "./typed-view.ts";
import { Workbench } from "./workbench.ts";

/** Loads an artifact's modules and expands their directives. Without build logic, it loads nothing that runs any. */
export async function expandArtifact(request: ExpansionRequest, context: ExpansionContext): Promise<Expansion> {
  if (request.parser !== undefined) {
    const { withParser } = await import("./plugins/parser.ts");
    return withParser(request, request.parser, context, (parsing) =>
      expandArtifact({ ...request, parser: undefined }, parsing),
    );
  }
  const workbench = new Workbench(context);
  const { graph } = workbench;
  const roots = [...new Set([...request.leading.toSorted(), ...request.trailing])];
  const rootModules = roots.flatMap((path) => graph.load(path) ?? []);
  const modules = graph.collect(rootModules, ({ component }) => component, request.rootsOnly === true);

  const takeUp = async (): Promise<ArtifactExpansion> =>
    new (await import("./artifact-expansion.ts")).ArtifactExpansion(request, workbench);
  if (!graph.isBroken && (request.transformers?.length || graph.modules.some(hasBuildLogic))) {
    return (await takeUp()).run();
  }

  for (const module of graph.modules) module.isExpanded = true;
  let plugins: Promise<PluginSession> | undefined;
  const session = (): Promise<PluginSession> => (plugins ??= takeUp().then(({ session: started }) => started));
  return {
    modules: graph.isBroken ? [] : modules,
    roots,
    rawSources: [],
    resources: [],
    manifest: { dependencies: new Map(), permissions: new Map(), entitlements: new Map(), entries: new Map() },
    filesRead: [...graph.filesRead],
    diagnostics: workbench.takeDiagnostics(),
    buildLogic: (scripts) =>
      scripts.length === 0
        ? { trees: [], covers: () => false, diagnostics: [] }
        : buildLogicTreesOf(workbench, scripts, ({ source }) => modules.some(({ path }) => path === source.path)),
    session: {
      emitterLanguages: [],
      emit: async (script) => (await session()).emit(script),
      runInlineConsumers: async () => [],
      runConsumer: async (...given) => (await session()).runConsumer(...given),
      runPostScripts: async (scripts, artifact) =>
        scripts.length === 0 ? [] : (await session()).runPostScripts(scripts, artifact),
      close: async () => (await plugins)?.close(),
    },
  };
}

function hasBuildLogic(module: Module): boolean {
  const { text } = module.component.origin.source;
  if (text.includes("#") && outermostDirectives([module.component]).length > 0) return true;
  return text.includes("Sempiler") && module.scopes.globals.has("Sempiler");
}
