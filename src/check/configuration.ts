import { createRequire } from "node:module";
import { type API, type CreateSnapshotProgramParams, ScriptTarget } from "typescript/sync";
import type { FileSystem } from "../project/file-system.ts";
import { installedPath } from "../project/installation.ts";
import { stringsIn } from "../project/json-file.ts";
import { absolutePath, ancestors, isDeclarationFile } from "../project/paths.ts";
import type { TsConfig } from "../project/tsconfig.ts";
import type { Component } from "../syntax/ast.ts";
import { WEB_LIBRARY } from "./libraries.ts";
import type { NativeTypings } from "./native-syntax.ts";

export interface CheckRequest {
  readonly root: string;
  readonly files: FileSystem;
  readonly tsconfig: TsConfig | undefined;
  /** The artifact's, which decides what is global. */
  readonly platform: string;
  /** They hold no directive but `#emit`. Each stands in for the file at its source's path. */
  readonly trees: readonly Component[];
  /** Adds Node's types and the build-time API, whatever the platform. */
  readonly hasBuildLogic?: boolean | undefined;
  /** Added to the `paths` of the project. */
  readonly aliases?: Readonly<Record<string, readonly string[]>> | undefined;
  readonly natives?: NativeTypings | undefined;
  /** Further `.d.ts` texts, by absolute path. */
  readonly declarations?: ReadonlyMap<string, string> | undefined;
}

type Configuration = CreateSnapshotProgramParams;

/** The libraries, beyond ES2023, of each platform that runs JavaScript. */
const HOST_LIBRARIES: ReadonlyMap<string, readonly string[]> = new Map([
  ["node", []],
  ["bun", []],
  ["deno", []],
  ["web", ["dom", "dom.iterable", "dom.asynciterable"]],
  ["cloudflare", ["webworker", "webworker.iterable", "webworker.asynciterable"]],
]);

/** The types of a platform's own API, which are used if the project has installed them. */
const HOST_TYPES: ReadonlyMap<string, string> = new Map([
  ["bun", "@types/bun"],
  ["deno", "@types/deno"],
  ["cloudflare", "@cloudflare/workers-types"],
]);

/** Sempiler resolves and emits modules itself, and expansion may take away the only use of a name. */
const FIXED_OPTIONS = {
  module: "preserve",
  moduleResolution: "bundler",
  allowImportingTsExtensions: true,
  rewriteRelativeImportExtensions: false,
  noEmit: true,
  declaration: false,
  isolatedDeclarations: false,
  composite: false,
  incremental: false,
  skipLibCheck: true,
  noUnusedLocals: false,
  noUnusedParameters: false,
};

export function runsJavaScript(platform: string): boolean {
  return HOST_LIBRARIES.has(platform);
}

/**
 * Node's types and the web's take longer to load than a small program takes to check. Where a program may not need
 * them, they are only in a later configuration, which is for when the earlier ones give errors.
 */
export function configurationsFor(api: API, request: CheckRequest): [Configuration, ...Configuration[]] {
  const { root, platform, tsconfig, hasBuildLogic } = request;
  const { options, fileNames } = api.parseJsonConfigFileContent(configJsonOf(request), { configDirectory: root });
  const types = options.types?.filter((name) => name !== "node") ?? [];
  const rootFiles = [
    ...request.trees.map((tree) => tree.origin.source.path),
    ...fileNames.filter(isDeclarationFile),
    ...(request.declarations?.keys() ?? []),
    ...hostTypesOf(request),
    installedPath("runtime-shims/typescript/directives.d.ts"),
    installedPath("runtime-shims/typescript/native-numbers.d.ts"),
  ];
  const including = (...more: string[]): Configuration => ({
    rootFiles: [...new Set([...rootFiles, ...more])],
    compilerOptions: { ...options, types },
  });

  const node = nodeTypesOf(request);
  if (hasBuildLogic) return [including(node, installedPath("runtime-shims/typescript/build-time/api.d.ts"))];
  const wantsNode = options.types?.includes("node");
  const hostLibraries = HOST_LIBRARIES.get(platform);
  if (hostLibraries && wantsNode) return [including(node)];
  if (hostLibraries?.length) return [including()];
  if (hostLibraries) return tsconfig && options.types ? [including(), including(node)] : [including(node)];

  const edition = options.target === undefined ? "esnext" : ScriptTarget[options.target].toLowerCase();
  const lib = options.lib?.filter((name) => !WEB_LIBRARY.test(name)) ?? [`lib.${edition}.d.ts`];
  const { rootFiles: portableRoots } = including(installedPath("runtime-shims/typescript/portable-globals.d.ts"));
  const portable = { rootFiles: portableRoots, compilerOptions: { ...options, types, lib } };
  const hasWebGlobals = lib.length !== options.lib?.length;
  return hasWebGlobals && !wantsNode ? [portable, including(), including(node)] : [portable, including(node)];
}

export function configJsonOf({
  tsconfig,
  files,
  platform,
  aliases,
}: Pick<CheckRequest, "tsconfig" | "files" | "platform" | "aliases">): {
  readonly compilerOptions: object;
  readonly [key: string]: unknown;
} {
  if (tsconfig === undefined) {
    const lib = ["es2023", ...(HOST_LIBRARIES.get(platform) ?? [])];
    const defaults = { strict: true, target: "es2023", lib, moduleDetection: "force", jsx: "preserve" };
    return { compilerOptions: { ...defaults, ...FIXED_OPTIONS, paths: aliases }, include: ["*.d.ts", "src/**/*.d.ts"] };
  }
  // TypeScript 7 has dropped `baseUrl`, which means the same as this pattern.
  const paths = { ...Object.fromEntries(tsconfig.paths), ...aliases };
  if (tsconfig.baseUrl) paths["*"] = [...stringsIn(paths["*"]), `${tsconfig.baseUrl}/*`];
  const overrides = { ...FIXED_OPTIONS, baseUrl: null, paths };
  return files.inMemory.has(tsconfig.path)
    ? { compilerOptions: { ...tsconfig.compilerOptions, ...overrides }, files: [] }
    : { extends: tsconfig.path, compilerOptions: overrides };
}

/** The project's own, if it has them, since its packages may refer to those. */
export function nodeTypesOf(request: Pick<CheckRequest, "root" | "files">): string {
  const [installed] = installedTypes("@types/node", request);
  if (installed) return installed;
  return absolutePath(createRequire(import.meta.url).resolve("@types/node/package.json"), "../index.d.ts");
}

function hostTypesOf(request: CheckRequest): string[] {
  const name = HOST_TYPES.get(request.platform);
  return name === undefined ? [] : installedTypes(name, request);
}

/** The declarations of the nearest copy of a package, if there is one. */
function installedTypes(name: string, { root, files }: Pick<CheckRequest, "root" | "files">): string[] {
  const installed = [...ancestors(root)]
    .map((folder) => absolutePath(folder, "node_modules", name, "index.d.ts"))
    .find((path) => files.kindOf(path) === "file");
  return installed === undefined ? [] : [files.realPath(installed)];
}
