import { Console } from "node:console";
import { createRequire } from "node:module";
import { posix } from "node:path";
import { Writable } from "node:stream";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { type Message, type TransformResult, transformSync } from "esbuild";
import { loadClassicTypeScript } from "../check/tsc/installed.ts";
import { LineIndex } from "../diagnostics/line-index.ts";
import type { FileSystem } from "../project/file-system.ts";
import { absolutePath } from "../project/paths.ts";
import { createResolver } from "../project/resolver.ts";
import type { Origin, Source } from "../syntax/origin.ts";
import { readText } from "./volume.ts";
import * as websmithApi from "./websmith-api.ts";

export class MissingTypeScript extends Error {}

class Untranslatable extends Error {
  constructor(
    message: string,
    readonly origin: Origin,
  ) {
    super(message);
  }
}

interface Loaded {
  readonly source: Source;
  readonly map: string;
  readonly module: { exports: unknown };
}

/**
 * Runs an addon's own files from their source, afresh for each compilation, so that they need no build and a watcher
 * sees them change. Packages are left to Node. It is synchronous, as websmith's testing API is.
 */
export class ModuleLoader {
  readonly #loaded = new Map<string, Loaded>();
  readonly #console: Console;

  /** Packages that an addon's own folder lacks are looked for from `home`. */
  constructor(
    private readonly files: FileSystem,
    private readonly home: string,
    print: (text: string) => void,
  ) {
    const write = (chunk: Buffer, _encoding: string, done: () => void): void => {
      print(chunk.toString());
      done();
    };
    this.#console = new Console(new Writable({ write }));
  }

  load(path: string): unknown {
    const known = this.#loaded.get(path);
    if (known) return known.module.exports;
    const source = { path, text: readText(this.files, path) ?? "" };
    const { code, map } = toCommonJs(source);
    const module = { exports: {} };
    this.#loaded.set(path, { source, map, module });
    const scope = {
      module,
      exports: module.exports,
      require: Object.assign((specifier: string) => this.#require(specifier, path), createRequire(path)),
      __filename: path,
      __dirname: posix.dirname(path),
      console: this.#console,
    };
    // An extension, unlike a parameter, may be declared again, as ES modules often do with `__dirname`.
    compileFunction(code, [], { filename: path, contextExtensions: [scope] }).call(module.exports);
    return module.exports;
  }

  /** The place in an addon's own files that an exception came from. */
  originOf(thrown: unknown): Origin | undefined {
    if (thrown instanceof Untranslatable) return thrown.origin;
    const stack = thrown instanceof Error ? (thrown.stack ?? "") : "";
    for (const [, path = "", line, column] of stack.matchAll(/^\s+at (?:.*? \()?(.+):(\d+):(\d+)\)?$/gm)) {
      const loaded = this.#loaded.get(path);
      if (loaded === undefined) continue;
      const found = originalPositionFor(new TraceMap(loaded.map), { line: Number(line), column: Number(column) - 1 });
      if (found.line !== null) return originAt(loaded.source, found);
    }
    return undefined;
  }

  #require(specifier: string, importer: string): unknown {
    if (specifier === "@quatico/websmith-api") return websmithApi;
    if (specifier === "typescript") {
      const typescript = loadClassicTypeScript(this.home) ?? loadClassicTypeScript(posix.dirname(importer));
      if (typescript === undefined) throw new MissingTypeScript();
      return typescript;
    }
    const found = specifier.startsWith(".") ? createResolver(this.files, undefined)(specifier, importer) : undefined;
    if (found && "path" in found) return this.load(found.path);
    const require = createRequire(importer);
    const paths = [posix.dirname(importer), this.home];
    return require(found ? absolutePath(importer, "..", specifier) : require.resolve(specifier, { paths }));
  }
}

function toCommonJs(source: Source): TransformResult<{ sourcemap: true }> {
  const { path, text } = source;
  const meta = { url: pathToFileURL(path).href, filename: path, dirname: posix.dirname(path) };
  try {
    return transformSync(text, {
      loader: path.endsWith(".json") ? "json" : path.endsWith("x") ? "tsx" : /\.[cm]?ts$/.test(path) ? "ts" : "js",
      format: "cjs",
      target: "node20",
      sourcemap: true,
      logLevel: "silent",
      define: { "import.meta": JSON.stringify(meta) },
    });
  } catch (error) {
    const [first]: Message[] =
      error instanceof Error && "errors" in error && Array.isArray(error.errors) ? error.errors : [];
    throw first?.location ? new Untranslatable(first.text, originAt(source, first.location)) : error;
  }
}

/** `line` starts at 1. */
function originAt(source: Source, { line, column }: { line: number; column: number }): Origin {
  const start = new LineIndex(source.text).offsetOf({ line: line - 1, column });
  return { source, start, end: start + 1 };
}
