import { posix } from "node:path";
import * as z from "zod/mini";
import type { Manifest } from "../../project/artifact.ts";
import { glob } from "../../project/glob.ts";
import { absolutePath, isSourceFile, isTestFile, relativePath } from "../../project/paths.ts";
import type { Origin } from "../../syntax/origin.ts";
import { dependencyConflict, nothingMatched } from "../diagnostics.ts";
import type { Workbench } from "../workbench.ts";
import { type Handlers, handler, text } from "./handlers.ts";
import { Misuse } from "./misuse.ts";

const fileAndPath = z.tuple([text, text]);

/** Tracked reads. The compiler makes them, so that the cache sees every answer. */
export function readingHandlers(workbench: Workbench): Handlers {
  const { context, graph } = workbench;
  const existing = (file: string, written: string): string => {
    const path = absolutePath(posix.dirname(file), written);
    graph.filesRead.add(path);
    if (context.files.kindOf(path) !== "file") throw new Misuse(`there is no file ${workbench.nameOf(path)}`);
    const server = context.serverOf?.(path);
    if (server !== undefined) {
      const wayOut = `move it out of src/${server}/, or read it under #if (artifact_name("${server}"))`;
      throw new Misuse(`${workbench.nameOf(path)} stays on the server: ${wayOut}`);
    }
    return path;
  };
  return {
    define: handler(z.tuple([text]), ([key]) => context.defines.get(key)),
    env: handler(z.tuple([text]), ([name]) => context.env(name)),
    readText: handler(fileAndPath, ([file, written]) => {
      const path = existing(file, written);
      const source = workbench.readText(path);
      if ("text" in source) return source.text;
      throw new Misuse(`cannot read ${workbench.nameOf(path)} as text: ${source.message}`);
    }),
    readBytes: handler(fileAndPath, ([file, written]) => {
      const bytes = context.files.readBytes(existing(file, written));
      if (bytes === undefined) throw new Misuse(`cannot read ${written}`);
      return Buffer.from(bytes).toString("base64");
    }),
    glob: handler(fileAndPath, ([file, pattern]) =>
      matchesOf(workbench, file, pattern)
        .map((path) => relativePath(posix.dirname(file), path))
        .sort(),
    ),
  };
}

function matchesOf({ context, graph }: Workbench, file: string, pattern: string): string[] {
  const folder = posix.dirname(file);
  graph.filesRead.add(absolutePath(folder, pattern.replace(/[^/]*[*?[{(].*/s, "")));
  return pattern === "" ? [] : glob(context.files, folder, pattern);
}

/** What build logic has added to the artifact. */
export class Contents {
  readonly sources = new Set<string>();
  readonly rawSources = new Set<string>();
  readonly resources = new Set<string>();
  private readonly settings: { version?: string; displayName?: string; identifier?: string } = {};
  private readonly dependencies = new Map<string, { version: string; locate: () => Promise<Origin> }>();
  private readonly permissions = new Map<string, string | undefined>();
  private readonly entitlements = new Map<string, unknown>();
  private readonly entries = new Map<string, unknown>();

  constructor(private readonly workbench: Workbench) {}

  get manifest(): Manifest {
    const { permissions, entitlements, entries } = this;
    const dependencies = new Map([...this.dependencies].map(([name, { version }]) => [name, version]));
    return { ...this.settings, dependencies, permissions, entitlements, entries };
  }

  get handlers(): Handlers {
    const { workbench } = this;
    const adding = (paths: Set<string>, accepts: (path: string) => boolean): Handlers[string] =>
      handler(fileAndPath, async ([file, pattern], { locate }) => {
        const matches = matchesOf(workbench, file, pattern).filter(accepts);
        if (matches.length === 0) workbench.report(nothingMatched(await locate(), pattern));
        for (const path of matches) {
          paths.add(paths === this.sources ? workbench.context.files.realPath(path) : path);
          workbench.graph.filesRead.add(path);
        }
      });
    const setting = (name: keyof Contents["settings"]): Handlers[string] =>
      handler(z.tuple([text]), ([value]) => {
        this.settings[name] = value;
      });
    const keyed = (values: Map<string, unknown>): Handlers[string] =>
      handler(z.tuple([text, z.unknown()]), ([key, value]) => void values.set(key, value));
    return {
      addSources: adding(this.sources, (path) => isSourceFile(path) && !isTestFile(path)),
      addRawSources: adding(this.rawSources, () => true),
      addResource: adding(this.resources, () => true),
      setVersion: setting("version"),
      setDisplayName: setting("displayName"),
      setIdentifier: setting("identifier"),
      addEntitlement: keyed(this.entitlements),
      addManifestEntry: keyed(this.entries),
      addPermission: handler(z.tuple([text, z.nullable(text)]), ([name, reason]) => {
        this.permissions.set(name, reason ?? this.permissions.get(name));
      }),
      addDependency: handler(z.tuple([text, text]), async ([name, version], { locate }) => {
        const earlier = this.dependencies.get(name) ?? { version, locate };
        this.dependencies.set(name, earlier);
        if (earlier.version === version) return;
        const place = workbench.placeOf(await earlier.locate());
        workbench.report(dependencyConflict(await locate(), name, version, earlier.version, place));
      }),
    };
  }
}
