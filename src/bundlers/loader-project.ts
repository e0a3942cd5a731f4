import { posix } from "node:path";
import { type AddonConfig, readAddonConfig, selectProfiles } from "../addons/selection.ts";
import { diskVolume } from "../addons/volume.ts";
import { Observer } from "../build/observations.ts";
import type { TscCompiler, TscOutput } from "../check/tsc/compiler.ts";
import { startCompiler } from "../check/tsc/installed.ts";
import { formatMessages } from "../check/tsc/messages.ts";
import { type LocatedDiagnostic, locateAll } from "../diagnostics/located.ts";
import type { DirectiveOptions } from "../preprocess/tool-workspace.ts";
import type { AddonSettings } from "../project/config-schema.ts";
import { missingFile } from "../project/diagnostics.ts";
import { withOverlay } from "../project/file-system.ts";
import { absolutePath, isDeclarationFile } from "../project/paths.ts";
import { compileProject } from "../tsc/compilation.ts";
import { findTsConfig, optionsOf, readProject } from "../tsc/projects.ts";
import { inOrder } from "../tsc/summary.ts";
import { type Dependencies, dependenciesIn } from "./dependencies.ts";

/** Those of ts-loader and websmith-loader that mean something here. Paths start from webpack's `context`. */
export interface LoaderOptions extends DirectiveOptions {
  readonly transpileOnly?: boolean;
  /** A `tsconfig` if its name starts so, as in ts-loader, and else the config of the addons. */
  readonly configFile?: string;
  readonly tsConfigFile?: string;
  readonly compilerOptions?: Readonly<Record<string, unknown>>;
  readonly tsConfig?: Readonly<Record<string, unknown>>;
  /** Laid over the config of the addons. */
  readonly config?: AddonSettings;
  readonly profile?: string;
}

export interface ProjectRequest {
  readonly context: string;
  readonly options: LoaderOptions;
  readonly platform: string;
  /** The module that webpack asked for. All that it imports is compiled with it. */
  readonly path: string;
  readonly text: string;
}

export interface CompiledProject {
  readonly outputs: readonly TscOutput[];
  readonly diagnostics: readonly LocatedDiagnostic[];
  /** Each in tsc's format. */
  readonly typeErrors: readonly string[];
  readonly dependencies: Dependencies;
}

const WITHOUT_TSCONFIG = {
  strict: true,
  target: "es2022",
  module: "esnext",
  moduleResolution: "bundler",
  jsx: "react-jsx",
};

/** Webpack wants one JavaScript text and one map for each file, whatever the project emits by itself. */
const FOR_WEBPACK = {
  ...{ noEmit: false, noEmitOnError: false, emitDeclarationOnly: false, emitBOM: false },
  ...{ sourceMap: true, inlineSourceMap: false, inlineSources: true },
  ...{ composite: false, incremental: false, declaration: false, declarationMap: false, isolatedDeclarations: false },
};

/** Complaints about how the output is laid out on disk, where none of it goes. */
const LAYOUT_CODES: ReadonlySet<number> = new Set([5011, 5055, 5069, 5074, 5096, 6059]);

export async function compileForWebpack(request: ProjectRequest): Promise<CompiledProject> {
  const compiler = startCompiler(request.context, request.context);
  const observer = new Observer();
  try {
    return await compileWith(compiler, observer, request);
  } finally {
    compiler.close();
  }
}

async function compileWith(
  compiler: TscCompiler,
  observer: Observer,
  request: ProjectRequest,
): Promise<CompiledProject> {
  const { context, options, platform, path, text } = request;
  const files = withOverlay(observer.files, new Map([[path, text]]));
  const failure = (diagnostics: Parameters<typeof locateAll>[0]): CompiledProject => ({
    outputs: [],
    diagnostics: locateAll(diagnostics, context),
    typeErrors: [],
    dependencies: dependenciesIn(observer.observations, []),
  });
  const { namedTsConfig, namedAddonConfig } = configsNamedIn(options, context);
  if (namedTsConfig && !files.kindOf(namedTsConfig)) return failure([missingFile(undefined, namedTsConfig)]);
  const config = namedTsConfig ?? findTsConfig(files, posix.dirname(path));
  const root = config === undefined ? context : posix.dirname(config);

  const read = await readAddonConfig(files, context, namedAddonConfig);
  const addonConfig: AddonConfig = { ...read, settings: { ...read.settings, ...options.config } };
  const choice = { profiles: options.profile ? [options.profile] : [], transpileOnly: options.transpileOnly };
  const { profiles, diagnostics } = selectProfiles(files, addonConfig, { ...choice, addonEmitOnly: false });
  const chosen = profiles.at(-1);
  if (chosen === undefined) return failure(diagnostics);

  const written = {
    ...(config ? {} : WITHOUT_TSCONFIG),
    ...options.tsConfig,
    ...options.compilerOptions,
    ...FOR_WEBPACK,
  };
  const whole = readProject(compiler, config, chosen, optionsOf(compiler, written, context));
  const result = await compileProject({
    ...{ compiler, root, home: root, volume: diskVolume(files) },
    project: { ...whole, fileNames: [...whole.fileNames.filter(isDeclarationFile), path] },
    ignoredCodes: LAYOUT_CODES,
    profile: { ...chosen, writesFiles: false },
    directives: { platform, ...options },
    entry: path,
  });
  const messages = inOrder(result.messages);
  return {
    outputs: result.outputs,
    diagnostics: result.diagnostics,
    typeErrors: messages.map((message) => formatMessages([message], context, false)),
    dependencies: dependenciesIn([...observer.observations, ...result.inputs], result.filesRead),
  };
}

function configsNamedIn(
  { configFile, tsConfigFile }: LoaderOptions,
  context: string,
): Record<"namedTsConfig" | "namedAddonConfig", string | undefined> {
  const named = configFile && absolutePath(context, configFile);
  const isTsConfig = named !== undefined && posix.basename(named).startsWith("tsconfig");
  return {
    namedTsConfig: tsConfigFile ? absolutePath(context, tsConfigFile) : isTsConfig ? named : undefined,
    namedAddonConfig: isTsConfig ? undefined : named,
  };
}
