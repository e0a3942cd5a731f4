import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Artifact, BuiltArtifact, Manifest } from "../project/artifact.ts";
import type { FileSystem } from "../project/file-system.ts";
import type { Resolution, Resolver } from "../project/resolver.ts";
import type { Component, Node } from "../syntax/ast.ts";
import type { Origin, Source } from "../syntax/origin.ts";

/** What build logic needs from the build. Paths are absolute. */
export interface ExpansionContext {
  /** The project's root, where build logic runs. */
  readonly root: string;
  readonly files: FileSystem;
  readonly resolve: Resolver;
  /** Decodes a text file, or says why it cannot. `wantedBy` is the place to blame for a missing file. */
  readonly readSource: (path: string, wantedBy: Origin | undefined) => Source | Diagnostic;
  /** The name of the server that a file belongs to, if that is another artifact. Build logic cannot use such a file. */
  readonly serverOf?: ((path: string) => string | undefined) | undefined;
  readonly defines: ReadonlyMap<string, string>;
  /** A tracked read of an environment variable. */
  readonly env: (name: string) => string | undefined;
  /** Called when something runs that may read more than is tracked, or must run in every build. */
  readonly noteUntracked: () => void;
  /** Given by a watcher: told of what build logic reads through `node:fs`. */
  readonly noteRead?: ((path: string) => void) | undefined;
  readonly signal?: AbortSignal | undefined;
  readonly timeoutSeconds: number;
  /** Missing with `--no-cache`. */
  readonly cacheDirectory: string | undefined;
  /** Receives whatever build logic prints. */
  readonly print: (text: string) => void;
  /** Told what each `#run`, `#if` and `#insert` left. */
  readonly noteResult?: ((origin: Origin, result: DirectiveResult) => void) | undefined;
  /** Called only when build logic needs a type, so the checker can load lazily. */
  readonly types: TypeQueries;
  /** Given for an artifact in Java or Swift. */
  readonly target?: TargetHost | undefined;
}

/** The JVM or Swift, as a place to run build logic. */
export interface TargetHost {
  /** Set by `--host target`. Without it, only directives that reach native code run there. */
  readonly takesEverything: boolean;
  isNativeGlobal(name: string): boolean;
  /** Translates, compiles and runs a program whose root is its last module. */
  run(modules: readonly ExpandedModule[]): Promise<TargetRun>;
}

export type TargetRun =
  | { readonly diagnostics: readonly Diagnostic[] }
  | { readonly stderr: string; readonly exitCode: number; readonly timedOut: boolean };

export type DirectiveResult =
  | { readonly kind: "branch"; readonly isTrue: boolean }
  /** The text is TypeScript. */
  | { readonly kind: "value" | "insertion"; readonly text: string };

/** Each query is about nodes of `trees`, which hold no directive but `#emit`, and use Node's types and the build-time API. */
export interface TypeQueries {
  /** What `Sempiler.reflect<T>()` gives for the type node `T`: plain JSON. */
  reflect(artifact: Artifact, trees: readonly Component[], type: Node): Promise<unknown>;
  /** The type of each expression, as TypeScript that is valid where the expression stands. */
  spell(artifact: Artifact, trees: readonly Component[], expressions: readonly Node[]): Promise<(string | undefined)[]>;
}

export interface Plan {
  /** In the order of the `build` calls. Only their being strings has been checked. */
  readonly artifacts: readonly Artifact[];
  readonly filesRead: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface ExpansionRequest {
  readonly artifact: Artifact;
  /** The files under `src/<name>/`. Added sources join them, and all are sorted by path. */
  readonly leading: readonly string[];
  /** The entry, then the artifact's own index file. */
  readonly trailing: readonly string[];
  /** Scripts from the config whose default exports transform the tree, after those of `addTransformer`. */
  readonly transformers?: readonly string[];
  /** A script from the config whose default export takes a file's text and path, and gives TypeScript. */
  readonly parser?: string | undefined;
  /** For bundlers: the imports of the roots are loaded only as far as build logic reaches them. */
  readonly rootsOnly?: boolean;
}

export interface ExpandedModule {
  readonly path: string;
  /** Holds no directive but `#emit`. */
  readonly component: Component;
  /** Each specifier that is still in the module: imports, re-exports, `import()` calls and import types. */
  readonly imports: ReadonlyMap<string, Resolution>;
  /** Whether expansion left the tree as it was parsed. */
  readonly isAsWritten: boolean;
}

export interface Expansion {
  /** In evaluation order; those reached only by `import()` or an import type come last. Transformers have run. */
  readonly modules: readonly ExpandedModule[];
  /** The files that the artifact imports, in order, added sources among them. */
  readonly roots: readonly string[];
  readonly rawSources: readonly string[];
  readonly resources: readonly string[];
  readonly manifest: Manifest;
  /** Sources, tracked reads and the folders that were globbed: what a watcher should watch. */
  readonly filesRead: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
  /** What `sempiler check` needs in order to type-check the build logic, and these post and plugin scripts. */
  readonly buildLogic: (scripts: readonly string[]) => BuildLogicTrees;
  /** Must be closed, even when there are errors. */
  readonly session: PluginSession;
}

export interface BuildLogicTrees {
  /** Every module with its build logic as ordinary TypeScript, to be checked with Node's types and the API's. */
  readonly trees: readonly Component[];
  /** Whether an error there is in build logic. The others are found by checking the artifact. */
  readonly covers: (origin: Origin) => boolean;
  /** About scripts that cannot be read or parsed. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface Emission {
  /** By path within the artifact's folder, which none leaves. Missing when the plugin failed. */
  readonly files: ReadonlyMap<string, string> | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** Runs an artifact's plugins in its build-time process, which starts only if there is something to run. */
export interface PluginSession {
  /** The languages given to `Sempiler.addEmitter`. */
  readonly emitterLanguages: readonly string[];
  /** Runs the default export of `script`, or else the inline emitter for the artifact's language. */
  emit(script?: string): Promise<Emission>;
  /** Runs those given to `Sempiler.addConsumer`. */
  runInlineConsumers(artifact: BuiltArtifact): Promise<readonly Diagnostic[]>;
  /** Calls the default export of `script` with the artifact and `args`. */
  runConsumer(script: string, artifact: BuiltArtifact, args: unknown): Promise<readonly Diagnostic[]>;
  runPostScripts(scripts: readonly string[], artifact: BuiltArtifact): Promise<readonly Diagnostic[]>;
  close(): Promise<void>;
}
