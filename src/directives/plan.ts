import type { Artifact } from "../project/artifact.ts";
import { BuildCalls } from "./build-calls.ts";
import { type Evaluated, outermostDirectives } from "./build-logic.ts";
import type { ExpansionContext, Plan } from "./expansion.ts";
import { isInert } from "./jobs.ts";
import { Workbench } from "./workbench.ts";

/** Runs the entry's `build` calls, with the `#if`s and loops around them, and nothing else. */
export async function planArtifacts(entryPath: string, context: ExpansionContext): Promise<Plan> {
  const source = context.readSource(entryPath, undefined);
  const mayBuild = "text" in source && source.text.includes("#") && source.text.includes("build");
  if (!mayBuild) return { artifacts: [], filesRead: [entryPath], diagnostics: [] };

  const workbench = new Workbench(context);
  const entry = workbench.graph.load(entryPath);
  let artifacts: readonly Artifact[] = [];
  if (entry && !workbench.hasErrors) {
    const calls = new BuildCalls(entry);
    const plans = (directive: Evaluated): boolean =>
      !(directive.kind === "CompilerDirective" && isInert(directive.statement)) && calls.leadsToBuild(directive);
    const constant = outermostDirectives([entry.component])
      .filter(plans)
      .map((each) => constantArtifact(each, calls));
    artifacts = constant.every((artifact) => artifact !== undefined)
      ? constant
      : await (await import("./run-plan.ts")).runPlan(workbench, entry, calls, plans);
  }
  return { artifacts, filesRead: [...workbench.graph.filesRead], diagnostics: workbench.takeDiagnostics() };
}

/** Nearly every project writes its calls out, and those need no process. */
function constantArtifact(directive: Evaluated, calls: BuildCalls): Artifact | undefined {
  const statement = directive.kind === "CompilerDirective" ? directive.statement : undefined;
  const call = statement?.kind === "ExpressionStatement" ? calls.asBuildCall(statement.expression) : undefined;
  const [name, language, platform] =
    call?.arguments.map((each) => (each.kind === "StringConstant" ? each.value : undefined)) ?? [];
  if (call === undefined || name === undefined || language === undefined || platform === undefined) return undefined;
  return { name, language, platform, origin: call.origin };
}
