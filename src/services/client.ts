import { posix } from "node:path";
import { closing, type Workspace } from "../build/workspace.ts";
import { type Diagnostic, hasErrors } from "../diagnostics/diagnostic.ts";
import { expandArtifact } from "../directives/expand.ts";
import type { ExpandedModule } from "../directives/expansion.ts";
import { isInside } from "../project/paths.ts";
import type { Sibling } from "../project/recipe.ts";
import type { Export, ExportedType } from "./contract.ts";
import { homeOf, segmentsBelow } from "./conventions.ts";
import { cannotTravel, serverOnly } from "./diagnostics.ts";
import { endpointsAmong } from "./endpoints.ts";
import { printStub, type Stub } from "./generate/stub.ts";
import { type ImportedName, namesImported } from "./imported-names.ts";
import { generatedModule, Runtime } from "./runtime.ts";

type Report = (diagnostic: Diagnostic) => void;

/** The client's modules, with a stub in the place of each that belongs to the server. */
export async function stubServer(
  { artifact: server, trailing }: Sibling,
  modules: readonly ExpandedModule[],
  workspace: Workspace,
  report: Report,
): Promise<readonly ExpandedModule[]> {
  const home = homeOf(workspace.root, server);
  const leading = modules.map(({ path }) => path).filter((path) => isInside(home, path) && !trailing.includes(path));
  if (!modules.some(({ path }) => isInside(home, path))) return modules;

  // The types are those that the server has, after its own directives.
  const expansion = await expandArtifact({ artifact: server, leading, trailing }, workspace.expansionContext());
  await expansion.session.close();
  for (const diagnostic of expansion.diagnostics) if (diagnostic.severity === "error") report(diagnostic);
  if (hasErrors(expansion.diagnostics)) return modules;

  const runtime = new Runtime(server, true, workspace);
  const trees = runtime.link(expansion.modules).map(({ component }) => component);
  const hasNames = modules.some(({ imports }) => imports.has("sempiler/query") || imports.has("sempiler/react"));
  return closing(workspace.openProgram(trees, server.platform), (program) =>
    modules.map((module) => {
      const { path } = module;
      if (!isInside(home, path)) return module;
      const imported = namesImported(modules, (specifier, { imports }) => {
        const found = imports.get(specifier);
        return found?.kind === "source" && found.path === path;
      });
      const file = segmentsBelow(`${home}/services`, path);
      const contents = contentsOf(program.exportsOf(path), imported, { server: server.name, file }, report);
      const runtimeFolder = posix.relative(posix.dirname(path), runtime.folder);
      return generatedModule(path, printStub({ ...contents, runtime: runtimeFolder, hasNames }));
    }),
  );
}

interface Place {
  readonly server: string;
  /** Missing for a file that is not under `services/`. */
  readonly file: readonly string[] | undefined;
}

/** Only what the client asks for, since even a type can hold a constant. */
function contentsOf(
  exports: readonly Export[],
  imported: readonly ImportedName[],
  { server, file }: Place,
  report: Report,
): Pick<Stub, "endpoints" | "types" | "typesIfUsed"> {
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
    else if (use) report(serverOnly(use.origin, name, server));
  }
  return { endpoints: endpointsAmong(called, file ?? [], report), types, typesIfUsed };
}
