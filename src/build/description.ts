import type { CheckedProgram, Reflection } from "../check/checker.ts";
import type { ExpandedModule } from "../directives/expansion.ts";
import { exportsOf, namesDeclaredBy } from "../directives/modules/exports.ts";
import type { Artifact } from "../project/artifact.ts";
import type { Component, NodeKind } from "../syntax/ast.ts";
import { print } from "../syntax/print.ts";
import { closing, type Workspace } from "./workspace.ts";

export interface ExpandedFile {
  readonly artifact: string;
  /** Relative to the current folder, like the imports. */
  readonly file: string;
  readonly text: string;
  /** The project's files that it imports. */
  readonly imports: readonly string[];
  /** Only when the request asks for them. */
  readonly declarations?: readonly DeclaredName[] | undefined;
}

/** A name at the top level of a module. */
export interface DeclaredName {
  readonly name: string;
  readonly kind: NodeKind;
  readonly isExported: boolean;
  /** For a class, that of its instances. */
  readonly type: Reflection;
}

export function describeModules(
  artifact: Artifact,
  modules: readonly ExpandedModule[],
  workspace: Workspace,
): ExpandedFile[] {
  const describe = (program: CheckedProgram | undefined): ExpandedFile[] =>
    modules.map(({ path, component, imports }) => ({
      artifact: artifact.name,
      file: workspace.shown(path),
      text: print(component),
      imports: [...imports.values()].flatMap((found) => ("path" in found ? workspace.shown(found.path) : [])),
      declarations: program && declarationsOf(component, program),
    }));
  if (modules.length === 0 || !workspace.build.request.reflects) return describe(undefined);
  const trees = modules.map(({ component }) => component);
  return closing(workspace.openProgram(trees, artifact.platform), describe);
}

function declarationsOf({ statements }: Component, program: CheckedProgram): DeclaredName[] {
  const exported = [...exportsOf(statements).named.values()].flatMap((each) =>
    each.kind === "local" ? each.name : [],
  );
  const names = new Map(statements.flatMap(namesDeclaredBy).map((identifier) => [identifier.name, identifier]));
  return [...names].map(([name, identifier]) => ({
    name,
    kind: identifier.parent?.kind ?? identifier.kind,
    isExported: exported.includes(name),
    type: program.reflectName(identifier),
  }));
}
