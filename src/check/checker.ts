import { createFileSystemLayer } from "typescript/fs";
import { API } from "typescript/sync";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { TypeFacts } from "../ir/build/facts.ts";
import type { ShapeFacts } from "../ir/native/shapes.ts";
import type { JsonObject } from "../project/json-file.ts";
import type { Export } from "../services/contract.ts";
import type { Node } from "../syntax/ast.ts";
import { type CheckRequest, configurationsFor } from "./configuration.ts";
import { errorsOf } from "./errors.ts";
import { createFacts } from "./facts.ts";
import { ModuleExports } from "./module-exports.ts";
import { NativeShapes } from "./native-shapes.ts";
import { withNativeSyntax } from "./native-syntax.ts";
import { OpenProgram, type PrintedFile, printFiles } from "./open-program.ts";
import { PipeTransport, type ServerPipes } from "./pipe-transport.ts";
import { type Reflection, reflect, reflectName } from "./reflection.ts";
import { spell } from "./spelling.ts";
import { transpilePackage } from "./transpile.ts";

export type { CheckRequest, Reflection };

/** Every node given to it must be in one of the request's trees, which must not change while it is open. */
export interface CheckedProgram {
  /** TypeScript's errors, at the places that the user wrote. */
  diagnostics(): readonly Diagnostic[];
  /** What `Sempiler.reflect<T>()` gives for the type node `T`. */
  reflect(type: Node): Reflection;
  /** The same for the type of a name, where it is declared. */
  reflectName(name: Node): Reflection;
  /** The type of each expression, as TypeScript that is valid where the expression stands. */
  spell(expressions: readonly Node[]): (string | undefined)[];
  /** What the tree at `path` exports, with its types as they would travel to a client. */
  readonly exportsOf: (path: string) => Export[];
  readonly facts: TypeFacts;
  readonly shapes: ShapeFacts;
  /** Every file of the program, with the declarations that TypeScript found by itself. */
  filesRead(): readonly string[];
  /** Frees its memory. Closing the checker closes every program. */
  close(): void;
}

export interface Checker {
  open(request: CheckRequest): CheckedProgram;
  /** Turns the `src/` of a package into `dist/`, with source maps, in memory. Paths start from `directory`. */
  transpile(directory: string, files: ReadonlyMap<string, string>, userOptions: JsonObject): Map<string, string>;
  /** Whether the process still answers. */
  isRunning(): boolean;
  /** Ends the process, which also ends by itself when this one does. */
  close(): void;
}

/**
 * Starts TypeScript's process, unless it is given one, and returns at once, so call it before parsing. One serves any
 * number of programs.
 */
export function startChecker(root: string, running?: ServerPipes): Checker {
  const api = new API(running ? { transport: new PipeTransport(running) } : { cwd: root });
  return {
    open: (request) => open(api, request),
    transpile: (...given) => transpilePackage(api, ...given),
    isRunning: () => answers(api),
    close: () => api.close(),
  };
}

function answers(api: API): boolean {
  try {
    api.createSnapshot({}).dispose();
    return true;
  } catch {
    return false;
  }
}

function open(api: API, request: CheckRequest): CheckedProgram {
  const printed = printFiles(request.trees).map((file) => withNativeSyntax(file, request.natives));
  const [preferred, ...fallbacks] = configurationsFor(api, request);
  const openWith = (configuration: typeof preferred): Attempt => {
    const snapshot = api.createSnapshot({
      fileSystem: createFileSystemLayer(textsOf(request, printed)),
      createPrograms: [configuration],
    });
    const [created] = snapshot.operation.createdPrograms;
    const program = new OpenProgram(api, created, printed);
    let errors: readonly Diagnostic[] | undefined;
    return {
      program,
      errors: () => (errors ??= errorsOf(program, request.platform, request.natives !== undefined)),
      close: () => snapshot.dispose(),
    };
  };
  const { program, errors, close } = fallbacks.reduce(
    (best, next) => (best.errors().length > 0 ? betterOf(best, openWith(next)) : best),
    openWith(preferred),
  );
  const exports = new ModuleExports(program);
  return {
    diagnostics: errors,
    reflect: (type) => reflect(program, type),
    reflectName: (name) => reflectName(program, name),
    spell: (expressions) => spell(program, expressions),
    exportsOf: (path) => exports.of(path),
    facts: createFacts(program),
    shapes: new NativeShapes(program, request.root, request.natives?.declaresNatives ?? false),
    filesRead: () => program.remote.getSourceFileNames(),
    close,
  };
}

interface Attempt {
  readonly program: OpenProgram;
  readonly errors: () => readonly Diagnostic[];
  readonly close: () => void;
}

function betterOf(first: Attempt, second: Attempt): Attempt {
  const [better, worse] = second.errors().length <= first.errors().length ? [second, first] : [first, second];
  worse.close();
  return better;
}

function textsOf(request: CheckRequest, printed: readonly PrintedFile[]): [string, string][] {
  const texts = new Map([...request.files.inMemory, ...(request.declarations ?? [])]);
  for (const { path, text } of printed) texts.set(path, text);
  return [...texts];
}
