import { posix } from "node:path";
import { LIBRARY_FOLDER } from "../../emitters/java/manifests/pom.ts";
import { hasErrors } from "../diagnostics/diagnostic.ts";
import type { Expansion } from "../directives/expansion.ts";
import type { Recipe } from "../project/recipe.ts";
import { findAll } from "../syntax/traversal.ts";
import { type Emission, failedEmission, type OutputFile } from "./emission.ts";
import { classPathIn, nativeSurroundingsOf } from "./native-world.ts";
import type { ProjectPlanner } from "./projects/project.ts";
import { translate } from "./translate.ts";
import type { Workspace } from "./workspace.ts";

/** The translated sources, in a project that the platform's own tools open. */
export async function emitNative(
  language: "java" | "swift",
  recipe: Recipe,
  expansion: Expansion,
  workspace: Workspace,
): Promise<Emission> {
  const { artifact, compilation } = recipe;
  const { modules, roots, rawSources, manifest } = expansion;
  const { planProject } = await loadPlanner(language, artifact.platform);
  const project = planProject(artifact, expansion, workspace);
  if (hasErrors(project.diagnostics)) return failedEmission(project.diagnostics);

  // Portable code cannot reach a library, so it builds without fetching any.
  const isNative = hasNativeCode(expansion);
  const needsJars = isNative && compilation?.compiler === "javac" && workspace.build.request.goal !== "emit";
  const resolved = needsJars
    ? await (await import("./class-path.ts")).resolveClassPath(artifact, manifest, workspace)
    : [];
  // A check goes on without them, and leaves their classes untyped.
  if ("code" in resolved && workspace.build.request.goal === "build") return failedEmission([resolved]);
  const jars = "code" in resolved ? [] : resolved;

  const classPath = [...jars, ...classPathIn(compilation?.args ?? [], workspace.root)];
  const foreign = { classPath, hasRawSources: rawSources.length > 0 };
  const natives = nativeSurroundingsOf(
    artifact.platform,
    modules.map(({ component }) => component),
    foreign,
    workspace.observer,
  );
  const { files, diagnostics, mainClass, origins } = translate({
    language,
    packageName: project.packageName,
    root: workspace.root,
    modules,
    roots,
    natives,
    openChecker: (trees) => workspace.openProgram(trees, artifact.platform, false, { natives }),
  });
  if (hasErrors(diagnostics)) return failedEmission(diagnostics);

  const main = mainClass ?? project.packageName;
  return {
    sources: [
      ...[...files].map(([path, text]): OutputFile => [`${project.sourceFolder}/${path}`, text]),
      ...workspace.copy(rawSources, (path) => `${project.sourceFolder}/${project.placeRawSource(path)}`),
    ],
    others: [
      ...project.surroundings(main),
      ...workspace.copy(jars, (jar) => `${LIBRARY_FOLDER}/${posix.basename(jar)}`),
    ],
    main,
    manifest,
    hasNativeCode: isNative || natives !== undefined,
    origins,
    diagnostics: [...project.diagnostics, ...diagnostics],
  };
}

function loadPlanner(language: "java" | "swift", platform: string): Promise<{ planProject: ProjectPlanner }> {
  if (language === "java")
    return platform === "android" ? import("./projects/android.ts") : import("./projects/jvm.ts");
  return platform === "ios" ? import("./projects/ios.ts") : import("./projects/swift-package.ts");
}

function hasNativeCode({ modules, rawSources }: Expansion): boolean {
  const imports = modules.flatMap((module) => [...module.imports.values()]);
  const emits = modules.flatMap(({ component }) => findAll(component, (node) => node.kind === "EmitDirective"));
  return rawSources.length + emits.length > 0 || imports.some(({ kind }) => kind === "java" || kind === "swift");
}
