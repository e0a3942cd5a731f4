import { inlineEmits } from "../../emitters/typescript/verbatim.ts";
import type { Observation } from "../build/observations.ts";
import type { Workspace } from "../build/workspace.ts";
import { hasErrors } from "../diagnostics/diagnostic.ts";
import { type LocatedDiagnostic, locateAll } from "../diagnostics/located.ts";
import { expandArtifact } from "../directives/expand.ts";
import type { ExpandedModule, Expansion } from "../directives/expansion.ts";
import { assetsTakenFrom } from "../services/client.ts";
import { sideUnknown } from "../services/diagnostics.ts";
import { type Server, serverOf, withoutServers } from "../services/hiding.ts";
import { type Component, hasModifier } from "../syntax/ast.ts";
import { parseSource } from "../syntax/parse.ts";
import { printWithSpans } from "../syntax/print.ts";
import { cloneNode } from "../syntax/traversal.ts";
import { type ExpandedText, expandedTextOf } from "./expanded-text.ts";
import { foldersOf } from "./server-folders.ts";
import { serversToHide } from "./servers.ts";
import { stubForTool } from "./stubs.ts";
import { type Bench, type ToolProject, workIn } from "./tool-workspace.ts";

export interface FilesRequest extends ToolProject {
  /** Expanded before the entry, by path. */
  readonly paths: readonly string[];
  /** The file that may declare artifacts, though none is built. */
  readonly entry: string | undefined;
  /** Whether what these files import is expanded too. */
  readonly followsImports: boolean;
}

export interface ExpandedFiles {
  /** Only those that expansion changed, and the stubs that stand in for a server's. */
  readonly files: readonly ExpandedText[];
  readonly diagnostics: readonly LocatedDiagnostic[];
  /** What build logic loaded or read by name, whether or not it exists. */
  readonly filesRead: readonly string[];
  readonly inputs: readonly Observation[];
  /** False when build logic may have read more than `inputs`. */
  readonly isRepeatable: boolean;
}

/** Expands directives for a tool that compiles the TypeScript itself. Never rejects. */
export async function expandFiles(request: FilesRequest): Promise<ExpandedFiles> {
  const elsewhere: Observation[] = [];
  const { value, diagnostics, inputs, isRepeatable } = await workIn(request, (bench) =>
    expandIn(bench, request, elsewhere),
  );
  return {
    files: value?.files ?? [],
    filesRead: value?.filesRead ?? [],
    diagnostics: locateAll(diagnostics, process.cwd()),
    inputs: [...inputs, ...elsewhere],
    isRepeatable,
  };
}

/** Adds to `inputs` what was read in the projects of servers. */
async function expandIn(
  bench: Bench,
  request: FilesRequest,
  inputs: Observation[],
): Promise<Pick<ExpandedFiles, "files" | "filesRead">> {
  const { workspace, report } = bench;
  const { root, paths, entry, artifact, platform } = request;
  let servers: readonly Server[] = [];
  let expansion: Expansion | undefined;
  // An import may lead into another project, whose servers were not known while it was followed.
  for (let known = entry === undefined ? paths : [...paths, entry]; ; known = [...known, ...expansion.filesRead]) {
    const found = await serversToHide([root, ...foldersOf(known)], request);
    inputs.push(...found.inputs);
    found.diagnostics.forEach(report);
    if (found.diagnostics.length > 0) return { files: [], filesRead: [] };
    if (expansion !== undefined && found.servers.length === servers.length) break;
    servers = found.servers;
    expansion = await expandWithout(servers, request, workspace);
  }

  const { modules, filesRead, diagnostics } = expansion;
  for (const diagnostic of [...diagnostics, ...assetsTakenFrom(servers, modules)]) report(diagnostic);
  const files = modules.filter(needsPrinting).map(({ component }) => {
    const copy = cloneNode(component);
    inlineEmits(copy).forEach(report);
    return textOf(copy);
  });
  for (const server of hasErrors(diagnostics) ? [] : servers) {
    if (platform === "web" || artifact !== undefined) {
      const stubbed = await stubForTool(server, modules, request, bench);
      files.push(...stubbed.stubs);
      inputs.push(...stubbed.inputs);
    } else {
      const own = modules.find(({ path }) => serverOf([server], path));
      if (own) report(sideUnknown(undefined, workspace.shown(own.path), server.artifact.name));
    }
  }
  return { files, filesRead };
}

async function expandWithout(
  servers: readonly Server[],
  request: FilesRequest,
  workspace: Workspace,
): Promise<Expansion> {
  const { paths, entry, followsImports, artifact: name = "main", platform = "node" } = request;
  const expansion = await expandArtifact(
    {
      artifact: { name, language: "typescript", platform },
      leading: paths.filter((path) => path !== entry),
      trailing: entry === undefined ? [] : [entry],
      rootsOnly: !followsImports,
    },
    withoutServers(workspace.expansionContext(), servers),
  );
  await expansion.session.close();
  return expansion;
}

function needsPrinting({ isAsWritten, component }: ExpandedModule): boolean {
  return !isAsWritten || component.origin.source.text.includes("#emit");
}

/** A module whose imports all served build logic must not become a script, whose names are global. */
function textOf(component: Component): ExpandedText {
  const { source } = component.origin;
  const { text, spans } = printWithSpans(component);
  const wasModule = !isModule(component) && isModule(parseSource(source).component);
  return expandedTextOf(source, { text: wasModule ? `${text}export {};\n` : text, spans });
}

function isModule({ statements }: Component): boolean {
  return statements.some((written) => {
    const statement = written.kind === "CompilerDirective" ? written.statement : written;
    return /Import|Export/.test(statement.kind) || hasModifier(statement, "export");
  });
}
