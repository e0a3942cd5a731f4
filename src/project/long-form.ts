import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Origin } from "../syntax/origin.ts";
import { hostPlatformOf, platformsOf } from "./artifact.ts";
import type { Config } from "./config.ts";
import type { Settings } from "./config-schema.ts";
import { invalidConfig, missingFile, unknownConfigName } from "./diagnostics.ts";
import type { EntryKind } from "./file-system.ts";
import { absolutePath } from "./paths.ts";
import {
  type Compilation,
  type Consumer,
  FILES_WRITTEN,
  type Layout,
  postScriptsOf,
  type Recipe,
  sourcesUnder,
} from "./recipe.ts";

type Table<Entry> = Readonly<Record<string, Entry>> | undefined;
type EntryOf<Key extends keyof Settings> = NonNullable<Settings[Key]> extends Table<infer Entry> ? Entry : never;

/** The built-in parser and transformer always run, so naming them only spells out the default. */
const builtIns = {
  parser: ["$poly", "$typescript"],
  transformer: ["$intrinsics", "$directives"],
  emitter: Object.keys(platformsOf).map((language) => `$${language}`),
  consumer: ["$javac", "$swiftc", "$node", "$command"],
};

/** The config's `literals`, as files in memory. */
export function literalFiles({ settings }: Config, root: string): Map<string, string> {
  return new Map(Object.entries(settings.source ?? {}).flatMap(([name, source]) => literalsOf(name, source, root)));
}

function literalsOf(name: string, source: EntryOf<"source">, root: string): [string, string][] {
  return (source.literals ?? []).map(({ path, text }, index) => [
    absolutePath(root, source.path, path ?? `${name}-literal-${index + 1}.ts`),
    text,
  ]);
}

/** Follows the names in each `compilation` of the config to a recipe. */
export class LongFormReader {
  readonly diagnostics: Diagnostic[] = [];
  readonly #config: Config;
  readonly #layout: Layout;

  constructor(config: Config, layout: Layout) {
    this.#config = config;
    this.#layout = layout;
  }

  recipes(entry: string | undefined): Recipe[] {
    const compilations = Object.entries(this.#config.settings.compilation ?? {});
    return compilations.map(([name, compilation]) => this.#recipe(name, compilation, entry));
  }

  #recipe(name: string, written: EntryOf<"compilation">, entry: string | undefined): Recipe {
    const { settings, originOf } = this.#config;
    const { parsing, transformation = [], emission, consumption = [] } = written.compiler;
    const at = (...path: PropertyKey[]): Origin => originOf("compilation", name, ...path);

    const parser = this.#lookUp(settings.parsing, "parsing", parsing, at("compiler", "parsing"))?.parser;
    const emitter = this.#lookUp(settings.emission, "emission", emission, at("compiler", "emission"))?.emitter;
    const transformers = transformation.flatMap((key, index) => {
      const found = this.#lookUp(
        settings.transformation,
        "transformation",
        key,
        at("compiler", "transformation", index),
      );
      return this.#script("transformer", found?.transformer, originOf("transformation", key, "transformer")) ?? [];
    });
    const steps = consumption.flatMap((key, index) => {
      const found = this.#lookUp(settings.consumption, "consumption", key, at("compiler", "consumption", index));
      return (found && this.#consumer(found, originOf("consumption", key, "consumer"))) ?? [];
    });
    const source = this.#lookUp(settings.source, "source", written.source, at("source"));
    const destination = this.#lookUp(settings.destination, "destination", written.destination, at("destination"));

    const language = emitter?.startsWith("$") ? emitter.slice(1) : emission;
    const entries = entry === undefined ? [] : [entry];
    return {
      artifact: { name, language, platform: hostPlatformOf(language), origin: at() },
      directory: absolutePath(this.#layout.root, destination?.path ?? `${this.#layout.out}/${name}`),
      leading: [],
      trailing: source && written.source !== undefined ? this.#sources(written.source, source) : entries,
      parser: this.#script("parser", parser, originOf("parsing", parsing ?? "", "parser")),
      transformers,
      emitter: this.#script("emitter", emitter, originOf("emission", emission, "emitter")),
      compilation: steps.find((step) => "compiler" in step),
      consumers: steps.filter((step) => "kind" in step),
      postScripts: postScriptsOf(name, this.#layout),
    };
  }

  #lookUp<Entry>(table: Table<Entry>, what: string, name: string | undefined, origin: Origin): Entry | undefined {
    if (name === undefined) return undefined;
    if (table && Object.hasOwn(table, name)) return table[name];
    this.diagnostics.push(unknownConfigName(origin, name, `entry of \`${what}\``, Object.keys(table ?? {})));
    return undefined;
  }

  /** The path of a plugin's script, or nothing for a built-in. */
  #script(role: keyof typeof builtIns, plugin: string | undefined, origin: Origin): string | undefined {
    if (plugin === undefined || builtIns[role].includes(plugin)) return undefined;
    if (!plugin.startsWith("$")) return this.#existing("file", this.#layout.root, plugin, origin);
    this.diagnostics.push(unknownConfigName(origin, plugin, `built-in ${role}`, builtIns[role]));
    return undefined;
  }

  #existing(kind: EntryKind, folder: string, written: string, origin: Origin): string {
    const path = absolutePath(folder, written);
    if (this.#layout.files.kindOf(path) !== kind) this.diagnostics.push(missingFile(origin, written));
    return path;
  }

  #consumer({ consumer, args: options }: EntryOf<"consumption">, origin: Origin): Compilation | Consumer | undefined {
    const args = options?.args ?? [];
    switch (consumer) {
      case "$javac":
      case "$swiftc":
        return {
          compiler: consumer === "$javac" ? "javac" : "swiftc",
          args: args.filter((arg) => arg !== FILES_WRITTEN),
        };
      case "$node":
        return { kind: "command", command: process.execPath, args: options?.args ?? ["."], origin };
      case "$command": {
        if (options?.command !== undefined) return { kind: "command", command: options.command, args, origin };
        const help = 'add `"args": { "command": "make", "args": ["all"] }`';
        this.diagnostics.push(invalidConfig(origin, "`$command` is not told what to start", help));
        return undefined;
      }
      default: {
        const path = this.#script("consumer", consumer, origin);
        return path === undefined ? undefined : { kind: "script", path, args: options ?? {} };
      }
    }
  }

  #sources(name: string, source: EntryOf<"source">): string[] {
    const { files, root } = this.#layout;
    const locate = (kind: EntryKind, key: "dirs" | "files"): string[] =>
      (source[key] ?? []).map(({ path }, index) =>
        this.#existing(kind, absolutePath(root, source.path), path, this.#config.originOf("source", name, key, index)),
      );
    const inFolders = locate("directory", "dirs").flatMap((folder) => sourcesUnder(files, folder));
    const literals = literalsOf(name, source, root).map(([path]) => path);
    return [...new Set([...inFolders, ...locate("file", "files"), ...literals])];
  }
}
