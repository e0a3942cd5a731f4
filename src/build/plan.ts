import { type Diagnostic, hasErrors } from "../diagnostics/diagnostic.ts";
import { planArtifacts } from "../directives/plan.ts";
import type { Artifact } from "../project/artifact.ts";
import type { Config } from "../project/config.ts";
import { invalidArtifactName, missingEntry, missingFile, notTypeScript } from "../project/diagnostics.ts";
import { jsonMistakeIn } from "../project/json-file.ts";
import { LongFormReader, literalFiles } from "../project/long-form.ts";
import { absolutePath, isSourceFile } from "../project/paths.ts";
import { conventionalRecipe, type Recipe, withSiblings } from "../project/recipe.ts";
import { impliedArtifact, isArtifactName, mistakesIn, select } from "../project/selection.ts";
import { runAddons } from "./addons.ts";
import { internalFault } from "./diagnostics.ts";
import type { BuildRequest } from "./request.ts";
import type { Outcome } from "./stamp.ts";
import { type Build, type Surroundings, Workspace } from "./workspace.ts";

export const CONFIG_NAME = "sempiler.config.json";
export const CONVENTIONAL_ENTRIES = ["src/index.ts", "index.ts", "main.ts"];

export interface BuildPlan {
  /** Those that the request selects; none after an error. */
  readonly recipes: readonly Recipe[];
  readonly surroundings: Surroundings;
  readonly outcome: Outcome;
}

/** Decides what to build, from the request, the config and the `build` calls of the entry. */
export async function planBuild(build: Build): Promise<BuildPlan> {
  const { cwd, files = {} } = build.request;
  const given = new Map(Object.entries(files).map(([path, text]) => [absolutePath(cwd, path), text]));
  const bare = new Workspace(build, { inMemory: given, defines: new Map() });
  const { config, diagnostics } = await readConfig(bare);

  const surroundings: Surroundings = {
    inMemory: new Map([...(config ? literalFiles(config, bare.root) : []), ...given]),
    defines: definesOf(config, build.request),
  };
  const workspace = new Workspace(build, surroundings, bare.observer);
  const failure = (errors: readonly Diagnostic[]): BuildPlan => ({
    recipes: [],
    surroundings,
    outcome: workspace.outcome(errors),
  });
  if (hasErrors(diagnostics)) return failure(diagnostics);
  const misread = tsconfigMistakeIn(workspace);
  if (misread) return failure([misread]);

  const declared = await declaredRecipes(config, workspace).catch((error: unknown) => {
    build.signal.throwIfAborted();
    return { recipes: [], diagnostics: [internalFault(undefined, error)] };
  });
  if (hasErrors(declared.diagnostics)) return failure(declared.diagnostics);
  const recipes = select(withSiblings(declared.recipes), build.request);
  if (!Array.isArray(recipes)) return failure([recipes]);
  const added = await runAddons(recipes, workspace);
  if (hasErrors(added.diagnostics)) return failure(added.diagnostics);
  const key = workspace.observer.isComplete ? "plan" : undefined;
  return {
    recipes,
    surroundings: { ...surroundings, inMemory: new Map([...surroundings.inMemory, ...added.texts]) },
    outcome: workspace.outcome([...declared.diagnostics, ...added.diagnostics], { key }),
  };
}

/** Half of a tsconfig.json would give errors that do not name their cause. */
function tsconfigMistakeIn(workspace: Workspace): Diagnostic | undefined {
  const source = workspace.tsconfig && workspace.readSource(workspace.tsconfig.path, undefined);
  if (source === undefined || "code" in source) return source;
  return jsonMistakeIn(source, { allowTrailingComma: true, allowEmptyContent: true });
}

/** Those of the request win. */
export function definesOf(config: Config | undefined, { defines }: BuildRequest): Map<string, string> {
  const configured = Object.entries(config?.settings.define ?? {}).map(([key, value]) => [key, String(value)] as const);
  return new Map([...configured, ...Object.entries(defines)]);
}

