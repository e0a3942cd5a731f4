import { type Diagnostic, hasErrors } from "../diagnostics/diagnostic.ts";
import type { Expansion } from "../directives/expansion.ts";
import { isBuiltInLanguage, platformsOf } from "../project/artifact.ts";
import { unknownLanguage } from "../project/diagnostics.ts";
import { isInside } from "../project/paths.ts";
import type { Recipe } from "../project/recipe.ts";
import { outputCollision, outputEscapes, outputOverSources } from "./diagnostics.ts";
import { type Emission, failedEmission } from "./emission.ts";
import { staysInside } from "./output-folder.ts";
import { closing, type Workspace } from "./workspace.ts";

/** Checks the types of an artifact and of its build logic, and turns it into files. */
export async function checkAndEmit(recipe: Recipe, expansion: Expansion, workspace: Workspace): Promise<Emission> {
  const inBuildLogic = checkBuildLogic(recipe, expansion, workspace);
  const emission = await emit(recipe, expansion, workspace);
  const misplaced = misplacedFiles(recipe, expansion, emission, workspace);
  return { ...emission, diagnostics: [...inBuildLogic, ...emission.diagnostics, ...misplaced] };
}

/** Each language's emitter is loaded only for its artifacts. */
async function emit(recipe: Recipe, expansion: Expansion, workspace: Workspace): Promise<Emission> {
  const { language, platform, origin } = recipe.artifact;
  const { session, modules } = expansion;
  const isByPlugin = recipe.emitter !== undefined || session.emitterLanguages.includes(language);
  if (!isByPlugin && !isBuiltInLanguage(language)) {
    const known = [...Object.keys(platformsOf), ...session.emitterLanguages];
    return failedEmission([unknownLanguage(origin, language, known)]);
  }
  if (!isByPlugin && (language === "java" || language === "swift")) {
    return (await import("./emit-native.ts")).emitNative(language, recipe, expansion, workspace);
  }

  const trees = modules.map(({ component }) => component);
  const typeErrors = closing(workspace.openProgram(trees, platform), (program) => program.diagnostics());
  if (hasErrors(typeErrors)) return failedEmission(typeErrors);
  if (!isByPlugin) return (await import("./emit-typescript.ts")).emitTypeScript(recipe, expansion, workspace);
  const { files = [], diagnostics } = await session.emit(recipe.emitter);
  return { sources: [...files], others: [], hasNativeCode: true, diagnostics };
}

/** Build logic has run by now, so a build can do without this, and saves loading Node's types. */
function checkBuildLogic(recipe: Recipe, expansion: Expansion, workspace: Workspace): Diagnostic[] {
  if (workspace.build.request.goal !== "check") return [];
  const { artifact, postScripts, transformers } = recipe;
  const { trees, covers, diagnostics: unreadable } = expansion.buildLogic([...transformers, ...postScripts]);
  if (trees.length === 0) return [...unreadable];
  const diagnostics = closing(workspace.openProgram(trees, artifact.platform, true), (program) =>
    program.diagnostics(),
  );
  return diagnostics.filter(({ origin }) => origin !== undefined && covers(origin));
}

function misplacedFiles(
  recipe: Recipe,
  { modules }: Expansion,
  emission: Emission,
  workspace: Workspace,
): Diagnostic[] {
  const { directory } = recipe;
  const { name, origin } = recipe.artifact;
  const precious = [workspace.root, ...modules.map(({ path }) => path)];
  const realDirectory = workspace.files.realPath(directory);
  const endangered = precious.find((path) => path === realDirectory || isInside(realDirectory, path));
  if (endangered !== undefined) return [outputOverSources(origin, name, workspace.shown(endangered))];

  const taken = new Set<string>();
  return [...emission.sources, ...emission.others].flatMap(([path]) => {
    if (!staysInside(directory, path)) return outputEscapes(origin, name, path);
    if (taken.has(path)) return outputCollision(origin, name, path);
    taken.add(path);
    return [];
  });
}
