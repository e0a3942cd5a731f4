import { apiNames } from "../directives/build-logic.ts";
import { sourcesImportedBy } from "../directives/modules/module.ts";
import type { FileSystem } from "../project/file-system.ts";
import { isInPackage, isSourceFile } from "../project/paths.ts";
import type { Resolver } from "../project/resolver.ts";
import { isDirective } from "../syntax/ast.ts";
import { decode } from "../syntax/decode.ts";
import type { Source } from "../syntax/origin.ts";
import { type ParseResult, parseSource } from "../syntax/parse.ts";
import { resolveScopes } from "../syntax/scopes.ts";
import { findAll } from "../syntax/traversal.ts";

/** Spares nearly every file its parse. A match may still be a private name, a comment or a string. */
const HINT = /#(?:run|if|compiler|assert|insert|emit)\b|\b(?:Sempiler|artifact_name|target_language|target_platform)\b/;

/** Whether a file has a directive or uses the build-time API, so that no other tool can take it as it is. */
export function holdsBuildLogic(source: Source, parsed?: ParseResult): boolean {
  if (!HINT.test(source.text)) return false;
  const { component, diagnostics } = parsed ?? parseSource(source);
  // The mistake may be in a directive, which only our parser can explain.
  if (diagnostics.length > 0 || findAll(component, isDirective).length > 0) return true;
  return [...resolveScopes(component).globals.keys()].some((name) => name !== "build" && apiNames.has(name));
}

export interface Survey {
  readonly paths: readonly string[];
  readonly hasBuildLogic: boolean;
}

/** Looks through the roots and all the project's files that they import, and runs nothing. */
export function survey(roots: readonly string[], files: FileSystem, resolve: Resolver): Survey {
  const paths = new Set(roots.filter(isSourceFile));
  let hasBuildLogic = false;
  for (const path of paths) {
    const bytes = files.readBytes(path);
    const source = bytes && decode(bytes, path).source;
    if (source === undefined) continue;
    const parsed = parseSource(source);
    hasBuildLogic ||= holdsBuildLogic(source, parsed);
    for (const imported of sourcesImportedBy(parsed.component, resolve))
      if (!isInPackage(imported)) paths.add(imported);
  }
  return { paths: [...paths], hasBuildLogic };
}
