import { isSourceFile } from "../../project/paths.ts";
import type { Source } from "../../syntax/origin.ts";
import { parseSource } from "../../syntax/parse.ts";
import { ArtifactExpansion } from "../artifact-expansion.ts";
import { pluginMisbehaved } from "../diagnostics.ts";
import type { Expansion, ExpansionContext, ExpansionRequest } from "../expansion.ts";
import { sourcesImportedBy } from "../modules/module.ts";
import { Workbench } from "../workbench.ts";

/**
 * Has a parser script turn the roots, and all that they import, into TypeScript. `expand` then reads those texts in
 * place of the files.
 */
export async function withParser(
  request: ExpansionRequest,
  script: string,
  context: ExpansionContext,
  expand: (context: ExpansionContext) => Promise<Expansion>,
): Promise<Expansion> {
  const workbench = new Workbench(context);
  const { session } = new ArtifactExpansion({ ...request, leading: [], trailing: [] }, workbench);
  const parsed = new Map<string, Source>();
  const paths = new Set([...request.leading, ...request.trailing]);
  try {
    for (const path of paths) {
      const original = context.readSource(path, undefined);
      if (!("text" in original)) continue;
      const result = await session.call(script, [JSON.stringify(original.text), JSON.stringify(path)], "value");
      if (result === undefined) break;
      const text = result.answer.message === "ReplaceNodeWithValue" ? result.answer.value.root : undefined;
      if (typeof text !== "string") {
        workbench.report(pluginMisbehaved(result.origin, "the parser did not return text", "return TypeScript source"));
        break;
      }
      // TypeScript checks only the extensions that it knows.
      parsed.set(path, { path: isSourceFile(path) ? path : `${path}.ts`, text });
      for (const imported of sourcesImportedBy(parseSource({ path, text }).component, context.resolve))
        paths.add(imported);
    }
  } finally {
    await session.close();
  }

  const failure = workbench.hasErrors
    ? workbench.takeDiagnostics().find(({ severity }) => severity === "error")
    : undefined;
  const expansion = await expand({
    ...context,
    readSource: (path, wantedBy) => failure ?? parsed.get(path) ?? context.readSource(path, wantedBy),
  });
  return {
    ...expansion,
    filesRead: [...workbench.graph.filesRead, ...expansion.filesRead],
    diagnostics: [...new Set([...workbench.takeDiagnostics(), ...expansion.diagnostics])],
  };
}
