import type { Observation } from "../build/observations.ts";
import type { ExpandedModule, ExpansionContext } from "../directives/expansion.ts";
import { staticSpecifierOf } from "../directives/modules/module.ts";
import { isInside } from "../project/paths.ts";
import { sourcesUnder } from "../project/recipe.ts";
import { contentsOf, namesImportedFrom } from "../services/client.ts";
import { homeOf } from "../services/conventions.ts";
import { enumsLeftOut, printStub } from "../services/generate/stub.ts";
import { type Server, serverOf } from "../services/hiding.ts";
import type { ImportedName } from "../services/imported-names.ts";
import { generatedModule } from "../services/runtime.ts";
import { parseSource } from "../syntax/parse.ts";
import { print } from "../syntax/print.ts";
import type { ExpandedText } from "./expanded-text.ts";
import { describeServer } from "./servers.ts";
import type { Bench, DirectiveOptions } from "./tool-workspace.ts";

export interface Stubbed {
  /** One for each of the modules that is the server's. */
  readonly stubs: readonly ExpandedText[];
  readonly inputs: readonly Observation[];
}

/** Checks what the modules import from a server, and makes stubs for those that are its own. */
export async function stubForTool(
  server: Server,
  modules: readonly ExpandedModule[],
  options: DirectiveOptions,
  { workspace, report }: Bench,
): Promise<Stubbed> {
  const own = modules.map(({ path }) => path);
  const sources = modules.flatMap(({ imports }) =>
    [...imports.values()].flatMap((found) => (found.kind === "source" ? found.path : [])),
  );
  const paths = [...new Set([...own, ...sources])].filter((path) => serverOf([server], path));
  if (paths.length === 0) return { stubs: [], inputs: [] };
  const { value: described, diagnostics, inputs } = await describeServer(server, paths, options);
  diagnostics.forEach(report);
  if (described === undefined || diagnostics.length > 0) return { stubs: [], inputs };

  const context = workspace.expansionContext();
  let isFaulty = false;
  const stubs = paths.flatMap((path): ExpandedText[] => {
    const exports = described.get(path) ?? [];
    const imported = namesImportedFrom(path, modules);
    // A tool may come upon more importers later, so the stub has every service. OpenAPI lists those anyway.
    const whole = own.includes(path) ? exports.slice(0, 1).map(({ origin }) => ({ name: undefined, origin })) : [];
    const contents = contentsOf(server, path, exports, [...imported, ...whole], (diagnostic) => {
      isFaulty = true;
      report(diagnostic);
    });
    if (!own.includes(path)) return [];
    const enums = enumsImportedElsewhere(server, path, enumsLeftOut(contents), context);
    const types = new Map([...contents.types, ...contentsOf(server, path, exports, enums, report).types]);
    const builtInUrl = options.platform === "web" ? context.env("SEMPILER_SERVICE_URL") : undefined;
    const stub = printStub({ ...contents, types, runtime: { builtInUrl }, hasNames: true });
    const text = print(generatedModule(path, stub).component);
    return [{ original: { path, text }, text, marks: [[0, text.length, 0, text.length]] }];
  });
  // An importer need not be compiled again for each change to the server.
  return { stubs, inputs: stubs.length > 0 || isFaulty ? inputs : [] };
}

/** An enum holds constants, so one that no service mentions is given only if a file outside the server asks for it. */
function enumsImportedElsewhere(
  { root, artifact }: Server,
  path: string,
  names: readonly string[],
  { files, readSource, resolve }: ExpansionContext,
): ImportedName[] {
  if (names.length === 0) return [];
  const others = sourcesUnder(files, `${root}/src`).filter((each) => !isInside(homeOf(root, artifact), each));
  const importers = others.flatMap((importer): ExpandedModule[] => {
    const source = readSource(importer, undefined);
    if (!("text" in source) || !names.some((name) => source.text.includes(name))) return [];
    const { component } = parseSource(source);
    const specifiers = component.statements.flatMap((statement) => staticSpecifierOf(statement)?.value ?? []);
    const imports = new Map(specifiers.map((specifier) => [specifier, resolve(specifier, importer)]));
    return [{ path: importer, component, imports, isAsWritten: true }];
  });
  return namesImportedFrom(path, importers).filter(({ name }) => name !== undefined && names.includes(name));
}
