import type { LoaderContext } from "webpack";
import { readText } from "../addons/volume.ts";
import type { TscOutput } from "../check/tsc/compiler.ts";
import { render } from "../diagnostics/render.ts";
import { failureOf, isError, renderAll } from "../preprocess/failure.ts";
import { disk } from "../project/file-system.ts";
import { absolutePath, isDeclarationFile } from "../project/paths.ts";
import { tellWebpack } from "./dependencies.ts";
import { type CompiledProject, compileForWebpack, type LoaderOptions } from "./loader-project.ts";
import { platformOf } from "./webpack-target.ts";

export type { LoaderOptions };

type Loader = LoaderContext<LoaderOptions>;

/** What one rule has compiled during one of webpack's compilations. */
class Session {
  readonly #outputs = new Map<string, TscOutput[]>();
  readonly #reported = new Set<string>();
  #queue: Promise<unknown> = Promise.resolve();

  /** In turn, since the first module mostly brings all the others with it. */
  outputsOf(loader: Loader, text: string): Promise<readonly TscOutput[]> {
    const path = absolutePath(loader.resourcePath);
    // What an earlier loader has changed must be compiled for itself.
    const known = (): TscOutput[] | undefined => (text === readText(disk, path) ? this.#outputs.get(path) : undefined);
    const turn = this.#queue.then(() => known() ?? this.#compile(loader, path, text));
    this.#queue = turn.catch(() => {});
    return turn;
  }

  async #compile(loader: Loader, path: string, text: string): Promise<readonly TscOutput[]> {
    const [context, platform] = [absolutePath(loader.rootContext), platformOf(loader.target)];
    const project = await compileForWebpack({ context, options: loader.getOptions(), platform, path, text });
    this.#report(loader, project);
    const fresh = project.outputs.filter(({ sources: [source = ""] }) => !this.#outputs.has(source));
    for (const output of fresh) {
      const [source = ""] = output.sources;
      this.#outputs.set(source, [...(this.#outputs.get(source) ?? []), output]);
    }
    return project.outputs.filter(({ sources }) => sources.includes(path));
  }

  #report(loader: Loader, { diagnostics, typeErrors, dependencies }: CompiledProject): void {
    tellWebpack(loader, dependencies);
    if (diagnostics.some(isError)) throw failureOf(renderAll(diagnostics));
    const isNew = (text: string): boolean => !this.#reported.has(text) && Boolean(this.#reported.add(text));
    for (const text of diagnostics.map((each) => render(each)).filter(isNew)) loader.emitWarning(failureOf(text));
    for (const text of typeErrors.filter(isNew)) loader.emitError(failureOf(text));
  }
}

/** Webpack gives a loader no state of its own, so the sessions hang on the compilation and end with it. */
const SESSIONS = Symbol.for("sempiler.loader.sessions");

function sessionOf(loader: Loader): Session {
  const holder: { [SESSIONS]?: Map<string, Session> } = Object(loader._compilation);
  const key = JSON.stringify(loader.getOptions());
  holder[SESSIONS] ??= new Map();
  const session = holder[SESSIONS].get(key) ?? new Session();
  holder[SESSIONS].set(key, session);
  return session;
}

/** Stands in for ts-loader: runs addons, expands directives, checks types and gives JavaScript. */
export default function sempiler(this: Loader, text: string): void {
  const done = this.async();
  // A change to any file can change another's types, constants or directives.
  this.cacheable(false);
  javaScriptOf(this, text).then(({ code, map }) => done(null, code, map), done);
}

async function javaScriptOf(loader: Loader, text: string): Promise<{ code: string; map?: string }> {
  const { resourcePath } = loader;
  if (isDeclarationFile(resourcePath)) return { code: "" };
  const outputs = await sessionOf(loader).outputsOf(loader, text);
  const [code, map] = [/\.[cm]?jsx?$/, /\.map$/].map((end) => outputs.find(({ path }) => end.test(path))?.text);
  if (code === undefined || map === undefined) {
    if (/\.[cm]?js$/.test(resourcePath)) return { code: text };
    throw failureOf(`TypeScript emitted nothing for ${resourcePath}`);
  }
  return {
    code: code.replace(/\/\/# sourceMappingURL=\S+\s*$/, ""),
    map: JSON.stringify({ ...JSON.parse(map), sourceRoot: "", sources: [resourcePath] }),
  };
}

// What `require` gives.
export { sempiler as "module.exports" };