export async function readConfig(workspace: Workspace): Promise<{ config?: Config; diagnostics: Diagnostic[] }> {
  const { cwd, config: named } = workspace.build.request;
  const path = absolutePath(cwd, named ?? CONFIG_NAME);
  if (named === undefined && workspace.files.kindOf(path) === undefined) return { diagnostics: [] };
  const source = workspace.readSource(path, undefined);
  if ("code" in source) return { diagnostics: [source] };
  // Zod is slow to load, and many projects have no config.
  return (await import("../project/config.ts")).parseConfig(source);
}

export async function declaredRecipes(
  config: Config | undefined,
  workspace: Workspace,
): Promise<{ recipes: Recipe[]; diagnostics: readonly Diagnostic[] }> {
  const { files, root } = workspace;
  const { cwd, out, target } = workspace.build.request;
  const layout = { files, root, out: out ? absolutePath(cwd, out) : absolutePath(root, config?.settings.out ?? "out") };

  const entry = needsEntry(config) ? findEntry(config, workspace) : undefined;
  if (typeof entry === "object") return { recipes: [], diagnostics: [entry] };
  const longForm = config && new LongFormReader(config, layout);
  const recipes = longForm?.recipes(entry) ?? [];
  const diagnostics = [...(longForm?.diagnostics ?? [])];

  if (entry !== undefined) {
    const plan = isSourceFile(entry) ? await planArtifacts(entry, workspace.expansionContext()) : undefined;
    diagnostics.push(...(plan?.diagnostics ?? []));
    const artifacts = [...configuredArtifacts(config), ...(plan?.artifacts ?? [])];
    if (artifacts.length + recipes.length === 0) artifacts.push(impliedArtifact(entry, target));
    // A name is checked before it is taken for a folder to search.
    const misnamed = artifacts.filter(({ name }) => !isArtifactName(name));
    diagnostics.push(...misnamed.map(({ name, origin }) => invalidArtifactName(origin, name)));
    if (misnamed.length === 0)
      recipes.push(...artifacts.map((artifact) => conventionalRecipe(artifact, entry, layout)));
  }
  for (const { trailing, parser, artifact } of recipes) {
    const foreign = parser === undefined ? trailing.filter((path) => !isSourceFile(path)) : [];
    diagnostics.push(...foreign.map((path) => notTypeScript(artifact.origin, workspace.shown(path))));
  }
  return { recipes, diagnostics: [...diagnostics, ...mistakesIn(recipes)] };
}

/** A config in the long form may name every source itself. */
function needsEntry(config: Config | undefined): boolean {
  const { compilation = {}, artifacts, entry } = config?.settings ?? {};
  const compilations = Object.values(compilation);
  const isSelfContained = compilations.length > 0 && compilations.every(({ source }) => source !== undefined);
  return !isSelfContained || artifacts !== undefined || entry !== undefined;
}

function findEntry(config: Config | undefined, { files, root, build }: Workspace): string | Diagnostic {
  const existing = (folder: string, written: string): string | undefined => {
    const path = absolutePath(folder, written);
    return files.kindOf(path) === "file" ? files.realPath(path) : undefined;
  };
  const { cwd, entry } = build.request;
  if (entry !== undefined) return existing(cwd, entry) ?? missingFile(undefined, entry);
  const configured = config?.settings.entry;
  if (configured !== undefined) return existing(root, configured) ?? missingFile(config?.originOf("entry"), configured);
  const found = CONVENTIONAL_ENTRIES.map((name) => existing(root, name)).find((path) => path !== undefined);
  return found ?? missingEntry(undefined, CONVENTIONAL_ENTRIES);
}

function configuredArtifacts(config: Config | undefined): Artifact[] {
  return Object.entries(config?.settings.artifacts ?? {}).map(([name, { language, platform }]) => ({
    name,
    language,
    platform,
    origin: config?.originOf("artifacts", name),
  }));
}
