import { posix } from "node:path";
import { isSpecifier, specifierText } from "../../emitters/typescript/specifiers.ts";
import { closing, type Workspace } from "../build/workspace.ts";
import { type Diagnostic, hasErrors } from "../diagnostics/diagnostic.ts";
import { expandArtifact } from "../directives/expand.ts";
import type { ExpandedModule } from "../directives/expansion.ts";
import { findAll } from "../syntax/traversal.ts";
import type { Export, ExportedType } from "./contract.ts";
import { homeOf, segmentsBelow } from "./conventions.ts";
import { cannotTravel, serverOnly } from "./diagnostics.ts";
import { endpointsAmong } from "./endpoints.ts";
import { printStub, type StubContents } from "./generate/stub.ts";
import { type Server, serverOf } from "./hiding.ts";
import { type ImportedName, namesImported } from "./imported-names.ts";
import { generatedModule, Runtime, runtimeFolderIn } from "./runtime.ts";

type Report = (diagnostic: Diagnostic) => void;

/** The client's modules, with a stub in the place of each that belongs to the server. */
export async function stubServer(
  server: Server,
  modules: readonly ExpandedModule[],
  workspace: Workspace,
  report: Report,
): Promise<readonly ExpandedModule[]> {
  const paths = modules.map(({ path }) => path).filter((path) => serverOf([server], path));
  if (paths.length === 0) return modules;
  const hasNames = modules.some(({ imports }) => imports.has("sempiler/query") || imports.has("sempiler/react"));
  const stubbed = await withExportsOf(server, paths, workspace, report, (exportsOf) =>
    modules.map((module) => {
      const { path } = module;
      if (!paths.includes(path)) return module;
      const contents = contentsOf(server, path, exportsOf(path), namesImportedFrom(path, modules), report);
      const folder = posix.relative(posix.dirname(path), runtimeFolderIn(workspace.root));
      return generatedModule(path, printStub({ ...contents, runtime: { folder }, hasNames }));
    }),
  );
  return stubbed ?? modules;
}

/** The types are those that the server has, after its own directives. Gives nothing if those fail. */
export async function withExportsOf<Result>(
  { artifact, trailing }: Server,
  paths: readonly string[],
  workspace: Workspace,
  report: Report,
  use: (exportsOf: (path: string) => readonly Export[]) => Result,
): Promise<Result | undefined> {
  const leading = paths.filter((path) => !trailing.includes(path));
  const expansion = await expandArtifact({ artifact, leading, trailing }, workspace.expansionContext());
  await expansion.session.close();
  for (const diagnostic of expansion.diagnostics) if (diagnostic.severity === "error") report(diagnostic);
  if (hasErrors(expansion.diagnostics)) return undefined;
  const trees = new Runtime(artifact, true, workspace).link(expansion.modules).map(({ component }) => component);
  return closing(workspace.openProgram(trees, artifact.platform), (program) => use(program.exportsOf));
}

export function namesImportedFrom(path: string, modules: readonly ExpandedModule[]): ImportedName[] {
  return namesImported(modules, (specifier, { imports }) => {
    const found = imports.get(specifier);
    return found?.kind === "source" && found.path === path;
  });
}

/** A server's JSON or JavaScript has no stub, and would be copied whole. */
export function assetsTakenFrom(servers: readonly Server[], modules: readonly ExpandedModule[]): Diagnostic[] {
  return modules.flatMap(({ component, imports }) =>
    [...imports].flatMap(([specifier, found]) => {
      const server = found.kind === "asset" ? serverOf(servers, found.path) : undefined;
      if (server === undefined) return [];
      const node = findAll(component, isSpecifier).find((each) => specifierText(each) === specifier);
      return serverOnly(node?.origin, specifier, server.artifact.name);
    }),
  );
}

/** Only what the client asks for, since even a type can hold a constant. */
export function contentsOf(
  { root, artifact }: Server,
  path: string,
  exports: readonly Export[],
  imported: readonly ImportedName[],
  report: Report,
): StubContents {
  const file = segmentsBelow(`${homeOf(root, artifact)}/services`, path);
  const isWhole = imported.some(({ name }) => name === undefined);
  const called: Export[] = [];
  const [types, typesIfUsed] = [new Map<string, ExportedType>(), new Map<string, ExportedType>()];
  for (const exported of exports) {
    const { name, value } = exported;
    const use = imported.find((each) => each.name === name);
    if (use === undefined && !isWhole) continue;
    const type = exported.type();
    if (type?.kind === "obstacle") {
      if (use) report(cannotTravel(use.origin, name, type));
    } else if (type) (use ? types : typesIfUsed).set(name, type);
    else if (file && value === "async function") called.push(exported);
    else if (use) report(serverOnly(use.origin, name, artifact.name));
  }
  return { endpoints: endpointsAmong(called, file ?? [], report), types, typesIfUsed };
}
