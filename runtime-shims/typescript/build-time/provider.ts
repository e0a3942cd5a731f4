import { createRequire } from "node:module";
import { dirname } from "node:path";
import type { Channel } from "./channel.ts";
import { RemoteTree } from "./tree.ts";

export type Plugin = (argument: never) => unknown;

type Target = Pick<Sempiler.Artifact, "name" | "language" | "platform">;

/** The names that build logic is given. Paths are relative to the calling file, so each file has its own `Sempiler`. */
export class Provider {
  /** Inline plugins, which the compiler calls by index. */
  readonly plugins: Plugin[] = [];
  private readonly tree: RemoteTree;
  private knownTarget: Target | undefined;
  private readonly apis = new Map<string, typeof Sempiler>();

  constructor(private readonly channel: Channel) {
    this.tree = new RemoteTree(channel);
  }

  provide(name: string, file: string): unknown {
    if (name === "require") return createRequire(file);
    if (name === "__filename") return file;
    if (name === "__dirname") return dirname(file);
    const api = this.apis.get(file) ?? this.createApi(file);
    this.apis.set(file, api);
    return name === "Sempiler" ? api : Reflect.get(api, name);
  }

  private createApi(file: string): typeof Sempiler {
    const { channel, tree } = this;
    const ask = <Result>(name: string, ...args: unknown[]): Result => channel.call(name, args);
    /** For calls whose own position may appear in a diagnostic. */
    const tell = (name: string, ...args: unknown[]): void => channel.call(name, args, new Error().stack);
    return {
      get artifact() {
        return ask<Sempiler.Artifact>("artifact");
      },
      get ast() {
        return tree.root();
      },
      build: (name, language, platform) => tell("build", file, name, language, platform),
      artifact_name: (name) => this.target().name === name,
      target_language: (language) => this.target().language === language,
      target_platform: (platform) => this.target().platform === platform,
      define: (key) => ask("define", key),
      env: (name) => ask("env", name),
      readText: (path) => ask("readText", file, path),
      readBytes: (path) => new Uint8Array(Buffer.from(ask<string>("readBytes", file, path), "base64")),
      glob: (pattern) => ask("glob", file, pattern),
      addSources: (pattern) => tell("addSources", file, pattern),
      addRawSources: (pattern) => tell("addRawSources", file, pattern),
      addResource: (pattern) => tell("addResource", file, pattern),
      addDependency: (name, version) => tell("addDependency", name, version),
      setVersion: (version) => ask("setVersion", version),
      setDisplayName: (name) => ask("setDisplayName", name),
      setIdentifier: (identifier) => ask("setIdentifier", identifier),
      addPermission: (name, reason) => ask("addPermission", name, reason),
      addEntitlement: (key, value = true) => ask("addEntitlement", key, value),
      addManifestEntry: (key, value) => ask("addManifestEntry", key, value),
      reflect: () => {
        throw new TypeError("`reflect` must be called by its full name, with a type: `Sempiler.reflect<User>()`");
      },
      error: (message, node) => (node ? ask("error", message, node.id) : tell("error", message, null)),
      warn: (message, node) => (node ? ask("warn", message, node.id) : tell("warn", message, null)),
      addTransformer: (transform) => tell("addTransformer", this.register(transform)),
      addEmitter: (language, emit) => tell("addEmitter", language, this.register(emit)),
      addConsumer: (consume) => tell("addConsumer", this.register(consume)),
    };
  }

  private target(): Target {
    this.knownTarget ??= this.channel.call<Target>("artifact", []);
    return this.knownTarget;
  }

  private register(plugin: Plugin): number {
    if (typeof plugin !== "function") throw new TypeError("a plugin must be a function");
    return this.plugins.push(plugin) - 1;
  }
}
