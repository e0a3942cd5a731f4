/** The build-time API. Every call is synchronous, and paths are relative to the file that holds the call. */
declare namespace Sempiler {
  interface Artifact {
    readonly name: string;
    readonly language: string;
    readonly platform: string;
    /** Absolute. Known only to consumers and post scripts. */
    readonly directory: string;
    /** Relative to `directory`. Known only to consumers and post scripts. */
    readonly files: readonly string[];
  }

  /** A type, as `reflect` describes it. */
  interface Type {
    readonly kind: string;
    /** As TypeScript prints it. */
    readonly text: string;
    /** Of an object. */
    readonly properties?: readonly Property[];
    /** Of an array. */
    readonly element?: Type;
    /** Of a union, a tuple or an enum. */
    readonly members?: readonly Type[];
    /** Of a literal. */
    readonly value?: string | number | boolean;
  }

  interface Property {
    readonly name: string;
    readonly optional: boolean;
    readonly type: Type;
  }

  interface Origin {
    /** Relative to the project's root. */
    readonly file: string;
    readonly line: number;
    readonly column: number;
  }

  /** Nodes, which are copied, or TypeScript source. */
  type Content = Node | string | readonly (Node | string)[];

  /** A live view of a node in the artifact's tree. Build logic itself is not part of the tree. */
  interface Node {
    readonly id: number;
    readonly kind: string;
    /** What a declaration declares, an identifier says, or a call calls. */
    readonly name: string | undefined;
    readonly text: string;
    readonly origin: Origin;
    readonly parent: Node | undefined;
    readonly children: readonly Node[];
    /** Selectors are made of kinds, `*`, `[name=x]`, `[text*="x"]`, `:has()`, `:not()`, spaces, `>` and commas. */
    querySelector(selector: string): Node | null;
    querySelectorAll(selector: string): Node[];
    remove(): void;
    replaceWith(...content: Content[]): void;
    before(...content: Content[]): void;
    after(...content: Content[]): void;
    /** Adds to the end of a file, a block, a function's body, a class, an interface or another list. */
    append(...content: Content[]): void;
  }

  /** What is being built. */
  const artifact: Artifact;
  /** The artifact's tree. Its children are the files. */
  const ast: Node;

  /** Declares an artifact. Only the entry may call it. */
  function build(name: string, language: string, platform: string): void;
  function artifact_name(name: string): boolean;
  function target_language(language: string): boolean;
  function target_platform(platform: string): boolean;

  /** The value given with `--define KEY=VALUE` or in the config. */
  function define(key: string): string | undefined;
  function env(name: string): string | undefined;
  function readText(path: string): string;
  function readBytes(path: string): Uint8Array<ArrayBuffer>;
  /** The paths that match, sorted, each ready for `readText`. */
  function glob(pattern: string): string[];

  /** Adds TypeScript files, as if the artifact imported them. */
  function addSources(pattern: string): void;
  /** Adds `.java` or `.swift` files as they are. */
  function addRawSources(pattern: string): void;
  function addResource(pattern: string): void;

  function addDependency(name: string, version: string): void;
  function setVersion(version: string): void;
  function setDisplayName(name: string): void;
  /** The bundle or application identifier, which is also the Java package. */
  function setIdentifier(identifier: string): void;
  /** `reason` is what iOS shows its user. */
  function addPermission(name: string, reason?: string): void;
  /** `value` is `true` unless given. */
  function addEntitlement(key: string, value?: unknown): void;
  function addManifestEntry(key: string, value: unknown): void;

  function reflect<_T>(): Type;

  /** Fails the build, once the rest of the build logic has run. */
  function error(message: string, node?: Node | null): void;
  function warn(message: string, node?: Node | null): void;

  /** Runs after all directives, and before the types are checked. */
  function addTransformer(transform: (ast: Node) => unknown): void;
  /** Writes the artifacts of `language`, as a record of paths and their texts. */
  function addEmitter(
    language: string,
    emit: (ast: Node) => Record<string, string> | Promise<Record<string, string>>,
  ): void;
  /** Runs once the artifact is built. */
  function addConsumer(consume: (artifact: Artifact) => unknown): void;
}

declare const build: typeof Sempiler.build;
declare const artifact_name: typeof Sempiler.artifact_name;
declare const target_language: typeof Sempiler.target_language;
declare const target_platform: typeof Sempiler.target_platform;
