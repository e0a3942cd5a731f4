import { inlineEmits } from "../../emitters/typescript/verbatim.ts";
import { internalFault } from "../build/diagnostics.ts";
import type { Observation } from "../build/observations.ts";
import { definesOf, readConfig } from "../build/plan.ts";
import { type BuildRequest, DEFAULT_TIMEOUT_SECONDS } from "../build/request.ts";
import { type Build, Workspace } from "../build/workspace.ts";
import { type Checker, startChecker } from "../check/checker.ts";
import { type Diagnostic, hasErrors } from "../diagnostics/diagnostic.ts";
import { type LocatedDiagnostic, locateAll } from "../diagnostics/located.ts";
import { expandArtifact } from "../directives/expand.ts";
import type { ExpandedModule } from "../directives/expansion.ts";
import { type Component, hasModifier } from "../syntax/ast.ts";
import { parseSource } from "../syntax/parse.ts";
import { printWithSpans } from "../syntax/print.ts";
import { cloneNode } from "../syntax/traversal.ts";
import { type ExpandedText, expandedTextOf } from "./expanded-text.ts";

/** What build logic is told about the build, when another tool is in charge of it. */
export interface DirectiveOptions {
  /** Read by `Sempiler.define`, over those of `sempiler.config.json`. */
  readonly define?: Readonly<Record<string, string>> | undefined;
  /** What `artifact_name` tests. The default is `main`. */
  readonly artifact?: string | undefined;
  /** What `target_platform` tests. The default follows the tool's own target. */
  readonly platform?: string | undefined;
  /** The limit for build logic, in seconds. */
  readonly timeout?: number | undefined;
  /** Whether results are kept in `.sempiler/`. */
  readonly cache?: boolean | undefined;
}

/** Paths are absolute. */
export interface FilesRequest extends DirectiveOptions {
  readonly root: string;
  readonly tsconfig?: string | undefined;
  /** Expanded before the entry, by path. */
  readonly paths: readonly string[];
  /** The file that may declare artifacts, though none is built. */
  readonly entry: string | undefined;
  /** Whether what these files import is expanded too. */
  readonly followsImports: boolean;
  /** Texts that stand in for files on disk. */
  readonly texts: readonly (readonly [path: string, text: string])[];
}

export interface ExpandedFiles {
  /** Only those that expansion changed. */
  readonly files: readonly ExpandedText[];
  readonly diagnostics: readonly LocatedDiagnostic[];
  /** What build logic loaded or read by name, whether or not it exists. */
  readonly filesRead: readonly string[];
  readonly inputs: readonly Observation[];
  /** False when build logic may have read more than `inputs`. */
  readonly isRepeatable: boolean;
}

/** Expands directives for a tool that compiles the TypeScript itself. Never rejects. */
export async function expandFiles(
  request: FilesRequest,
  signal: AbortSignal = new AbortController().signal,
): Promise<ExpandedFiles> {
  let checker: Checker | undefined;
  const build: Build = {
    request: buildRequestOf(request),
    signal,
    notify: (event) => event.kind === "output" && process.stderr.write(event.text),
    checker: () => (checker ??= startChecker(request.root)),
  };
  const surroundings = { inMemory: new Map(request.texts), defines: new Map(), tsconfig: request.tsconfig };
  const bare = new Workspace(build, surroundings);
  const answer = ({ files = [], filesRead = [], diagnostics }: Achieved): ExpandedFiles => ({
    files,
    filesRead,
    diagnostics: locateAll(diagnostics, process.cwd()),
    inputs: bare.observer.observations,
    isRepeatable: bare.observer.isComplete,
  });
  try {
    const { config, diagnostics } = await readConfig(bare);
    if (hasErrors(diagnostics)) return answer({ diagnostics });
    const defines = definesOf(config, build.request);
    return answer(await expandIn(new Workspace(build, { ...surroundings, defines }, bare.observer), request));
  } catch (error) {
    return answer({ diagnostics: [internalFault(undefined, error)] });
  } finally {
    checker?.close();
  }
}

interface Achieved {
  readonly files?: readonly ExpandedText[];
  readonly filesRead?: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

function buildRequestOf({ root, define = {}, timeout, cache = true }: FilesRequest): BuildRequest {
  const limits = { timeoutSeconds: timeout ?? DEFAULT_TIMEOUT_SECONDS, useCache: cache };
  return { goal: "expand", cwd: root, artifacts: [], defines: define, host: "node", ...limits };
}

async function expandIn(workspace: Workspace, request: FilesRequest): Promise<Achieved> {
  const { paths, entry, followsImports, artifact: name = "main", platform = "node" } = request;
  const expansion = await expandArtifact(
    {
      artifact: { name, language: "typescript", platform },
      leading: paths.filter((path) => path !== entry),
      trailing: entry === undefined ? [] : [entry],
      rootsOnly: !followsImports,
    },
    workspace.expansionContext(),
  );
  await expansion.session.close();
  const diagnostics = [...expansion.diagnostics];
  const files = expansion.modules.filter(needsPrinting).map(({ component }) => {
    const copy = cloneNode(component);
    diagnostics.push(...inlineEmits(copy));
    return textOf(copy);
  });
  return { files, filesRead: expansion.filesRead, diagnostics };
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
