/** Compiles and runs the directives that need the JVM or Swift, on this machine whatever the artifact's platform. */
import { chmodSync } from "node:fs";
import { tmpdir } from "node:os";
import { launcherOf } from "../../consumers/launcher.ts";
import { findOnPath } from "../../consumers/toolchain.ts";
import { hasErrors } from "../diagnostics/diagnostic.ts";
import type { ExpandedModule, TargetHost, TargetRun } from "../directives/expansion.ts";
import type { JavaClasses } from "../ir/native/java-classes.ts";
import { openClassPath } from "../native/class-path.ts";
import type { Recipe } from "../project/recipe.ts";
import type { Compiled } from "./compile.ts";
import { nativeSurroundingsOf } from "./native-world.ts";
import { withScratch, writeWithFolders } from "./scratch.ts";
import type { Workspace } from "./workspace.ts";

const HOSTS = {
  java: { platform: "jvm", packageName: "buildlogic", compilation: { compiler: "javac", args: [] } },
  swift: { platform: "linux", packageName: "BuildLogicProgram", compilation: { compiler: "swiftc", args: [] } },
} as const;

type Language = keyof typeof HOSTS;

export function targetHostFor(recipe: Recipe, workspace: Workspace): TargetHost | undefined {
  const { language } = recipe.artifact;
  if (language !== "java" && language !== "swift") return undefined;
  let classes: JavaClasses | undefined;
  let count = 0;
  return {
    takesEverything: workspace.build.request.host === "target",
    isNativeGlobal: (name) => {
      classes ??= openClassPath(language === "java" ? findOnPath("javac") : undefined, []);
      return classes.find(`java.lang.${name}`)?.isPublic === true;
    },
    run: (modules) => {
      const artifact = { ...recipe.artifact, name: `${recipe.artifact.name}-directive-${++count}` };
      return buildAndRun(language, { ...recipe, artifact }, modules, workspace);
    },
  };
}

async function buildAndRun(
  language: Language,
  recipe: Recipe,
  modules: readonly ExpandedModule[],
  workspace: Workspace,
): Promise<TargetRun> {
  const { platform, packageName, compilation } = HOSTS[language];
  const trees = modules.map(({ component }) => component);
  const natives = nativeSurroundingsOf(platform, trees, { classPath: [], hasRawSources: false }, workspace.observer);
  const { translate } = await import("./translate.ts");
  const { files, diagnostics, mainClass, origins } = translate({
    language,
    packageName,
    root: workspace.root,
    modules,
    roots: modules.slice(-1).map(({ path }) => path),
    natives,
    // What was left out of the modules is missed only by types. `sempiler check` checks the build logic as it was written.
    openChecker: () => ({ ...workspace.openProgram(trees, platform, false, { natives }), diagnostics: () => [] }),
  });
  if (hasErrors(diagnostics)) return { diagnostics };
  const emission = {
    sources: [...files],
    others: [],
    main: mainClass ?? packageName,
    hasNativeCode: natives !== undefined,
    origins,
    diagnostics,
  };
  const { compile } = await import("./compile.ts");
  const compiled = await compile(compilation, recipe, { ...emission, runsOnce: true }, workspace);
  return "code" in compiled ? { diagnostics: [compiled] } : runCompiled(recipe, compiled, workspace);
}

function runCompiled(
  { artifact: { name, language, platform } }: Recipe,
  { path, bytes }: Compiled,
  { build, root }: Workspace,
): Promise<TargetRun> {
  return withScratch(tmpdir(), async (directory): Promise<TargetRun> => {
    writeWithFolders(`${directory}/${path}`, bytes);
    chmodSync(`${directory}/${path}`, 0o700);
    const launcher = launcherOf({ name, language, platform, directory, files: [path] });
    if ("code" in launcher) return { diagnostics: [launcher] };
    const { execa } = await import("execa");
    const {
      stdout,
      stderr,
      exitCode = 1,
      timedOut,
    } = await execa(launcher.command, launcher.args, {
      cwd: root,
      env: launcher.env ?? {},
      stdin: "ignore",
      reject: false,
      stripFinalNewline: false,
      timeout: build.request.timeoutSeconds * 1000,
      killSignal: "SIGKILL",
      cancelSignal: build.signal,
    });
    build.signal.throwIfAborted();
    if (stdout !== "") build.notify({ kind: "output", text: stdout });
    return { stderr, exitCode, timedOut };
  });
}
